import { createVerifier } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { APP, appleAppStore } from '../configured/support/senders.js';
import { sqlitePlace } from '../support/inboxes.js';
import { reference } from '../support/reference-signers.js';

const START = 1_700_000_000;
const iso = (step) => new Date((START + step) * 1000).toISOString();

/** Delivers and works each request in turn, and tells what became of its `latest` handler. */
async function outcomes(options, requests, key = '*') {
  const inbox = sqlitePlace().open();
  const route = createVerifier({ ...options, inbox });
  const found = [];
  for (const request of requests) {
    let outcome = 'skipped';
    const handler = (_event, { isTied }) => {
      outcome = isTied ? 'tied' : 'ran';
    };
    await route.handle(request);
    await inbox.workOnce({ provider: options.provider, latest: { [key]: handler } });
    found.push(outcome);
  }
  return found;
}

/** Each body is a function of the event's id. */
function outcomesOf(provider, bodies, options) {
  const row = reference[provider];
  const requests = bodies.map((body, index) =>
    row.signed({ id: `evt_${index}`, body: body(`evt_${index}`) }),
  );
  return outcomes({ ...row.options, ...options }, requests);
}

// Each makes an event about an object, at a step of its life from 0 to 2.
const ORDERED = {
  buildworkpro: (id, object, step) => ({
    id,
    type: 'bid.updated',
    tenant_id: 7,
    created_at: iso(step),
    data: { id: object },
  }),
  clerk: (_id, object, step) => ({
    type: 'user.updated',
    timestamp: START * 1000 + step,
    data: { id: object },
  }),
  paddle: (id, object, step) => ({
    event_id: id,
    event_type: 'subscription.updated',
    occurred_at: `2023-11-14T22:13:20.00000${step}Z`,
    data: { id: object },
  }),
  polar: (_id, object, step) => ({
    type: 'subscription.updated',
    timestamp: iso(step),
    data: { id: object },
  }),
  spektr: (id, object, step) => ({
    results: [{ id, eventType: 'CUSTOMER_STATUS_CHANGED', spektrId: object, timestamp: START + step }],
  }),
  square: (id, object, step) => ({
    event_id: id,
    type: 'customer.updated',
    data: { type: 'customer', id: object, object: { customer: { version: step } } },
  }),
  stripe: (id, object, step) => ({
    id,
    type: `customer.subscription.${['created', 'updated', 'deleted'][step]}`,
    created: START,
    data: { object: { id: object, object: 'subscription' } },
  }),
  twilio: (_id, object, step) =>
    `MessageSid=${object}&MessageStatus=${['queued', 'sent', 'delivered'][step]}`,
  workos: (id, object, step) => ({ id, event: 'user.updated', data: { id: object, updated_at: iso(step) } }),
};

test.each(Object.entries(ORDERED))(
  '%s skips only an older event about the same object',
  async (provider, body) => {
    const life = [
      ['a', 1],
      ['a', 0],
      ['b', 0],
      ['a', 1],
      ['a', 2],
    ];
    const bodies = life.map(
      ([object, step]) =>
        (id) =>
          body(id, object, step),
    );
    expect(await outcomesOf(provider, bodies)).toEqual(['ran', 'skipped', 'ran', 'tied', 'ran']);
  },
);

test('approva skips a late announcement, and lets two outcomes tie', async () => {
  const bodies = ['approved', 'pending', 'expired'].map((status, step) => (id) => ({
    id,
    eventType: `approval_request.${status}`,
    approvalRequestId: 'r1',
    occurredAt: iso(step),
  }));
  expect(await outcomesOf('approva', bodies)).toEqual(['ran', 'skipped', 'tied']);
});

test.each([
  [
    'hopae',
    (id, step) => ({
      eventId: id,
      event: 'verification.failed',
      timestamp: iso(step),
      data: { verificationId: 'v1' },
    }),
  ],
  [
    'tekmerion',
    (id, step) => ({
      delivery_record_id: id,
      payment_intent_id: 'pi_1',
      notification_class: ['payment_observed', 'payment_finalized'][step],
    }),
  ],
  [
    'spektr',
    (id, step) => ({
      results: [{ id, eventType: 'customer_tag_added', spektrId: 'c1', timestamp: START + step }],
    }),
  ],
])('%s never skips an event whose order is not certain', async (provider, body) => {
  expect(
    await outcomesOf(
      provider,
      [1, 0].map((step) => (id) => body(id, step)),
    ),
  ).toEqual(['tied', 'tied']);
});

describe('stripe', () => {
  const event = (type, object, envelope) => (id) => ({
    id,
    type,
    created: START,
    data: { object },
    ...envelope,
  });
  const coupon = { id: 'SUMMER', object: 'coupon' };

  test('runs the creation of a coupon that was deleted in the same second', async () => {
    const bodies = [event('coupon.deleted', coupon), event('coupon.created', coupon)];
    expect(await outcomesOf('stripe', bodies)).toEqual(['ran', 'tied']);
  });

  test('keeps connected accounts apart, even where the schema drops their field', async () => {
    const schema = {
      '~standard': { version: 1, vendor: 'test', validate: ({ data }) => ({ value: { data } }) },
    };
    const bodies = [
      ['acct_1', 9],
      ['acct_2', 1],
      ['acct_1', 1],
    ].map(([account, step]) => event('coupon.updated', coupon, { account, created: START + step }));
    expect(await outcomesOf('stripe', bodies, { schema })).toEqual(['ran', 'ran', 'skipped']);
  });
});

test("Apple's renewals are ordered by their signed time, under either spelling", async () => {
  const now = Date.now();
  const data = { ...APP, signedTransactionInfo: appleAppStore.token({ originalTransactionId: '100' }) };
  const requests = [1, 0, 2].map((step) => {
    const claims = {
      notificationType: 'DID_RENEW',
      subtype: 'BILLING_RECOVERY',
      notificationUUID: `n${step}`,
      data,
    };
    return appleAppStore.request({ at: now - 10 + step, claims });
  });
  expect(await outcomes(appleAppStore.route(), requests, 'DID_RENEW')).toEqual(['ran', 'skipped', 'ran']);
});
