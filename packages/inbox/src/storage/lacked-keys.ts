import { warnSparingly } from '../core.js';
import type { FullDriver, Source } from './driver.js';
import { raiseMark } from './marks.js';
import type { Integer, Row } from './rows.js';

// A worker passes over the events that it cannot decrypt. A monitor need not have any key, so it cannot tell whether the
// workers do. A worker that finds such an event at the head of its queue therefore leaves a mark with the time.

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
  const needed = await driver.read<Pick<Row, 'provider'> & { key_id: string }>(
    `SELECT DISTINCT provider, key_id FROM {events} WHERE id IN (${ids}) AND key_id IS NOT NULL`,
  );
  for (const { provider, key_id } of needed.filter((row) => !driver.keyring.ids.includes(row.key_id))) {
    warnSparingly(
      'SEALHOOK_UNDECRYPTABLE',
      `Some ${provider} events are encrypted with a key that this worker lacks, so they wait. Add it to "encryptionKey". Its id is ${key_id}.`,
      driver,
    );
    await raiseMark(driver, `lacks ${key_id} ${provider}`, Date.now());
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
