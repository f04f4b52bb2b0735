import {
  defineProvider,
  type LookupGuard,
  type UnverifiedHead,
  type VerifyingProvider,
  type WebhookEvent,
} from '@sealhook/core';
import type { ProviderFacts } from '@sealhook/core/catalogue';
import { checkFunction, checkKnownNames, LOOKUP_TIMEOUT_MS, withTimeout } from '@sealhook/core/portable';
import { KeyCache } from '../keys/key-cache.js';
import { checkSigningKey, importPublicKey, P256, TEST_KEY_ID } from '../keys/key-pairs.js';
import { fieldsOf, parseObject, sha256Hex } from '../lib/decode.js';
import { malformed, notOurs, shown, unavailable } from '../lib/refusals.js';
import {
  claimedTime,
  readToken,
  signToken,
  toSeconds,
  type UnverifiedToken,
  verifyToken,
} from '../lib/tokens.js';

export interface PlaidOptions {
  /** Says whether an event that Plaid signed is yours, as by its `item_id` if it has one. Any other is refused. */
  readonly isOwn?: ((payload: PlaidPayload) => boolean | PromiseLike<boolean>) | undefined;
}

export interface PlaidPayload {
  readonly webhook_type: string;
  readonly webhook_code: string;
  readonly item_id?: string;
  readonly environment?: string;
  readonly [field: string]: unknown;
}

export type PlaidEvent = WebhookEvent<string, PlaidPayload>;

const HEADER = 'plaid-verification';
// Plaid's are UUIDs. Whatever passes this reaches the route's `secret` function.
const KEY_ID = /^[\w-]{1,100}$/;
// A key's expiry is noticed within this time.
const CACHE_SECONDS = 600;

/** Plaid's webhooks. The route's `secret` is a function that asks Plaid's API for the key with an id. */
export function plaid(options: PlaidOptions = {}): VerifyingProvider<PlaidEvent> {
  checkKnownNames('options', options, ['isOwn']);
  const { isOwn } = options;
  checkFunction('isOwn', isOwn);

  return defineProvider<PlaidEvent>({
    name: 'plaid',
    header: HEADER,
    timestamp: { tolerance: 300 },
    events: {
      type: ({ webhook_type: type, webhook_code: code }) => (type && code ? `${type}.${code}` : type),
    },
    acknowledgement: { status: 200 },
    hints: { unknown_key: 'A key that Plaid marks as expired counts as none.' },

    keyId(request) {
      const { kid } = tokenOf(request).header;
      if (typeof kid !== 'string' || !KEY_ID.test(kid)) throw malformed("The token's key id");
      return kid;
    },
    sharedKeys: cachedLookups,
    importKey: (secret) => (fieldsOf(secret).expired_at ? undefined : importPublicKey(secret, P256)),

    async verify(request) {
      const token = await verifyToken(tokenOf(request), request.keys);
      if (token?.claims.request_body_sha256 !== sha256Hex(request.body)) return undefined;
      const time = claimedTime(token.claims.iat);
      request.checkTime(time);
      if (isOwn) await checkIsOwn(isOwn, (parseObject(request.body) ?? {}) as PlaidPayload);
      return { proof: 'body', key: token.key, time };
    },

    generateKey: P256.generate,
    sign({ body, timestamp, key, keyId = TEST_KEY_ID }) {
      const claims = { iat: toSeconds(timestamp), request_body_sha256: sha256Hex(body) };
      return {
        headers: {
          [HEADER]: signToken({ alg: 'ES256', kid: keyId, typ: 'JWT' }, claims, checkSigningKey(key, P256)),
        },
      };
    },
  });
}

function tokenOf(request: UnverifiedHead): UnverifiedToken {
  return readToken(request.header(HEADER), 'ES256');
}

/** Without this, each made-up key id would be a call to Plaid's API, and spend the account's rate limit. */
function cachedLookups(): LookupGuard {
  const cache = new KeyCache<unknown>();
  return async (keyId = '', lookUp) => {
    const key = await cache.get(keyId, async () => {
      const found = await lookUp();
      // Other spellings of one id must not fill the cache.
      const { kid = keyId } = fieldsOf(found);
      return found && kid === keyId
        ? { value: found, seconds: CACHE_SECONDS }
        : { value: undefined, seconds: 0 };
    });
    cache.markInUse(keyId);
    return key;
  };
}

async function checkIsOwn(isOwn: NonNullable<PlaidOptions['isOwn']>, payload: PlaidPayload): Promise<void> {
  let answer: unknown;
  try {
    answer = await withTimeout(isOwn(payload), LOOKUP_TIMEOUT_MS);
  } catch (cause) {
    const hint = `"isOwn" threw or took over ${LOOKUP_TIMEOUT_MS / 1000} s; see the error's cause.`;
    throw unavailable("The event's owner could not be looked up", hint, cause);
  }
  if (answer !== true) throw notOurs(`"isOwn" did not return true for the item ${shown(payload.item_id)}.`);
}

export function facts(): ProviderFacts {
  return {
    title: 'Plaid',
    call: 'plaid()',
    proof: 'body',
    authentication: "An ES256 token in `plaid-verification`, which holds the body's SHA-256.",
    secret:
      "A function that gets the key from Plaid's `/webhook_verification_key/get`. Its answers are cached for ten minutes.",
    retries: 'for up to 24 hours',
    notes: [
      'Plaid signs for all its customers with the same keys, and the token names none of them. [Check that the item is yours](configured-providers.md#plaid).',
      'The type is `webhook_type`, a dot and `webhook_code`.',
    ],
    types: ['TRANSACTIONS.SYNC_UPDATES_AVAILABLE'],
    sample(type, { id }) {
      const [webhook_type, webhook_code] = type.split('.');
      return { body: { webhook_type, webhook_code, item_id: id(), environment: 'sandbox' } };
    },
  };
}
