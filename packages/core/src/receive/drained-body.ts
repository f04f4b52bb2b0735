import type { WebhookError } from '../contract/errors.js';
import type { Incoming } from '../contract/incoming.js';
import { type RawBody, rawBodyUnavailable } from '../contract/raw-body.js';
import { getHeader } from '../lib/headers.js';

/**
 * Throws if a request that declares a body has none left. Its signature would fail and blame the secret; or
 * where a token is the proof, it would be acknowledged with no event.
 */
export function checkNotDrained({ bytes }: RawBody, { method, headers }: Incoming): void {
  // A Fetch server drops the body of these two by itself.
  if (bytes.length > 0 || method === 'GET' || method === 'HEAD') return;
  if (Number(getHeader(headers, 'content-length')) > 0) throw drainedBody();
}

export function drainedBody(): WebhookError {
  return rawBodyUnavailable(
    "The body has fewer bytes than its Content-Length, so other code read or replaced it first, such as a body parser or h3's readBody. Give sealhook the request before that code, with its bytes as they were received.",
  );
}
