import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const mollie: Provider = builtInProvider({
  name: 'mollie',
  // During a rotation the header is repeated, which reads as a list.
  ...signedBody('x-mollie-signature', { separator: ',', version: 'sha256' }),
  events: { id: 'id', type: 'type' },
  hints: {
    missing_header:
      "Mollie's classic webhooks (webhookUrl) are not signed, and are not accepted. Create a next-gen webhook in the dashboard.",
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Mollie',
    proof: 'body',
    secret: 'The secret of a next-gen webhook, under Developers, Webhooks.',
    retries: 'yes; schedule unconfirmed',
    notes: [
      "Classic webhooks, which post only an `id` to a payment's `webhookUrl`, have no signature and are refused.",
      'Answer 200 within 15 seconds.',
    ],
    types: ['payment-link.paid'],
    sample: (type, { id, isoTime }) => ({
      body: { resource: 'event', id: id('event_'), type, entityId: id('pl_'), createdAt: isoTime() },
    }),
  };
}
