import { expect, test } from 'vitest';
import { countsBecome, postgresPlace, spektrEntry, sqlitePlace } from '../../support/inboxes.js';
import { instancesOn } from './instances.js';

const DEFAULTS = { options: {} };
// A worker looks for ended leases six times a lease, and for due events at least once a second.
const noticingMs = (leaseMs) => leaseMs / 6 + 1000;

// A slow machine would fail a stopwatch. So this adds up the waits that the inbox has set itself, and then sits them out.
async function crashAndResume(here, leaseLeftMs) {
  const instances = instancesOn(here);
  const inbox = here.open();
  const doomed = await instances.start(DEFAULTS);
  while ((await doomed.deliver(spektrEntry('evt_1', { act: 'stall once', customer: 'a' }))) !== 200);
  await expect.poll(() => instances.idsAt('start')).toHaveLength(1);
  await doomed.kill();
  const crashedAt = performance.now();
  const leaseMs = await leaseLeftMs();

  await instances.start(DEFAULTS);
  const retry = async () =>
    (await here.sql('SELECT due_at FROM events WHERE error IS NOT NULL OR attempts > 1'))[0];
  await expect.poll(retry, { timeout: 120_000, interval: 100 }).toBeDefined();
  const backoffMs = Math.max(0, Number((await retry()).due_at) - Date.now());
  expect(leaseMs + noticingMs(leaseMs) + backoffMs).toBeLessThan(30_000);
  await countsBecome(inbox, { done: 1 }, { interval: 100 });
  expect((await inbox.get('1')).history[0].error).toMatch(/stopped, or went quiet/);
  return Math.round((performance.now() - crashedAt) / 1000);
}

// One test, so that the two waits overlap.
test('by default, work resumes within 30 s of a crash, on SQLite and on PostgreSQL', async ({ annotate }) => {
  const [sqlite, postgres] = [sqlitePlace(), await postgresPlace()];
  const seconds = await Promise.all([
    crashAndResume(
      sqlite,
      async () => (await sqlite.sql('SELECT due_at FROM events'))[0].due_at - Date.now(),
    ),
    crashAndResume(postgres, async () => {
      const [{ ends_at }] = await postgres.sql('SELECT started_at + lease_ms AS ends_at FROM events');
      return Number(ends_at) - Date.now();
    }),
  ]);
  await annotate(`It took ${seconds[0]} s on SQLite and ${seconds[1]} s on PostgreSQL`);
});
