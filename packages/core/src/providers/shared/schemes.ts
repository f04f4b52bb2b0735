import { createHmac } from 'node:crypto';
import type { Answer } from '../../contract/reply.js';
import type {
  HeaderNames,
  KeyForm,
  ProviderDeclaration,
  SignatureDeclaration,
  SignedHandshake,
} from '../../scheme/declaration.js';

/** Joins the parts of an event's type with dots, as in `issues.opened`, leaving out absent parts. */
export function dotted(kind: unknown, action: unknown): string {
  const first = typeof kind === 'string' ? kind : '';
  const second = typeof action === 'string' ? action : '';
  return first && second ? `${first}.${second}` : first || second;
}

/**
 * The aliases for a kind of event that has an action only at times. Neither `issues` nor `issues.*` would catch
 * them all, so each does, after the catch-all.
 */
export function kindAliases({ type = '' }: { readonly type: string | undefined }): string[] {
  const [kind] = undotted(type);
  return kind === '' ? [] : ['*', kind, `${kind}.*`];
}

export const KIND_IN_WORDS =
  "An event that no key of `on` fits, not even `'*'`, goes to the key for the part before its dot, written with or without `.*`.";

/** The reverse of `dotted`, for samples. */
export function undotted(type: string): [kind: string, action: string | undefined] {
  const [kind = '', ...rest] = type.split('.');
  return [kind, rest.join('.') || undefined];
}

/** `url`, then with its query's apostrophes bare and escaped: a Fetch `Request` escapes them on the way in. */
export function apostropheForms(url: string): string[] {
  const inQuery = (from: string, to: string): string =>
    url.replace(/\?.*/s, (query) => query.replaceAll(from, to));
  return [url, inQuery('%27', "'"), inQuery("'", '%27')];
}

type Template = Pick<ProviderDeclaration, 'signature' | 'timestamp' | 'signed'>;

/** The commonest scheme: a header holds the signature of the body, and nothing else is signed. */
export function signedBody(header: HeaderNames, style?: Omit<SignatureDeclaration, 'header'>): Template {
  return { signature: { header, ...style }, signed: '{body}' };
}

/** A header of the form `t=1767225600,v1=…`, which signs the time, a dot and the body. */
export function signedTimeAndBody(header: string): Template {
  return {
    signature: { header, separator: ',', version: 'v1' },
    timestamp: { field: 't' },
    signed: '{timestamp}.{body}',
  };
}

export const STANDARD_SECRET: KeyForm = { prefix: 'whsec_', encoding: 'base64' };

/** The Standard Webhooks HMAC scheme, under the first of `prefixes` that a request uses. */
export function standardSignature(...prefixes: string[]): Omit<ProviderDeclaration, 'name'> {
  const header = (name: string): string[] => prefixes.map((prefix) => `${prefix}-${name}`);
  return {
    signature: {
      header: header('signature'),
      separator: ' ',
      assign: ',',
      version: 'v1',
      encoding: 'base64',
    },
    timestamp: { header: header('timestamp') },
    messageId: { header: header('id') },
    signed: '{id}.{timestamp}.{body}',
    keys: [STANDARD_SECRET, { encoding: 'base64' }],
  };
}

/** The same, with the specification's event type and its check of an endpoint. */
export function standardScheme(...prefixes: string[]): Omit<ProviderDeclaration, 'name'> {
  return { ...standardSignature(...prefixes), events: { type: 'type' }, handshake: answerChallenge };
}

export const REDELIVERY_IN_WORDS =
  'A manual redelivery keeps its id, so an inbox or a store takes it for a duplicate. Replay it in the inbox, or see [running an event again](../guides/stores.md#running-an-event-again).';

export const CHALLENGE_IN_WORDS =
  'A signed request with `webhook-challenge` gets 204 and its `webhook-challenge-response`.';

// The key is a derived one, so that the answer is never a signature of the sender's own text.
function answerChallenge({ header, hmac }: SignedHandshake): Answer | undefined {
  const challenge = header('webhook-challenge');
  if (challenge === undefined) return undefined;
  let key: Buffer;
  try {
    key = Buffer.from(hmac('wev-v1'), 'hex');
  } catch {
    // A public key verified the request, and the specification has no response for v1a.
    return { status: 204 };
  }
  const response = createHmac('sha256', key).update(challenge).digest('base64');
  return { status: 204, headers: { 'webhook-challenge-response': `v1,${response}` } };
}

/** The same with Ed25519 beside HMAC, for senders whose payloads can be any JSON. */
export function fullStandardScheme(...prefixes: string[]): Omit<ProviderDeclaration, 'name'> {
  const scheme = standardScheme(...prefixes);
  return {
    ...scheme,
    signature: { ...scheme.signature, version: { v1: 'hmac-sha256', v1a: 'ed25519' } },
    keys: [
      ...(scheme.keys ?? []),
      { prefix: 'whpk_', privatePrefix: 'whsk_', encoding: 'base64', type: 'ed25519' },
    ],
    events: { type: 'type', anyShape: true },
  };
}

/** What Discord's two kinds of endpoint have in common. */
export const DISCORD_SCHEME: Omit<ProviderDeclaration, 'name'> = {
  signature: { header: 'x-signature-ed25519' },
  algorithm: 'ed25519',
  timestamp: { header: 'x-signature-timestamp' },
  signed: '{timestamp}{body}',
  keys: [{ encoding: 'hex', type: 'ed25519' }],
  hints: {
    signature_mismatch: "Use the application's public key. Discord also sends bad signatures on purpose.",
  },
};
