import { defineProvider, type Proved, type UnverifiedRequest, type VerifyingProvider } from '@sealhook/core';
import type { ProviderFacts } from '@sealhook/core/catalogue';
import { TEST_KEY_ID } from '../keys/key-pairs.js';
import { type Fields, sha256Hex } from '../lib/decode.js';
import { HOURS } from '../lib/settings.js';
import {
  claimedTime,
  readBearerToken,
  signToken,
  toSeconds,
  unverifiedClaims,
  verifyToken,
} from '../lib/tokens.js';

const ISSUER = 'Vonage';

/** Vonage's signed webhooks. The route's `secret` is the signature secret, or a record of them by API key. */
export function vonage(): VerifyingProvider {
  return defineProvider({
    name: 'vonage',
    header: 'authorization',
    // Retries last a day, and may carry the first attempt's token.
    timestamp: { tolerance: 25 * HOURS },
    events: { id: messageEventId, idIsSigned: true, type: messageEventType },
    acknowledgement: { status: 200 },
    // After a fault of its own Vonage may send a callback unsigned. A 5xx makes it try again, signed.
    missingHeaderStatus: 503,
    hints: {
      signature_mismatch:
        'Use the signature secret, which is not the API secret, and set the webhook to POST.',
    },

    keyId(request) {
      const { api_key: apiKey } = unverifiedClaims(readBearerToken(request, 'HS256'));
      return typeof apiKey === 'string' ? apiKey : undefined;
    },

    async verify(request) {
      const token = await verifyToken(readBearerToken(request, 'HS256'), request.keys);
      if (token?.claims.iss !== ISSUER) return undefined;
      const hashed = findHashed(request, token.claims.payload_hash);
      return hashed && { ...hashed, key: token.key, time: claimedTime(token.claims.iat) };
    },

    sign({ body, id, timestamp, key, keyId = TEST_KEY_ID }) {
      const claims = {
        iat: toSeconds(timestamp),
        jti: id,
        iss: ISSUER,
        payload_hash: sha256Hex(body),
        api_key: keyId,
      };
      return { headers: { authorization: `Bearer ${signToken({ alg: 'HS256', typ: 'JWT' }, claims, key)}` } };
    },
  });
}

/** Vonage's own samples differ: some hash the body as sent, and some its JSON without spaces. */
function findHashed(request: UnverifiedRequest, hash: unknown): Proved | undefined {
  if (hash === sha256Hex(request.body)) return { proof: 'body' };
  const content: string | undefined = JSON.stringify(request.json());
  return content !== undefined && hash === sha256Hex(content) ? { proof: 'fields', content } : undefined;
}

// One message has several statuses. The token's `jti` would not do, since a retry may have a new one.
function messageEventId({
  message_uuid: message,
  status = 'inbound',
  timestamp = '',
}: Fields): string | undefined {
  return typeof message === 'string' ? `${message}:${status}:${timestamp}` : undefined;
}

function messageEventType({ status, message_type: kind }: Fields): string | undefined {
  if (typeof status === 'string') return `status.${status}`;
  return typeof kind === 'string' ? `inbound.${kind}` : undefined;
}

export function facts(): ProviderFacts {
  return {
    title: 'Vonage Messages and Voice',
    call: 'vonage()',
    proof: 'body',
    authentication: "An HS256 token in `authorization`, which holds the body's SHA-256.",
    secret:
      "The signature secret in the dashboard's settings, which is not the API secret. For several accounts, a record by API key.",
    retries: 'Messages for 24 hours, after a 429 or 5xx; Voice within seconds, then to the fallback URL',
    notes: [
      'The type is `status.` and the status, or `inbound.` and the message type.',
      "Some of Vonage's samples hash the bytes and some the JSON without its spaces, so both are tried. Where only the second matches, `delivery.proof` is `'fields'`: the payload is authentic, and the bytes of `rawBody` are not.",
      'It is unconfirmed whether a retry is signed again, so a token is accepted for 25 hours.',
      'A request with no token gets 503, which Vonage asks for so that it can sign the next attempt.',
      'Set the webhooks to POST. The older SMS API has another scheme, which this provider does not take.',
    ],
    types: ['inbound.text', 'status.delivered'],
    sample(type, { uuid, isoTime }) {
      const [kind, name] = type.split('.');
      const detail = kind === 'status' ? { status: name } : { message_type: name, text: 'Hello' };
      return {
        body: {
          channel: 'sms',
          message_uuid: uuid(),
          to: '447700900000',
          from: '447700900001',
          timestamp: isoTime(),
          ...detail,
        },
      };
    },
  };
}
