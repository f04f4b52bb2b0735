import { sign, verify } from 'node:crypto';
import { defineProvider, type KeylessProvider, type WebhookEvent } from '@sealhook/core';
import type { ProviderFacts } from '@sealhook/core/catalogue';
import { checkKnownNames } from '@sealhook/core/portable';
import { checkFetch, type Fetch } from '../keys/download.js';
import { ed25519StandIn } from '../keys/ed25519-stand-in.js';
import { falKeys } from '../keys/fal-keys.js';
import { ED25519 } from '../keys/key-pairs.js';
import { parseObject, sha256Hex } from '../lib/decode.js';
import { malformed, someoneElses } from '../lib/refusals.js';
import { requireTexts } from '../lib/settings.js';
import { toSeconds } from '../lib/tokens.js';

export interface FalOptions {
  /** Your fal user id, as in the `X-Fal-Webhook-User-Id` header; or several. Any other user's event is refused. */
  readonly userId: string | readonly string[] | undefined;
  /** For downloading fal's keys. Default: the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

export interface FalPayload {
  readonly request_id: string;
  readonly gateway_request_id?: string;
  readonly status: 'OK' | 'ERROR';
  /** The model's output. Null, with a `payload_error`, if fal could not write it as JSON. */
  readonly payload: unknown;
  readonly payload_error?: string;
  readonly error?: string;
}

export type FalEvent = WebhookEvent<string, FalPayload>;

/** Each header, with the form of its value. None can hold the line end that parts them when they are signed. */
const FORMS = {
  'request-id': /^[!-~]{1,256}$/,
  'user-id': /^[!-~]{1,256}$/,
  timestamp: /^\d{1,15}$/,
  signature: /^[0-9a-f]{128}$/i,
};
const PREFIX = 'x-fal-webhook-';

/** The results of fal's queue. A route takes no `secret`, since fal publishes its keys. */
export function fal(options: FalOptions): KeylessProvider<FalEvent> {
  checkKnownNames('options', options, ['userId', 'fetch']);
  const userIds = requireTexts('userId', options.userId, 'your user id at fal');
  const someKey = falKeys(checkFetch(options.fetch));

  return defineProvider<FalEvent>({
    name: 'fal',
    keys: 'none',
    recipients: userIds,
    header: `${PREFIX}signature`,
    timestamp: { tolerance: 300 },
    events: { id: 'request_id', type: 'status' },

    async verify({ header, body, checkTime }) {
      function read(name: keyof typeof FORMS): string {
        const value = header(PREFIX + name) ?? '';
        if (!FORMS[name].test(value)) throw malformed(`The ${PREFIX}${name} header`);
        return value;
      }
      const [requestId, userId, seconds] = [read('request-id'), read('user-id'), read('timestamp')];
      const signature = Buffer.from(read('signature'), 'hex');
      // Any of fal's customers can have it sign a result for this URL.
      if (!userIds.includes(userId)) throw someoneElses('userId', userId);
      const time = Number(seconds) * 1000;
      checkTime(time);
      const signed = signedText(requestId, userId, seconds, body);
      return (await someKey((key) => verify(null, signed, key, signature))) && { proof: 'body', time };
    },

    generateKey: ED25519.generate,
    sign({ body, timestamp, id, key }) {
      const requestId = `${parseObject(body)?.request_id ?? id}`;
      const [userId, seconds] = [userIds[0] as string, `${toSeconds(timestamp)}`];
      const signature = sign(null, signedText(requestId, userId, seconds, body), ed25519StandIn(key));
      return {
        headers: {
          [`${PREFIX}request-id`]: requestId,
          [`${PREFIX}user-id`]: userId,
          [`${PREFIX}timestamp`]: seconds,
          [`${PREFIX}signature`]: signature.toString('hex'),
        },
      };
    },
  });
}

function signedText(requestId: string, userId: string, seconds: string, body: Buffer): Buffer {
  return Buffer.from([requestId, userId, seconds, sha256Hex(body)].join('\n'));
}

export function facts(): ProviderFacts {
  return {
    title: 'fal',
    call: 'fal({ userId })',
    proof: 'body',
    authentication:
      "Ed25519 of the request id, the user id, the time and the body's SHA-256, in `x-fal-webhook-signature`.",
    secret: "None. fal's keys are downloaded from `rest.fal.ai`, and kept for at most 24 hours.",
    retries: '10 times in 2 hours',
    notes: [
      "fal signs for all its customers with the same keys, and each can name your URL. So `userId` is required, and any other user's event is refused. To learn yours, start a request of your own, and read the `X-Fal-Webhook-User-Id` of the delivery that has its `request_id`.",
      'The type is the `status`, `OK` or `ERROR`. Even with `OK`, `payload` can be null, with a `payload_error`.',
      'A signature that fits no key renews the keys, at most once a minute. Answer within 15 seconds.',
      "The scheme is taken from other people's copies of fal's page, and is unconfirmed.",
    ],
    types: ['OK', 'ERROR'],
    typesAreComplete: true,
    sample(status, { uuid }) {
      const id = uuid();
      const result =
        status === 'OK'
          ? { payload: { images: [{ url: 'https://example.com/image.png' }] } }
          : { payload: null, error: 'Invalid status code: 422' };
      return { body: { request_id: id, gateway_request_id: id, status, ...result } };
    },
  };
}
