import { createHmac } from 'node:crypto';
import { isBytes } from '../lib/values.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import { isFromEnv, listVariables, readEnv } from '../signature/from-env.js';
import { listSecretsFor } from '../signature/own-keys.js';

/**
 * What a route's options say of whose deliveries it takes. Two routes that share a mark have one sender, even
 * in the middle of a rotation. There are none where only a request can tell, as with a `secret` function.
 */
export function senderMarks(scheme: Scheme, secret: unknown): string[] {
  const recipients = (scheme.kind === 'function' && scheme.declaration.recipients) || [];
  return [...recipients, ...secretsOf(scheme, secret)].map(markOf);
}

function secretsOf(scheme: Scheme, secret: unknown): unknown[] {
  if (secret === undefined || typeof secret === 'function') return [];
  if (!isFromEnv(secret)) return listSecretsFor(scheme, secret).map(({ value }) => value);
  const variables = listVariables(secret);
  // The names count too, since a platform may give the values only with a request.
  const names = variables.map(({ name }) => name);
  try {
    return [...names, ...readEnv(variables, []).map(({ value }) => value)];
  } catch {
    // Deno can forbid the read. The route says so at its first request.
    return names;
  }
}

/** Keyed by the secret, so that a mark tells no more of it than any signature does. */
function markOf(secret: unknown): string {
  const key = typeof secret === 'string' || isBytes(secret) ? secret : JSON.stringify(secret);
  return createHmac('sha256', key).update('sealhook: the mark of a route').digest('base64url');
}
