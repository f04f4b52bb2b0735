import type { EventsByType } from '../contract/delivery.js';
import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { subjectOf, textAt } from './shared/ordering.js';
import { signedTimeAndBody } from './shared/schemes.js';

type Change = 'created' | 'updated' | 'deleted';
type Review = 'submitted' | 'approved' | 'rejected' | 'voided' | 'updated' | 'deleted';

export type BuildWorkProEventType =
  | `bid.${Change | 'accepted' | 'acceptance_reverted' | 'rejected' | 'expired' | 'cancelled' | 'reopened'}`
  | `project.${Change | 'status_changed'}`
  | `pay_app.${Review | 'paid'}`
  | `change_order.${Review}`
  | `${'contact' | 'lead' | 'product'}.${Change}`;

export interface BuildWorkProPayload {
  /** The same on every retry and replay. */
  readonly id: string;
  readonly type: string;
  readonly created_at: string;
  readonly tenant_id: string | number;
  readonly data: Readonly<Record<string, unknown>>;
  readonly previous_attributes?: Readonly<Record<string, unknown>>;
}

export type BuildWorkProEvent = EventsByType<
  BuildWorkProEventType,
  'type',
  Omit<BuildWorkProPayload, 'type'>
>;

export const buildworkpro: Provider<BuildWorkProEvent> = builtInProvider({
  name: 'buildworkpro',
  ...signedTimeAndBody('buildworkpro-signature'),
  events: { id: 'id', type: 'type' },
  // Ids are small numbers, which other tenants and other kinds of record use too.
  subject: ({ type, payload }) =>
    subjectOf(textAt(payload, 'tenant_id'), type?.split('.')[0], textAt(payload, 'data.id')),
  version: ({ payload }) => textAt(payload, 'created_at'),
  unsigned: { deliveryId: 'buildworkpro-delivery-id' },
});

export function facts(): ProviderFacts {
  const changes = ['created', 'updated', 'deleted'] as const;
  const reviews = ['submitted', 'approved', 'rejected', 'voided', 'updated', 'deleted'] as const;
  const data: Record<BuildWorkProEventType, { name: string; status: string }> = {
    ...sampleData(
      'bid',
      ['accepted', 'acceptance_reverted', 'rejected', 'expired', 'cancelled', 'reopened', ...changes],
      'Warehouse roof',
    ),
    ...sampleData('project', [...changes, 'status_changed'], 'Warehouse extension'),
    ...sampleData('pay_app', [...reviews, 'paid'], 'Pay application 3'),
    ...sampleData('change_order', reviews, 'Two more skylights'),
    ...sampleData('contact', changes, 'Example Roofing Ltd'),
    ...sampleData('lead', changes, 'School gym floor'),
    ...sampleData('product', changes, 'Roof membrane, 1.5 mm'),
  };
  return {
    title: 'BuildWorkPro',
    proof: 'body',
    secret: "The endpoint's signing secret (`bwh_secret_…`).",
    retries: '7 attempts in about 31 hours',
    notes: [
      '[BuildWorkPro](../guides/buildworkpro.md) has the whole path, with the statuses that end its retries.',
    ],
    ordering: {
      subject: '`tenant_id`, the kind of record and `data.id`, as in `7/bid/42`',
      version: '`created_at`',
    },
    types: Object.keys(data),
    typesAreComplete: true,
    sample(type, { id, numericId, isoTime }) {
      const body: BuildWorkProPayload = {
        id: id('evt_'),
        type,
        created_at: isoTime(),
        tenant_id: 7,
        data: { id: numericId(), ...data[type as BuildWorkProEventType] },
      };
      return { body, headers: { 'buildworkpro-event': type, 'buildworkpro-event-id': body.id } };
    },
  };
}

function sampleData<Resource extends string, const Action extends string>(
  resource: Resource,
  actions: readonly Action[],
  name: string,
): Record<`${Resource}.${Action}`, { name: string; status: string }> {
  return Object.fromEntries(actions.map((status) => [`${resource}.${status}`, { name, status }])) as never;
}
