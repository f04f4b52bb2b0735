import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { dotted, signedBody, undotted } from './shared/schemes.js';

export const xero: Provider = builtInProvider({
  name: 'xero',
  ...signedBody('x-xero-signature', { encoding: 'base64' }),
  events: { batch: 'events', type: (payload) => dotted(payload.eventCategory, payload.eventType) },
  // Xero's intent-to-receive check fails an endpoint whose answers have a body.
  refusalBody: false,
});

export function facts(): ProviderFacts {
  return {
    title: 'Xero',
    proof: 'body',
    secret: "The webhook key, on the app's Webhooks page.",
    retries: 'for 24 hours',
    handshake: 'Empty batches, signed rightly and wrongly, get 200 and 401 without a body.',
    notes: ['Each entry of `events` is an event.', 'Xero wants exactly 200, with no body and no cookies.'],
    types: ['INVOICE.UPDATE'],
    sample(type, { id, uuid, isoTime }) {
      const [eventCategory, eventType] = undotted(type);
      const event = {
        resourceId: uuid(),
        tenantId: uuid(),
        eventCategory,
        eventType,
        eventDateUtc: isoTime(),
      };
      return { body: { events: [event], firstEventSequence: 1, lastEventSequence: 1, entropy: id() } };
    },
  };
}
