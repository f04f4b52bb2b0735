import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { dotted, signedBody, undotted } from './shared/schemes.js';

export const gocardless: Provider = builtInProvider({
  name: 'gocardless',
  ...signedBody('webhook-signature'),
  events: { batch: 'events', id: 'id', type: (payload) => dotted(payload.resource_type, payload.action) },
});

export function facts(): ProviderFacts {
  return {
    title: 'GoCardless',
    proof: 'body',
    secret: "The webhook endpoint's secret, under Developers in the dashboard.",
    retries: 'yes; schedule unconfirmed',
    notes: [
      'Each entry of `events` is an event. Its type is the resource and the action, as in `payments.confirmed`.',
    ],
    types: ['payments.confirmed'],
    sample(type, { id, isoTime }) {
      const [resource_type, action] = undotted(type);
      const event = {
        id: id('EV', 6),
        created_at: isoTime(),
        resource_type,
        action,
        links: { payment: id('PM', 6) },
      };
      return { body: { events: [event] } };
    },
  };
}
