import { PermanentError } from '@sealhook/core';
import { postgresInbox } from '@sealhook/postgres';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { gate, inboxKinds, route, setClock, sqlitePlace, stripeEvent } from '../support/inboxes.js';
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
    const none = { pending: 0, running: 0, dead: 0, unhandled: 0, refusals: {} };
    expect((await monitor.health()).providers).toEqual([
      { ...none, provider: 'hopae', unhandled: 1, oldestDueAt: undefined, lastReceivedAt: expect.any(Date) },
      { ...none, provider, pending: 1, oldestDueAt: receivedAt, lastReceivedAt: receivedAt },
    ]);

    setClock(3_600_000);
    expect([await problems(), await problems({ maxWait: 7200 })]).toEqual([['stalled'], []]);
    await inbox.workOnce({ provider, backoff: 86_400, on: { '*': () => Promise.reject(new Error()) } });
    expect(await problems({ maxWait: 1 })).toEqual([]);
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
