import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';

export const airwallex: Provider = builtInProvider({
  name: 'airwallex',
  signature: { header: 'x-signature' },
  // Retries go on for three days, and may keep their first signature.
  timestamp: { header: 'x-timestamp', format: 'milliseconds', tolerance: 4 * 24 * 3600 },
  signed: '{timestamp}{body}',
  events: { id: 'id', type: 'name' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Airwallex',
    proof: 'body',
    secret: "The subscription's secret, under Settings, Developer, Webhooks.",
    retries: 'for 3 days',
    notes: [
      'Any status but 200 counts as a failure.',
      'It is unconfirmed that a retry is signed afresh, so the default `tolerance` covers the whole retry schedule. Use an inbox or a store to stop replays.',
    ],
    types: ['payment_intent.succeeded'],
    sample: (type, { id, isoTime }) => ({
      body: {
        id: id('evt_'),
        name: type,
        account_id: id('acct_'),
        created_at: isoTime(),
        data: { object: { id: id('int_'), amount: 42, currency: 'EUR', status: 'SUCCEEDED' } },
      },
    }),
  };
}
