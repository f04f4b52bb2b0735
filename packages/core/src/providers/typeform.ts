import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const typeform: Provider = builtInProvider({
  name: 'typeform',
  ...signedBody('typeform-signature', { version: 'sha256', encoding: 'base64' }),
  events: { id: 'event_id', type: 'event_type' },
  hints: {
    missing_header: "Typeform signs only when the webhook has a secret. Set one in the webhook's settings.",
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Typeform',
    proof: 'body',
    secret: "The secret that you typed in the webhook's settings.",
    retries: 'unconfirmed',
    notes: ['A webhook without a secret sends no signature, and is refused.'],
    types: ['form_response'],
    sample: (type, { id, isoTime, email }) => ({
      body: {
        event_id: id(),
        event_type: type,
        form_response: {
          form_id: id('', 3),
          token: id(),
          submitted_at: isoTime(),
          answers: [{ type: 'email', email }],
        },
      },
    }),
  };
}
