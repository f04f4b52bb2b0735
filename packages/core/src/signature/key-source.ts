import { WebhookError } from '../contract/errors.js';
import type { Incoming, Seen } from '../contract/incoming.js';
import type { EnvSecrets, SecretLookup, Secrets } from '../contract/secrets.js';
import { badOption } from '../lib/check-options.js';
import { type Awaitable, quote } from '../lib/values.js';
import { warn, warnSparingly } from '../lib/warn.js';
import { LOOKUP_TIMEOUT_MS, withTimeout } from '../lib/with-timeout.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import { decodeKeys, type Key, looksPasted } from './decode-key.js';
import { describeUnset, isFromEnv, listVariables, readEnv } from './from-env.js';
import { importKeys, keyFunctions, listSecretsFor } from './own-keys.js';
import { checkSecretValue, forKeyId, isBlank, type NamedSecret, unusableSecret } from './secrets.js';

export interface RouteKey extends Key {
  /** Its name in a record of secrets. */
  readonly id: string | undefined;
  readonly looksPasted: boolean;
}

/** The keys to try for a request; never none, unless the provider finds its own. */
export type KeySource = (
  keyId: string | undefined,
  incoming: Incoming,
  seen?: Seen,
) => Awaitable<readonly RouteKey[]>;

type Lookup = SecretLookup<unknown, unknown[]>;

export function createKeySource(scheme: Scheme, secret: Secrets | Lookup | EnvSecrets): KeySource {
  if (!scheme.takesSecret) {
    if (secret !== undefined)
      throw badOption('secret', `is not used by ${scheme.name}, which finds its own keys`);
    return () => [];
  }
  if (typeof secret === 'function') {
    const lookUp = guarded(scheme, secret);
    return (keyId, incoming, seen) => resolveKeys(scheme, lookUp, keyId, incoming, seen);
  }
  if (isFromEnv(secret)) return envKeySource(scheme, secret);
  const secrets = listSecretsFor(scheme, secret);
  if (secrets.length === 0) throw badOption('secret', 'holds no secret');
  const keys = decodeAndWarn(scheme, secrets);
  return (keyId) => requireKeys(scheme, forKeyId(keys, keyId), keyId);
}

function guarded(scheme: Scheme, secret: Lookup): Lookup {
  const guard = keyFunctions(scheme).sharedKeys?.();
  if (guard === undefined) return secret;
  return (unverified) =>
    guard(unverified.keyId, async () =>
      withTimeout(secret(unverified), LOOKUP_TIMEOUT_MS),
    ) as Awaitable<Secrets>;
}

function decodeAndWarn(scheme: Scheme, secrets: readonly NamedSecret[]): RouteKey[] {
  return secrets.flatMap((named) => {
    const decoded = toRouteKeys(scheme, named);
    if (decoded[0]?.looksPasted) {
      const problem = 'has whitespace, a newline or quotes round it, which is probably a pasting mistake';
      warn('SEALHOOK_SECRET_FORMAT', `"${named.option}" for ${scheme.name} ${problem}`);
    }
    return decoded;
  });
}

function envKeySource(scheme: Scheme, secret: EnvSecrets): KeySource {
  const variables = listVariables(secret);
  let last: { values: string; keys: RouteKey[] } | undefined;
  return (keyId, { rest = [] }) => {
    const wanted = forKeyId(variables, keyId);
    if (wanted.length === 0) return requireKeys(scheme, [], keyId);
    try {
      const secrets = readEnv(variables, rest);
      const values = JSON.stringify(secrets);
      if (last?.values !== values) last = { values, keys: decodeAndWarn(scheme, secrets) };
      const keys = forKeyId(last.keys, keyId);
      // A key that is listed but unset is our fault, so the sender must try again.
      if (keys.length === 0) throw new Error(describeUnset(wanted));
      return keys;
    } catch (cause) {
      const hint = `The ${scheme.name} route answers 503 until its environment variable holds the secret: ${(cause as Error).message}.`;
      warnSparingly('SEALHOOK_SECRET_UNSET', hint, secret);
      throw new WebhookError('secret_unavailable', 'The signing secret is not set', { cause, hint });
    }
  };
}

async function resolveKeys(
  scheme: Scheme,
  resolver: Lookup,
  keyId: string | undefined,
  { request, rest: args = [] }: Incoming,
  seen: Seen | undefined,
): Promise<RouteKey[]> {
  let keys: RouteKey[];
  try {
    const secret = await withTimeout(resolver({ keyId, request, args: [...args] }), LOOKUP_TIMEOUT_MS);
    if (seen) seen.lookedUp = { keyId, secret };
    const secrets = listSecretsFor(scheme, secret);
    // `secrets[keyId]` gives a function for the key id "constructor".
    const found = forKeyId(secrets, keyId).filter(
      ({ value }) => !isBlank(value) && typeof value !== 'function',
    );
    keys = found.flatMap((named) => toRouteKeys(scheme, named));
  } catch (cause) {
    throw new WebhookError('secret_unavailable', 'The signing secret could not be looked up', {
      cause,
      hint: `The "secret" function threw, took over ${LOOKUP_TIMEOUT_MS / 1000} s or returned an unusable secret; see the error's cause. Return undefined for an unknown sender.`,
    });
  }
  return requireKeys(scheme, keys, keyId);
}

function requireKeys({ declaration }: Scheme, keys: RouteKey[], keyId: string | undefined): RouteKey[] {
  if (keys.length > 0) return keys;
  const hint =
    keyId === undefined
      ? 'The "secret" function returned nothing for this request. Check how it finds the tenant.'
      : `"secret" has nothing for the key id ${quote(keyId)}. During a rotation, add the new key; at any other time this may be a forgery.`;
  throw new WebhookError('unknown_key', 'No secret is known for this delivery', {
    hint: [hint, declaration.hints?.unknown_key].filter(Boolean).join(' '),
  });
}

function toRouteKeys(scheme: Scheme, { option, id, value }: NamedSecret): RouteKey[] {
  if (keyFunctions(scheme).importKey) {
    return importKeys(scheme, { option, id, value }).map((key) => ({ ...key, id, looksPasted: false }));
  }
  const secret = checkSecretValue(option, value);
  const keys = decodeKeys(scheme.keyForms, secret);
  if (keys.length === 0) throw unusableSecret(scheme.name, scheme.keyForms, option, 'public');
  return keys.map(({ type, object }) => ({ type, object, id, looksPasted: looksPasted(secret) }));
}
