import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const coinbaseCommerce: Provider = builtInProvider({
  name: 'coinbase-commerce',
  ...signedBody('x-cc-webhook-signature'),
  // The outer id names the attempt to deliver.
  events: { id: 'event.id', type: 'event.type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Coinbase Commerce',
    proof: 'body',
    secret: 'The shared secret, with the webhook subscriptions in the settings.',
    retries: 'for 3 days, at most an hour apart',
    notes: [
      "The scheme is that of Coinbase's SDK, which has not changed since 2021. It is unconfirmed that the product still sends it.",
    ],
    types: ['charge:confirmed'],
    sample: (type, { id, uuid, isoTime }) => ({
      body: {
        id: uuid(),
        attempt_number: 1,
        scheduled_for: isoTime(),
        event: {
          id: uuid(),
          resource: 'event',
          type,
          api_version: '2018-03-22',
          created_at: isoTime(),
          data: { code: id('', 4), name: 'Annual plan' },
        },
      },
    }),
  };
}
