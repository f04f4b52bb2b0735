import { describe, expect, test } from 'vitest';
import { countsBecome, inboxKinds, spektrEntry, stored } from '../../support/inboxes.js';
import { idsUpTo, instancesOn, storerFor } from './instances.js';

// Left alone, the handlers would take ten minutes, and so would a lease. No test waits for either.
const SLOW = { isSlow: true, close: { timeout: 0.5 } };

async function terminate({ child, exited }) {
  child.kill('SIGTERM');
  expect(await exited).toEqual([0, null]);
}

describe.each(inboxKinds)('$name', ({ name, place }) => {
  test('after SIGTERM the process ends, and another takes its events with no attempt used', async () => {
    const here = await place();
    const [instances, inbox, ids] = [instancesOn(here), here.open(), idsUpTo(12)];
    const effects = name === 'PostgreSQL' ? `${here.table}_effects` : undefined;
    if (effects) await here.sql(`CREATE TABLE ${effects} (id text)`);
    const leaving = await instances.start(SLOW);
    await storerFor(inbox)(ids, (n) => ({ customer: n % 6, effects }));
    await expect.poll(() => instances.idsAt('start')).toHaveLength(6);
    await instances.start();

    await terminate(leaving);
    await countsBecome(inbox, { done: ids.length });
    expect((await inbox.list()).records).toMatchObject(ids.map(() => ({ attempts: 1, error: undefined })));
    expect(instances.lines().filter(({ attempt }) => attempt > 1)).toEqual([]);
    expect(instances.idsAt('end').sort()).toEqual(ids.toSorted());
    if (effects) expect(await here.sql(`SELECT id FROM ${effects}`)).toHaveLength(ids.length);
  });

  test('a handler that ignores its signal does not hold up the exit, and keeps its key for its lease', async () => {
    const here = await place();
    const [instances, inbox] = [instancesOn(here), here.open()];
    const leaving = await instances.start(SLOW);
    await leaving.deliver(spektrEntry('deaf', { customer: 'a', act: 'ignore signal' }));
    await expect.poll(() => instances.idsAt('start')).toEqual(['deaf']);
    await terminate(leaving);

    const next = await instances.start();
    await next.deliver(
      spektrEntry('same key', { customer: 'a' }),
      spektrEntry('other key', { customer: 'b' }),
    );
    await expect.poll(async () => (await stored(inbox, 'other key')).state).toBe('done');
    expect(instances.idsAt('start')).toEqual(['deaf', 'other key']);

    await terminate(next);
    await here.sql(`UPDATE ${here.table ? `${here.table}_` : ''}holds SET ends_at = 0`);
    await instances.start({ work: { backoff: 0.001 } });
    await countsBecome(inbox, { done: 3 });
  });

  test('a rolling deploy that adds a handler handles what came during it, and nothing from before', async () => {
    const here = await place();
    const [instances, inbox] = [instancesOn(here), here.open()];
    const store = storerFor(inbox);
    const ofNewType = () => ({ eventType: 'alert_created', ms: 5 });
    const old = await instances.start({ types: ['process_run_end'] });
    await store(idsUpTo(5, 'before '), ofNewType);
    await countsBecome(inbox, { unhandled: 5 });

    await instances.start({ types: ['process_run_end', 'alert_created'], work: { concurrency: 1 } });
    // While the new instance is busy, the old one takes what comes.
    await store(['slow'], () => ({ ...ofNewType(), ms: 2000 }));
    await expect.poll(() => instances.idsAt('start')).toEqual(['slow']);
    const during = idsUpTo(120, 'during ');
    for (let n = 0; n < during.length; n += 20) await store(during.slice(n, n + 20), ofNewType);
    await expect.poll(async () => (await inbox.counts()).unhandled).toBeGreaterThan(5);
    await terminate(old);

    await countsBecome(inbox, { done: during.length + 1, unhandled: 5 });
    expect(instances.idsAt('start').sort()).toEqual([...during, 'slow'].sort());
  });
});
