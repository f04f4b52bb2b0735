import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const razorpay: Provider = builtInProvider({
  name: 'razorpay',
  ...signedBody('x-razorpay-signature'),
  events: { id: { header: 'x-razorpay-event-id' }, type: 'event' },
  hints: {
    signature_mismatch: 'After a change of secret, Razorpay signs retries with the old one: list both.',
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Razorpay',
    proof: 'body',
    secret: "The secret that you typed in the webhook's settings.",
    retries: 'for 24 hours',
    notes: ['After a change of secret, retries keep the old one, so list both for a day.'],
    types: ['payment.captured'],
    sample: (type, { id, unixTime }) => ({
      body: {
        entity: 'event',
        event: type,
        contains: ['payment'],
        payload: { payment: { entity: { id: id('pay_', 7), amount: 4200, currency: 'INR' } } },
        created_at: unixTime(),
      },
    }),
  };
}
