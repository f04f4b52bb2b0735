import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { textAt } from './shared/ordering.js';

export const workos: Provider = builtInProvider({
  name: 'workos',
  signature: { header: 'workos-signature', separator: ', ', version: 'v1' },
  timestamp: { field: 't', format: 'milliseconds', tolerance: 180 },
  signed: '{timestamp}.{body}',
  events: { id: 'id', type: 'event' },
  subject: ({ payload }) => textAt(payload, 'data.id'),
  version: ({ payload }) => textAt(payload, 'data.updated_at'),
});

export function facts(): ProviderFacts {
  return {
    title: 'WorkOS',
    proof: 'body',
    secret: "The endpoint's signing secret, under Webhooks in the dashboard.",
    retries: 'for 3 days',
    ordering: { subject: '`data.id`', version: '`data.updated_at`' },
    types: ['user.created'],
    sample: (type, { id, isoTime, email }) => ({
      body: {
        id: id('event_'),
        event: type,
        created_at: isoTime(),
        data: { object: 'user', id: id('user_'), email, updated_at: isoTime() },
      },
    }),
  };
}
