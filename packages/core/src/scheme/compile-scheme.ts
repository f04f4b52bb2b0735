import { ACKNOWLEDGED, type Reply, toReply } from '../contract/reply.js';
import type { SignatureEncoding } from '../lib/encodings.js';
import { headerList } from '../lib/headers.js';
import { splitPath } from '../lib/values.js';
import { type AliasesOf, compileAliases, compileEvents, type EventsScheme } from './compile-events.js';
import type {
  Algorithm,
  HeaderSource,
  KeyForm,
  ProviderDeclaration,
  TimestampFormat,
} from './declaration.js';
import type { VerifyDeclaration } from './verify-declaration.js';

const DEFAULT_TOLERANCE_SECONDS = 300;

export type Placeholder =
  'body' | 'body:base64url' | 'form' | 'timestamp' | 'id' | 'algorithm' | 'method' | 'url';
export type SignedPart = { readonly literal: string; readonly name?: never } | { readonly name: Placeholder };

export interface Source {
  /** Empty for a field of the signature header. */
  readonly headers: readonly string[];
  readonly field: string | undefined;
  readonly optional: boolean;
}

/** A declaration with its defaults filled in and its names and paths prepared once. */
export type Scheme = TemplateScheme | VerifyScheme;

interface CommonScheme {
  readonly name: string;
  /** Empty where the proof is in the body. */
  readonly signatureHeaders: readonly string[];
  /** Those that would let their reader send any event. */
  readonly credentialHeaders: readonly string[];
  readonly credentialParameter: string | undefined;
  readonly credentialField: string | undefined;
  /** Matches a whole text. */
  readonly challenge: RegExp | undefined;
  readonly signsTime: boolean;
  readonly timestampPath: readonly string[] | undefined;
  readonly timestampFormat: TimestampFormat;
  readonly tolerance: number;
  readonly takesSecret: boolean;
  /** Empty where the provider imports or finds its own keys. */
  readonly keyForms: readonly KeyForm[];
  readonly events: EventsScheme;
  /** The other names that an event answers to. It takes the payload from before `schema`, and never throws. */
  readonly aliasesOf: AliasesOf;
  readonly unsigned: readonly (readonly [name: string, headers: readonly string[]])[];
  readonly acknowledgement: Reply;
  readonly methods: readonly string[];
  readonly maxBodyBytes: number;
}

export interface VerifyScheme extends CommonScheme {
  readonly kind: 'function';
  readonly declaration: VerifyDeclaration;
}

export interface TemplateScheme extends CommonScheme {
  readonly kind: 'template';
  readonly declaration: ProviderDeclaration;
  readonly encoding: SignatureEncoding;
  readonly separator: string | undefined;
  /** The separator without its spaces, which are optional whether or not the provider writes them. */
  readonly splitAt: string | undefined;
  readonly assign: string;
  /** Accepted labels, each with its algorithm where the label decides it. Empty for a bare signature. */
  readonly versions: ReadonlyMap<string, Algorithm | undefined>;
  readonly algorithm: Algorithm;
  readonly algorithmSource: Source | undefined;
  readonly allowedAlgorithms: ReadonlyMap<string, Algorithm>;
  readonly timestampSource: Source | undefined;
  readonly messageIdSource: Source | undefined;
  readonly keyIdSource: Source | undefined;
  readonly parts: readonly SignedPart[];
  readonly signsUrl: boolean;
  readonly signsForm: boolean;
}

export function compileScheme(declaration: ProviderDeclaration | VerifyDeclaration): Scheme {
  if (declaration.verify) return { ...compileCommon(declaration), kind: 'function', declaration };
  const { signature, algorithm = 'hmac-sha256', timestamp } = declaration;
  const { version = {} } = signature;
  const parts = compileTemplate(declaration.signed);
  const allowed = typeof algorithm === 'string' ? [] : Object.entries(algorithm.allow ?? {});
  return {
    ...compileCommon(declaration),
    kind: 'template',
    declaration,
    encoding: signature.encoding ?? 'hex',
    separator: signature.separator,
    splitAt: signature.separator?.trim() || signature.separator || undefined,
    assign: signature.assign ?? '=',
    versions: new Map(typeof version === 'string' ? [[version, undefined]] : Object.entries(version)),
    algorithm: typeof algorithm === 'string' ? algorithm : (allowed[0]?.[1] as Algorithm),
    algorithmSource: typeof algorithm === 'string' ? undefined : compileSource(algorithm),
    allowedAlgorithms: new Map(allowed),
    timestampSource: timestamp?.body === undefined ? compileSource(timestamp) : undefined,
    messageIdSource: compileSource(declaration.messageId),
    keyIdSource: compileSource(declaration.keyId),
    parts,
    signsUrl: parts.some((part) => part.name === 'url'),
    signsForm: parts.some((part) => part.name === 'form'),
  };
}

function compileCommon(declaration: ProviderDeclaration | VerifyDeclaration): CommonScheme {
  const { keys = [{ encoding: 'text' }], acknowledgement, challenge } = declaration;
  const timestamp: ProviderDeclaration['timestamp'] = declaration.timestamp;
  return {
    name: declaration.name,
    signatureHeaders: headerList(declaration.verify ? declaration.header : declaration.signature.header),
    credentialHeaders: declaration.verify && declaration.credential ? headerList(declaration.header) : [],
    credentialParameter: declaration.verify && declaration.credentialParameter,
    credentialField: declaration.verify && declaration.credentialField,
    // Without the flags that would make one test depend on the last.
    challenge: challenge && new RegExp(`^(?:${challenge.source})$`, challenge.flags.replace(/[gy]/g, '')),
    signsTime: timestamp !== undefined,
    timestampPath: timestamp?.body === undefined ? undefined : splitPath(timestamp.body),
    timestampFormat: timestamp?.format ?? (declaration.verify ? 'milliseconds' : 'seconds'),
    tolerance: timestamp?.tolerance ?? DEFAULT_TOLERANCE_SECONDS,
    takesSecret: keys !== 'none',
    keyForms: keys === 'none' || (declaration.verify && declaration.importKey) ? [] : keys,
    events: compileEvents(declaration.events),
    aliasesOf: compileAliases(declaration.events),
    unsigned: Object.entries(declaration.unsigned ?? {}).map(([name, names]) => [name, headerList(names)]),
    acknowledgement: acknowledgement ? toReply(acknowledgement) : ACKNOWLEDGED,
    methods: declaration.methods ?? ['POST'],
    maxBodyBytes: declaration.maxBodyBytes ?? 0,
  };
}

function compileSource(source: HeaderSource | undefined): Source | undefined {
  return (
    source && { headers: headerList(source.header), field: source.field, optional: source.optional === true }
  );
}

function compileTemplate(template: string): SignedPart[] {
  // Splitting on a capturing group puts the placeholders at the odd positions.
  return template.split(/\{([^{}]*)\}/).flatMap((piece, position): SignedPart[] => {
    if (position % 2 === 1) return [{ name: piece as Placeholder }];
    return piece === '' ? [] : [{ literal: piece }];
  });
}
