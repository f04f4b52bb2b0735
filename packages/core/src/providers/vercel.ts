import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const vercel: Provider = builtInProvider({
  name: 'vercel',
  ...signedBody('x-vercel-signature'),
  algorithm: 'hmac-sha1',
  // A webhook is one event. A drain sends an array, or one event on each line.
  events: { batch: '', lines: true, id: 'id', type: 'type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Vercel',
    proof: 'body',
    secret: "The secret shown when you create the webhook, or an integration's client secret.",
    retries: 'for 24 hours',
    notes: [
      "Drains are signed in the same way, with the drain's own secret. Each entry of a JSON array, or each line of NDJSON, is an event. Traces in Protobuf need `parse`.",
    ],
    types: ['deployment.succeeded'],
    sample: (type, { id }) => ({
      body: {
        id: id(),
        type,
        createdAt: Date.now(),
        payload: { deployment: { id: id('dpl_'), name: 'shop' }, target: 'production' },
      },
    }),
  };
}
