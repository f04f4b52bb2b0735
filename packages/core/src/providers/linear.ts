import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const linear: Provider = builtInProvider({
  name: 'linear',
  ...signedBody('linear-signature'),
  timestamp: { body: 'webhookTimestamp', format: 'milliseconds', tolerance: 60 },
  // The body's webhookId names the subscription.
  events: { id: { header: 'linear-delivery' }, type: 'type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Linear',
    proof: 'body',
    secret: "The signing secret on the webhook's page, under Settings, API.",
    retries: '3 times in 7 hours',
    notes: [
      'Any status but 200 counts as a failure.',
      "The time is the body's `webhookTimestamp`. Users report that a retry keeps the first time; if yours are refused as `stale_timestamp`, raise `tolerance`.",
      'It is unconfirmed that the delivery id stays the same on a retry.',
    ],
    types: ['Issue'],
    sample: (type, { uuid, isoTime }) => ({
      body: {
        action: 'create',
        type,
        createdAt: isoTime(),
        data: { id: uuid(), title: 'Login fails' },
        webhookId: uuid(),
        webhookTimestamp: Date.now(),
      },
    }),
  };
}
