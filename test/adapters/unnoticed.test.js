import { createVerifier, memoryStore } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { hmacHex, hopae, hopaeEvent, SECRET, spektr, spektrBatch } from '../support/founding-five.js';
import { send } from '../support/http.js';
import { sqlitePlace } from '../support/inboxes.js';
import { codeOf, watchWarnings } from '../support/outcomes.js';

const SPEKTR = { provider: 'spektr', secret: SECRET };
const BATCH = spektrBatch('a', 'b', 'c');
const UNREAD = {
  code: 'SEALHOOK_UNREAD_EVENTS',
  message: expect.stringMatching(/held 3 events.*"on" option/),
};

describe.each(adapters)('$name', ({ start }) => {
  test('a handler that reads only the first event of a batch is warned of, and the rest are not done', async () => {
    const [warnings, handled] = [watchWarnings(), []];
    const handler = ({ event }) => void handled.push(event.id);
    const app = await start({ ...SPEKTR, store: memoryStore() }, { handler });
    for (let attempt = 0; attempt < 4; attempt++) await send(app.url, spektr(BATCH));
    expect(handled).toEqual(['a', 'b', 'c']);
    expect(warnings).toEqual([UNREAD]);
  });

  test('it is warned of without a store too', async () => {
    const warnings = watchWarnings();
    const app = await start(SPEKTR, { handler: ({ event }) => event });
    await send(app.url, spektr(BATCH));
    expect(warnings).toEqual([UNREAD]);
  });

  test('a wrong secret is warned of until a delivery has been accepted', async () => {
    const warnings = watchWarnings();
    const options = { provider: 'hopae', secret: SECRET, onReject: undefined };
    const [fresh, working] = [await start(options), await start(options)];
    const wrong = hopae(hopaeEvent(), { secret: 'another' });
    await send(fresh.url, { body: 'a scanner' });
    await send(working.url, hopae(hopaeEvent()));
    await send(working.url, wrong);
    expect(warnings).toEqual([]);
    await send(fresh.url, wrong);
    await send(fresh.url, wrong);
    expect(warnings).toEqual([
      {
        code: 'SEALHOOK_NOTHING_ACCEPTED',
        message: expect.stringContaining('another endpoint or environment'),
      },
    ]);
  });

  test("a run of refusals after a success is warned of once, and another tenant's deliveries do not hide it", async () => {
    const warnings = watchWarnings();
    const inbox = sqlitePlace().open();
    const scope = ({ headers }) => headers.get?.('tenant') ?? headers.tenant;
    const app = await start({ provider: 'hopae', secret: SECRET, onReject: undefined, inbox, scope });
    const deliver = (tenant, secret) => send(app.url, hopae(hopaeEvent(), { secret, headers: { tenant } }));
    for (const secret of [SECRET, 'forged', 'forged', SECRET, 'rotated', 'rotated'])
      await deliver('acme', secret);
    await deliver('other', SECRET);
    expect(warnings).toEqual([]);
    for (let n = 0; n < 5; n++) await deliver('acme', 'rotated');
    expect(warnings).toEqual([
      {
        code: 'SEALHOOK_REFUSING',
        message: expect.stringMatching(
          /3 requests in a row for the scope "acme": The signature does not match/,
        ),
      },
    ]);
  });

  test('so is a run on a route with no inbox', async () => {
    const warnings = watchWarnings();
    const app = await start({ provider: 'hopae', secret: SECRET, onReject: undefined });
    for (const ts of [undefined, 1, 1, 1]) await send(app.url, hopae(hopaeEvent(), { ts }));
    expect(warnings).toEqual([
      { code: 'SEALHOOK_REFUSING', message: expect.stringMatching(/Check the clock/) },
    ]);
  });
});

test.each([
  ['events', ({ event, events }) => [event, events]],
  ['each', (delivery) => delivery.event && delivery.each(() => {})],
  ['only the body', ({ body }) => body],
])('a handler that reads %s has handled the whole batch', async (_what, handler) => {
  const warnings = watchWarnings();
  const verifier = createVerifier({ ...SPEKTR, store: memoryStore() });
  await verifier.handle(spektr(BATCH), handler);
  expect((await verifier.verify(spektr(BATCH))).events).toEqual([]);
  expect(warnings).toEqual([]);
});

test.each([
  ['only the first event is warned of', ({ event }) => event, [UNREAD]],
  ['every event is not', ({ event, events }) => [event, events], []],
])('a handler that answers and then reads %s', async (_what, read, expected) => {
  const warnings = watchWarnings();
  const delivery = await createVerifier(SPEKTR).verify(spektr(BATCH));
  await delivery.settle(true);
  read(delivery);
  await new Promise(setImmediate);
  expect(warnings).toEqual(expected);
});

test('an authentic Linear body that is too old is refused with a warning that names tolerance', async () => {
  const warnings = watchWarnings();
  const body = JSON.stringify({ type: 'Issue', webhookTimestamp: 1e12 });
  const verifier = createVerifier({
    provider: 'linear',
    secret: SECRET,
    now: () => 1e12 + 61_000,
    onReject() {},
  });
  const signedBy = (secret) =>
    verifier.verify({ headers: { 'linear-signature': hmacHex(secret, body) }, body });
  expect(await codeOf(signedBy('another'))).toBe('signature_mismatch');
  expect(warnings).toEqual([]);
  expect(await codeOf(signedBy(SECRET))).toBe('stale_timestamp');
  expect(warnings).toEqual([
    { code: 'SEALHOOK_AUTHENTIC_REFUSED', message: expect.stringContaining('"tolerance"') },
  ]);
});

test('an authentic body that does not parse is warned of, and not shown', async () => {
  const warnings = watchWarnings();
  expect(await codeOf(createVerifier(SPEKTR).verify(spektr('{private')))).toBe('invalid_payload');
  expect(warnings).toEqual([
    { code: 'SEALHOOK_AUTHENTIC_REFUSED', message: expect.not.stringContaining('private') },
  ]);
});
