import { types } from 'node:util';
import { isSuccess } from '../contract/reply.js';
import { badOption, checkCount, checkFunction, checkKnownNames } from '../lib/check-options.js';
import { isObject } from '../lib/values.js';
import { ALGORITHMS } from './algorithms.js';
import type { Placeholder, Scheme, TemplateScheme } from './compile-scheme.js';
import type { EventsDeclaration, ProviderDeclaration } from './declaration.js';
import type { VerifyDeclaration } from './verify-declaration.js';

const COMMON_NAMES: readonly (keyof ProviderDeclaration & keyof VerifyDeclaration)[] = [
  'name',
  'timestamp',
  'keyId',
  'keys',
  'form',
  'events',
  'subject',
  'version',
  'unsigned',
  'acknowledgement',
  'handshake',
  'unsignedHandshake',
  'handshakeOnMismatch',
  'challenge',
  'needsResult',
  'methods',
  'maxBodyBytes',
  'maxRetryAfter',
  'missingHeaderStatus',
  'refusalBody',
  'hints',
];
const TEMPLATE_NAMES: readonly (keyof ProviderDeclaration)[] = [
  'signature',
  'signed',
  'algorithm',
  'messageId',
  'urlForms',
  'bodyHashParameter',
];
const VERIFY_NAMES: readonly (keyof VerifyDeclaration)[] = [
  'verify',
  'sign',
  'importKey',
  'generateKey',
  'sharedKeys',
  'recipients',
  'header',
  'credential',
  'credentialParameter',
  'credentialField',
  'fitsAnyBody',
];
const EVENTS_NAMES: readonly (keyof EventsDeclaration)[] = [
  'batch',
  'lines',
  'id',
  'formerId',
  'idIsSigned',
  'type',
  'aliases',
  'rebatched',
  'anyCase',
  'anyShape',
  'text',
  'whenEmpty',
];
const BODY_PLACEHOLDERS: readonly Placeholder[] = ['body', 'body:base64url', 'form'];
const OTHER_PLACEHOLDERS: readonly Placeholder[] = ['timestamp', 'id', 'algorithm', 'method', 'url'];

function checkOneOf(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (!allowed.includes(value)) throw badOption(name, `must be one of ${allowed.join(', ')}, not ${value}`);
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isHeaderNames = (value: unknown): boolean => [value].flat().every(isText);
const isSelector = (value: unknown): boolean =>
  isText(value) || typeof value === 'function' || (isObject(value) && isHeaderNames(value.header));

/** A list or a text would pass for a record whose names are 0, 1 and so on. */
function checkRecord(name: string, value: unknown, fits: (entry: unknown) => boolean, example: string): void {
  if (value === undefined || (isObject(value) && Object.values(value).every(fits))) return;
  throw badOption(name, `must be an object such as ${example}`);
}

function checkList(name: string, value: unknown, fits: (entry: unknown) => boolean, example: string): void {
  if (value === undefined || (Array.isArray(value) && value.every(fits))) return;
  throw badOption(name, `must be a list such as ${example}`);
}

/** Checks what compiling relies on. */
export function checkDeclaration(declaration: ProviderDeclaration | VerifyDeclaration): void {
  const ownNames = declaration?.verify === undefined ? TEMPLATE_NAMES : VERIFY_NAMES;
  checkKnownNames('declaration', declaration, [...COMMON_NAMES, ...ownNames]);
  const { name, timestamp = {}, events = {}, acknowledgement = {} } = declaration;
  if (typeof name !== 'string' || !/^[a-z0-9][a-z0-9_-]{0,39}$/.test(name)) {
    throw badOption('name', 'must be 1 to 40 lower-case letters, digits, hyphens or underscores');
  }
  checkKnownNames('events', events, EVENTS_NAMES);
  checkFunction('events.aliases', events.aliases);
  checkFunction('events.whenEmpty', events.whenEmpty);
  checkCount('maxRetryAfter', declaration.maxRetryAfter ?? 1, 86_400);
  for (const part of ['subject', 'version', 'handshake', 'unsignedHandshake'] as const)
    checkFunction(part, declaration[part]);
  for (const part of ['id', 'type'] as const) {
    if ([events[part] ?? []].flat().every(isSelector)) continue;
    throw badOption(`events.${part}`, 'must be a dotted path, { header }, a function, or a list of those');
  }
  if (!isText(events.formerId ?? '')) throw badOption('events.formerId', 'must be a dotted path');
  checkRecord('unsigned', declaration.unsigned, isHeaderNames, "{ note: 'x-note' }");
  checkRecord(
    'hints',
    declaration.hints,
    (hint) => isText(hint ?? ''),
    "{ missing_header: 'Turn signing on.' }",
  );
  checkList('methods', declaration.methods, isText, "['POST']");
  if (declaration.keys !== 'none') checkList('keys', declaration.keys, isObject, "[{ encoding: 'base64' }]");
  if (declaration.challenge !== undefined && !types.isRegExp(declaration.challenge)) {
    throw badOption('challenge', 'must be a regular expression');
  }
  checkKnownNames('acknowledgement', acknowledgement, ['status', 'text', 'json', 'headers']);
  checkRecord('acknowledgement.headers', acknowledgement.headers, isText, "{ 'content-type': 'text/xml' }");
  if (!isSuccess(acknowledgement.status ?? 200)) throw badOption('acknowledgement.status', 'must be a 2xx');
  if (declaration.verify !== undefined) {
    for (const part of ['verify', 'sign', 'keyId', 'importKey', 'generateKey', 'sharedKeys'] as const)
      checkFunction(part, declaration[part]);
    checkKnownNames('timestamp', timestamp, ['tolerance']);
    const { recipients = [] } = declaration;
    if (!Array.isArray(recipients) || !recipients.every(isText)) {
      throw badOption('recipients', 'must be a list of strings');
    }
    if (declaration.credential && declaration.header === undefined) {
      throw badOption('credential', 'needs "header", to say which header holds it');
    }
    return;
  }
  checkKnownNames('signature', declaration.signature, [
    'header',
    'anyHeader',
    'encoding',
    'version',
    'separator',
    'assign',
  ]);
  checkKnownNames('timestamp', timestamp, ['header', 'field', 'body', 'format', 'tolerance']);
  checkFunction('urlForms', declaration.urlForms);
  const { signature, algorithm } = declaration;
  if (!isText(signature.version)) {
    checkRecord(
      'signature.version',
      signature.version,
      isText,
      "{ v1: 'hmac-sha256' }, or one label as text",
    );
  }
  if (typeof algorithm === 'object') {
    checkRecord('algorithm.allow', algorithm.allow, isText, "{ sha256: 'hmac-sha256' }");
  }
  if (typeof declaration.signed !== 'string')
    throw badOption('signed', "must be a template such as '{timestamp}.{body}'");
}

/** Refuses a scheme that could not work, or would only seem to protect something. */
export function checkScheme(scheme: Scheme): void {
  checkOneOf('form', scheme.declaration.form ?? 'fields', ['fields', 'payload', 'either', 'fallback']);
  for (const { encoding } of scheme.keyForms) checkOneOf('keys', encoding, ['text', 'html', 'base64', 'hex']);
  for (const { derive } of scheme.keyForms) checkFunction('derive', derive);
  if (scheme.kind === 'function') return;
  if (scheme.signatureHeaders.length === 0) throw badOption('signature.header', 'must name a header');
  checkOneOf('signature.encoding', scheme.encoding, ['hex', 'lowercase-hex', 'base64', 'base64url']);
  checkOneOf('timestamp.format', scheme.timestampFormat, ['seconds', 'milliseconds', 'rfc3339']);
  checkSignedParts(scheme);
  checkSources(scheme);
  checkAlgorithms(scheme);
}

function checkSignedParts(scheme: TemplateScheme): void {
  const signed = scheme.parts.flatMap((part) => (part.name === undefined ? [] : [part.name]));
  for (const name of signed) checkOneOf('signed', name, [...BODY_PLACEHOLDERS, ...OTHER_PLACEHOLDERS]);
  if (!signed.some((name) => BODY_PLACEHOLDERS.includes(name))) {
    throw badOption('signed', 'must include {body}, or anyone could change the body');
  }
  if (signed.includes('timestamp') !== (scheme.timestampSource !== undefined)) {
    throw badOption(
      'timestamp',
      'in a header and {timestamp} in "signed" go together: an unsigned time proves nothing',
    );
  }
  if (signed.includes('id') !== (scheme.messageIdSource !== undefined)) {
    throw badOption('messageId', 'and {id} in "signed" go together; an unsigned id belongs in "events.id"');
  }
  if (signed.includes('algorithm') && scheme.algorithmSource === undefined) {
    throw badOption('algorithm', 'must name a header when "signed" includes {algorithm}');
  }
  if (scheme.declaration.bodyHashParameter !== undefined && !(scheme.signsUrl && scheme.signsForm)) {
    throw badOption('bodyHashParameter', 'needs {url} and {form} in "signed"');
  }
}

function checkSources(scheme: TemplateScheme): void {
  const sources = {
    timestamp: scheme.timestampSource,
    messageId: scheme.messageIdSource,
    keyId: scheme.keyIdSource,
    algorithm: scheme.algorithmSource,
  };
  const isLabelledList = Boolean(scheme.separator) && scheme.versions.size > 0;
  for (const [name, source] of Object.entries(sources)) {
    if (source?.headers.length === 0 && !(source.field && isLabelledList)) {
      throw badOption(
        name,
        'needs a header, or a field of a signature header with a separator and a version',
      );
    }
  }
}

function checkAlgorithms(scheme: TemplateScheme): void {
  const labelled = [...scheme.versions.values()].filter((algorithm) => algorithm !== undefined);
  const algorithms =
    labelled.length > 0 ? labelled : [scheme.algorithm, ...scheme.allowedAlgorithms.values()];
  for (const algorithm of algorithms) {
    checkOneOf('algorithm', algorithm, Object.keys(ALGORITHMS));
    const { keyType } = ALGORITHMS[algorithm];
    if (!scheme.keyForms.some(({ type = 'hmac' }) => type === keyType)) {
      throw badOption('keys', `needs a form with type '${keyType}' for ${algorithm}`);
    }
  }
}
