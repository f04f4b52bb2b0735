import { valueAt } from '../lib/values.js';
import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';

export const zendesk: Provider = builtInProvider({
  name: 'zendesk',
  signature: { header: 'x-zendesk-webhook-signature', encoding: 'base64' },
  // A retry may keep its first signature.
  timestamp: { header: 'x-zendesk-webhook-signature-timestamp', format: 'rfc3339', tolerance: 3600 },
  signed: '{timestamp}{body}',
  form: 'fields',
  // The customer writes a trigger's body, so an id in it is likely to be a ticket's.
  events: {
    id: [
      (payload) => (isSubscribedEvent(payload) ? payload.id : undefined),
      { header: 'x-zendesk-webhook-invocation-id' },
    ],
    type: 'type',
    anyShape: true,
  },
  methods: ['POST', 'PUT', 'PATCH', 'DELETE', 'GET'],
  maxRetryAfter: 59,
});

function isSubscribedEvent(payload: unknown): boolean {
  const type = valueAt(payload, ['type']);
  return typeof type === 'string' && type.startsWith('zen:event-type:');
}

export function facts(): ProviderFacts {
  return {
    title: 'Zendesk',
    proof: 'body',
    secret: "The webhook's signing secret, on its page in Admin Center.",
    retries: 'only after some statuses; never after a 500',
    notes: [
      "A subscribed event has a signed id. A trigger's body is yours to write, so its id is the unsigned invocation id, and it has a type only if you put `type` in it.",
      "Give a trigger's webhook a body. A GET or DELETE without one runs no handler and causes a warning, because its URL is not signed.",
      "A trigger's body can be JSON or a form. XML needs `parse`, which gets every body that is not a form.",
      'Zendesk retries a 409, and a 429 or 503 whose `Retry-After` is under a minute. That list is second-hand. When a handler in `on` fails, sealhook therefore answers 503, and your error handler must keep the `status` and `headers` of the error. The Fetch and Lambda adapters emit a warning in place of throwing.',
      'If your route answers by itself, answer a failure with 409, or with 503 and `Retry-After: 5`. A 500 loses the event.',
      'The retry schedule is unconfirmed, and so is whether a retry is signed afresh. The default `tolerance` is an hour.',
    ],
    types: ['zen:event-type:ticket.created'],
    sample: (type, { uuid, numericId, isoTime }) => ({
      body: {
        type,
        id: uuid(),
        account_id: numericId(),
        time: isoTime(),
        subject: 'zen:ticket:12',
        detail: { id: '12', subject: 'Login fails', status: 'NEW' },
        event: {},
      },
    }),
  };
}
