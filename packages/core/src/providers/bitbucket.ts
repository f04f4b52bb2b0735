import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const bitbucket: Provider = builtInProvider({
  name: 'bitbucket',
  ...signedBody('x-hub-signature', { version: 'sha256' }),
  // Data Center has the second id header, and repeats the type in the signed body.
  events: {
    id: { header: ['x-request-uuid', 'x-request-id'] },
    type: ['eventKey', { header: 'x-event-key' }],
  },
  hints: {
    missing_header: "Bitbucket signs only when the webhook has a secret. Set one in the webhook's settings.",
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Bitbucket Cloud and Data Center',
    proof: 'body',
    secret: "The secret that you gave the webhook, in the repository's settings.",
    retries: 'twice, after a 5xx; Cloud only',
    notes: [
      'Answer within ten seconds.',
      "It is unconfirmed that the request's id stays the same on a retry.",
    ],
    types: ['repo:push'],
    sample: (type, { uuid }) => ({
      headers: { 'x-event-key': type },
      body: {
        actor: { uuid: `{${uuid()}}` },
        repository: { full_name: 'example/shop' },
        push: { changes: [] },
      },
    }),
  };
}
