import { PermanentError, RetryLater } from '@sealhook/core';
import { postgresInbox } from '@sealhook/postgres';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  countsBecome,
  gate,
  inboxKinds,
  newDatabase,
  postgresPlace,
  route,
  setClock,
  spektrEntry,
  sqlitePlace,
  stripeEvent,
} from '../support/inboxes.js';
import { freePort } from '../support/servers.js';
import { Database } from '../support/sqlite-file.js';

const provider = 'stripe';
const FORGED = { 'stripe-signature': `t=${Math.floor(Date.now() / 1000)},v1=${'0'.repeat(64)}` };

describe.each(inboxKinds)('$name', ({ place }) => {
  /** The monitor is another inbox, which shares nothing with the app's but the database. */
  async function start() {
    const here = await place();
    const [inbox, monitor] = [here.open(), here.open()];
    const problems = async (options) => (await monitor.health(options)).problems.map(({ code }) => code);
    return { here, inbox, monitor, problems, send: route(inbox, { tolerance: 1e9 }) };
  }

  test('counts by provider, and is stalled while a due event has no worker', async () => {
    const { inbox, monitor, problems, send } = await start();
    expect(await monitor.health()).toEqual({ ok: true, problems: [], providers: [] });
    await send(stripeEvent('evt_1'));
    await route(inbox, { provider: 'hopae' })({ eventId: 'a', event: 'verification.completed' });
    await inbox.workOnce({ provider: 'hopae', on: { other: () => {} } });
    const { receivedAt } = await inbox.get('1');
    const none = { pending: 0, running: 0, dead: 0, unhandled: 0, refusals: {}, quarantined: 0, notKept: 0 };
    expect((await monitor.health()).providers).toEqual([
      { ...none, provider: 'hopae', unhandled: 1, oldestDueAt: undefined, lastReceivedAt: expect.any(Date) },
      { ...none, provider, pending: 1, oldestDueAt: receivedAt, lastReceivedAt: receivedAt },
    ]);

    setClock(3_600_000);
    expect([await problems(), await problems({ maxWait: 7200 })]).toEqual([['stalled'], []]);
    await inbox.workOnce({ provider, backoff: 86_400, on: { '*': () => Promise.reject(new Error()) } });
    expect(await problems({ maxWait: 1 })).toEqual(['failing']);
  });

  test('an event whose process died, with no worker left to rescue it, is stalled too', async () => {
    const { here, inbox, problems, send } = await start();
    const started = gate();
    await send(stripeEvent('evt_1'));
    await inbox.work({ provider, on: { '*': () => started.open() ?? gate().opened } });
    await started.opened;
    expect(await problems()).toEqual([]);
    await here.expireLeases();
    expect(await problems()).toEqual(['stalled']);
  });

  test('dead events and a silent provider are errors until they are mended', async () => {
    const { inbox, monitor, problems, send } = await start();
    const maxSilence = { stripe: 3600 };
    expect(await problems({ maxSilence })).toEqual(['silent']);
    await send(stripeEvent('evt_1'));
    await inbox.workOnce({ provider, on: { '*': () => Promise.reject(new PermanentError()) } });
    expect(await monitor.health({ maxSilence })).toMatchObject({
      ok: false,
      problems: [{ code: 'dead', provider, severity: 'error', message: expect.stringMatching(/replay/) }],
    });
    await inbox.replay('1');
    await inbox.workOnce({ provider, on: { '*': () => {} } });
    expect(await problems({ maxSilence })).toEqual([]);
    setClock(7_200_000);
    expect(await problems({ maxSilence })).toEqual(['silent']);
  });

  test.each(['evt_1', 'evt_2'])('refusals are a warning until %s is accepted', async (id) => {
    const { monitor, problems, send } = await start();
    await send(stripeEvent('evt_1'));
    setClock(1000);
    for (let n = 0; n < 3; n++) expect(await send(stripeEvent('forged'), FORGED)).toBe(401);
    await expect
      .poll(() => monitor.health())
      .toMatchObject({
        ok: true,
        problems: [{ code: 'refusing', severity: 'warning' }],
        providers: [{ refusals: { signature_mismatch: 3 } }],
      });
    setClock(2000);
    await send(stripeEvent(id));
    await expect.poll(problems).toEqual([]);
    setClock(2 * 86_400_000);
    expect((await monitor.health()).providers[0].refusals).toEqual({});
  });

  describe('failing', () => {
    const failWith = (error) => ({
      provider,
      backoff: 0.001,
      attempts: 1000,
      onError() {},
      on: { '*': error },
    });
    const failOnce = (inbox, error) =>
      inbox.workOnce({ ...failWith(() => Promise.reject(error)), backoff: 86_400 });
    const idsOf = async (inbox, filter) => (await inbox.list(filter)).records.map(({ eventId }) => eventId);

    test('is a warning at first and then an error, with the count, the main type and the last error', async () => {
      const { inbox, monitor } = await start();
      const send = route(inbox, { scope: 'acme', tolerance: 1e9 });
      for (const [n, type] of ['invoice.paid', 'charge.failed', 'invoice.paid'].entries())
        await send(stripeEvent(`evt_${n}`, { type }));
      // The wait for a worker is not part of the failure.
      setClock(3_600_000);
      const before = Date.now();
      await failOnce(inbox, new Error('db down\n\x1b[2J'));
      const { ok, problems } = await monitor.health();
      expect({ ok, problems }).toMatchObject({
        ok: true,
        problems: [{ code: 'failing', provider, scope: 'acme', severity: 'warning' }],
      });
      expect(problems[0].message).toMatch(/^3 stripe events .*"invoice.paid".*"db down\\n\\u001b\[2J"$/);
      expect(problems[0].since.getTime()).toBeGreaterThanOrEqual(before);

      setClock(3_600_000 + 1_000_000);
      // Trying again does not start the clock again.
      await inbox.replay({ isFailing: true });
      await failOnce(inbox, new Error('still down'));
      const { since } = problems[0];
      expect(await monitor.health()).toMatchObject({ ok: false, problems: [{ severity: 'error', since }] });
      expect((await monitor.health({ maxFailing: 86_400 })).ok).toBe(true);

      await inbox.replay({ isFailing: true });
      await inbox.workOnce({ provider, on: { '*': () => {} } });
      expect((await monitor.health()).problems).toEqual([]);
    });

    test('goes on while the retry is running', async () => {
      const { inbox, problems, send } = await start();
      const retried = gate();
      await send(stripeEvent('evt_1'));
      await inbox.work(
        failWith((_event, { attempt }) =>
          attempt === 1 ? Promise.reject(new Error()) : (retried.open() ?? gate().opened),
        ),
      );
      await retried.opened;
      expect(await problems()).toEqual(['failing']);
    });

    test('stays a warning after RetryLater', async () => {
      const { inbox, monitor, send } = await start();
      await send(stripeEvent('evt_1'));
      await failOnce(inbox, new RetryLater(3 * 86_400));
      setClock(2 * 86_400_000);
      expect(await monitor.health()).toMatchObject({
        ok: true,
        problems: [
          { code: 'failing', scope: undefined, message: expect.stringMatching(/RetryLater.* 2 days/) },
        ],
      });
    });

    test('is one problem for many scopes, and one each for a few', async () => {
      const { inbox, monitor } = await start();
      const scopesAfter = async (from, to) => {
        for (let n = from; n < to; n++) await route(inbox, { scope: `t${n}` })(stripeEvent('evt'));
        await failOnce(inbox, new Error('no'));
        return (await monitor.health()).problems;
      };
      expect((await scopesAfter(0, 2)).map(({ scope }) => scope).sort()).toEqual(['t0', 't1']);
      expect(await scopesAfter(2, 12)).toMatchObject([
        { scope: undefined, message: expect.stringMatching(/^12 stripe events in 12 scopes/) },
      ]);
    });

    test('isFailing and until choose events', async () => {
      const { inbox, send } = await start();
      await send(stripeEvent('failed'));
      await failOnce(inbox, new Error('no'));
      await send(stripeEvent('postponed'));
      await failOnce(inbox, new RetryLater(86_400));
      await send(stripeEvent('dead'));
      await failOnce(inbox, new PermanentError());
      setClock(3_600_000);
      await send(stripeEvent('new'));
      expect(await idsOf(inbox, { isFailing: true, provider })).toEqual(['postponed', 'failed']);
      expect(await idsOf(inbox, { isFailing: false })).toEqual(['new', 'dead']);
      const until = new Date(Date.now() - 1_800_000);
      expect(await idsOf(inbox, { isFailing: false, until })).toEqual(['dead']);
      expect(await inbox.remove({ until })).toBe(3);
      await expect(inbox.list({ until: 5 })).rejects.toThrow(/"until" must be a valid Date/);
      await expect(inbox.list({ isFailing: 'yes' })).rejects.toThrow(/"isFailing" must be true or false/);
    });
  });

  test.each(['key', 'latest', 'markDone'])(
    'a handler that hangs with a %s is stuck until it returns',
    async (way) => {
      const { here, inbox, monitor, problems } = await start();
      const hanging = gate();
      async function hang(_event, { markDone, attempt }) {
        if (way === 'markDone' && here.pool) await markDone(here.pool);
        if (attempt === 1) await hanging.opened;
      }
      await route(inbox, { scope: 'acme' })(stripeEvent('evt_1', { data: { object: { id: 'in_1' } } }));
      const handlers = way === 'latest' ? { latest: { '*': hang } } : { key: () => 'k', on: { '*': hang } };
      await inbox.work({ provider, timeout: 1, backoff: 0.001, onError() {}, ...handlers });
      await expect
        .poll(() => monitor.health())
        .toMatchObject({ ok: false, problems: [{ code: 'stuck', scope: 'acme', since: expect.any(Date) }] });
      hanging.open();
      await expect.poll(problems).toEqual([]);
      await inbox.prune();
      expect(await here.sql(`SELECT event FROM ${here.beside('overdue')}`)).toEqual([]);
    },
  );

  test.each(['a', 'b', 'c', 'd'])(
    'a long wait for the key %s is not hidden by 1,100 short ones for another',
    async (key) => {
      const { inbox, monitor } = await start();
      const deliver = (scope, count, key) =>
        route(inbox, { provider: 'spektr', scope, tolerance: 1e9 })({
          results: Array.from({ length: count }, (_, n) => spektrEntry(`${n}`, { key })),
        });
      const options = {
        provider: 'spektr',
        key: ({ payload }) => payload.key,
        on: { '*': () => gate().opened },
      };
      const isSettled = (running) => expect.poll(async () => (await inbox.counts()).running).toBe(running);
      await deliver('old', 2, key);
      await inbox.work(options);
      await expect.poll(async () => (await inbox.get('2')).waitsFor).toBe('key');
      setClock(600_000);
      await deliver('fresh', 1101, 'other');
      await expect.poll(async () => (await inbox.get('1103')).waitsFor).toBe('key');
      await isSettled(2);
      expect((await monitor.health()).problems).toMatchObject([{ code: 'stalled', scope: 'old' }]);
      // The handlers that are still to start would wait for ever.
      await inbox.close({ timeout: 0 });
    },
  );

  test('a pause is a warning, and only its own events are not stalled or failing', async () => {
    const { inbox, monitor } = await start();
    const deliver = (scope, id) => route(inbox, { scope })(stripeEvent(id));
    await deliver('paused', 'failing');
    await inbox.workOnce({
      provider,
      backoff: 86_400,
      onError() {},
      on: { '*': () => Promise.reject(new Error()) },
    });
    await deliver('paused', 'waiting');
    await monitor.pause({ provider, scope: 'paused' });
    setClock(3_600_000);
    expect(await monitor.health()).toMatchObject({
      ok: true,
      problems: [{ code: 'paused', scope: 'paused', severity: 'warning' }],
      providers: [{ oldestDueAt: undefined }],
    });

    await route(inbox, { scope: 'other', tolerance: 1e9 })(stripeEvent('waiting'));
    setClock(7_200_000);
    const problems = async () =>
      (await monitor.health()).problems.map(({ code, scope }) => `${code} ${scope}`);
    expect(await problems()).toEqual(['stalled other', 'paused paused']);
    await monitor.pause({ provider });
    expect((await monitor.health()).ok).toBe(true);
    for (const scope of ['paused', undefined]) await monitor.resume({ provider, scope });
    expect(await problems()).toEqual(['stalled paused', 'stalled other', 'failing paused']);
  });

  describe('refusing', () => {
    const tenants = (inbox) => route(inbox, { tolerance: 1e9, scope: ({ headers }) => headers.tenant });
    const scopesIn = async (monitor) => (await monitor.health()).problems.map(({ scope }) => scope);

    test("is one tenant's, until any instance accepts a delivery for that tenant", async () => {
      const { here, inbox, monitor } = await start();
      const send = tenants(inbox);
      await send(stripeEvent('evt_1'), { tenant: 'acme' });
      setClock(1000);
      expect(await send(stripeEvent('evt_2'), { tenant: 'acme', ...FORGED })).toBe(401);
      const [{ since }] = (await inbox.health()).problems;
      setClock(2000);
      await send(stripeEvent('evt_3'), { tenant: 'acme', ...FORGED });
      await send(stripeEvent('evt_1'), { tenant: 'other' });
      await inbox.health();
      expect((await monitor.health()).problems).toMatchObject([{ code: 'refusing', scope: 'acme', since }]);
      setClock(3000);
      await tenants(here.open())(stripeEvent('evt_2'), { tenant: 'acme' });
      expect(await scopesIn(monitor)).toEqual([]);
    });

    test("with no scope is not hidden by a tenant's delivery", async () => {
      const { inbox, send } = await start();
      await send(stripeEvent('evt_1'), FORGED);
      setClock(1000);
      await tenants(inbox)(stripeEvent('evt_1'), { tenant: 'acme' });
      expect(await scopesIn(inbox)).toEqual([undefined]);
    });

    test('shows a real tenant among 3,000 that are made up, whose number is bounded', async () => {
      const { here, inbox } = await start();
      const send = tenants(inbox);
      await send(stripeEvent('evt_1'), { tenant: 'acme' });
      setClock(1000);
      for (let n = 0; n < 3000; n++)
        await send(stripeEvent('evt_2'), { tenant: n === 1500 ? 'acme' : `made up ${n}`, ...FORGED });
      await expect.poll(() => scopesIn(inbox)).toContain('acme');
      expect((await here.sql(`SELECT code FROM ${here.beside('refusing')}`)).length).toBeLessThanOrEqual(51);
    });

    test('a scope function that throws for a stranger changes no answer', async () => {
      const { inbox } = await start();
      const send = route(inbox, { tolerance: 1e9, scope: () => Promise.reject(new Error('who?')) });
      expect(await send(stripeEvent('evt_1'), FORGED)).toBe(401);
      expect(await scopesIn(inbox)).toEqual([undefined]);
    });
  });

  test('a route that cannot store is seen from another process, until it can', async () => {
    const { here, inbox, monitor, send } = await start();
    await send(stripeEvent('evt_1'));
    await inbox.workOnce({ provider, on: { '*': () => {} } });
    await here.sql(
      here.path
        ? "CREATE TRIGGER no_room BEFORE INSERT ON events BEGIN SELECT RAISE(ABORT, 'no room'); END"
        : 'ALTER TABLE events ADD CONSTRAINT no_room CHECK (false) NOT VALID',
    );
    expect(await send(stripeEvent('evt_2'))).toBe(503);
    const errors = async () =>
      (await monitor.health()).problems.filter(({ severity }) => severity === 'error');
    await expect.poll(errors).toMatchObject([{ code: 'unavailable', provider: undefined }]);
    await here.sql(here.path ? 'DROP TRIGGER no_room' : 'ALTER TABLE events DROP CONSTRAINT no_room');
    expect(await send(stripeEvent('evt_1'))).toBe(200);
    await expect.poll(errors).toEqual([]);
    await countsBecome(inbox, { done: 1 });
  });

  test('never throws', async () => {
    const { monitor, problems } = await start();
    expect((await monitor.health({ maxWait: '5m' })).problems[0].message).toMatch(/"maxWait" must be/);
    await monitor.close();
    expect(await problems()).toEqual(['unavailable']);
  });
});

test('a database that is away is a problem in the answer', async () => {
  const pool = new pg.Pool({ host: '127.0.0.1', port: await freePort() });
  onTestFinished(() => pool.end());
  expect(await postgresInbox({ pool, create: false }).health()).toMatchObject({
    ok: false,
    problems: [{ code: 'unavailable', message: expect.stringMatching(/ECONNREFUSED/) }],
  });
});

test('a read-only database is unavailable to any monitor, and a monitor that may only read is no problem', async () => {
  const url = new URL(await newDatabase());
  const here = await postgresPlace({ url: url.href, table: 'inbox' });
  await route(here.open())(stripeEvent('evt_1'));
  const [database, reader] = [url.pathname.slice(1), `reader_${url.pathname.slice(1)}`];
  await here.sql(`CREATE ROLE ${reader} LOGIN; GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${reader}`);
  async function healthAs(username, hasRoute) {
    const place = await postgresPlace({
      url: Object.assign(new URL(url), { username }).href,
      table: 'inbox',
    });
    const inbox = place.open({ create: false });
    if (hasRoute) route(inbox);
    return inbox.health();
  }
  const healthy = { ok: true, problems: [], providers: [{ pending: 1 }] };
  const unavailable = (cause) => ({
    ...healthy,
    ok: false,
    problems: [{ code: 'unavailable', message: expect.stringMatching(cause) }],
  });

  expect(await healthAs(reader)).toMatchObject(healthy);
  expect(await healthAs(reader, true)).toMatchObject(unavailable(/permission denied/));
  await here.sql(`ALTER DATABASE ${database} SET default_transaction_read_only = on`);
  for (const role of [url.username, reader])
    expect(await healthAs(role)).toMatchObject(unavailable(/read-only/));
  await here.sql(`ALTER DATABASE ${database} RESET default_transaction_read_only`);
  await here.sql(`ALTER ROLE ${reader} SET default_transaction_read_only = on`);
  for (const role of [url.username, reader]) expect(await healthAs(role)).toMatchObject(healthy);
});

test('a flood of forgeries causes a handful of writes, and is counted whole in the end', async () => {
  const inbox = sqlitePlace().open();
  const send = route(inbox, { tolerance: 1e9 });
  const [exec, clock] = [
    vi.spyOn(Database.prototype, 'exec'),
    vi.spyOn(performance, 'now').mockReturnValue(performance.now()),
  ];
  onTestFinished(() => exec.mockRestore() ?? clock.mockRestore());
  for (let n = 0; n < 5000; n++) {
    await send(stripeEvent('forged'), FORGED);
    if (n % 10 === 0) await new Promise(setImmediate);
  }
  expect(exec.mock.calls.filter(([sql]) => sql === 'COMMIT').length).toBeLessThanOrEqual(10);
  expect((await inbox.health()).providers[0].refusals).toEqual({ signature_mismatch: 5000 });
});
