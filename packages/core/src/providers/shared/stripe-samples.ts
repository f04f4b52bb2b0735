import type { SampleValues } from './facts.js';

type Fields = Record<string, unknown>;

/** An object of the kind that an event of this type holds, in the state that the type names. */
export function stripeObject(type: string, values: SampleValues): Fields {
  const [, resource = type, action = ''] = /^(.*)\.(.*)$/.exec(type) ?? [];
  const objects = new Map(Object.entries(knownObjects(action, values)));
  const known = objects.get(type) ?? objects.get(resource);
  const [object, prefix, fields] = known ?? [resource.replace(/^issuing_/, 'issuing.'), '', {}];
  const id = prefix === undefined ? undefined : values.id(prefix);
  return { id, object, created: values.unixTime(), livemode: false, metadata: {}, ...fields };
}

/** By the type, or the type without its last part: the object's name, the prefix of its id if it has one, and its fields. */
function knownObjects(
  action: string,
  { id, unixTime, email }: SampleValues,
): Record<string, [string, string | undefined, Fields]> {
  const status = (usual: string, byAction: Record<string, string>): string =>
    new Map(Object.entries(byAction)).get(action) ?? usual;
  const customer = id('cus_', 7);
  const money = { amount: 4200, currency: 'eur' };
  const price = {
    active: true,
    unit_amount: 4200,
    currency: 'eur',
    product: id('prod_', 7),
    recurring: { interval: 'month' },
  };
  const item = {
    id: id('si_', 7),
    object: 'subscription_item',
    price: { id: id('price_'), object: 'price', ...price },
    quantity: 1,
    current_period_start: unixTime(),
    current_period_end: unixTime() + 30 * 86_400,
  };
  const intentStatus = status('requires_payment_method', {
    succeeded: 'succeeded',
    canceled: 'canceled',
    processing: 'processing',
    requires_action: 'requires_action',
    amount_capturable_updated: 'requires_capture',
  });
  const invoiceStatus = status('open', {
    created: 'draft',
    deleted: 'draft',
    upcoming: 'draft',
    paid: 'paid',
    payment_succeeded: 'paid',
    voided: 'void',
    marked_uncollectible: 'uncollectible',
  });
  const refund = { ...money, charge: id('ch_'), status: status('succeeded', { failed: 'failed' }) };
  return {
    payment_intent: ['payment_intent', 'pi_', { ...money, customer, status: intentStatus }],
    setup_intent: ['setup_intent', 'seti_', { customer, status: intentStatus }],
    payment_method: [
      'payment_method',
      'pm_',
      {
        type: 'card',
        card: { brand: 'visa', last4: '4242' },
        customer: action === 'detached' ? null : customer,
      },
    ],
    charge: [
      'charge',
      'ch_',
      {
        ...money,
        customer,
        payment_intent: id('pi_'),
        refunded: action === 'refunded',
        amount_refunded: action === 'refunded' ? 4200 : 0,
        status: status('succeeded', { failed: 'failed', pending: 'pending' }),
      },
    ],
    'charge.dispute': [
      'dispute',
      'du_',
      {
        ...money,
        charge: id('ch_'),
        reason: 'fraudulent',
        status: status('needs_response', { closed: 'won' }),
      },
    ],
    'charge.refund': ['refund', 're_', refund],
    refund: ['refund', 're_', refund],
    'checkout.session': [
      'checkout.session',
      'cs_test_',
      {
        customer,
        mode: 'payment',
        amount_total: 4200,
        currency: 'eur',
        payment_status: status('paid', { expired: 'unpaid', async_payment_failed: 'unpaid' }),
        status: status('complete', { expired: 'expired' }),
      },
    ],
    customer: ['customer', 'cus_', { email, name: 'Example Ltd' }],
    'customer.discount': ['discount', 'di_', { customer }],
    'customer.source': ['card', 'card_', { customer, brand: 'Visa', last4: '4242' }],
    'customer.tax_id': ['tax_id', 'txi_', { customer, type: 'eu_vat' }],
    'customer.subscription': [
      'subscription',
      'sub_',
      {
        customer,
        currency: 'eur',
        cancel_at_period_end: false,
        items: { object: 'list', data: [item] },
        status: status('active', { deleted: 'canceled', paused: 'paused', trial_will_end: 'trialing' }),
      },
    ],
    subscription_schedule: ['subscription_schedule', 'sub_sched_', { customer }],
    invoice: [
      'invoice',
      action === 'upcoming' ? undefined : 'in_',
      {
        customer,
        currency: 'eur',
        total: 4200,
        amount_due: 4200,
        amount_paid: invoiceStatus === 'paid' ? 4200 : 0,
        status: invoiceStatus,
      },
    ],
    invoiceitem: ['invoiceitem', 'ii_', { ...money, customer }],
    credit_note: ['credit_note', 'cn_', { ...money, customer, invoice: id('in_') }],
    product: ['product', 'prod_', { name: 'Team plan', active: true }],
    price: ['price', 'price_', price],
    plan: ['plan', 'plan_', { ...money, interval: 'month' }],
    payout: [
      'payout',
      'po_',
      { ...money, status: status('pending', { paid: 'paid', failed: 'failed', canceled: 'canceled' }) },
    ],
    transfer: ['transfer', 'tr_', { ...money, destination: id('acct_', 8) }],
    account: ['account', 'acct_', { email, charges_enabled: true, payouts_enabled: true }],
    'account.application': ['application', 'ca_', { name: 'Example platform' }],
    'account.external_account': ['bank_account', 'ba_', { currency: 'eur', last4: '3000' }],
    'application_fee.refund': ['fee_refund', 'fr_', money],
    'billing.alert.triggered': ['billing.alert_triggered', undefined, { customer }],
    'source.mandate_notification': ['source_mandate_notification', 'srcmn_', {}],
    balance: ['balance', undefined, { available: [money], pending: [] }],
  };
}
