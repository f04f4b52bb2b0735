import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedTimeAndBody } from './shared/schemes.js';

export const mux: Provider = builtInProvider({
  name: 'mux',
  ...signedTimeAndBody('mux-signature'),
  events: { id: 'id', type: 'type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Mux',
    proof: 'body',
    secret: "The webhook's signing secret, under Settings, Webhooks.",
    retries: 'unconfirmed',
    types: ['video.asset.ready'],
    sample: (type, { id, uuid, isoTime }) => ({
      body: {
        id: uuid(),
        type,
        created_at: isoTime(),
        object: { type: 'asset', id: id() },
        data: { status: 'ready', duration: 42 },
      },
    }),
  };
}
