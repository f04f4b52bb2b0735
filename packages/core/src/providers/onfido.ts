import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody, undotted } from './shared/schemes.js';

export const onfido: Provider = builtInProvider({
  name: 'onfido',
  ...signedBody('x-sha2-signature'),
  // payload.object.id names the resource, not the event.
  events: { type: 'payload.action' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Onfido (Entrust)',
    proof: 'body',
    secret: "The webhook's token, shown in the dashboard and returned when you create it.",
    retries: 'unconfirmed',
    notes: ['Events have no id, so a retry is handled again. Write handlers that are safe to run twice.'],
    types: ['check.completed'],
    sample: (type, { uuid, isoTime }) => ({
      body: {
        payload: {
          resource_type: undotted(type)[0],
          action: type,
          object: { id: uuid(), status: 'complete', completed_at_iso8601: isoTime() },
        },
      },
    }),
  };
}
