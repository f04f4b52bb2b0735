import { WebhookError, type WebhookErrorCode } from '../contract/errors.js';
import type { Incoming, Seen } from '../contract/incoming.js';
import type { Proof } from '../contract/proof.js';
import { type Reply, toReply } from '../contract/reply.js';
import { isSameSecret } from '../lib/digest.js';
import { encode } from '../lib/encodings.js';
import { getFirstHeader } from '../lib/headers.js';
import { isObject, looksLikeJson } from '../lib/values.js';
import { ALGORITHMS } from '../scheme/algorithms.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import { isChallenge } from '../signature/challenges.js';
import { headOf } from './checks.js';
import { checkNotDrained } from './drained-body.js';
import { findPublicUrl, requestUrls } from './public-url.js';
import type { Settings } from './settings.js';

const UNSIGNED_LIMITS = { limit: 1024, bodyTimeoutMs: 1000 };
const UNPROVED: readonly WebhookErrorCode[] = [
  'missing_header',
  'malformed_header',
  'signature_mismatch',
  'unknown_key',
  'secret_unavailable',
];
const HANDLE_HINT = 'This is an unsigned handshake, which verify() never accepts. Use handle() to answer it.';

/** Takes a `Proof`, so that nothing is echoed or signed for a request that was not verified. */
export async function answerSignedHandshake(
  scheme: Scheme,
  incoming: Incoming,
  { hmac }: Proof,
  parsed: unknown,
): Promise<Reply | undefined> {
  const body = isObject(parsed) ? parsed : {};
  // Not spread, which costs as much as the signature, on every delivery.
  const { method, query, header } = headOf(incoming);
  const answer = await scheme.declaration.handshake?.({ method, query, header, body, parsed, hmac });
  return answer && toReply(answer);
}

/** Asked only once a request has failed its check, so that no authentic event is ever taken for a handshake. */
export function mayBeUnsignedHandshake(
  { declaration, signatureHeaders }: Scheme,
  { headers }: Incoming,
  error: unknown,
  seen: Seen,
): error is WebhookError {
  if (declaration.unsignedHandshake === undefined) return false;
  if (!(error instanceof WebhookError && UNPROVED.includes(error.code))) return false;
  if (declaration.handshakeOnMismatch === true) return true;
  if (signatureHeaders.length > 0) return getFirstHeader(headers, signatureHeaders) === undefined;
  // A body may be an authentic event that met a wrong secret, and a 200 would end its retries.
  return error.code === 'missing_header' || seen.body?.length === 0;
}

/** Answers a request that has no proof if it is the provider's handshake, and throws `refusal` if not. */
export async function answerUnsignedHandshake(
  settings: Settings,
  incoming: Incoming,
  refusal: WebhookError,
  seen: Seen,
): Promise<Reply> {
  const bytes = seen.body ?? (await readSmallBody(incoming));
  if (bytes === undefined || bytes.length > UNSIGNED_LIMITS.limit) throw refusal;
  const text = bytes.toString();
  const answer = await settings.scheme.declaration.unsignedHandshake?.({
    ...headOf(incoming),
    // JSON can hold text that reads as a form's field.
    form: new URLSearchParams(looksLikeJson(text) ? '' : text),
    url: async () => requestUrls(await findPublicUrl(settings.publicUrl, incoming), incoming)[0] as string,
    requireToken: (token) => requireToken(token, settings.verifyToken),
    async signChallenge(challenge, { algorithm = 'hmac-sha256', encoding = 'hex' } = {}) {
      if (typeof challenge !== 'string' || !isChallenge(settings.scheme, [challenge])) throw refusal;
      const key = (await settings.keys(undefined, incoming)).find(({ type }) => type === 'hmac');
      if (key === undefined) throw refusal;
      const signature = encode(ALGORITHMS[algorithm].sign(key.object, [challenge]), encoding);
      return { signature, keyId: key.id };
    },
  });
  if (answer === undefined) throw refusal;
  if (incoming.mustBeSigned) {
    throw new WebhookError(refusal.code, refusal.message, { status: refusal.status, hint: HANDLE_HINT });
  }
  return toReply(answer);
}

async function readSmallBody(incoming: Incoming): Promise<Buffer | undefined> {
  try {
    const raw = await incoming.readBody(UNSIGNED_LIMITS);
    checkNotDrained(raw, incoming);
    return raw.bytes;
  } catch (error) {
    // A parser took the body, which fails signed deliveries too. That is the cause to name.
    if (error instanceof WebhookError && error.code === 'raw_body_unavailable') throw error;
    return undefined;
  }
}

function requireToken(given: string | null, expected: string | undefined): void {
  if (given !== null && expected !== undefined && isSameSecret(given, expected)) return;
  throw new WebhookError('signature_mismatch', 'The verify token does not match', {
    hint: `${expected === undefined ? 'This route has no "verifyToken". ' : ''}Set "verifyToken" to the token entered in the provider's dashboard; it is not the signing secret.`,
  });
}
