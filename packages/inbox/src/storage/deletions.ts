import { canStart } from '../transitions.js';
import { caseById } from './dialect.js';
import type { Driver, Steps } from './driver.js';
import { withoutErrors } from './history.js';
import { raiseMark, readMarks } from './marks.js';
import type { Row, Sql } from './rows.js';

// Recovery assumes that an event which is not in the inbox never came, and would fetch it again. So whatever deletes
// rows first records which ones, or up to what time.

/** Call it before rows that were finished at or before this time are pruned. */
export async function notePruning(driver: Driver, through: number): Promise<void> {
  if (await driver.isUpgraded()) await raiseMark(driver, 'pruned_through', through);
}

/** An event from after this time has not been pruned, by any instance and whatever its `retention`. */
export async function prunedThrough(driver: Driver): Promise<number> {
  const [through = 0] = await readMarks(driver, ['pruned_through']);
  return through;
}

/** Deletes rows before their time, and counts them. A sender's repeat can bring one back, but recovery cannot. */
export function* removeRows(
  reason: 'remove' | 'pruneUnhandled',
  [condition, ...values]: Sql,
  isUpgraded: boolean,
): Steps<number> {
  const where = `${condition} AND ${canStart(reason)}`;
  if (isUpgraded) {
    yield [
      `INSERT INTO {removed} (event_group, event_id, removed_at)
        SELECT event_group, event_id, ${Date.now()} FROM {events} AS event WHERE ${where} AND event_id IS NOT NULL`,
      ...values,
    ];
  }
  return (yield [`DELETE FROM {events} AS event WHERE ${where} RETURNING id`, ...values]).length;
}

/** An expression for `history` that leaves the errors' text out of these rows, and the values for it. */
export function historiesWithoutErrors(rows: readonly Pick<Row, 'id' | 'history'>[]): [string, ...string[]] {
  const failed = rows.filter(({ history }) => history.includes('"error"'));
  if (failed.length === 0) return ['history'];
  return [caseById(failed, () => '?', 'history'), ...failed.map(({ history }) => withoutErrors(history))];
}
