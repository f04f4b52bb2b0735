import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { numberAt, subjectOf, textAt } from './shared/ordering.js';
import { apostropheForms } from './shared/schemes.js';

export const square: Provider = builtInProvider({
  name: 'square',
  signature: { header: 'x-square-hmacsha256-signature', encoding: 'base64' },
  signed: '{url}{body}',
  urlForms: apostropheForms,
  events: { id: 'event_id', type: 'type' },
  subject({ payload }) {
    // An order comes as order_created or order_updated, and a booking's id can end in its version.
    const kind = textAt(payload, 'data.type')?.replace(/_(created|updated)$/, '');
    const id = textAt(payload, 'data.id');
    return subjectOf(kind, kind === 'booking' ? id?.replace(/:\d+$/, '') : id);
  },
  version({ type, payload }) {
    // It lists only the fulfillments that changed.
    if (type === 'order.fulfillment.updated') return undefined;
    const { data } = payload as { data?: { type: string; object?: Record<string, unknown> } };
    const object = data?.object?.[data.type] ?? data?.object?.object;
    return numberAt(object, 'version') ?? textAt(object, 'updated_at');
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Square',
    proof: 'body',
    secret: "The subscription's signature key, under Webhooks in the developer console.",
    retries: 'for 24 hours',
    ordering: {
      subject: '`data.type` and `data.id`, as in `payment/R2B3Z8`',
      version: "the object's `version`, or else its `updated_at`",
    },
    types: ['payment.updated'],
    sample: (type, { id, uuid, isoTime }) => ({
      body: {
        merchant_id: id('', 6),
        type,
        event_id: uuid(),
        created_at: isoTime(),
        data: {
          type: 'payment',
          id: id(),
          object: { payment: { status: 'COMPLETED', updated_at: isoTime() } },
        },
      },
    }),
  };
}
