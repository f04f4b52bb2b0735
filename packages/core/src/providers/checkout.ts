import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const checkout: Provider = builtInProvider({
  name: 'checkout',
  ...signedBody('cko-signature'),
  events: { id: 'id', type: 'type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Checkout.com',
    proof: 'body',
    secret: "The signature key in the workflow's webhook action, not the authorization header's key.",
    retries: '8 times in about 30 hours',
    notes: ['Events come in no fixed order.'],
    types: ['payment_captured'],
    sample: (type, { id, isoTime }) => ({
      body: {
        id: id('evt_'),
        type,
        version: '1.0.0',
        created_on: isoTime(),
        data: { id: id('pay_'), amount: 4200, currency: 'EUR' },
      },
    }),
  };
}
