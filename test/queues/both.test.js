import { createVerifier } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  countsBecome,
  route,
  SECRET,
  sqlitePlace,
  stored,
  stripeEvent,
  subscriptionEvent,
} from '../support/inboxes.js';
import { bullMqQueues, pairings, QUEUES } from '../support/queues.js';
import { dataIn, handOn, inboxWith, jobCounts, thenFail } from './hand-on.js';

describe.each(pairings)('$name', ({ setUp, commitsTogether }) => {
  test('each queue gets the event once, and again at each replay', async () => {
    const { here, there } = await setUp();
    const inbox = await inboxWith(here, ['evt_1'], { scope: 'acme' });
    expect(await handOn(inbox, there.handler())).toEqual([]);
    const data = {
      provider: 'stripe',
      scope: 'acme',
      id: 'evt_1',
      type: 'invoice.paid',
      payload: stripeEvent('evt_1'),
    };
    for (const name of QUEUES) expect(await dataIn(there, name)).toEqual([data]);

    for (const count of [2, 3]) {
      await inbox.replay((await stored(inbox, 'evt_1')).id);
      expect(await handOn(inbox, there.handler())).toEqual([]);
      expect(await jobCounts(there)).toEqual([count, count]);
    }
  });

  test('a retry adds no second job, and nor does the replay of a dead event', async () => {
    const { here, there } = await setUp();
    const inbox = await inboxWith(here, ['evt_1']);
    const on = { '*': thenFail(there.handler({}, ['billing'])) };
    const worker = await inbox.work({ provider: 'stripe', on, attempts: 3, backoff: 0.001 });
    await countsBecome(inbox, { dead: 1 });
    await worker.stop();
    const { id, history } = await stored(inbox, 'evt_1');
    expect(history.map(({ error }) => error)).toEqual(Array(3).fill(expect.stringContaining('afterwards')));
    expect(await jobCounts(there)).toEqual([commitsTogether ? 0 : 1, 0]);

    await inbox.replay(id);
    expect(await handOn(inbox, there.handler())).toEqual([]);
    expect(await jobCounts(there)).toEqual([1, 1]);
  });

  test('"data" says what a job holds, and a bigint becomes text', async () => {
    const { here, there } = await setUp();
    const data = async ({ id }, { attempt }) => ({
      id,
      attempt,
      big: 2n ** 64n,
      at: new Date(0),
      face: '😀',
    });
    expect(await handOn(await inboxWith(here, ['evt_1']), there.handler({ data }))).toEqual([]);
    expect(await dataIn(there, 'email')).toEqual([
      { id: 'evt_1', attempt: 1, big: '18446744073709551616', at: '1970-01-01T00:00:00.000Z', face: '😀' },
    ]);
  });
});

describe('whatever the queue', () => {
  test.each([
    ['with ids', (n) => stripeEvent(`evt_${n}`)],
    ['without ids', (n) => ({ type: 'invoice.paid', n })],
  ])(
    'two inboxes that store their first events %s in one millisecond add a job each',
    async (_what, event) => {
      const there = bullMqQueues();
      const inboxes = [sqlitePlace().open(), sqlitePlace().open()];
      const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now());
      onTestFinished(() => clock.mockRestore());
      for (const [n, inbox] of inboxes.entries()) expect(await route(inbox)(event(n))).toBe(200);
      clock.mockRestore();
      const [first, second] = await Promise.all(
        inboxes.map(async (inbox) => (await inbox.list()).records[0]),
      );
      expect([first.id, first.receivedAt]).toEqual([second.id, second.receivedAt]);
      for (const inbox of inboxes) await handOn(inbox, there.handler());
      expect(await jobCounts(there)).toEqual([2, 2]);
    },
  );

  test("a job's id is the same in every release, and depends on each of its parts", async () => {
    const there = bullMqQueues();
    const handler = there.handler({}, ['billing']);
    const { signal } = new AbortController();
    const context = {
      id: '1',
      provider: 'stripe',
      scope: 'acme',
      receivedAt: new Date(5),
      replays: 0,
      signal,
    };
    await handler({ id: 'evt_1' }, context);
    // The SHA-256 of ["billing","stripe","acme","1",5,0,"evt_1"], as a UUID of version 8.
    expect((await there.jobs('billing')).map(({ id }) => id)).toEqual([
      '20f2a6de-f3e5-8931-81b5-5f57ed4af58e',
    ]);
    const changes = [{ id: '2' }, { provider: 'paddle' }, { scope: undefined }, { receivedAt: new Date(6) }];
    for (const change of changes) await handler({ id: 'evt_1' }, { ...context, ...change });
    expect(await jobCounts(there)).toEqual([5, 0]);
  });

  test("a payload's bigint becomes text, even in an event without an id", async () => {
    const there = bullMqQueues();
    const inbox = sqlitePlace().open();
    const parse = (text) => JSON.parse(text, (key, value) => (key === 'big' ? BigInt(value) : value));
    await route(inbox, { parse })({ type: 'invoice.paid', big: 7 });
    expect(await handOn(inbox, there.handler())).toEqual([]);
    expect(await dataIn(there, 'email')).toMatchObject([{ payload: { big: '7' } }]);
  });

  test.each([
    [{ data: () => ({ tags: new Set(['a']) }) }, /the field "tags" has a Set/],
    [{ data: () => ({ prices: new Map() }) }, /the field "prices" has a Map/],
    [{ data() {} }, /"data" must return an object/],
    [{ options() {} }, /"options" must be an object/],
    [{ options: () => ({ jobId: 'mine' }) }, /"options.jobId" cannot be set/],
  ])('an attempt fails and adds nothing: %#', async (settings, message) => {
    const there = bullMqQueues();
    const inbox = await inboxWith(sqlitePlace(), ['evt_1']);
    expect(await handOn(inbox, there.handler(settings))).toEqual([expect.stringMatching(message)]);
    expect(await jobCounts(there)).toEqual([0, 0]);
  });

  test.each(['work', 'workOnce'])('%s refuses it in "latest"', async (method) => {
    const latest = { 'customer.*': bullMqQueues().handler() };
    const start = async () => sqlitePlace().open()[method]({ provider: 'stripe', latest });
    await expect(start()).rejects.toThrow(`"latest['customer.*']" cannot be toBullMq()`);
  });

  test('it fails in "latest" when it is wrapped, and runs in an "on" beside a "latest"', async () => {
    const there = bullMqQueues();
    const inbox = sqlitePlace().open();
    await route(inbox)(subscriptionEvent('evt_1', 'sub_1', 1));
    const handler = there.handler();
    const latest = { '*': (event, context) => handler(event, context) };
    expect(await handOn(inbox, () => {}, { latest })).toEqual([
      expect.stringContaining('"toBullMq" cannot be used in "latest"'),
    ]);
    expect(await jobCounts(there)).toEqual([0, 0]);

    await inbox.replay({ state: 'dead' });
    expect(await handOn(inbox, handler, { latest: { '*'() {} } })).toEqual([]);
    expect(await jobCounts(there)).toEqual([1, 1]);
  });

  test("on a route's own handlers it says that it needs an inbox", async () => {
    const there = bullMqQueues();
    const options = { provider: 'stripe', secret: SECRET };
    const verifier = createVerifier({ ...options, on: { '*': there.handler() } });
    const error = await verifier
      .handle(sign({ ...options, body: stripeEvent('evt_1') }))
      .catch((error) => error);
    expect((error.cause ?? error).message).toMatch('"toBullMq" needs an inbox');
    expect(await jobCounts(there)).toEqual([0, 0]);
  });
});
