import { RetryLater } from '@sealhook/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  countsBecome,
  gate,
  inboxKinds,
  route,
  setClock,
  sqlitePlace,
  stored,
  stripeEvent,
} from '../support/inboxes.js';
import { watchChannel, watchWarnings } from '../support/outcomes.js';

const provider = 'stripe';
const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
const on = { '*': () => {} };
const ago = (minutes) => new Date(Date.now() - minutes * MINUTE_MS);
const codesOf = (items) => items.map(({ code }) => code);
const idsIn = async (inbox) => (await inbox.list()).records.map(({ eventId }) => eventId).sort();

/** A source of the kind that an application writes. It lists these ids with their ages in minutes, two to a page. */
function sourceOf(ages, { hasPayloads = true, ...more } = {}) {
  const events = Object.entries(ages)
    .map(([id, minutes]) => ({ id, at: ago(minutes), payload: hasPayloads ? stripeEvent(id) : undefined }))
    .sort((one, other) => other.at - one.at);
  const list = vi.fn(async ({ cursor = '0' }) => {
    const end = Number(cursor) + 2;
    return { events: events.slice(end - 2, end), cursor: end < events.length ? String(end) : undefined };
  });
  return { provider, window: 30 * 86_400, list, events, ...more };
}

describe.each(inboxKinds)('$name', ({ place }) => {
  async function start(ids, routeOptions) {
    const here = await place();
    const inbox = here.open();
    const send = route(inbox, { tolerance: 1e9, ...routeOptions });
    for (const id of ids) await send(stripeEvent(id));
    return { here, inbox, send };
  }

  test("takes what came after the inbox's first event and is five minutes old, once", async () => {
    const { inbox, send } = await start(['first', 'known']);
    const missed = watchChannel('sealhook:missed');
    const source = sourceOf({ earlier: 90, first: 60, a: 50, known: 40, b: 30, young: 2 });
    expect(await inbox.recover(source, { dryRun: true })).toEqual({ checked: 4, missed: 2 });
    expect(await idsIn(inbox)).toEqual(['first', 'known']);
    expect(await inbox.recover(source)).toEqual({ checked: 4, missed: 2 });
    await send(stripeEvent('a'));
    expect(await inbox.recover(source)).toEqual({ checked: 4, missed: 0 });
    expect(await idsIn(inbox)).toEqual(['a', 'b', 'first', 'known']);
    expect(await stored(inbox, 'a')).toMatchObject({
      isRecovered: true,
      type: 'invoice.paid',
      payload: stripeEvent('a'),
    });
    expect(missed.map(({ eventId }) => eventId).sort()).toEqual(['a', 'b']);
  });

  test("stores nothing from a list that has none of the inbox's events", async () => {
    const { inbox } = await start(['first'], { scope: 'eu' });
    const warnings = watchWarnings();
    expect(await inbox.recover(sourceOf({ first: 60, a: 50 }))).toMatchObject({ missed: 0 });
    expect(await inbox.recover(sourceOf({ theirs: 60 }), { scope: 'eu' })).toMatchObject({ missed: 0 });
    expect(codesOf(warnings)).toEqual(['SEALHOOK_RECOVERY_UNCONFIRMED', 'SEALHOOK_RECOVERY_UNCONFIRMED']);
    expect(await inbox.recover(sourceOf({ first: 60, a: 50 }), { since: ago(90) })).toMatchObject({
      missed: 0,
    });
    expect(await inbox.recover(sourceOf({ first: 60, a: 50 }), { scope: 'eu' })).toMatchObject({ missed: 1 });
    expect((await stored(inbox, 'a')).scope).toBe('eu');
  });

  test('brings back nothing that was removed, erased or pruned', async () => {
    const { here, inbox, send } = await start(['first', 'removed', 'erased']);
    const source = sourceOf({ first: 60, removed: 50, erased: 40, pruned: 30 });
    await send({ id: 'pruned', type: 'old' });
    await inbox.remove({ eventId: 'removed' });
    await inbox.erase({ eventId: 'erased' });
    expect(await inbox.recover(source)).toEqual({ checked: 4, missed: 0 });

    // Another instance prunes sooner than this one would.
    await inbox.workOnce({ provider, on: { old: () => {} } });
    setClock(10 * MINUTE_MS);
    await here.open({ retention: 60 }).prune();
    expect(await idsIn(inbox)).toEqual(['first']);
    expect(await inbox.recover(source)).toMatchObject({ missed: 0 });
    await expect(inbox.recover(source, { since: ago(60) })).rejects.toThrow(/"since" must be .* or later/);
  });

  test("a recovered event passes the route's schema and gets its id", async () => {
    const schema = z.object({ id: z.string().refine((id) => id !== 'bad'), type: z.string() });
    const { inbox, send } = await start(['first'], { schema, eventId: ({ payload }) => `own-${payload.id}` });
    const source = sourceOf({ first: 60, good: 50, bad: 40, misshapen: 30 });
    source.events[0].fault = 'Its version is another';
    expect(await inbox.recover(source)).toMatchObject({ missed: 3 });
    expect(await inbox.recover(source)).toMatchObject({ missed: 0 });
    await send(stripeEvent('good'));
    await countsBecome(inbox, { pending: 2, dead: 2 });
    // The delivery itself has the right shape, so the dead copy must not keep it out.
    await send(stripeEvent('misshapen'));
    await countsBecome(inbox, { pending: 3, dead: 2 });
    expect(await inbox.replay({ state: 'dead', eventId: 'own-misshapen' })).toBe(0);
  });

  test('an import does not keep a first recovery from running', async () => {
    const { inbox } = await start([]);
    await inbox.add({ provider: 'stripe', payload: stripeEvent('imported') });
    expect(await inbox.recover(sourceOf({ a: 50 }), { since: ago(60) })).toMatchObject({ missed: 1 });
  });

  test.each(['replay', 'erase'])(
    'after %s of an event of doubtful shape, its delivery is a repeat',
    async (method) => {
      const { inbox, send } = await start([]);
      const source = sourceOf({ a: 50 });
      source.events[0].fault = 'Its version is another';
      expect(await inbox.recover(source, { since: ago(60) })).toEqual({ checked: 1, missed: 1 });
      expect((await inbox.health({ maxSilence: { stripe: 3600 } })).problems).toMatchObject([
        { code: 'dead' },
        { code: 'silent' },
      ]);
      expect(await inbox[method]({ state: 'dead' })).toBe(1);
      await send(stripeEvent('a'));
      expect(await idsIn(inbox)).toEqual(['a']);
    },
  );

  test("one that is recovered where no route is meets the worker's schema", async () => {
    const { here, inbox } = await start(['first']);
    await here.open().recover(sourceOf({ first: 60, a: 50 }));
    const schema = z.object({ id: z.literal('first') });
    expect(await inbox.workOnce({ provider, schema, on })).toEqual({ done: 1, failed: 1, remaining: 0 });
  });

  test('asks for redeliveries, but not without end, and one refusal stops no other', async () => {
    const { inbox, send } = await start(['first']);
    const redeliver = vi.fn(({ id }) =>
      id === 'refused' ? Promise.reject(new Error('422')) : id === 'a' && send(stripeEvent(id)),
    );
    const source = sourceOf(
      { first: 60, a: 50, refused: 40, broken: 30, fine: 20 },
      { hasPayloads: false, redeliver },
    );
    source.events[0].isDelivered = true;
    for (let pass = 0; pass < 7; pass++) await expect(inbox.recover(source)).rejects.toThrow('422');
    const warnings = watchWarnings();
    expect(await inbox.recover(source)).toMatchObject({ missed: 2 });
    const asks = (wanted) => redeliver.mock.calls.filter(([{ id }]) => id === wanted).length;
    expect(['a', 'refused', 'broken', 'fine'].map(asks)).toEqual([1, 7, 7, 0]);
    expect(codesOf(warnings)).toEqual(['SEALHOOK_RECOVERY_GAVE_UP']);
    expect((await stored(inbox, 'a')).isRecovered).toBe(true);
  });

  test('of several instances, one runs the scheduled pass', async () => {
    const { here, inbox } = await start(['first']);
    const sources = [0, 1, 2].map(() => sourceOf({ first: 60, a: 50, b: 40, c: 30 }));
    await Promise.all(sources.map((recover) => here.open().work({ provider, on, recover })));
    await countsBecome(inbox, { done: 4 });
    expect(sources.filter(({ list }) => list.mock.calls.length > 0)).toHaveLength(1);
  });

  test('a pass that fails shows in health, waits as the vendor asks, and goes on from where it was', async () => {
    const { inbox } = await start(['first']);
    const recover = sourceOf({ first: 60, a: 50, b: 40, c: 30, d: 20 });
    await inbox.recover({ ...recover, list: async () => ({ events: recover.events.slice(-1) }) });
    const listPage = recover.list.getMockImplementation();
    recover.list.mockImplementationOnce(listPage).mockRejectedValueOnce(new RetryLater(7200));
    const pass = () => inbox.workOnce({ provider, on, recover });
    await pass();
    expect(await idsIn(inbox)).toEqual(['c', 'd', 'first']);
    expect((await inbox.health()).problems).toMatchObject([{ code: 'recovery_failing', severity: 'error' }]);

    setClock(90 * MINUTE_MS);
    await pass();
    expect(recover.list).toHaveBeenCalledTimes(2);
    setClock(121 * MINUTE_MS);
    await pass();
    expect(recover.list.mock.calls.map(([{ cursor }]) => cursor)).toEqual([undefined, '2', '2', '4']);
    await countsBecome(inbox, { done: 5 });
    expect(await inbox.health()).toMatchObject({ ok: true });
  });

  describe.each([
    ['scheduled', (inbox, recover) => inbox.workOnce({ provider, on, recover })],
    ['called', (inbox, source) => inbox.recover(source).catch(() => {})],
  ])('%s passes', (_how, pass) => {
    // The inbox's first deliveries were late retries, so its oldest event is on the list's last page but one.
    const AGES = {
      young: 10,
      k1: 20,
      a: 30,
      k2: 40,
      b: 50,
      c: 60,
      k3: 70,
      d: 80,
      e: 90,
      k4: 100,
      before: 110,
    };
    const KNOWN = ['young', 'k1', 'k2', 'k3', 'k4'];

    test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11])(
      'find every event after request %i has failed',
      async (failing) => {
        const { inbox } = await start(KNOWN);
        const source = sourceOf(AGES);
        const listPage = source.list.getMockImplementation();
        source.list.mockImplementation((query) =>
          source.list.mock.calls.length === failing ? Promise.reject(new Error('502')) : listPage(query),
        );
        for (const hours of [0, 2, 4]) {
          setClock(hours * 60 * MINUTE_MS);
          await pass(inbox, source);
        }
        expect(await idsIn(inbox)).toEqual([...KNOWN, ...'abcde'].sort());
        expect((await inbox.health({ maxWait: 86_400 })).problems).toEqual([]);
      },
    );

    test('report what was refused before the first event, until it has been recovered', async () => {
      const { inbox, send } = await start([]);
      const refuse = () =>
        send(stripeEvent('any'), {
          'stripe-signature': `t=${(ago(0).getTime() / 1000) | 0},v1=${'0'.repeat(64)}`,
        });
      const source = sourceOf(
        { 'before going live': 180, refused: 119, 'refused too': 30, first: 0 },
        { name: 'we_1' },
      );
      for (const minutes of [119, 30]) {
        setClock(-minutes * MINUTE_MS);
        expect(await refuse()).toBe(401);
        await inbox.health();
      }
      setClock(0);
      await send(stripeEvent('first'));

      const warnings = watchWarnings();
      await pass(inbox, source);
      const since = source.events[2].at;
      const message = expect.stringContaining(
        `sealhook inbox recover stripe --endpoint we_1 --since ${since.toISOString()} --yes`,
      );
      expect(warnings).toEqual([{ code: 'SEALHOOK_RECOVERY_GAP', message }]);
      expect(await inbox.health()).toMatchObject({ ok: true, problems: [{ code: 'recovery_gap', message }] });
      expect(await idsIn(inbox)).toEqual(['first']);

      expect(await inbox.recover(source, { since })).toMatchObject({ missed: 2 });
      expect((await inbox.health()).problems).toEqual([]);
    });

    test('report no gap for a refusal that the list does not bear out', async () => {
      const { inbox, send } = await start([]);
      const source = sourceOf({ 'before going live': 180, first: 0 });
      setClock(-60 * MINUTE_MS);
      await send(stripeEvent('forged'), { 'stripe-signature': `t=1,v1=${'0'.repeat(64)}` });
      await inbox.health();
      setClock(0);
      await send(stripeEvent('first'));
      const warnings = watchWarnings();
      await pass(inbox, source);
      expect([warnings, (await inbox.health()).problems, await idsIn(inbox)]).toEqual([[], [], ['first']]);
    });
  });

  test('a restart gets a pass at once, and an app that keeps restarting gets few', async () => {
    const { here } = await start(['first']);
    const endpoint = vi.fn(async () => ({}));
    const recover = sourceOf({ first: 60 }, { endpoint });
    const table = `${here.table ? `${here.table}_` : ''}recoveries`;
    async function restartAt(minutes, expectedPasses) {
      setClock(minutes * MINUTE_MS);
      const inbox = here.open();
      await inbox.work({ provider, on, recover });
      await expect.poll(() => endpoint.mock.calls.length).toBeGreaterThanOrEqual(expectedPasses);
      await expect.poll(() => here.sql(`SELECT source FROM ${table} WHERE holder IS NULL`)).toHaveLength(1);
      await inbox.close();
      expect(endpoint).toHaveBeenCalledTimes(expectedPasses);
    }
    for (const [minutes, passes] of [
      [0, 1],
      [0.5, 2],
      [1, 3],
      [1.5, 4],
      [2, 4],
      [2.5, 4],
      [30, 5],
    ])
      await restartAt(minutes, passes);
  });

  test('an endpoint that is turned off shows in health until it is on again', async () => {
    const { inbox } = await start(['first']);
    const [endpoint, redeliver, warnings] = [{ isDisabled: true }, vi.fn(), watchWarnings()];
    const source = sourceOf(
      { first: 60, a: 50 },
      { hasPayloads: false, redeliver, endpoint: async () => endpoint },
    );
    await inbox.recover(source);
    expect([codesOf((await inbox.health()).problems), codesOf(warnings), redeliver.mock.calls]).toEqual([
      ['endpoint_disabled'],
      ['SEALHOOK_ENDPOINT_DISABLED'],
      [],
    ]);
    endpoint.isDisabled = false;
    await inbox.recover(source);
    expect(await inbox.health()).toMatchObject({ ok: true });
  });

  test('closing ends a pass whose source hangs', async () => {
    const { inbox } = await start(['first']);
    const asked = gate();
    const recover = { ...sourceOf({}), list: () => asked.open() ?? new Promise(() => {}) };
    await inbox.work({ provider, on, recover });
    const recovering = inbox.recover(recover).catch(({ message }) => message);
    await asked.opened;
    await inbox.close();
    expect(await recovering).toMatch(/closed/);
  });
});

test.each([
  [{ list: undefined }, {}, /"recover" must be a source/],
  [{ window: undefined }, {}, /"window" must be a number/],
  [{}, { since: 'yesterday' }, /"since" must be a valid Date/],
  [{}, { since: new Date(Date.now() - 31 * DAY_MS) }, /beyond its "retention"/],
  [{}, { dry: true }, /"dry" is not known/],
  [{ list: async () => [] }, {}, /must give \{ events, cursor \}/],
  [{ list: async () => ({ events: [{ id: 1 }] }) }, {}, /must have an "id" as text/],
  [{ list: async () => ({ events: [], cursor: 'same' }) }, {}, /leads back to a page/],
  [
    { list: async () => ({ events: [{ id: 'a', at: ago(9), payload: {} }] }) },
    {},
    /does not hold the listed id/,
  ],
])('a source or an option that will not do is named (%#)', async (source, options, message) => {
  const recovering = sqlitePlace()
    .open()
    .recover({ ...sourceOf({}), ...source }, { since: ago(60), ...options });
  await expect(recovering).rejects.toThrow(message);
});

test("a worker refuses another provider's source", async () => {
  const working = sqlitePlace()
    .open()
    .work({ provider: 'hopae', on, recover: sourceOf({}) });
  await expect(working).rejects.toThrow(/lists stripe events, but this worker is for hopae/);
});

test('a pass reaches the end of a list that has a page for each of thousands of accounts', async () => {
  const inbox = sqlitePlace().open();
  await route(inbox)(stripeEvent('first'));
  const { events } = sourceOf({ first: 60, missed: 30 });
  const list = async ({ cursor = '0' }) =>
    cursor === '2100' ? { events } : { events: [], cursor: String(Number(cursor) + 1) };
  expect(await inbox.recover({ ...sourceOf({}), list })).toEqual({ checked: 2, missed: 1 });
});

test("the advice on a gap names the source's scope, whatever the route refused for", async () => {
  const inbox = sqlitePlace().open();
  const send = route(inbox, { scope: 'eu' });
  const source = sourceOf({ unsigned: 0.5, first: 0 }, { name: 'we_1' });
  expect(await send(stripeEvent('unsigned'), { 'stripe-signature': undefined })).toBe(401);
  await send(stripeEvent('first'));
  await inbox.health();
  await inbox.recover(source, { scope: 'eu' });
  const gap = (await inbox.health()).problems.find(({ code }) => code === 'recovery_gap');
  expect(gap.message).toMatch(/scope: 'eu' \}\).*--endpoint we_1 --scope eu --since /);
});
