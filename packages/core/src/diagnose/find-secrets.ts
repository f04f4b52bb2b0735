import { WebhookError } from '../contract/errors.js';
import type { EnvSecrets, SecretLookup, Secrets } from '../contract/secrets.js';
import { quote } from '../lib/values.js';
import { LOOKUP_TIMEOUT_MS, withTimeout } from '../lib/with-timeout.js';
import { headOf, readKeyId } from '../receive/checks.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import { describeUnset, isFromEnv, listVariables, readEnv } from '../signature/from-env.js';
import { isJwk, listSecretsFor } from '../signature/own-keys.js';
import { checkSecretValue, isBlank, type NamedSecret } from '../signature/secrets.js';
import type { Cause } from './causes.js';
import type { Evidence } from './find-match.js';
import { sealVariants } from './seal-variants.js';
import type { GivenSecret } from './secret-variants.js';

type Lookup = SecretLookup<unknown, readonly unknown[]>;
type Head = Pick<Evidence, 'headers' | 'method' | 'url'>;

/** What a route would have given to its `secret` function. */
interface LookupInputs {
  readonly request: unknown;
  readonly args: readonly unknown[];
}

export interface FoundSecrets {
  readonly secrets: readonly GivenSecret[];
  /** Why there are none, where that is a finding and no mistake in the call. */
  readonly absence?: Cause;
}

/** The secrets that a route would have tried for this request. */
export async function findSecrets(
  scheme: Scheme,
  secret: Secrets | EnvSecrets | Lookup,
  head: Head,
  inputs: LookupInputs,
): Promise<FoundSecrets> {
  if (!scheme.takesSecret) return { secrets: [] };
  if (typeof secret === 'function') return lookUp(scheme, secret, head, inputs);
  if (!isFromEnv(secret)) return { secrets: checked(scheme, listSecretsFor(scheme, secret)) };
  const variables = listVariables(secret);
  const secrets = checked(scheme, readEnv(variables, inputs.args));
  if (secrets.length > 0) return { secrets };
  return none('secret_unavailable', `${describeUnset(variables)}.`);
}

async function lookUp(
  scheme: Scheme,
  secret: Lookup,
  head: Head,
  inputs: LookupInputs,
): Promise<FoundSecrets> {
  const named = namedKey(scheme, head);
  if (named === undefined) return { secrets: [] };
  const { keyId } = named;
  try {
    const found = listSecretsFor(scheme, await withTimeout(secret({ keyId, ...inputs }), LOOKUP_TIMEOUT_MS));
    // `secrets[keyId]` gives a function for the key id "constructor".
    const secrets = checked(
      scheme,
      found.filter(({ value }) => !isBlank(value) && typeof value !== 'function'),
    );
    if (secrets.length > 0) return { secrets };
    const subject = keyId === undefined ? 'this request' : `the key id ${quote(keyId)}`;
    return none('unknown_key', `The "secret" function returned nothing for ${subject}.`);
  } catch {
    // What it threw is not shown, since that can quote the secret.
    return none(
      'secret_unavailable',
      `The "secret" function threw, took over ${LOOKUP_TIMEOUT_MS / 1000} s or returned an unusable secret. If it reads the framework's request, give that to diagnose as "request".`,
    );
  }
}

/** Undefined where a route would refuse the key id, and so never show it to the `secret` function. */
function namedKey(
  scheme: Scheme,
  { headers, method, url = '' }: Head,
): { keyId: string | undefined } | undefined {
  if (scheme.kind === 'template') return { keyId: sealVariants(scheme, headers)[0]?.value.keyId };
  try {
    return { keyId: readKeyId(scheme, headOf({ headers, method, target: url })) };
  } catch (error) {
    if (error instanceof WebhookError) return undefined;
    throw error;
  }
}

function checked(scheme: Scheme, secrets: readonly NamedSecret[]): GivenSecret[] {
  return secrets.map(({ option, id, value }) => ({
    id,
    // A JWK is only ever handed to the provider's own `importKey`.
    value: scheme.keyForms.length === 0 && isJwk(value) ? (value as never) : checkSecretValue(option, value),
  }));
}

function none(code: Cause['code'], message: string): FoundSecrets {
  return { secrets: [], absence: { code, message } };
}
