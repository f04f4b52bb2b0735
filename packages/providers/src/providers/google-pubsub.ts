import { defineProvider, type KeylessProvider, type WebhookEvent } from '@sealhook/core';
import type { ProviderFacts } from '@sealhook/core/catalogue';
import { checkKnownNames } from '@sealhook/core/portable';
import { checkFetch, type Fetch } from '../keys/download.js';
import { googleKeys } from '../keys/google-keys.js';
import { checkSigningKey, RSA, TEST_KEY_ID } from '../keys/key-pairs.js';
import { fieldsOf, parseObject, writeJson } from '../lib/decode.js';
import { expired, shown, someoneElses, untrusted } from '../lib/refusals.js';
import { HOURS, requireTexts } from '../lib/settings.js';
import { claimedTime, readBearerToken, signToken, toSeconds, verifyToken } from '../lib/tokens.js';

export interface GooglePubSubOptions {
  /** The email address of the service account that the subscription authenticates as, or a list of them. */
  readonly serviceAccount: string | readonly string[] | undefined;
  /** The subscription's audience, or a list of them. Where it has none, Google uses the endpoint's URL. */
  readonly audience: string | readonly string[] | undefined;
  /** Downloads Google's keys. Default: the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

export interface GooglePubSubPayload {
  readonly message: {
    readonly messageId: string;
    /** What was published, in base64. */
    readonly data?: string;
    readonly attributes?: Readonly<Record<string, string>>;
    readonly publishTime: string;
    readonly orderingKey?: string;
  };
  readonly subscription: string;
  readonly deliveryAttempt?: number;
}

export type GooglePubSubEvent = WebhookEvent<string | undefined, GooglePubSubPayload>;

const ISSUERS: readonly unknown[] = ['https://accounts.google.com', 'accounts.google.com'];
const ID_HEADER = 'x-goog-pubsub-message-id';
const TOKEN_SECONDS = 1 * HOURS;
const CLOCK_SKEW_SECONDS = 300;
// A message of 10 MB, in base64, with its attributes.
const MAX_BODY_BYTES = 14 * 1024 * 1024;

/** Google Cloud Pub/Sub push subscriptions. Make it once, because it holds the keys that it has downloaded. */
export function googlePubSub(options: GooglePubSubOptions): KeylessProvider<GooglePubSubEvent> {
  checkKnownNames('options', options, ['serviceAccount', 'audience', 'fetch']);
  const accounts: unknown[] = requireTexts(
    'serviceAccount',
    options.serviceAccount,
    "the email address of the subscription's service account",
  );
  const audiences: unknown[] = requireTexts(
    'audience',
    options.audience,
    "the subscription's audience, or else its endpoint's URL",
  );
  const findKey = googleKeys(checkFetch(options.fetch));

  return defineProvider<GooglePubSubEvent>({
    name: 'google-pubsub',
    header: 'authorization',
    credential: true,
    keys: 'none',
    recipients: accounts.flatMap((account) => audiences.map((audience) => `${account} ${audience}`)),
    timestamp: { tolerance: TOKEN_SECONDS + CLOCK_SKEW_SECONDS },
    // The header comes with an unwrapped message, whose body is the publisher's and may have any field.
    events: {
      id: [{ header: ID_HEADER }, 'message.messageId'],
      anyShape: true,
      // A message may have attributes and no data.
      whenEmpty: ({ header }) => (header(ID_HEADER) ? {} : undefined),
    },
    maxBodyBytes: MAX_BODY_BYTES,
    hints: {
      missing_header: 'Turn on authentication in the push subscription.',
      empty_body: 'The subscription unwraps payloads, so have it write metadata too.',
    },

    async verify(request) {
      const token = readBearerToken(request, 'RS256');
      const key = await findKey(token.header.kid);
      if (key === undefined)
        throw untrusted(`Google publishes no key with the id ${shown(token.header.kid)}.`);
      const claims = (await verifyToken(token, [key]))?.claims;
      if (claims === undefined || !ISSUERS.includes(claims.iss)) return undefined;
      // Any customer of Google can get a token for any audience. Only the address says who sent it.
      if (!accounts.includes(claims.email) || claims.email_verified !== true)
        throw someoneElses('serviceAccount', claims.email);
      if (!audiences.includes(claims.aud)) throw someoneElses('audience', claims.aud);
      if (!(request.now <= claimedTime(claims.exp) + CLOCK_SKEW_SECONDS * 1000)) throw expired();
      return { proof: 'sender', time: claimedTime(claims.iat), fingerprint: sameOnRetry(request.body) };
    },

    generateKey: RSA.generate,
    sign({ timestamp, key, keyId = TEST_KEY_ID }) {
      const iat = toSeconds(timestamp);
      const claims = {
        iss: ISSUERS[0],
        aud: audiences[0],
        email: accounts[0],
        email_verified: true,
        iat,
        exp: iat + TOKEN_SECONDS,
      };
      const token = signToken({ alg: 'RS256', kid: keyId, typ: 'JWT' }, claims, checkSigningKey(key, RSA));
      return { headers: { authorization: `Bearer ${token}` } };
    },
  });
}

/** The body without what a retry may change: the count of attempts, and the order of the attributes. */
function sameOnRetry(body: Buffer): string | Buffer {
  const { deliveryAttempt: _, message, ...rest } = parseObject(body) ?? {};
  const { attributes, ...fields } = fieldsOf(message);
  if (fields.messageId === undefined) return body;
  const sorted = Object.entries(fieldsOf(attributes)).sort(([a], [b]) => (a < b ? -1 : 1));
  return writeJson([rest, fields, sorted]) ?? body;
}

export function facts(): ProviderFacts {
  return {
    title: 'Google Cloud Pub/Sub',
    call: 'googlePubSub({ serviceAccount, audience })',
    proof: 'sender',
    signsId: false,
    authentication:
      "An RS256 token in `authorization`, for your service account and audience, under Google's downloaded keys.",
    secret: "None. `serviceAccount` and `audience` are in the subscription's authentication settings.",
    retries: 'for 7 days, by default',
    notes: [
      'The token covers none of the body, and serves many messages for an hour. Whoever sees it can send any message in that time.',
      "Events have no type, so use the handler `'*'`.",
      'If the subscription unwraps payloads, have it write metadata too. Otherwise a message has no id, and every copy is handled.',
      "An unwrapped message with no data has the payload `{}`, and its attributes are in the request's headers. Without metadata it runs no handler, and causes a warning.",
    ],
    types: [],
    sample: (_type, { id, numericId, isoTime }) => ({
      body: {
        message: {
          data: Buffer.from(JSON.stringify({ orderId: id('order_') })).toString('base64'),
          messageId: `${numericId()}`,
          publishTime: isoTime(),
        },
        subscription: 'projects/example/subscriptions/orders',
      },
    }),
  };
}
