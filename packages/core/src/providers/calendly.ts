import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';

export const calendly: Provider = builtInProvider({
  name: 'calendly',
  signature: { header: 'calendly-webhook-signature', separator: ',', version: 'v1' },
  timestamp: { field: 't', tolerance: 180 },
  signed: '{timestamp}.{body}',
  events: { type: 'event' },
  hints: { missing_header: 'Calendly signs only if the subscription was created with a signing_key.' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Calendly',
    proof: 'body',
    secret:
      "The `signing_key` that you gave when you created the subscription, or your OAuth app's webhook signing key.",
    retries: 'for 24 hours',
    notes: [
      'A subscription without a signing key sends no signature, and is refused.',
      'After 24 hours of failures, Calendly can turn the webhook off.',
      'Events have no id, so a retry is handled again. Write handlers that are safe to run twice.',
    ],
    types: ['invitee.created'],
    sample: (type, { uuid, isoTime, email }) => ({
      body: {
        event: type,
        created_at: isoTime(),
        payload: {
          email,
          status: 'active',
          uri: `https://api.calendly.com/scheduled_events/${uuid()}/invitees/${uuid()}`,
        },
      },
    }),
  };
}
