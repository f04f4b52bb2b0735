import { isObject, usableId, valueAt } from '../lib/values.js';
import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { formatTimestamp } from '../scheme/timestamps.js';
import type { RequestToSign, SignedRequest } from '../scheme/verify-declaration.js';
import { fieldsToSign } from './shared/body-to-sign.js';
import type { ProviderFacts } from './shared/facts.js';

export const mailgun: VerifyingProvider = builtInProvider({
  name: 'mailgun',
  // Retries go on for eight hours, and may keep their first signature.
  timestamp: { tolerance: 9 * 3600 },
  // The id is the token. One signature fits any event, so a store must let each token in only once.
  events: { idIsSigned: true, type: 'event' },
  fitsAnyBody: true,
  hints: {
    signature_mismatch:
      'Use the webhook signing key, not an API key. Inbound routes post forms, which are not accepted here.',
  },

  verify({ json, signedBy }) {
    const body = json();
    const seal = valueAt(body, ['signature']);
    if (!isObject(seal) || typeof seal.token !== 'string' || seal.token.trim() === '') return undefined;
    const timestamp = usableId(seal.timestamp) ?? '';
    // Nothing stands between the two, so a time of any other length could pass a digit to the token.
    if (!/^\d{10}$/.test(timestamp)) return undefined;
    const key = signedBy(timestamp + seal.token, [seal.signature, seal['parent-signature']]);
    if (key === undefined) return undefined;
    // The signature is left behind, so that it reaches no log or inbox by way of the payload.
    const content = JSON.stringify(valueAt(body, ['event-data']) ?? null);
    return { proof: 'sender', key, time: Number(timestamp) * 1000, id: seal.token, content };
  },
});

export function sign({ body, id: token, timestamp: date, signature }: RequestToSign): SignedRequest {
  const timestamp = formatTimestamp(date, 'seconds');
  const seal = { timestamp, token, signature: signature(timestamp + token) };
  return { body: JSON.stringify({ ...fieldsToSign(body), signature: seal }) };
}

export function facts(): ProviderFacts {
  return {
    title: 'Mailgun',
    proof: 'sender',
    signsId: true,
    authentication: "HMAC-SHA256 of `{timestamp}{token}`, in the body's `signature`.",
    secret: "The account's HTTP webhook signing key. For a subaccount's events, the parent's key also works.",
    retries: '6 times in about 8 hours; never after a 406, or for `delivered`',
    notes: [
      "No part of the event is signed, so one captured signature fits any event. Use a store or an inbox: the event's id is the signed token, so each token is then handled once. It is freed again if your handler fails.",
      "Do not set `eventId`. It would take the token's place, and one signature could then be used again and again.",
      'The payload is `event-data`, and the type is its `event`. It is read with `JSON.parse` first, so put long numbers in your own variables as text.',
      'It is unconfirmed whether a retry is signed afresh. The default `tolerance` therefore covers the whole schedule, and a retry with a new token is handled again.',
      'A `delivered` event is never retried. A 406 stops the retries of the others, and sealhook never sends one.',
      'Inbound routes post forms, and are refused. So is a body over 1 MiB.',
    ],
    types: ['delivered', 'failed', 'opened'],
    sample: (type, { id, unixTime, email }) => ({
      body: {
        'event-data': {
          id: id(),
          event: type,
          timestamp: unixTime(),
          recipient: email,
          message: { headers: { 'message-id': `${id()}@example.com` } },
        },
      },
    }),
  };
}
