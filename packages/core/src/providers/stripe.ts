import type { WebhookEvent } from '../contract/delivery.js';
import type { Version } from '../contract/version.js';
import { valueAt } from '../lib/values.js';
import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { epochAt, subjectOf, textAt } from './shared/ordering.js';
import { signedTimeAndBody } from './shared/schemes.js';
import { stripeObject } from './shared/stripe-samples.js';

/** The kinds of object whose id need not be made by Stripe, each with its prefix when it is. */
const GENERATED_PREFIXES = new Map([
  ['product', 'prod_'],
  ['price', 'price_'],
  ['plan', 'plan_'],
  ['coupon', ''],
  ['capability', ''],
]);

export const stripe: Provider = builtInProvider({
  name: 'stripe',
  ...signedTimeAndBody('stripe-signature'),
  events: { id: 'id', type: 'type' },
  subject,
  version,
  hints: {
    signature_mismatch: 'Each Stripe endpoint has its own whsec_ secret, and `stripe listen` has another.',
  },
});

function subject({ payload }: WebhookEvent): string | undefined {
  const id = textAt(payload, 'data.object.id');
  const kind = textAt(payload, 'data.object.object');
  const account = textAt(payload, 'account') ?? false;
  const isChosen = hasChosenId(payload);
  // An account keeps its id in test mode, and a Connect endpoint gets the events of both modes.
  const isTestTwin = (isChosen || id === account) && valueAt(payload, ['livemode']) === false;
  return subjectOf(account !== id && account, isChosen && kind, id, isTestTwin && 'test');
}

function version({ type = '', payload }: WebhookEvent): Version | undefined {
  const time = epochAt(payload, 'created', 1000);
  // A request for an authorization is a question, and comes before `created`.
  if (time === undefined || type.endsWith('.request')) return undefined;
  // A chosen id can be deleted and made again within a second.
  if (hasChosenId(payload)) return [time, 1];
  return [time, type.endsWith('.created') ? 0 : type.endsWith('.deleted') ? 2 : 1];
}

/** Whether the id may be that of another kind of object too, as a plan's is of its price, or of a later one. */
function hasChosenId(payload: unknown): boolean {
  const kind = textAt(payload, 'data.object.object') ?? '';
  const prefix = GENERATED_PREFIXES.get(kind);
  return prefix !== undefined && !(prefix && textAt(payload, 'data.object.id')?.startsWith(prefix));
}

export function facts(): ProviderFacts {
  return {
    title: 'Stripe',
    proof: 'body',
    secret: "The endpoint's signing secret (`whsec_…`), under Webhooks in the dashboard.",
    retries: 'for 3 days',
    notes: ['`stripe listen` has a secret of its own. `v0` signatures are skipped.'],
    ordering: {
      subject:
        "`data.object.id`, after any connected `account`. An id that you chose, such as a coupon's, also gets its kind, as in `coupon/SUMMER`",
      version: '`created`; within one second, `.created` is first and `.deleted` last',
    },
    types: [
      'payment_intent.succeeded',
      'checkout.session.completed',
      'customer.subscription.updated',
      'invoice.paid',
    ],
    sample: (type, values) => ({
      body: {
        id: values.id('evt_'),
        object: 'event',
        type,
        created: values.unixTime(),
        livemode: false,
        data: { object: stripeObject(type, values) },
      },
    }),
  };
}
