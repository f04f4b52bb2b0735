import {
  createKeySource,
  type InboxRoute,
  isBytes,
  isFromEnv,
  type KeySource,
  listSecretsFor,
  listVariables,
  readEnv,
  type SecretFrom,
  type Secrets,
  type Settings,
  sha256,
  toBuffer,
} from '../core.js';

// A route's own secret, for its kept requests. A `secret` function is never called for one. It would need the
// framework's request, and with another it could give another tenant's secret.

export const settingsOf = (route: InboxRoute): Settings => route.settings?.() as Settings;

/** The keys that the route had for a delivery that it accepted, or that it has for any. */
export function keysOf(route: InboxRoute, { lookedUp, rest }: SecretFrom): KeySource {
  const { scheme, keys } = settingsOf(route);
  if (lookedUp === undefined) return (keyId, incoming) => keys(keyId, { ...incoming, rest });
  // The function was asked about one key id. Of another, only a record by key id says anything.
  const isRecord = listSecretsFor(scheme, lookedUp.secret).every(({ id }) => id !== undefined);
  return createKeySource(scheme, ({ keyId }) =>
    keyId === lookedUp.keyId || (isRecord && keyId !== undefined) ? (lookedUp.secret as Secrets) : undefined,
  );
}

/** A hash that changes with anything that could make a refused request pass. */
export function fingerprintOf(route: InboxRoute, { lookedUp, rest = [] }: SecretFrom): string {
  const { scheme, publicUrl, tolerance } = settingsOf(route);
  const secret = lookedUp ? lookedUp.secret : route.secret;
  const named = isFromEnv(secret) ? readEnv(listVariables(secret), rest) : listSecretsFor(scheme, secret);
  const secrets = named.map(({ id, value }) => [id, isBytes(value) ? toBuffer(value) : value]);
  return sha256([JSON.stringify([secrets, lookedUp?.keyId, String(publicUrl), tolerance])], 'base64url');
}
