// Fairness is counted in events, which no machine's speed changes.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import {
  countsBecome,
  gate,
  inboxKinds,
  route,
  setClock,
  spektrEntry,
  stored,
  stripeEvent,
} from '../support/inboxes.js';

const provider = 'spektr';
const BACKLOG = 3000;
const LONG = 'x'.repeat(250);

let lastId = 0;

/** Stores events for a scope, with the ids `scope 1`, `scope 2` and so on. */
async function deliver(inbox, scope, count = 1, fields = () => ({})) {
  const results = Array.from({ length: count }, (_, n) => spektrEntry(`evt_${++lastId}`, fields(n)));
  expect(await route(inbox, { provider, scope })({ results })).toBe(200);
  return results[0].id;
}

describe.each(inboxKinds)('$name', ({ place }) => {
  describe('a worker for every scope takes turns', () => {
    const aboutCustomer = (customers) => (n) => ({ spektrId: `cus_${n % customers}`, timestamp: n + 1 });
    const WAYS = {
      'plain handlers': (handler) => ({ on: { '*': handler } }),
      keys: (handler) => ({
        key: ({ payload }, { scope }) => scope + payload.spektrId,
        on: { '*': handler },
      }),
      latest: (handler) => ({ latest: { '*': handler } }),
    };

    test.each([
      ...Object.keys(WAYS).map((way) => ({ way, big: 'big', small: 'small' })),
      { way: 'plain handlers', big: 'big', small: undefined },
      { way: 'plain handlers', big: undefined, small: 'small' },
    ])('with $way, the backlog of $big does not delay $small', async ({ way, big, small }) => {
      const inbox = (await place()).open();
      await deliver(inbox, big, BACKLOG, aboutCustomer(25));
      const order = [];
      const midway = gate();
      const [resumed, served] = [gate(), gate()];
      async function handler(_event, { scope }) {
        order.push(scope);
        if (scope === small) served.open();
        if (order.length < 100) return;
        midway.open();
        await resumed.opened;
        await sleep(1);
      }
      await inbox.work({ provider, ...WAYS[way](handler) });
      await midway.opened;
      await deliver(inbox, small, 1, aboutCustomer(1));
      const before = order.length;
      resumed.open();
      await served.opened;
      // What was claimed ahead, and one or two claims more.
      expect(order.indexOf(small) - before).toBeLessThan(700);
    });

    test.each(Object.keys(WAYS))(
      'with %s, 2,000 scopes each get a turn before a backlog gets far',
      async (way) => {
        const inbox = (await place()).open();
        await deliver(inbox, 'big', BACKLOG, aboutCustomer(25));
        await Promise.all(
          Array.from({ length: 2000 }, (_, n) => deliver(inbox, `tenant ${n}`, 1, aboutCustomer(1))),
        );
        const served = gate();
        let [big, small] = [0, 0];
        const count = (_event, { scope }) => (scope === 'big' ? big++ : ++small === 2000 && served.open(big));
        await inbox.work({ provider, ...WAYS[way](count) });
        expect(await served.opened).toBeLessThan(700);
      },
    );

    test('long lines for keys, with slow handlers, do not keep every slot', async () => {
      const inbox = (await place()).open();
      await deliver(inbox, 'big', 300, aboutCustomer(1));
      await deliver(inbox, 'big', 300, () => ({ spektrId: 'other' }));
      const order = [];
      const [linesAreLong, served] = [gate(), gate()];
      async function handler(_event, { scope }) {
        order.push(scope);
        if (scope === 'small') return served.open();
        await linesAreLong.opened;
        await sleep(750);
      }
      await inbox.work({ provider, concurrency: 2, ...WAYS.keys(handler) });
      await expect.poll(() => order).toHaveLength(2);
      await deliver(inbox, 'small');
      linesAreLong.open();
      await served.opened;
      expect(order.indexOf('small')).toBeLessThan(20);
    });

    test.each([1, 3, 50])('every scope is served in each round, %i at a time', async (concurrency) => {
      const inbox = (await place()).open();
      const scopes = [undefined, 'a', 'B', 'é', '"', "'", `${LONG}1`, 'z'];
      for (const scope of scopes) await deliver(inbox, scope, 60);
      const order = [];
      // With few attempts, nothing is claimed ahead.
      const options = { provider, concurrency, attempts: 1 };
      const { done } = await inbox.workOnce({
        ...options,
        on: { '*': (_event, { scope }) => order.push(scope) },
      });
      expect(done).toBe(480);
      const counts = scopes.map((scope) => order.slice(0, 240).filter((one) => one === scope).length);
      expect(Math.min(...counts)).toBeGreaterThanOrEqual(30 - Math.ceil(concurrency / 4) - 2);
    });
  });

  describe('a pause', () => {
    async function start() {
      const here = await place();
      const [inbox, owner] = [here.open(), here.open()];
      const handled = [];
      const options = { provider, on: { '*': (_event, { scope }) => handled.push(scope) } };
      return { here, inbox, owner, handled, options };
    }

    test('of a scope keeps its events, uses no attempt, and leaves the others alone', async () => {
      const { inbox, owner, handled, options } = await start();
      for (const scope of ['paused', `${LONG}1`]) await owner.pause({ provider, scope });
      await inbox.work(options);
      const id = await deliver(inbox, 'paused', 50);
      for (const scope of [`${LONG}1`, `${LONG}2`, 'other', undefined]) await deliver(inbox, scope);
      await countsBecome(inbox, { pending: 51, done: 3 });
      expect(handled.sort()).toEqual(['other', `${LONG}2`, undefined]);
      expect(await stored(inbox, id)).toMatchObject({ state: 'pending', attempts: 0, history: [] });

      expect(await owner.resume({ provider })).toBe(false);
      expect(await owner.resume({ provider, scope: 'paused' })).toBe(true);
      await countsBecome(inbox, { pending: 1, done: 53 });
    });

    test('of a provider stops workOnce and a worker of one scope, until its time', async () => {
      const { inbox, owner, handled, options } = await start();
      await deliver(inbox, 'a');
      await deliver(inbox, undefined);
      await owner.pause({ provider, until: new Date(Date.now() + 3_600_000) });
      for (const scope of ['a', undefined])
        expect(await inbox.workOnce({ ...options, scope })).toEqual({ done: 0, failed: 0, remaining: 0 });
      expect(handled).toEqual([]);
      setClock(3_700_000);
      expect(await inbox.workOnce(options)).toMatchObject({ done: 2 });
      expect(await owner.resume({ provider })).toBe(false);
    });

    test('reaches a busy worker in another instance, whose running handlers finish', async () => {
      const { inbox, owner } = await start();
      await deliver(inbox, 'paused', 2000, (n) => ({ customer: n % 3 }));
      const started = gate();
      const handler = () => started.open() ?? sleep(200);
      await inbox.work({ provider, key: ({ payload }) => payload.customer, on: { '*': handler } });
      await started.opened;
      await owner.pause({ provider, scope: 'paused' });
      await expect.poll(async () => (await inbox.counts()).running).toBe(0);
      const { records } = await inbox.list({ state: 'pending', limit: 1000 });
      expect(records.filter(({ attempts, error }) => attempts > 0 || error)).toEqual([]);
      expect(records).toHaveLength(1000);
    });

    test('ends a single pass that is waiting for its turn with suspects', async () => {
      const { here, inbox, options } = await start();
      const [suspect, reached, paused] = [gate(), gate(), gate()];
      await route(inbox)(stripeEvent('suspect'));
      await here.sql('UPDATE events SET is_suspect = 1');
      await inbox.work({ provider: 'stripe', on: { '*': () => suspect.opened } });
      await countsBecome(inbox, { running: 1 });
      await deliver(inbox, 'a', 2);
      const pass = inbox.workOnce({
        ...options,
        concurrency: 1,
        on: { '*': () => reached.open() ?? paused.opened },
      });
      await reached.opened;
      await inbox.pause({ provider });
      paused.open();
      expect(await pass).toEqual({ done: 1, failed: 0, remaining: 0 });
    });

    test("lets a key go on to another scope's event", async () => {
      const { here } = await start();
      const inbox = here.open({ lease: 6 });
      await deliver(inbox, 'paused', 200);
      const slow = gate();
      await inbox.work({ provider, key: () => 'shared', on: { '*': () => slow.opened } });
      const id = await deliver(inbox, 'other');
      await expect.poll(async () => (await stored(inbox, id)).waitsFor).toBe('key');
      await inbox.pause({ provider, scope: 'paused' });
      slow.open();
      await expect.poll(async () => (await stored(inbox, id)).state).toBe('done');
      expect((await inbox.counts()).done).toBeLessThanOrEqual(2);
    });

    test.each([
      [{ provider: 'strpe' }, /"provider" "strpe" is unknown/],
      [{ provider, scope: '' }, /"scope" must be/],
      [{ provider, until: new Date(0) }, /"until" must be a Date in the future/],
      [{ provider, until: 3600 }, /"until" must be a Date/],
      [{ provider, tenant: 'a' }, /"tenant" is not known/],
    ])('is refused for %o', async (options, message) => {
      await expect((await place()).open().pause(options)).rejects.toThrow(message);
    });
  });
});
