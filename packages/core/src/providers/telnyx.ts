import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';

export const telnyx: Provider = builtInProvider({
  name: 'telnyx',
  signature: { header: 'telnyx-signature-ed25519', encoding: 'base64' },
  algorithm: 'ed25519',
  timestamp: { header: 'telnyx-timestamp' },
  signed: '{timestamp}|{body}',
  keys: [{ encoding: 'base64', type: 'ed25519' }],
  // TeXML callbacks are forms.
  form: 'fallback',
  events: { id: 'data.id', type: 'data.event_type' },
  hints: { signature_mismatch: "Use the account's public key, not an API key." },
});

export function facts(): ProviderFacts {
  return {
    title: 'Telnyx',
    proof: 'body',
    secret: "The account's public key, in base64, from the portal.",
    retries: 'to the failover URL; schedule unconfirmed',
    notes: [
      'Any status but 200 counts as a failure.',
      "A TeXML callback is a form, and its fields are the payload. It has no id or type, so handle it under `'*'`. If the route has `parse`, that gets the form first.",
      'A callback that needs TeXML in its answer belongs on a route with a handler, and no store or inbox.',
    ],
    types: ['message.received'],
    sample: (type, { uuid, isoTime }) => ({
      body: {
        data: {
          record_type: 'event',
          id: uuid(),
          event_type: type,
          occurred_at: isoTime(),
          payload: { id: uuid(), text: 'Hello', from: { phone_number: '+15550100000' } },
        },
        meta: { attempt: 1 },
      },
    }),
  };
}
