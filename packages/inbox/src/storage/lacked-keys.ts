import { warnSparingly } from '../core.js';
import type { FullDriver, Source } from './driver.js';
import { isOfSource } from './keys.js';
import { raiseMark } from './marks.js';
import type { Integer } from './rows.js';

// A worker passes over the events that it cannot decrypt. A monitor need not have any key, so it cannot tell whether the
// workers do. A worker that finds such an event in its queue therefore leaves a mark with the time.

const NEWEST_LOOKED_AT = 200;

const WAS_PASSED_OVER = `state = 'pending'
  AND (mark.name = 'lacks ' || key_id || ' ' || provider AND due_at <= mark.value) IS TRUE`;

const UNDECRYPTABLE = `
  SELECT provider, scope, key_id, count(*) AS events, min(due_at) AS since
  FROM {marks} AS mark CROSS JOIN {events} AS event {by state}
  WHERE EXISTS (SELECT 1 FROM {marks} WHERE name LIKE 'lacks %') AND mark.name LIKE 'lacks %' AND ${WAS_PASSED_OVER}
  GROUP BY provider, scope, key_id`;

export interface Undecryptable extends Source {
  readonly key_id: string;
  readonly events: Integer;
  readonly since: Integer;
}

export async function noteLackedKeys(driver: FullDriver, sources: readonly Source[]): Promise<void> {
  if (sources.length === 0 || (await driver.migration()) < 3) return;
  const ids = (await driver.findDue(sources)).flatMap((head) => (head ? Number(head.id) : []));
  if (ids.length === 0) return;
  // The head of the queue may be a paused scope's, and stay there. So the newest events are looked at too.
  const lacking = await driver.read<Source & { key_id: string }>(`
    SELECT DISTINCT provider, scope, key_id FROM (
      SELECT provider, scope, key_id FROM {events} WHERE id IN (${ids})
      UNION ALL SELECT * FROM (
        SELECT provider, scope, key_id FROM {events} {by state} WHERE state = 'pending'
        ORDER BY received_at DESC LIMIT ${NEWEST_LOOKED_AT}) AS newest) AS waiting
    WHERE NOT ({hasKey})`);
  const own = lacking.filter((event) => sources.some((source) => isOfSource(event, source)));
  const byMark = new Map(own.map((event) => [`lacks ${event.key_id} ${event.provider}`, event]));
  for (const [mark, { provider, key_id }] of byMark) {
    warnSparingly(
      'SEALHOOK_UNDECRYPTABLE',
      `Some ${provider} events are encrypted with a key that this worker lacks, so they wait. Add it to "encryptionKey". Its id is ${key_id}.`,
      driver,
    );
    await raiseMark(driver, mark, Date.now());
  }
}

/** The events that a worker has passed over, and that no other has taken since. */
export function readUndecryptable(driver: FullDriver): Promise<Undecryptable[]> {
  return driver.read<Undecryptable>(UNDECRYPTABLE);
}

export async function forgetLackedKeys(driver: FullDriver): Promise<void> {
  await driver.write(`
    DELETE FROM {marks} AS mark WHERE name LIKE 'lacks %'
      AND NOT EXISTS (SELECT 1 FROM {events} AS event {by state} WHERE ${WAS_PASSED_OVER})`);
}
