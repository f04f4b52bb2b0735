import { createPublicKey, createSecretKey, type KeyObject, randomBytes } from 'node:crypto';
import { authenticate, keyOf, nothingSeen, type Scheme, type Settings, WebhookError } from '../core.js';
import type { Head } from '../storage/kept-requests.js';
import { incomingOf, URL_NAME } from './head.js';

// A template says what it reads. What a `verify` function reads can only be seen by running it.

/** Stands among the names of headers for a comparison with a fixed token. */
export const TOKEN_NAME = 'TOKEN';

const decoys = new WeakMap<Scheme, KeyObject>();

const NAMES_OF_PARTS: Readonly<Record<string, string>> = {
  url: URL_NAME,
  query: URL_NAME,
  keyEqualTo: TOKEN_NAME,
};

/** The same scheme, whose functions add to `read` when they use the URL or ask to compare a token. */
export function watched(scheme: Scheme, read: Set<string>): Scheme {
  if (scheme.kind === 'template') return scheme;
  const watch = <Request extends object>(request: Request): Request =>
    new Proxy(request, {
      get(target, part) {
        if (Object.hasOwn(NAMES_OF_PARTS, part)) read.add(NAMES_OF_PARTS[part as string] as string);
        return Reflect.get(target, part);
      },
    });
  const { declaration } = scheme;
  const verify: typeof declaration.verify = (request) => declaration.verify(watch(request));
  const keyId: typeof declaration.keyId = (head) => declaration.keyId?.(watch(head));
  return { ...scheme, declaration: { ...declaration, verify, keyId } };
}

/**
 * Runs a `verify` function with a key that is surely wrong, and gives what it read. It gives undefined for a request
 * that is malformed or stale, which a route that found no secret has not seen.
 */
export async function tryWithWrongKey(
  settings: Settings,
  head: Head,
  body: Buffer,
): Promise<Set<string> | undefined> {
  const read = new Set<string>();
  if (settings.scheme.kind === 'template') return read;
  const key = { ...keyOf(decoyFor(settings.scheme)), id: undefined, looksPasted: false };
  const trial = {
    scheme: watched(settings.scheme, read),
    keys: () => [key],
    now: () => head.at,
    publicUrl: head.publicUrl,
  };
  const refusal = await authenticate(
    { ...settings, ...trial },
    incomingOf(head, body, read),
    nothingSeen(),
  ).catch((error) => error);
  if (refusal instanceof WebhookError)
    return refusal.status === 503 || /^(signature_mismatch|unknown_key)$/.test(refusal.code)
      ? read
      : undefined;
  // The function has failed, perhaps at this kind of key, before it showed all that it reads.
  return read.add(URL_NAME);
}

function decoyFor(scheme: Extract<Scheme, { kind: 'function' }>): KeyObject {
  const made = decoys.get(scheme) ?? scheme.declaration.generateKey?.() ?? createSecretKey(randomBytes(32));
  const decoy = made.type === 'private' ? createPublicKey(made) : made;
  decoys.set(scheme, decoy);
  return decoy;
}
