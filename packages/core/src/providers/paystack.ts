import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const paystack: Provider = builtInProvider({
  name: 'paystack',
  ...signedBody('x-paystack-signature'),
  algorithm: 'hmac-sha512',
  // data.id and data.reference name the transaction, not the event.
  events: { type: 'event' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Paystack',
    proof: 'body',
    secret: "The account's secret key, under Settings, API Keys & Webhooks.",
    retries: 'for 72 hours',
    types: ['charge.success'],
    sample: (type, { id, numericId }) => ({
      body: {
        event: type,
        data: { id: numericId(), reference: id(), status: 'success', amount: 420_000, currency: 'NGN' },
      },
    }),
  };
}
