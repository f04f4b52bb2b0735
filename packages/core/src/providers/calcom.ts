import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const calcom: Provider = builtInProvider({
  name: 'calcom',
  ...signedBody('x-cal-signature-256'),
  // A custom template can give the body any shape.
  form: 'fields',
  events: { type: 'triggerEvent', anyShape: true },
});

export function facts(): ProviderFacts {
  return {
    title: 'Cal.com',
    proof: 'body',
    secret: 'The secret that you typed under Settings, Developer, Webhooks.',
    retries: 'never',
    notes: [
      'A webhook without a secret sends `no-secret-provided` as its signature, and is refused as `malformed_header`.',
      'With a custom payload template, the body can be any JSON or a form. Keep `triggerEvent` in it, or events have no type.',
      "Cal.com's source sends each event once. It is unconfirmed that the hosted service does the same. Events have no id, so every copy is handled.",
    ],
    types: ['BOOKING_CREATED'],
    sample: (type, { id, isoTime, email }) => ({
      body: {
        triggerEvent: type,
        createdAt: isoTime(),
        payload: { uid: id(), title: 'Intro call', startTime: isoTime(86_400), attendees: [{ email }] },
      },
    }),
  };
}
