import type { FullDriver } from '../storage/driver.js';
import { isPaused, type Pause } from '../storage/pauses.js';
import type { Troubled } from './troubles.js';

// A lease that has ended shows that a process died, and that no worker is left to rescue its event.
const LEASES = `
  SELECT provider, scope, min({leaseEnd}) AS since FROM {events} AS event {by state}
  WHERE state = 'running' GROUP BY provider, scope`;

// The first in line for each key. It steps from key to key, so that a long line for one cannot hide another.
const lines = (migration: number): string => `
  SELECT provider, scope, COALESCE(${migration >= 3 ? 'due_since, ' : ''}{attemptStart}, received_at) FROM {events} AS event
  WHERE id IN (
    WITH RECURSIVE awaited (key) AS (
      SELECT min(lock_key) FROM {events} WHERE lock_key IS NOT NULL
      UNION ALL
      SELECT (SELECT min(lock_key) FROM {events} WHERE lock_key > key) FROM awaited WHERE key IS NOT NULL)
    SELECT (SELECT id FROM {events} {by locks} WHERE lock_key = key ORDER BY state, id LIMIT 1) FROM awaited)
  AND (state = 'pending') IS TRUE`;

/**
 * Since when events that are not paused could have run. It has the oldest of each provider, and that of each scope
 * which has waited since before `stalledBefore`.
 */
export async function readWaits(
  driver: FullDriver,
  providers: readonly string[],
  pauses: readonly Pause[],
  stalledBefore: number,
): Promise<Troubled[]> {
  const waits = await driver.read<Troubled>(`${LEASES} UNION ALL ${lines(await driver.migration())}`);
  const heads = await driver.findDue(providers.map((provider) => ({ provider, scope: null })));
  for (const [index, provider] of providers.entries()) {
    const head = heads[index];
    if (head === undefined || isPaused(pauses, { provider, scope: null })) continue;
    // While all is well, the oldest event is the only one that is read.
    const isEnough = head.dueAt >= stalledBefore && !isPaused(pauses, { provider, scope: head.scope });
    const due = (!isEnough && (await driver.findDueByScope?.(provider))) || [head];
    for (const { scope, dueAt } of due) waits.push({ provider, scope, since: dueAt });
  }
  const now = Date.now();
  return waits.filter((wait) => Number(wait.since) <= now && !isPaused(pauses, wait));
}
