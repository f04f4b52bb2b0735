import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const dropbox: Provider = builtInProvider({
  name: 'dropbox',
  ...signedBody('x-dropbox-signature'),
  // No id: different changes can have the same body.
  methods: ['POST', 'GET'],
  unsignedHandshake({ method, query }) {
    const challenge = query.get('challenge');
    return method === 'GET' && challenge !== null ? { text: challenge } : undefined;
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Dropbox',
    proof: 'body',
    secret: 'The app secret, in the App Console.',
    retries: 'for about 10 minutes',
    handshake: 'An unsigned GET gets its `challenge` back.',
    notes: [
      "An event only lists the accounts that changed, and has no type, so handle it under `'*'`.",
      'Different changes can have the same body, so every delivery is handled, even with a store. Do not give it an `eventId`.',
    ],
    types: [],
    sample: (_type, { id, numericId }) => ({
      body: { list_folder: { accounts: [id('dbid:')] }, delta: { users: [numericId()] } },
    }),
  };
}
