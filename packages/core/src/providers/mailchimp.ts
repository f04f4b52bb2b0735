import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { subjectOf, textAt } from './shared/ordering.js';
import { signedTimeAndBody } from './shared/schemes.js';

export const mailchimp: Provider = builtInProvider({
  name: 'mailchimp',
  ...signedTimeAndBody('x-mailchimp-signature'),
  form: 'fields',
  events: { type: 'type' },
  subject: ({ payload }) => subjectOf(textAt(payload, 'data[list_id]'), textAt(payload, 'data[id]')),
  methods: ['POST', 'GET'],
  unsignedHandshake: ({ method }) => (method === 'GET' ? {} : undefined),
  hints: { missing_header: 'An older webhook does not sign. Create it again, or use sharedToken().' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Mailchimp Marketing',
    proof: 'body',
    secret: 'The `signing_secret`, which is shown once, when you create the webhook.',
    retries: 'for 75 minutes',
    handshake: 'An unsigned GET gets an empty 200.',
    notes: [
      "The payload is the form's fields under the names that were sent, as in `payload['data[email]']`.",
      'Signing is optional, and older webhooks have only a secret in their URL. For those, use [`sharedToken`](../guides/shared-token.md).',
      "The signature's form and the GET are taken from other people's copies of Mailchimp's guide, and are unconfirmed.",
    ],
    ordering: {
      subject: '`data[list_id]` and `data[id]`',
      version: 'none, since the zone of `fired_at` is unconfirmed',
    },
    types: ['subscribe', 'unsubscribe', 'profile'],
    sample: (type, { id, isoTime, email }) => ({
      body: `${new URLSearchParams({
        type,
        fired_at: isoTime().slice(0, 19).replace('T', ' '),
        'data[id]': id('', 5),
        'data[list_id]': id('', 5),
        'data[email]': email,
      })}`,
    }),
  };
}
