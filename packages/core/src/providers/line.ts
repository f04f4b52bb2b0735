import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const line: Provider = builtInProvider({
  name: 'line',
  ...signedBody('x-line-signature', { encoding: 'base64' }),
  events: { batch: 'events', id: 'webhookEventId', type: 'type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'LINE Messaging API',
    proof: 'body',
    secret: 'The channel secret, under Basic settings in the developers console.',
    retries: 'only if you turn on redelivery',
    handshake: 'A signed, empty batch gets 200.',
    notes: ['Each entry of `events` is an event.'],
    types: ['message'],
    sample: (type, { id, numericId }) => ({
      body: {
        destination: id('U', 16),
        events: [
          {
            type,
            webhookEventId: id(),
            timestamp: Date.now(),
            mode: 'active',
            deliveryContext: { isRedelivery: false },
            source: { type: 'user', userId: id('U', 16) },
            message: { type: 'text', id: `${numericId()}`, text: 'Hello' },
          },
        ],
      },
    }),
  };
}
