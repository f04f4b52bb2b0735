import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const checkr: Provider = builtInProvider({
  name: 'checkr',
  ...signedBody('x-checkr-signature'),
  events: { id: 'id', type: 'type' },
  hints: {
    signature_mismatch:
      "A partner's webhooks are signed with its OAuth client secret, and an account's with its API key.",
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Checkr',
    proof: 'body',
    secret:
      "A partner's OAuth client secret. For a direct account it is the secret API key, which is unconfirmed.",
    retries: 'unconfirmed',
    notes: [
      "Checkr's own samples hash JSON that they have written out again. sealhook checks the bytes as sent, and it is unconfirmed that the two are always the same.",
    ],
    types: ['report.completed'],
    sample: (type, { id, isoTime }) => ({
      body: {
        id: id(),
        object: 'event',
        type,
        created_at: isoTime(),
        data: { object: { id: id(), object: 'report', status: 'complete', result: 'clear' } },
      },
    }),
  };
}
