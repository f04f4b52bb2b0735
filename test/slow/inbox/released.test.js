// Each release and today's code, on one inbox.
import { setTimeout as sleep } from 'node:timers/promises';
import { RetryLater } from '@sealhook/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { NEVER } from '../../support/clock.js';
import {
  countsBecome,
  postgresPlace,
  route,
  SECRET,
  spektrEntry,
  sqlitePlace,
  stored,
} from '../../support/inboxes.js';
import { watchWarnings } from '../../support/outcomes.js';
import { importRelease, RELEASES } from '../../support/released.js';
import { idsUpTo, instancesOn, storerFor } from './instances.js';

const TODAY = { hasBoss: true };
const NOT_UPGRADING = { hasBoss: true, create: false };

beforeAll(() => Promise.all(RELEASES.map((release) => importRelease(release, 'index'))));

const withOptions = ({ create, ...settings }, lease) => ({
  ...settings,
  options: { lease, timeout: NEVER, create },
});

describe.each(
  RELEASES.flatMap((release) => [
    [`${release} is joined by today's code, which leaves the tables as they are`, { release }, NOT_UPGRADING],
    [`${release} is joined by today's code, which upgrades them`, { release }, TODAY],
    [`today's code is joined by ${release}`, TODAY, { release }],
  ]),
)('%s', (_name, first, second) => {
  test('both receive and work, a repeat runs once, and keys never overlap', async () => {
    const here = await postgresPlace();
    const instances = instancesOn(here);
    const effects = `${here.table}_effects`;
    await here.sql(`CREATE TABLE ${effects} (id text)`);
    const work = { concurrency: 3 };
    const pair = [
      await instances.start({ ...withOptions(first, NEVER), work }),
      await instances.start({ ...withOptions(second, NEVER), work }),
    ];
    const inbox = here.open({ create: false });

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
    const work = { backoff: 0.001 };
    const holder = await instances.start({ ...withOptions(first, 4), work });
    await holder.deliver(spektrEntry('held', { act: 'stall once', customer: 'a' }));
    await expect.poll(() => instances.idsAt('start')).toEqual(['held']);
    const rescuer = await instances.start({ ...withOptions(second, 4), work });
    await rescuer.deliver(spektrEntry('behind', { customer: 'a' }));
    await sleep(7000);
    expect(instances.idsAt('start')).toEqual(['held']);

    await holder.kill();
    const inbox = here.open({ create: false });
    await countsBecome(inbox, { done: 2 }, { interval: 100 });
    expect(instances.idsAt('end').sort()).toEqual(['behind', 'held']);
    expect((await stored(inbox, 'held')).attempts).toBe(2);
  });
});

test.each(RELEASES)('after a rollback, %s finishes what the new code left', async (release) => {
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
  await store(['pending', 'erased when pending', 'suspect']);
  await here.sql("UPDATE events SET is_suspect = 1 WHERE event_id = 'suspect'");
  for (const eventId of ['erased when done', 'erased when pending'])
    expect(await inbox.erase({ eventId })).toBe(1);
  expect(await inbox.replay({ eventId: 'replayed' })).toBe(1);
  await inbox.close();

  const instances = instancesOn(here);
  const rolledBack = await instances.start({ release });
  const repeats = ['older', 'erased when done', 'erased when pending', 'new'].map((id) => spektrEntry(id));
  expect(await rolledBack.deliver(...repeats)).toBe(200);
  const { postgresInbox } = await importRelease(release, 'postgres');
  const released = postgresInbox({ pool: here.pool, table: here.table, create: false });
  await expect.poll(() => released.counts()).toMatchObject({ pending: 0, running: 0 });
  expect(instances.idsAt('end').sort()).toEqual(['failed', 'later', 'new', 'pending', 'replayed', 'suspect']);

  const { records } = await released.list();
  expect(await Promise.all(records.map(({ id }) => released.get(id)))).toHaveLength(10);
  expect((await stored(released, 'failed')).history[0].error).toMatch(/not yet/);
  expect(await released.replay({ eventId: 'erased when pending' })).toBe(0);
});

test('an inbox of 8267e3d that is not upgraded keeps its health, and names the upgrade for what is new', async () => {
  const here = await postgresPlace();
  const { pool, boss, table } = here;
  const released = (await importRelease('8267e3d', 'postgres')).postgresInbox({ pool, boss, table });
  await released.counts();
  await released.close();
  const warnings = watchWarnings();
  const inbox = here.open({ create: false, quarantine: true });
  const send = route(inbox, { provider: 'spektr', scope: 'acme' });
  expect(await send({ results: [spektrEntry('evt_1')] })).toBe(200);
  await inbox.workOnce({
    provider: 'spektr',
    backoff: 86_400,
    onError() {},
    on: { '*': () => Promise.reject(new Error()) },
  });
  expect(await send({ results: [] }, { 'x-signature': '0'.repeat(64) })).toBe(401);
  expect((await inbox.health()).problems.map(({ code }) => code)).toEqual(['failing', 'refusing']);
  expect((await inbox.list({ isFailing: true })).records).toHaveLength(1);
  expect(await inbox.erase({ search: 'nothing' })).toBe(0);

  const upgrade = /upgradeInboxSql\(\)/;
  const spektr = { provider: 'spektr' };
  for (const call of [
    () => inbox.pause(spektr),
    () => inbox.reverify({ ...spektr, secret: 'x' }),
    inbox.listQuarantined,
  ])
    await expect(call()).rejects.toThrow(upgrade);
  expect(warnings).toContainEqual({ code: 'SEALHOOK_NOT_KEPT', message: expect.stringMatching(upgrade) });
  expect(warnings.map(({ code }) => code)).not.toContain('SEALHOOK_INBOX_INDEXES');
});

test.each(RELEASES)('%s runs no kept request, and does run one that has been reverified', async (release) => {
  const here = await postgresPlace();
  const inbox = here.open({ quarantine: true });
  for (const scope of ['mended', 'kept'])
    expect(
      await route(inbox, { provider: 'spektr', scope, secret: 'wrong' })({ results: [spektrEntry(scope)] }),
    ).toBe(401);
  const instances = instancesOn(here);
  await instances.start({ release });
  await inbox.reverify({ provider: 'spektr', scope: 'mended', secret: SECRET });
  await countsBecome(inbox, { done: 1 });
  expect(instances.idsAt('start')).toEqual(['mended']);
});

describe.each([
  ['SQLite', async () => sqlitePlace()],
  ['PostgreSQL', postgresPlace],
])('on %s', (_name, place) => {
  test.each(RELEASES)(
    'what %s left when it was killed opens whole, is finished, and leaves no job',
    async (release) => {
      const here = await place();
      const instances = instancesOn(here);
      const old = await instances.start({
        release,
        options: { lease: 2, timeout: NEVER },
        work: { concurrency: 2 },
        types: ['process_run_end'],
      });
      const send = async (id, fields) => expect(await old.deliver(spektrEntry(id, fields))).toBe(200);
      const rowsBecome = (where, count) =>
        expect.poll(() => here.sql(`SELECT id FROM events WHERE ${where}`)).toHaveLength(count);
      await send('done', { note: 'é 🦭' });
      await send('dead', { act: 'fail once' });
      await send('unhandled', { eventType: 'other' });
      await rowsBecome("state NOT IN ('pending', 'running')", 3);
      await send('running', { act: 'stall once', customer: 'a' });
      await rowsBecome('lock_key IS NOT NULL', 1);
      await send('in line', { customer: 'a' });
      await rowsBecome("lock_key IS NOT NULL AND state = 'pending'", 1);
      await send('also running', { act: 'stall once' });
      await expect.poll(() => instances.idsAt('start')).toContain('also running');
      await send('queued');
      await old.kill();

      const inbox = here.open({ lease: 2, ...(here.boss && { boss: here.boss }) });
      expect(await inbox.counts()).toEqual({ done: 1, dead: 1, unhandled: 1, running: 2, pending: 2 });
      expect(await stored(inbox, 'done')).toMatchObject({ payload: { note: 'é 🦭' }, attempts: 1 });
      expect((await stored(inbox, 'dead')).history).toMatchObject([{ error: 'not yet' }]);
      await storerFor(inbox)(['done', 'dead', 'running', 'queued']);
      const ran = [];
      const key = ({ payload }) => payload.customer;
      await inbox.work({
        provider: 'spektr',
        key,
        backoff: 0.001,
        on: { process_run_end: ({ id }) => ran.push(id) },
      });
      await countsBecome(inbox, { done: 5, dead: 1, unhandled: 1 }, { interval: 100 });
      expect(ran.sort()).toEqual(['also running', 'in line', 'queued', 'running']);
      if (here.boss) await expect.poll(() => here.boss.findJobs(`${here.table}/spektr`)).toEqual([]);
    },
  );
});
