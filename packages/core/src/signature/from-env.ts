import type { EnvSecret, EnvSecrets } from '../contract/secrets.js';
import { badOption } from '../lib/check-options.js';
import { isBytes, isObject } from '../lib/values.js';
import { isBlank, type NamedSecret } from './secrets.js';

// A known prefix, or a long run of characters with both a small letter and a digit in it.
const LIKE_A_SECRET = /^whsec_|(?=[A-Z\d]*[a-z])(?=[A-Za-z]*\d)[A-Za-z\d]{24}/;

/**
 * A secret that is read when a request comes, so that the app builds and starts without it.
 * During a rotation, name several variables: any that is set may match.
 *
 * @example
 * webhook({ provider: 'stripe', secret: fromEnv('STRIPE_SECRET'), on });
 * webhook({ provider: 'spektr', secret: { key_2026: fromEnv('SPEKTR_SECRET') }, on });
 */
export function fromEnv(...names: [string, ...string[]]): EnvSecret {
  // The name is shown in warnings, so a secret that was passed by mistake should not get that far.
  const isName = (name: unknown): boolean =>
    typeof name === 'string' && /^[A-Za-z_][\w.-]*$/.test(name) && !LIKE_A_SECRET.test(name);
  if (names.length === 0 || !names.every(isName)) {
    throw badOption('fromEnv', "takes the names of environment variables, as in fromEnv('STRIPE_SECRET')");
  }
  return Object.freeze({ '~variables': Object.freeze(names) });
}

export interface Variable {
  readonly name: string;
  /** The key id that it is listed under. */
  readonly id: string | undefined;
}

function isEnvSecret(secret: unknown): secret is EnvSecret {
  return isObject(secret) && Array.isArray(secret['~variables']);
}

export function isFromEnv(secret: unknown): secret is EnvSecrets {
  if (isEnvSecret(secret)) return true;
  const values = isObject(secret) && !Array.isArray(secret) && !isBytes(secret) ? Object.values(secret) : [];
  if (!values.some(isEnvSecret)) return false;
  if (!values.every(isEnvSecret)) throw badOption('secret', 'must use fromEnv for every key id, or for none');
  return true;
}

export function listVariables(secret: EnvSecrets, id?: string): Variable[] {
  if (isEnvSecret(secret)) return secret['~variables'].map((name) => ({ name, id }));
  return Object.entries(secret).flatMap(([keyId, named]) => listVariables(named, keyId));
}

export function describeUnset(variables: readonly Variable[]): string {
  return `${variables.map(({ name }) => name).join(' or ')} is not set`;
}

/** The variables that are set: in the `env` among the platform's further arguments, or else in `process.env`. */
export function readEnv(variables: readonly Variable[], args: readonly unknown[]): NamedSecret[] {
  const holdsOne = (arg: unknown): arg is Record<string, unknown> =>
    isObject(arg) && variables.some(({ name }) => typeof arg[name] === 'string');
  const env = args.find(holdsOne) ?? process.env;
  return variables
    .map(({ name, id }) => ({ option: name, id, value: env[name] }))
    .filter(({ value }) => !isBlank(value));
}
