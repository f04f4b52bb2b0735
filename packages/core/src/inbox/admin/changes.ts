import { badOption, checkKnownNames } from '../../lib/check-options.js';
import { isObject } from '../../lib/values.js';
import type { InboxFilter } from '../api/records.js';
import { historiesWithoutErrors, removeRows } from '../storage/deletions.js';
import type { Driver } from '../storage/driver.js';
import { makeDue } from '../storage/make-due.js';
import { allOf, type Condition, checked, FILTER_NAMES, hasId } from './filters.js';
import { readPage } from './list.js';

/** The most that one statement touches, so that routes never wait long behind it. */
const STEP_ROWS = 500;
const NOT_RUNNING: Condition = ["state <> 'running'"];

type Which = string | InboxFilter;

export function replay(driver: Driver, which: Which): Promise<number> {
  return change(driver, which, [NOT_RUNNING, ['payload IS NOT NULL']], async ([where, ...values]) =>
    driver.write(`${makeDue(await driver.isUpgraded())} WHERE ${where}`, values),
  );
}

export async function remove(driver: Driver, which: Which): Promise<number> {
  const count = await change(driver, which, [NOT_RUNNING], ([where, ...values]) =>
    removeRows(driver, where, values),
  );
  await driver.scrub?.();
  return count;
}

/** A running event is erased too. Its attempt loses it, and so can write nothing more to its row. */
export async function erase(driver: Driver, which: Which, leaseMs: number): Promise<number> {
  await driver.requireUpgrade('erase');
  const count = await change(driver, which, [['is_erased IS NULL']], async ([where, ...values]) => {
    const now = Date.now();
    // Its handler hears of that only at the next renewal, and must have its key until then.
    await driver.write(
      `INSERT INTO {holds} (lock_key, ticket, event, ends_at)
        SELECT lock_key, CAST(ticket AS text), id, ${now + leaseMs} FROM {events}
        WHERE ${where} AND (state = 'running' AND lock_key IS NOT NULL) IS TRUE ON CONFLICT DO NOTHING`,
      values,
    );
    const rows = await driver.read(`SELECT id, history FROM {events} WHERE ${where}`, values);
    const [history, ...histories] = historiesWithoutErrors(rows);
    // An attempt that has failed since that read has left an error that `history` does not know of.
    const safeHistory = `CASE WHEN ${history} LIKE '%"causes"%' THEN '[]' ELSE ${history} END`;
    return driver.write(
      `UPDATE {events} SET is_erased = 1, payload = NULL, error = NULL, history = ${safeHistory}, subject = NULL,
        state = 'done', finished_at = COALESCE(finished_at, ${now}), due_at = NULL, started_at = NULL,
        ticket = NULL, lock_key = NULL
      WHERE ${where}`,
      [...histories, ...histories, ...values],
    );
  });
  await driver.scrub?.();
  return count;
}

/** Calls `apply` with a condition for some of the chosen rows at a time, and adds up what it counts. */
async function change(
  driver: Driver,
  which: Which,
  conditions: readonly Condition[],
  apply: (where: Condition) => Promise<number>,
): Promise<number> {
  if (!isObject(which)) return apply(allOf([hasId(which as string), ...checked(conditions)]));
  const filter = checkFilter(which);
  // A row's state can change between being found and being changed.
  const stillHolds = checked([
    ...conditions,
    ...(filter.state ? [['state = ?', filter.state] as const] : []),
  ]);
  let total = 0;
  let cursor: string | undefined;
  do {
    const page = await readPage(driver, filter, STEP_ROWS, cursor);
    const ids = page.rows.map(({ id }) => Number(id));
    if (ids.length > 0) total += await apply(allOf([[`id IN (${ids})`], ...stillHolds]));
    cursor = page.cursor;
  } while (cursor !== undefined);
  return total;
}

function checkFilter(filter: InboxFilter): InboxFilter {
  checkKnownNames('filter', filter, FILTER_NAMES);
  // A variable that happens to be undefined must not select more events than were meant.
  const [unset] = Object.entries(filter).find(([, value]) => value === undefined) ?? [];
  if (unset !== undefined) throw badOption(unset, 'is undefined; leave it out to match every value');
  if (Object.keys(filter).length > 0) return filter;
  throw badOption('filter', 'must have at least one field; for every event, use { since: new Date(0) }');
}
