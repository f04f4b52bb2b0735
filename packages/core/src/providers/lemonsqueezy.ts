import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const lemonsqueezy: Provider = builtInProvider({
  name: 'lemonsqueezy',
  ...signedBody('x-signature'),
  // data.id names the resource, not the event.
  events: { type: 'meta.event_name' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Lemon Squeezy',
    proof: 'body',
    secret: 'The signing secret that you typed under Settings, Webhooks.',
    retries: '3 times in about 3 minutes',
    notes: ['Any status but 200 counts as a failure.'],
    types: ['order_created'],
    sample: (type, { numericId, email }) => ({
      body: {
        meta: { event_name: type },
        data: {
          type: 'orders',
          id: `${numericId()}`,
          attributes: { user_email: email, total: 4200, status: 'paid' },
        },
      },
    }),
  };
}
