import { sign } from 'node:crypto';
import { crc32 } from 'node:zlib';
import {
  defineProvider,
  type KeylessProvider,
  type UnverifiedHead,
  WebhookError,
  type WebhookEvent,
} from '@sealhook/core';
import type { ProviderFacts } from '@sealhook/core/catalogue';
import { checkKnownNames } from '@sealhook/core/portable';
import { SigningCertificates } from '../certificates/signing-certificates.js';
import { checkFetch, type Fetch } from '../keys/download.js';
import { checkSigningKey, RSA, TEST_KEY_ID } from '../keys/key-pairs.js';
import { decodeExactly } from '../lib/decode.js';
import { malformed, unsupportedAlgorithm } from '../lib/refusals.js';
import { DAYS, requireText } from '../lib/settings.js';

export interface PayPalOptions {
  /** The id that PayPal's dashboard shows beside the webhook's URL. */
  readonly webhookId: string | undefined;
  /** Downloads PayPal's certificates. Default: the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

export interface PayPalPayload {
  /** PayPal's id for the event. `event.id` is the transmission's, which is signed. */
  readonly id: string;
  readonly event_type: string;
  readonly create_time: string;
  readonly resource_type: string;
  readonly resource: { readonly id?: string; readonly [field: string]: unknown };
  readonly [field: string]: unknown;
}

export type PayPalEvent = WebhookEvent<string, PayPalPayload>;

const ALGORITHM = 'SHA256withRSA';
const CERTIFICATE_NAME = /^messageverificationcerts([\w.-]*)\.paypal\.com$/;
const FOLDERS = ['api', 'api-m', 'api.sandbox', 'api-m.sandbox'].map(
  (host) => `https://${host}.paypal.com/v1/notifications/certs/`,
);

/** PayPal's REST webhooks. Make it once, because it holds the certificates that it has downloaded. */
export function paypal(options: PayPalOptions): KeylessProvider<PayPalEvent> {
  checkKnownNames('options', options, ['webhookId', 'fetch']);
  const webhookId = requireText('webhookId', options.webhookId, "the webhook's id from PayPal's dashboard");
  const certificates = new SigningCertificates(checkFetch(options.fetch), CERTIFICATE_NAME);
  const signedText = (id: string, time: string, body: Buffer): string =>
    `${id}|${time}|${webhookId}|${crc32(body)}`;

  return defineProvider<PayPalEvent>({
    name: 'paypal',
    header: 'paypal-transmission-sig',
    keys: 'none',
    recipients: [webhookId],
    // Retries last three days, and may carry the first attempt's time.
    timestamp: { tolerance: 4 * DAYS },
    // The id is the transmission's. Its signature can be made to fit any event, so a store must let it in only once.
    events: { idIsSigned: true, type: 'event_type' },
    hints: {
      signature_mismatch:
        'Check "webhookId": each URL has its own, and the sandbox has others. Events from the simulator are signed for the id WEBHOOK_ID.',
    },

    async verify(request) {
      const id = requireHeader(request, 'paypal-transmission-id');
      const sentAt = requireHeader(request, 'paypal-transmission-time');
      const url = requireHeader(request, 'paypal-cert-url');
      if (requireHeader(request, 'paypal-auth-algo') !== ALGORITHM) throw unsupportedAlgorithm(ALGORITHM);
      const signature = decodeExactly(request.header('paypal-transmission-sig'), 'base64');
      if (signature === undefined) throw malformed('The signature');
      const time = Date.parse(sentAt);
      request.checkTime(time);

      const signed = signedText(id, sentAt, request.body);
      const isSigned = await certificates.verify({
        url,
        folders: FOLDERS,
        hash: 'sha256',
        signed,
        signature,
        time,
      });
      // Anyone can make another body with the same CRC-32, so the signature proves nothing of this one.
      return isSigned && { proof: 'sender', time, id };
    },

    generateKey: RSA.generate,
    sign({ body, id, timestamp, key, keyId = TEST_KEY_ID }) {
      const sentAt = timestamp.toISOString().replace(/\.\d+/, '');
      const signature = sign('sha256', Buffer.from(signedText(id, sentAt, body)), checkSigningKey(key, RSA));
      return {
        headers: {
          'paypal-transmission-id': id,
          'paypal-transmission-time': sentAt,
          'paypal-transmission-sig': signature.toString('base64'),
          'paypal-cert-url': FOLDERS[0] + keyId,
          'paypal-auth-algo': ALGORITHM,
        },
      };
    },
  });
}

function requireHeader(request: UnverifiedHead, name: string): string {
  const value = request.header(name);
  if (value !== undefined) return value;
  throw new WebhookError('missing_header', `The ${name} header is missing`, {
    hint: 'PayPal sends it with every event. Check that no proxy removes it.',
  });
}

export function facts(): ProviderFacts {
  return {
    title: 'PayPal',
    call: 'paypal({ webhookId })',
    proof: 'sender',
    signsId: true,
    authentication:
      "RSA-SHA256 of the transmission's id and time, your webhook id and the CRC-32 of the body, under a certificate that is downloaded from PayPal.",
    secret: "None. `webhookId` is beside the webhook's URL in PayPal's dashboard.",
    retries: '25 times in 3 days',
    notes: [
      'Whoever has seen one request can make its signature fit another body. Use an inbox or a store, and [read the resource back](configured-providers.md#paypal) before you move money.',
      "The event's id is the signed transmission id, so that a store lets each signature in once. PayPal's own id is `payload.id`.",
      'It is unconfirmed whether a retry is signed again. A signature is therefore accepted for four days, and a retry with a new transmission id is handled again.',
      "Certificates come only from `api.paypal.com`, `api.sandbox.paypal.com` and their `api-m` forms. The first two are in PayPal's examples; that there are no others is unconfirmed.",
    ],
    types: ['PAYMENT.CAPTURE.COMPLETED'],
    sample: (type, { id, isoTime }) => ({
      body: {
        id: id('WH-').toUpperCase(),
        event_version: '1.0',
        create_time: isoTime(),
        resource_type: 'capture',
        event_type: type,
        resource: {
          id: id('', 8).toUpperCase(),
          status: 'COMPLETED',
          amount: { value: '25.00', currency_code: 'USD' },
        },
      },
    }),
  };
}
