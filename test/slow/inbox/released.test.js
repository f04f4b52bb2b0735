// The released code and today's, on one PostgreSQL inbox.
import { setTimeout as sleep } from 'node:timers/promises';
import { RetryLater } from '@sealhook/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { NEVER } from '../../support/clock.js';
import { countsBecome, postgresPlace, spektrEntry, stored } from '../../support/inboxes.js';
import { importReleased } from '../../support/released.js';
import { idsUpTo, instancesOn, storerFor } from './instances.js';

const RELEASED = { isReleased: true };

beforeAll(() => importReleased('index'));

describe.each([
  ['the released code', RELEASED, {}],
  ["today's code", {}, RELEASED],
])('%s comes first, and the other joins it', (_name, first, second) => {
  test('both receive and work, a repeat runs once, and keys never overlap', async () => {
    const here = await postgresPlace();
    const instances = instancesOn(here);
    const effects = `${here.table}_effects`;
    await here.sql(`CREATE TABLE ${effects} (id text)`);
    const work = { concurrency: 3 };
    const pair = [await instances.start({ ...first, work }), await instances.start({ ...second, work })];
    const inbox = here.open();

    const keys = [0, 1, 2, 3];
    const isSeenByBoth = (key) =>
      new Set(instances.lines().flatMap(({ customer, pid }) => (customer === key ? [pid] : []))).size === 2;
    const sent = [];
    while (sent.length < 200 || !keys.every(isSeenByBoth)) {
      const ids = idsUpTo(40, `evt_${sent.length}_`);
      const entries = ids.map((id, n) => spektrEntry(id, { customer: n % 4, ms: 3, effects }));
      const statuses = await Promise.all(
        entries.flatMap((entry) => pair.map(({ deliver }) => deliver(entry))),
      );
      expect(new Set(statuses)).toEqual(new Set([200]));
      sent.push(...ids);
      await countsBecome(inbox, { done: sent.length }, { interval: 50 });
    }
    for (const key of keys) expect(instances.stepsOf(key)).toMatch(/^(start end ?)+$/);
    expect((await here.sql(`SELECT id FROM ${effects}`)).map(({ id }) => id).sort()).toEqual(sent.sort());
  });

  test('the other leaves it its event while it lives, and rescues the event and its key when it crashes', async () => {
    const here = await postgresPlace();
    const instances = instancesOn(here);
    const settings = { options: { lease: 4, timeout: NEVER }, work: { backoff: 0.001 } };
    const holder = await instances.start({ ...first, ...settings });
    await holder.deliver(spektrEntry('held', { act: 'stall once', customer: 'a' }));
    await expect.poll(() => instances.idsAt('start')).toEqual(['held']);
    const rescuer = await instances.start({ ...second, ...settings });
    await rescuer.deliver(spektrEntry('behind', { customer: 'a' }));
    await sleep(7000);
    expect(instances.idsAt('start')).toEqual(['held']);

    await holder.kill();
    const inbox = here.open();
    await countsBecome(inbox, { done: 2 }, { interval: 100 });
    expect(instances.idsAt('end').sort()).toEqual(['behind', 'held']);
    expect((await stored(inbox, 'held')).attempts).toBe(2);
  });
});

test('after a rollback, the released code finishes what the new features left', async () => {
  const here = await postgresPlace();
  const inbox = here.open();
  const store = storerFor(inbox);
  function handle({ id }) {
    if (id === 'later') throw new RetryLater(2);
    if (id === 'failed') throw new Error('not yet', { cause: new Error('deeper') });
  }
  await store(['newer', 'older', 'later', 'failed', 'erased when done', 'replayed'], (n) => ({ n }));
  await inbox.workOnce({
    provider: 'spektr',
    concurrency: 1,
    backoff: 2,
    onError() {},
    subject: ({ id }) => id.replace(/newer|older/, 'shared'),
    version: ({ payload }) => -payload.n,
    latest: { '*': handle },
  });
  await store(['pending', 'erased when pending']);
  for (const eventId of ['erased when done', 'erased when pending'])
    expect(await inbox.erase({ eventId })).toBe(1);
  expect(await inbox.replay({ eventId: 'replayed' })).toBe(1);
  await inbox.close();

  const instances = instancesOn(here);
  const rolledBack = await instances.start(RELEASED);
  const repeats = ['older', 'erased when done', 'erased when pending', 'new'].map((id) => spektrEntry(id));
  expect(await rolledBack.deliver(...repeats)).toBe(200);
  const { postgresInbox } = await importReleased('postgres');
  const released = postgresInbox({ pool: here.pool, table: here.table, create: false });
  await expect.poll(() => released.counts()).toMatchObject({ pending: 0, running: 0 });
  expect(instances.idsAt('end').sort()).toEqual(['failed', 'later', 'new', 'pending', 'replayed']);

  const { records } = await released.list();
  expect(await Promise.all(records.map(({ id }) => released.get(id)))).toHaveLength(9);
  expect((await stored(released, 'failed')).history[0].error).toMatch(/not yet/);
  expect(await released.replay({ eventId: 'erased when pending' })).toBe(0);
});
