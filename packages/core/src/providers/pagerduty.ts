import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody, undotted } from './shared/schemes.js';

export const pagerduty: Provider = builtInProvider({
  name: 'pagerduty',
  ...signedBody('x-pagerduty-signature', { separator: ',', version: 'v1' }),
  events: { id: 'event.id', type: 'event.event_type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'PagerDuty',
    proof: 'body',
    secret: 'The secret, shown once when you create a V3 webhook subscription.',
    retries: 'for 48 hours',
    notes: [
      'Answer within five seconds.',
      'A 4xx other than 429 drops the event, and three drops in a row disable the subscription for a day. A wrong secret therefore loses events, and a handler that fails must answer 5xx.',
    ],
    types: ['incident.triggered'],
    sample: (type, { id, isoTime }) => ({
      body: {
        event: {
          id: id(),
          event_type: type,
          resource_type: undotted(type)[0],
          occurred_at: isoTime(),
          data: { id: id('P', 3), title: 'Checkout is down', status: 'triggered' },
        },
      },
    }),
  };
}
