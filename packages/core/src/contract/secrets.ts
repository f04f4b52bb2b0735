import type { Awaitable } from '../lib/values.js';

/** `undefined` is allowed by the type so that `process.env.X` needs no `!`; it throws at start-up. */
export type SecretValue = string | Uint8Array | undefined;

/** A JSON Web Key, which only some providers take. */
export interface Jwk {
  readonly kty: string;
}

/** One secret, several during a rotation, or a record of them by key id. */
export type Secrets =
  SecretValue | Jwk | readonly (SecretValue | Jwk)[] | Readonly<Record<string, SecretValue | Jwk>>;

/**
 * Called for each delivery and never cached.
 * Nothing is verified yet: treat `keyId` and `request` as a stranger's input.
 */
export type SecretResolver<Request> = (unverified: {
  readonly keyId: string | undefined;
  readonly request: Request;
}) => Awaitable<Secrets | null>;

/** A `SecretResolver` that also gets what the platform passed after the request, such as a Worker's `env`. */
export type SecretLookup<Request, Args> = (unverified: {
  readonly keyId: string | undefined;
  readonly request: Request;
  readonly args: Args;
}) => Awaitable<Secrets | null>;

/** The result of `fromEnv`. */
export interface EnvSecret {
  // Not a symbol, which would differ between the ESM and CommonJS declarations in one program.
  readonly '~variables': readonly string[];
}

/** One `fromEnv`, or one for each key id. */
export type EnvSecrets = EnvSecret | Readonly<Record<string, EnvSecret>>;
