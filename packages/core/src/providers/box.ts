import { unicodeEscape } from '../lib/values.js';
import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { malformedHeader, missingHeader, unsupportedScheme } from '../scheme/refusals.js';
import { parseTimestamp } from '../scheme/timestamps.js';
import type { RequestToSign, SignedRequest } from '../scheme/verify-declaration.js';
import type { ProviderFacts } from './shared/facts.js';

const SIGNATURES = ['box-signature-primary', 'box-signature-secondary'];
const TIMESTAMP = 'box-delivery-timestamp';
const FIXED_HEADERS = { 'box-signature-version': '1', 'box-signature-algorithm': 'HmacSHA256' };
const BASE64 = { encoding: 'base64' } as const;
// Escaping is slow and makes a body up to six times its size, and a stranger chooses the body.
const MAX_ESCAPED_BYTES = 128 * 1024;

export const box: VerifyingProvider = builtInProvider({
  name: 'box',
  header: SIGNATURES,
  timestamp: { tolerance: 600 },
  events: { id: 'id', type: 'trigger' },
  unsigned: { deliveryId: 'box-delivery-id' },
  hints: { missing_header: 'Box signs only once you have generated signature keys for the application.' },

  verify({ header, body, signedBy }) {
    for (const [name, value] of Object.entries(FIXED_HEADERS)) {
      if ((header(name) ?? value) !== value) throw unsupportedScheme('box', name, [value]);
    }
    const timestamp = header(TIMESTAMP);
    if (timestamp === undefined) throw missingHeader(box.scheme, TIMESTAMP, 'Check that no proxy drops it.');
    const time = parseTimestamp(timestamp, 'rfc3339');
    if (time === undefined) throw malformedHeader('box', `${TIMESTAMP} header`, 'is not a time in rfc3339');
    const signer = (content: Buffer | string) =>
      signedBy([content, timestamp], SIGNATURES.map(header), BASE64);
    const key = signer(body);
    if (key || body.length > MAX_ESCAPED_BYTES) return { proof: 'body', key, time };
    // Box's SDK tries this spelling too. The one that was signed is the one that is parsed.
    const content = body
      .toString()
      .replace(/[\u007f-\uffff]/g, unicodeEscape)
      .replace(/(?<!\\)\//g, '\\/');
    return { proof: 'body', key: signer(content), time, content };
  },
});

export function sign({ body, timestamp, signature }: RequestToSign): SignedRequest {
  const time = timestamp.toISOString();
  return {
    headers: {
      ...FIXED_HEADERS,
      [TIMESTAMP]: time,
      'box-signature-primary': signature([body, time], BASE64),
    },
  };
}

export function facts(): ProviderFacts {
  return {
    title: 'Box',
    proof: 'body',
    authentication:
      'HMAC-SHA256 of `{body}{timestamp}`, in `box-signature-primary` or `box-signature-secondary`.',
    secret:
      "The application's primary or secondary signature key, or both in a list, from the Developer Console.",
    retries: 'up to 12 times in 2 hours',
    notes: [
      'Answer within 30 seconds.',
      "The event's id is the body's `id`. `Box-Delivery-Id` changes with each attempt, and is in `delivery.unsigned.deliveryId`.",
      "Like Box's SDK, sealhook also accepts a signature of the same JSON with its slashes and non-ASCII text escaped, for a body of up to 128 KiB.",
    ],
    types: ['FILE.UPLOADED'],
    sample: (type, { uuid, numericId, isoTime }) => ({
      body: {
        type: 'webhook_event',
        id: uuid(),
        trigger: type,
        created_at: isoTime(),
        webhook: { id: `${numericId()}`, type: 'webhook' },
        source: { id: `${numericId()}`, type: 'file', name: 'Contract.pdf' },
      },
    }),
  };
}
