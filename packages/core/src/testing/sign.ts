import { randomUUID } from 'node:crypto';
import { types } from 'node:util';
import { badOption, checkKnownNames } from '../lib/check-options.js';
import { encode } from '../lib/encodings.js';
import { isObject, looksLikeJson, toBuffer } from '../lib/values.js';
import { type ProviderInput, resolveProvider } from '../providers/index.js';
import { ALGORITHMS } from '../scheme/algorithms.js';
import type { Scheme, VerifyScheme } from '../scheme/compile-scheme.js';
import { registerSigners } from '../scheme/define-provider.js';
import type { SignedRequest } from '../scheme/verify-declaration.js';
import type { Key } from '../signature/decode-key.js';
import { toMessage } from '../signature/prove-by-function.js';
import { builtInSigners } from './built-in-signers.js';
import { signByTemplate, type UnsignedRequest } from './sign-by-template.js';
import { bodyToSend } from './signed-body.js';
import { signingKey } from './signing-key.js';
import { typeHeaders } from './type-headers.js';

registerSigners(builtInSigners);

const OPTION_NAMES = [
  'provider',
  'secret',
  'body',
  'timestamp',
  'keyId',
  'id',
  'type',
  'url',
  'method',
  'headers',
];

export interface SignOptions<Body = string | Uint8Array | object> {
  readonly provider: ProviderInput;
  /** For a public-key scheme, the private key. */
  readonly secret: string | Uint8Array | undefined;
  /** Text and bytes are signed as they are. An object becomes JSON, or the form that the sender posts. */
  readonly body: Body;
  /** Default: now. */
  readonly timestamp?: Date | undefined;
  /** Default: `'test-key'`, where the scheme requires one. */
  readonly keyId?: string | undefined;
  /** The message or delivery id, where that is a header. Default: a random one. */
  readonly id?: string | undefined;
  /** The event's type, for a provider that sends it in a header, as GitHub and Shopify do. */
  readonly type?: string | undefined;
  /** Absolute. Required where the scheme signs it. */
  readonly url?: string | undefined;
  /** Default: `'POST'`. */
  readonly method?: string | undefined;
  /** Further headers to send, for a scheme that signs headers of the sender's choice. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

export interface Signed<Body = string | Buffer> {
  /** With lower-case names, Content-Type included. */
  readonly headers: Record<string, string>;
  readonly body: Body;
  /** Where to send it, if the scheme signs the URL. For Twilio's JSON it has the body's hash added. */
  readonly url?: string;
}

/**
 * Signs a body as its provider would, for testing your own routes.
 *
 * @example
 * const { headers, body } = sign({ provider: 'hopae', secret, body: { event: 'verification.completed' } });
 * await request(app).post('/hooks/hopae').set(headers).send(body).expect(200);
 */
export function sign(options: SignOptions<Uint8Array>): Signed<Buffer>;
export function sign(
  options: SignOptions<string | (object & { readonly BYTES_PER_ELEMENT?: never })>,
): Signed<string>;
export function sign(options: SignOptions): Signed;
export function sign(options: SignOptions): Signed {
  checkKnownNames('options', options, OPTION_NAMES);
  const { scheme } = resolveProvider(options.provider);
  const { timestamp: date = new Date(), method = 'POST', id = `msg_${randomUUID()}` } = options;
  if (!types.isDate(date) || Number.isNaN(date.getTime()))
    throw badOption('timestamp', 'must be a valid Date');

  const key = signingKey(scheme, options.secret);
  const given = bodyToSend(scheme, options.body, options.timestamp);
  const bytes = toBuffer(given);
  const isForm = scheme.declaration.form !== undefined && !looksLikeJson(bytes.toString('utf8', 0, 1024));
  const request = { body: bytes, method, url: options.url, timestamp: date, id, keyId: options.keyId };
  const [idHeader] = unsignedIdHeaders(scheme) ?? [];
  const further = checkHeaders(options.headers);
  const plainHeaders = {
    'content-type': isForm ? 'application/x-www-form-urlencoded' : 'application/json',
    ...further,
    ...(idHeader !== undefined && { [idHeader]: options.id ?? further[idHeader] ?? id }),
    ...(options.type !== undefined && typeHeaders(scheme, bytes, options.type)),
  };
  const {
    headers: proofHeaders,
    body: changed,
    url,
  } = scheme.kind === 'template'
    ? signByTemplate(scheme, key, request, isForm)
    : signByFunction(scheme, key, request, plainHeaders);

  const headers = { ...plainHeaders, ...proofHeaders };
  const body = changed === undefined ? given : typeof given === 'string' ? changed : Buffer.from(changed);
  return url === undefined ? { headers, body } : { headers, body, url };
}

function checkHeaders(headers: unknown = {}): Record<string, string> {
  const isRecord = isObject(headers) && !(Symbol.iterator in headers);
  if (!isRecord || Object.values(headers).some((value) => typeof value !== 'string')) {
    throw badOption('headers', 'must be a plain object of strings');
  }
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value as string]),
  );
}

function signByFunction(
  scheme: VerifyScheme,
  key: Key,
  request: UnsignedRequest,
  headers: Record<string, string>,
): SignedRequest {
  const { sign: signRequest } = scheme.declaration;
  if (signRequest === undefined) throw badOption('provider', `${scheme.name} has no "sign" function`);
  return signRequest({
    ...request,
    headers,
    key: key.object,
    signature: (content, { algorithm = 'hmac-sha256', encoding = 'hex' } = {}) =>
      encode(ALGORITHMS[algorithm].sign(key.object, toMessage(content)), encoding),
  });
}

function unsignedIdHeaders({ events, unsigned }: Scheme): readonly string[] | undefined {
  const ofEvent = events.ids.find(({ headers }) => headers)?.headers;
  return ofEvent ?? unsigned.find(([name]) => name === 'deliveryId')?.[1];
}
