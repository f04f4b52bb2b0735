import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody, undotted } from './shared/schemes.js';

export const notion: Provider = builtInProvider({
  name: 'notion',
  ...signedBody('x-notion-signature', { version: 'sha256' }),
  events: { id: 'id', type: 'type' },
  // Its body holds the secret, so it must reach no handler and no inbox.
  handshake: ({ body }) => ('verification_token' in body ? { text: '' } : undefined),
  hints: {
    signature_mismatch:
      "The secret is the subscription's verification token, which Notion's first request brings. sealhook never takes it from a request; see Handshakes in docs/reference/providers.md.",
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Notion',
    proof: 'body',
    secret:
      "The `verification_token` in Notion's first request. See [handshakes that bring a secret](providers.md#handshakes-that-bring-a-secret).",
    retries: 'up to 8 times in about 24 hours',
    handshake:
      'A `verification_token` gets an empty 200 if it is signed with your secret. It never becomes the secret.',
    notes: ["The body's `timestamp` is the event's time, not the delivery's, so it is not checked."],
    types: ['page.content_updated'],
    sample: (type, { uuid, isoTime }) => ({
      body: {
        id: uuid(),
        type,
        timestamp: isoTime(),
        workspace_id: uuid(),
        subscription_id: uuid(),
        attempt_number: 1,
        entity: { id: uuid(), type: undotted(type)[0] },
      },
    }),
  };
}
