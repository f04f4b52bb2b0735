// What an owner does after a mistake, and the trail that it leaves.
import { PermanentError } from '@sealhook/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  subscriptionEvent as change,
  countsBecome,
  gate,
  inboxKinds,
  NO_EVENTS,
  route,
  SECRET,
  setClock,
  spektrEntry,
  starterFor,
  stored,
  stripeEvent,
} from '../support/inboxes.js';
import { watchWarnings } from '../support/outcomes.js';

const provider = 'stripe';
const DAY_MS = 86_400_000;
const succeed = { provider, on: { '*': () => {} } };
const die = { provider, on: { '*': () => Promise.reject(new PermanentError('private')) }, onError() {} };

/** The ids of the events that `latest` runs for in one pass. */
async function runLatest(inbox, options) {
  const ran = [];
  await inbox.workOnce({ provider, latest: { '*': ({ id }) => ran.push(id) }, concurrency: 1, ...options });
  return ran;
}

describe.each(inboxKinds)('$name', ({ place }) => {
  const start = starterFor(place);

  describe('add', () => {
    test("gives an event its delivery's key, subject and version", async () => {
      const { inbox, send } = await start([]);
      const imported = change('evt_import', 'sub_1', 200);
      expect([
        await inbox.add({ provider, payload: imported }),
        await inbox.add([{ provider, payload: imported }]),
      ]).toEqual([1, 0]);
      expect(await stored(inbox, 'evt_import')).toMatchObject({
        type: imported.type,
        subject: 'sub_1',
        payload: imported,
        isAdded: true,
        isRecovered: false,
      });
      expect((await inbox.health()).providers[0].lastReceivedAt).toBeUndefined();
      expect(await runLatest(inbox)).toEqual(['evt_import']);
      for (const event of [imported, change('older', 'sub_1', 100), change('newer', 'sub_1', 300)])
        await send(event);
      expect(await runLatest(inbox)).toEqual(['newer']);
    });

    test('takes an entry of a batch, a scope, and an id and type that travel in headers', async () => {
      const { inbox } = await start([]);
      const events = [
        { provider: 'spektr', scope: 'acme', payload: spektrEntry('evt_1', { big: 2n ** 64n }) },
        { provider: 'github', id: 'abc', type: 'push', payload: {} },
      ];
      expect(await inbox.add(events)).toBe(2);
      await route(inbox, { provider: 'spektr', scope: 'acme' })({ results: [spektrEntry('evt_1')] });
      expect(await stored(inbox, 'evt_1')).toMatchObject({ scope: 'acme', payload: { big: 2n ** 64n } });
      expect(await stored(inbox, 'abc')).toMatchObject({ provider: 'github', type: 'push' });
    });

    test('knows a delivered event whose id is unsigned', async () => {
      const { inbox } = await start([]);
      await route(inbox, { provider: 'github' })(
        {},
        { 'x-github-delivery': 'abc', 'x-github-event': 'push' },
      );
      expect(
        await inbox.add(['abc', 'def'].map((id) => ({ provider: 'github', id, type: 'push', payload: {} }))),
      ).toBe(1);
    });

    test("uses the route's schema and eventId, or leaves the schema to the worker", async () => {
      const here = await place();
      const schema = z.object({ order: z.coerce.string() });
      const inbox = here.open();
      const send = route(inbox, { schema, eventId: ({ payload }) => payload.order });
      await inbox.add({ provider, payload: stripeEvent('evt_1', { order: 1 }) });
      await send(stripeEvent('evt_2', { order: 1 }));
      await here.open().add({ provider, payload: stripeEvent('evt_3', { order: 3 }) });
      const payloads = [];
      await inbox.workOnce({
        provider,
        concurrency: 1,
        on: { '*': ({ payload }) => payloads.push(payload) },
      });
      expect(payloads).toEqual([{ order: '1' }, { order: '3' }]);
    });

    test('stores 1,200 at once in their order, and wakes a worker', async () => {
      const { inbox } = await start([]);
      await inbox.work(succeed);
      const ids = Array.from({ length: 1200 }, (_, n) => `evt_${n}`);
      expect(await inbox.add([...ids, 'evt_0'].map((id) => ({ provider, payload: stripeEvent(id) })))).toBe(
        1200,
      );
      await countsBecome(inbox, { done: 1200 });
      expect((await inbox.list({ limit: 1000 })).records.map(({ eventId }) => eventId)).toEqual(
        ids.slice(200).reverse(),
      );
      expect((await inbox.audit()).entries).toMatchObject([{ action: 'add', count: 1200 }]);
    });

    test('stores nothing if one event is unusable, and says which and why', async () => {
      const { inbox } = await start([]);
      const bad = [
        [{ payload: JSON.stringify(stripeEvent('evt_2')) }, /"\[1\].payload" must be one event as an object/],
        [{ payload: { id: 'sub_1', object: 'subscription' } }, /"\[1\].type" is needed/],
        [{ provider: 'spektr', payload: { results: [spektrEntry('evt_2')] } }, /not a batch/],
        [{ payload: stripeEvent('evt_2', { run() {} }) }, /cannot be added/],
        [{ payload: stripeEvent('evt_2'), id: 7 }, /"\[1\].id" must be text/],
        [{ payload: stripeEvent('evt_2'), provider: 'strpe' }, /"strpe" is unknown/],
        [{ body: stripeEvent('evt_2') }, /body/],
      ];
      for (const [event, cause] of bad)
        await expect(
          inbox.add([
            { provider, payload: stripeEvent('evt_1') },
            { provider, ...event },
          ]),
        ).rejects.toThrow(cause);
      expect([await inbox.counts(), (await inbox.audit()).entries]).toEqual([NO_EVENTS, []]);
    });
  });

  describe('replay', () => {
    test('resetVersions frees an object that a wrong version froze, and no other', async () => {
      const { inbox, send } = await start([]);
      for (const event of [change('frozen', 'sub_1', 100), change('other', 'sub_2', 500)]) await send(event);
      const version = ({ payload }) => payload.created;
      await runLatest(inbox, { version: (event) => version(event) * 1000 });
      await send(change('newest', 'sub_1', 200));
      expect(await runLatest(inbox, { version })).toEqual([]);
      await inbox.replay({ eventId: 'newest' });
      expect(await runLatest(inbox, { version })).toEqual([]);

      expect(await inbox.replay({ subject: 'sub_1' }, { resetVersions: true })).toBe(2);
      expect((await runLatest(inbox, { version })).at(-1)).toBe('newest');
      for (const event of [change('late', 'sub_1', 150), change('still frozen', 'sub_2', 600)])
        await send(event);
      expect(await runLatest(inbox, { version })).toEqual([]);
    });

    test('resetVersions that leaves out a later event, or meets a running one, says so', async () => {
      const warnings = watchWarnings();
      const { inbox, send } = await start([]);
      for (const [id, created] of [
        ['old', 100],
        ['new', 200],
      ])
        await send(change(id, 'sub_1', created));
      await runLatest(inbox);
      await inbox.replay({ eventId: 'old' }, { resetVersions: true });
      const handler = vi.fn(() => gate().opened);
      await inbox.work({ provider, latest: { '*': handler } });
      await expect.poll(() => handler.mock.calls).toMatchObject([[{ id: 'old' }, { isTied: true }]]);
      await inbox.replay({ state: 'done' }, { resetVersions: true });
      expect(warnings).toEqual(
        [/1 had a later event/, /1 had a handler running/].map((text) => ({
          code: 'SEALHOOK_RESET_INCOMPLETE',
          message: expect.stringMatching(text),
        })),
      );
    });

    test('says how many events it could not take, and why', async () => {
      const warnings = watchWarnings();
      const { here, inbox, send } = await start(['done', 'erased', 'pruned', 'recovered']);
      await inbox.workOnce(succeed);
      await inbox.erase({ eventId: 'erased' });
      await here.sql("UPDATE events SET payload = NULL WHERE event_id = 'pruned'");
      await here.sql("UPDATE events SET event_key = 'r:i:done' WHERE event_id = 'recovered'");
      await send(stripeEvent('running'));
      await inbox.work({ provider, on: { '*': ({ id }) => id === 'running' && gate().opened } });
      await countsBecome(inbox, { done: 4, running: 1 });
      await inbox.pause({ provider });

      const onSkipped = vi.fn();
      expect(await inbox.replay({ provider }, { onSkipped })).toBe(1);
      const message = expect.stringMatching(
        /^4 events were not replayed: 1 is running; 2 are without a payload.*; 1 is recovered/,
      );
      expect([onSkipped.mock.calls, warnings]).toEqual([
        [[{ running: 1, withoutPayload: 2, duplicate: 1, message }]],
        [],
      ]);
      await inbox.replay({ eventId: 'done' });
      await inbox.replay({ provider });
      expect(warnings).toEqual([{ code: 'SEALHOOK_REPLAY_SKIPPED', message }]);
    });
  });

  test('deadRetention drops the payload and errors of a dead event, counting from its last attempt', async () => {
    watchWarnings();
    const { here, inbox, send } = await start(['old', 'tried again'], { deadRetention: 10 * 86_400 });
    await send('not JSON');
    await inbox.workOnce(die);
    const clock = setClock(8 * DAY_MS);
    await inbox.replay({ eventId: 'tried again' });
    await inbox.workOnce(die);
    clock.mockRestore();
    setClock(11 * DAY_MS);
    const withPayload = async () =>
      (await here.sql('SELECT event_id FROM events WHERE payload IS NOT NULL')).map(
        ({ event_id }) => event_id,
      );
    await here.open().prune();
    expect(await withPayload()).toHaveLength(3);
    await inbox.prune();
    expect(await withPayload()).toEqual(['tried again']);
    const old = await stored(inbox, 'old');
    expect(old).toMatchObject({
      state: 'dead',
      payload: undefined,
      error: 'The error went with the payload',
    });
    expect(JSON.stringify(old)).not.toContain('private');
  });

  describe('audit', () => {
    test('has one entry for each change, newest first, with no search text, subject or secret', async () => {
      const { here, inbox } = await start(['evt_1', 'evt_2', 'evt_3']);
      const [since, until] = [new Date(5), new Date('2999-01-01')];
      const { id } = await stored(inbox, 'evt_1');
      await inbox.replay({ provider, since }, { actor: 'ops@example.com', resetVersions: true });
      await inbox.erase({ search: 'evt_2' }, { actor: 'Zoë\0' });
      await inbox.remove(id);
      await inbox.remove({ subject: 'cus_private' });
      await inbox.erase('cus_private');
      await inbox.pause({ provider, scope: 'acme', until }, { actor: 'a' });
      await inbox.resume({ provider, scope: 'acme' }, { actor: 'b' });
      await inbox.reverify({ provider, secret: SECRET }, { actor: 'c' });
      await inbox.add({ provider, scope: 'acme', payload: stripeEvent('evt_4') }, { actor: 'd' });

      const first = await here.open().audit({ limit: 5 });
      const second = await inbox.audit({ limit: 4, cursor: first.cursor });
      expect(second.cursor).toBeUndefined();
      const entry = (action, actor, count, filter) => ({
        at: expect.any(Date),
        action,
        actor,
        count,
        filter,
      });
      expect([...first.entries, ...second.entries].reverse()).toEqual([
        entry('replay', 'ops@example.com', 3, { provider, since: since.toISOString(), resetVersions: true }),
        entry('erase', 'Zoë\0', 1, { search: '(hidden)' }),
        entry('remove', undefined, 1, { id }),
        entry('remove', undefined, 0, { subject: '(hidden)' }),
        entry('erase', undefined, 0, { id: '(invalid)' }),
        entry('pause', 'a', 1, { provider, scope: 'acme', until: until.toISOString() }),
        entry('resume', 'b', 1, { provider, scope: 'acme' }),
        entry('reverify', 'c', 0, { provider }),
        entry('add', 'd', 1, { provider, scope: 'acme' }),
      ]);
    });

    test('counts a change of several steps in one entry, and keeps it for 400 days', async () => {
      const { inbox } = await start([]);
      await route(inbox, { provider: 'spektr' })({
        results: Array.from({ length: 1100 }, (_, n) => spektrEntry(`evt_${n}`)),
      });
      await inbox.remove({ provider: 'spektr' });
      for (const [days, entries] of [
        [399, [{ count: 1100 }]],
        [401, []],
      ]) {
        setClock(days * DAY_MS);
        await inbox.prune();
        expect((await inbox.audit()).entries).toMatchObject(entries);
      }
    });

    test('no change commits if its entry cannot be written', async () => {
      const { here, inbox } = await start(['evt_1']);
      await inbox.workOnce(succeed);
      await inbox.pause({ provider, scope: 'acme' });
      const contents = () =>
        Promise.all([here.sql('SELECT * FROM events'), here.sql(`SELECT * FROM ${here.beside('pauses')}`)]);
      const before = await contents();
      await here.sql(`DROP TABLE ${here.beside('audit')}`);
      const changes = [
        ...['replay', 'erase', 'remove', 'pause'].map((method) => () => inbox[method]({ provider })),
        () => inbox.resume({ provider, scope: 'acme' }),
        () => inbox.add({ provider, payload: stripeEvent('evt_2') }),
        () => inbox.reverify({ provider, secret: SECRET }),
      ];
      for (const call of changes) await expect(call()).rejects.toThrow(/audit/);
      expect(await contents()).toEqual(before);
    });

    test('refuses bad options before any change, and takes the index that map gives for none', async () => {
      const { inbox } = await start(['evt_1']);
      await expect(inbox.remove({ provider }, { actor: 7 })).rejects.toThrow(/"actor" must be text/);
      await expect(inbox.remove({ provider }, { resetVersions: true })).rejects.toThrow(/resetVersions/);
      await expect(inbox.replay({ provider }, { resetVersions: 'yes' })).rejects.toThrow(/true or false/);
      await expect(inbox.audit({ cursor: 'x' })).rejects.toThrow(/"cursor"/);
      expect(await Promise.all([(await stored(inbox, 'evt_1')).id].map(inbox.remove))).toEqual([1]);
    });
  });
});
