import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { handled } from '../support/handled.js';
import { verify } from '../support/provider-checks.js';
import { reference, references } from '../support/reference-signers.js';

const at = Date.now();

describe('a repeat', () => {
  // Mercado Pago's id holds the signed time, so it has a test of its own.
  test.each(references.filter(({ id, provider }) => id && provider !== 'mercadopago'))(
    '$provider: is dropped, even if signed afresh',
    async (row) => {
      expect(await handled(row.provider, { at }, { at }, { at: at + 5000 })).toEqual([1, 0, 0]);
    },
  );

  test.each(references.filter(({ id, stamp }) => !id && stamp))(
    '$provider: has no id, so is dropped only with the same signed time',
    async ({ provider }) => {
      expect(await handled(provider, { at }, { at }, { at: at + 5000 })).toEqual([1, 0, 1]);
    },
  );

  test.each(references.filter(({ id, stamp }) => !id && !stamp))(
    '$provider: has no id or time, so could be a new event and is delivered',
    async ({ provider }) => {
      expect(await handled(provider, {}, {})).toEqual([1, 1]);
    },
  );
});

// Each pair shares a value that looks like an event id and is not one.
test.each([
  ['lemonsqueezy', (n) => ({ body: { meta: { event_name: 'order_updated' }, data: { id: '1', n } } })],
  ['paystack', (n) => ({ body: { event: 'charge.success', data: { id: 1, reference: 'ref_1', n } } })],
  ['woocommerce', (n) => ({ id: 'same-second', body: { id: 1, n } })],
  ['meta', (n) => ({ body: { object: 'page', entry: [{ id: 'account_1', n }] } })],
  ['xero', (n) => ({ body: { events: [{ resourceId: 'res_1', n }] } })],
  ['linear', (n) => ({ id: `delivery_${n}`, body: { webhookId: 'hook_1', webhookTimestamp: at, n } })],
  ['shopify', (n) => ({ id: `webhook_${n}`, headers: { 'x-shopify-event-id': 'action_1' } })],
  ['twilio', (n) => ({ id: `token_${n}`, body: `CallSid=CA1&SequenceNumber=${n}` })],
  ['replicate', (n) => ({ id: `msg_${n}`, body: { id: 'prediction_1', status: 'processing' } })],
  ['hubspot', (n) => ({ body: [{ eventId: 41, objectId: n, attemptNumber: 0 }] })],
  ['adyen-platform', (n) => ({ body: { type: 'balancePlatform.transfer.updated', data: { id: 'T1', n } } })],
  ['onfido', (n) => ({ body: { payload: { action: 'check.completed', object: { id: 'check_1', n } } } })],
  [
    'revolut',
    (n) => ({ at, body: { event: 'ORDER_COMPLETED', order_id: 'order_1', data: { id: 't_1', n } } }),
  ],
  ['mollie', (n) => ({ body: { id: `event_${n}`, entityId: 'pl_1' } })],
  ['coinbase-commerce', (n) => ({ body: { id: 1, event: { id: `event_${n}` } } })],
  ['sumsub', (n) => ({ body: { correlationId: 'req-1', reviewResult: { rejectLabels: [`${n}`] } } })],
  [
    'veriff',
    (n) => ({ body: { id: 'session_1', attemptId: 'attempt_1', action: ['started', 'submitted'][n - 1] } }),
  ],
  ['zendesk', (n) => ({ at, body: { id: 'ticket_1', type: 'question', n } })],
  ['dropbox', () => ({})],
  ['slack', (n) => ({ at, body: `command=%2Fdeploy&team_id=T1&trigger_id=${n}` })],
])('%s delivers two events that share a look-alike id', async (provider, parts) => {
  expect(await handled(provider, parts(1), parts(2))).toEqual([1, 1]);
});

describe.each(['bitbucket', 'github', 'jira', 'linear', 'razorpay', 'sanity', 'shopify', 'twilio'])(
  '%s, whose id is unsigned',
  (provider) => {
    const event = (n, id) => ({ id, body: provider === 'twilio' ? `n=${n}` : { n, webhookTimestamp: at } });

    test("does not let a replay with another event's id suppress that event", async () => {
      expect(await handled(provider, event(1, 'next'), event(2, 'next'))).toEqual([1, 1]);
    });

    test('cannot tell a replay with a new id from a new event', async () => {
      expect(await handled(provider, event(1, 'first'), event(1, 'edited'))).toEqual([1, 1]);
    });
  },
);

test('hubspot drops a retried event that has another attemptNumber, batch and field order', async () => {
  const first = [{ eventId: 41, objectId: 1, attemptNumber: 0 }];
  const retry = [
    { eventId: 42, objectId: 2, attemptNumber: 0 },
    { attemptNumber: 1, objectId: 1, eventId: 41 },
  ];
  expect(await handled('hubspot', { body: first }, { body: retry })).toEqual([1, 1]);
});

test('hubspot keeps apart events whose ids differ only beyond 53 bits', async () => {
  const body = '[{"eventId":41,"objectId":9007199254740992},{"eventId":41,"objectId":9007199254740993}]';
  expect(await handled('hubspot', { body })).toEqual([2]);
});

test('paddle drops an event that comes again in another notification', async () => {
  const notification = (id) => ({ body: { event_id: 'evt_1', notification_id: id } });
  expect(await handled('paddle', notification('ntf_1'), notification('ntf_2'))).toEqual([1, 0]);
});

test.each([
  ['coinbase-commerce', (n) => ({ id: n, attempt_number: n, event: { id: 'event_1' } })],
  ['notion', (n) => ({ id: 'event_1', attempt_number: n })],
  ['line', (n) => ({ events: [{ webhookEventId: 'event_1', deliveryContext: { isRedelivery: n > 1 } }] })],
  ['telnyx', (n) => ({ data: { id: 'event_1' }, meta: { attempt: n } })],
  ['intercom', (n) => ({ id: 'notif_1', delivery_attempts: n })],
  ['hubspot', (n) => [{ eventId: 41, mergedObjectIds: [5, 6], attemptNumber: n }]],
  ['hubspot', (n) => ({ callbackId: 'ap-1-2-3-0', fields: { n } })],
])('%s drops a retry whose bytes differ (%#)', async (provider, body) => {
  expect(await handled(provider, { body: body(1) }, { body: body(2) })).toEqual([1, 0]);
});

test.each([
  ['[5,6]', '[5,7]'],
  ['[[5,6]]', '{"5":6}'],
  ['[9007199254740992]', '[9007199254740993]'],
])('hubspot keeps apart merges of %s and %s', async (...lists) => {
  const body = `[${lists.map((list) => `{"eventId":41,"mergedObjectIds":${list}}`)}]`;
  expect(await handled('hubspot', { body })).toEqual([2]);
});

test("zendesk knows a trigger's retry by its invocation id, which suppresses no other body", async () => {
  const sent = (n, ahead) => ({ at: at + ahead, body: { ticket: n } });
  expect(await handled('zendesk', sent(1, 0), sent(1, 5000), sent(2, 0))).toEqual([1, 0, 1]);
});

const idOf = async (provider, parts) => (await verify(provider, reference[provider].signed(parts))).event.id;
const digest = (text) => createHash('sha256').update(text).digest('hex').slice(0, 32);

describe('adyen', () => {
  const sent = (eventCode, unsigned) => {
    const item = { pspReference: 'PSP1', eventCode, success: 'true', ...unsigned };
    return { body: { notificationItems: [{ NotificationRequestItem: item }] } };
  };

  describe.each(['ISSUER_COMMENTS', 'INFORMATION_SUPPLIED', 'DISPUTE_DEFENSE_PERIOD_ENDED'])('%s', (code) => {
    test.each([
      [{ eventDate: '2026-03-04T05:06:07+01:00' }, { eventDate: '2026-04-04T05:06:07+01:00' }],
      [{ additionalData: { stage: 'chargeback' } }, { additionalData: { stage: 'preArbitration' } }],
    ])('runs at each stage of a dispute, and its retries do not (%#)', async (...stages) => {
      const [first, second] = stages.map((unsigned) => sent(code, unsigned));
      expect(await handled('adyen', first, second, first, second)).toEqual([1, 1, 0, 0]);
    });
  });

  test('a retry under a new key keeps its id', async () => {
    const key = Buffer.alloc(32, 7);
    const request = reference.adyen.signed({ ...sent('ISSUER_COMMENTS'), key });
    const { event } = await verify('adyen', request, { secret: key.toString('hex') });
    expect(event.id).toBe(await idOf('adyen', sent('ISSUER_COMMENTS')));
  });

  test.each(['AUTHORISATION', 'REFUND', 'CHARGEBACK'])(
    'the id of %s is of the signed fields alone',
    async (code) => {
      expect(await idOf('adyen', sent(code, { eventDate: 'any' }))).toBe(
        `PSP1-${digest(`PSP1::::::${code}:true`)}`,
      );
    },
  );
});

describe('docusign', () => {
  const sent = (data, retryCount = 0) => ({ body: { event: 'e', generatedDateTime: 't', retryCount, data } });

  test.each([
    [{ templateId: 'one' }, { templateId: 'two' }],
    [undefined, { envelopeId: '' }],
    [
      { envelopeId: 'env', sizes: [1.5] },
      { envelopeId: 'env', sizes: [1.25] },
    ],
  ])('drops the retry of %j, and not %j', async (one, other) => {
    expect(await handled('docusign', sent(one), sent(one, 1), sent(other))).toEqual([1, 0, 1]);
  });

  test("an envelope's id has the form that stores hold", async () => {
    const fields =
      '[["data",{"entries":[["envelopeId","env"],["n","7"]]}],["event","e"],["generatedDateTime","t"]]';
    expect(await idOf('docusign', sent({ n: 7, envelopeId: 'env' }))).toBe(`env-${digest(fields)}`);
  });
});

test.each([
  ['hubspot', (score) => [{ eventId: 41, score }]],
  ['sumsub', (score) => ({ correlationId: 'req-1', score })],
])('%s gives an id to an event that holds a fraction', async (provider, body) => {
  const retry = { at: at + 5000, body: body(0.5) };
  expect(await handled(provider, { at, body: body(0.5) }, retry, { body: body(0.75) })).toEqual([1, 0, 1]);
});
