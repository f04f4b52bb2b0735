import type { AuditAction, ChangeOptions } from '../api/audit.js';
import type { InboxFilter } from '../api/records.js';
import { badOption, checkKnownNames, isObject, noop, warnSparingly } from '../core.js';
import { AuditedChange, changeOptions } from '../storage/audit.js';
import { historiesWithoutErrors, removeRows } from '../storage/deletions.js';
import type { FullDriver, Steps } from '../storage/driver.js';
import { PROVISIONAL, type Row } from '../storage/rows.js';
import { type Layout, transition } from '../transitions.js';
import { allOf, type Condition, checked, FILTER_NAMES, failingIs, hasId, selectionOf } from './filters.js';
import { readPage } from './list.js';
import { findQuarantined, keptIdOf } from './quarantined.js';
import { checkSearchable, refuseUnreadable } from './search.js';

/** The most that one statement touches, so that routes never wait long behind it. */
const STEP_ROWS = 500;

export type Which = string | InboxFilter;

export async function remove(
  driver: FullDriver,
  which: Which,
  options: ChangeOptions | undefined,
): Promise<number> {
  const change = auditOf(driver, 'remove', which, changeOptions(options));
  const isUpgraded = (await currentLayout(driver)).migration >= 2;
  const count = await changeInSteps(driver, which, change, (where) =>
    change.commit(() => removeRows('remove', where, isUpgraded)),
  );
  if (count > 0 && (await driver.scrub?.()) === false) {
    warnSparingly(
      'SEALHOOK_ERASE_INCOMPLETE',
      "The events are removed, but linger in the inbox's -wal file for as long as another program keeps reading the inbox.",
    );
  }
  return count;
}

/**
 * A running event is erased too. Its attempt loses it, and so can write nothing more to its row.
 * `tellHolders` is given the tickets of those attempts, and resolves when none of them can still start.
 */
export async function erase(
  driver: FullDriver,
  which: Which,
  options: ChangeOptions | undefined,
  tellHolders: (tickets: readonly string[]) => Promise<void>,
): Promise<number> {
  const change = auditOf(driver, 'erase', which, changeOptions(options));
  await driver.requireUpgrade('erase');
  const layout = await currentLayout(driver);
  const requestId = layout.migration >= 3 && keptIdOf(which);
  if (requestId) return change.commit(() => deleteRequests([requestId])).finally(() => driver.purge?.());
  if (isObject(which)) await checkSearchable(driver, which);
  // These go first, or one could become an event after the events were searched.
  const requests = isObject(which) ? await findQuarantined(driver, which) : [];
  if (requests.length > 0) await change.commit(() => deleteRequests(requests));
  const tickets: string[] = [];
  const eraseSome = (where: Condition): Promise<number> =>
    change.commit(() => eraseRows(layout, where, tickets));
  const count = await changeInSteps(driver, which, change, eraseSome, refuseUnreadable);
  if (count > 0) await tellHolders(tickets);
  // Even if nothing was erased now, an earlier call may have left erased text in SQLite's -wal file.
  await (count + requests.length > 0 ? driver.purge?.() : driver.scrub?.());
  return count;
}

function* deleteRequests(ids: readonly number[]): Steps<number> {
  return (yield [`DELETE FROM {quarantine} WHERE id IN (${ids}) RETURNING id`]).length;
}

/** It adds the tickets of the running ones to `tickets`. */
function* eraseRows(layout: Layout, [where, ...values]: Condition, tickets: string[]): Steps<number> {
  // The rows are locked throughout. Otherwise one could take its key after its holds were written, and then lose it.
  const rows = (yield [
    `SELECT id, state, ticket, history FROM {events} AS event WHERE ${where} ORDER BY id {forUpdate}`,
    ...values,
  ]) as unknown as Row[];
  tickets.push(...rows.flatMap(({ state, ticket }) => (state === 'running' ? String(ticket) : [])));
  yield [takeDeliveryKeys(layout, where), ...values];
  yield [holdKeysOfRunning(where), ...values];
  const [history, ...histories] = historiesWithoutErrors(rows);
  const set = {
    is_erased: '1',
    // With a driver that cannot lock rows, an attempt may have added an error since they were read. The whole history
    // is then cleared.
    history: `CASE WHEN ${history} LIKE '%"causes"%' THEN '[]' ELSE ${history} END`,
    finished_at: `COALESCE(finished_at, ${Date.now()})`,
  };
  const erasing = transition('erase', layout, { set, where: `${where} AND is_erased IS NULL` });
  return (yield [`${erasing} RETURNING id`, ...histories, ...histories, ...values]).length;
}

// An erased event's handler may still be running. A hold keeps its key taken until it returns.
const holdKeysOfRunning = (where: string): string => `
  INSERT INTO {holds} (lock_key, ticket, event, ends_at)
  SELECT lock_key, CAST(ticket AS text), id, {leaseEnd} FROM {events} AS event
  WHERE ${where} AND (state = 'running' AND lock_key IS NOT NULL) IS TRUE ON CONFLICT DO NOTHING`;

/** Gives recovered events the keys that their deliveries would have, unless those deliveries are stored already. */
export function takeDeliveryKeys(layout: Layout, where: string): string {
  const deliveryKey = `substr(event.event_key, ${PROVISIONAL.length + 1})`;
  return transition('takeDeliveryKey', layout, {
    set: { event_key: deliveryKey },
    where: `${where} AND (event_key LIKE '${PROVISIONAL}%') IS TRUE AND NOT EXISTS (
      SELECT 1 FROM {events} AS twin WHERE twin.event_group = event.event_group AND twin.event_key = ${deliveryKey})`,
  });
}

/** Another instance may have upgraded the tables just now. A change must then be audited, and may meet encrypted rows. */
export async function currentLayout(driver: FullDriver): Promise<Layout> {
  await driver.requireUpgrade('audit', 3).catch(noop);
  return { migration: await driver.migration() };
}

/** Checks an id or a filter, and begins the audit entry for a change to its events. */
export function auditOf(
  driver: FullDriver,
  action: AuditAction,
  which: Which,
  options: ChangeOptions,
  more: object = {},
): AuditedChange {
  // Text that is no id may be something that was meant for `search`.
  const chosen = isObject(which)
    ? checkFilter(which)
    : { id: hasId(which as string)[1] || keptIdOf(which) ? which : '(invalid)' };
  return new AuditedChange(driver, action, { ...chosen, ...more }, options);
}

/** Calls `apply` with a condition for some of the chosen rows at a time, and adds up what it counts. */
export async function changeInSteps(
  driver: FullDriver,
  which: Which,
  change: AuditedChange,
  apply: (where: Condition) => Promise<number>,
  onUnreadable?: typeof refuseUnreadable,
): Promise<number> {
  if (!isObject(which)) return apply(hasId(which as string));
  const filter: InboxFilter = which;
  // A row's state can change between being found and being changed.
  const stillHolds = checked([
    ...(filter.state ? [['state = ?', filter.state] as const] : []),
    ...(filter.isFailing === undefined ? [] : [failingIs(filter.isFailing)]),
  ]);
  let total = 0;
  let cursor: string | undefined;
  do {
    const page = await readPage(driver, filter, STEP_ROWS, cursor, onUnreadable);
    const ids = page.rows.map(({ id }) => Number(id));
    if (ids.length > 0) total += await apply(allOf([[`id IN (${ids})`], ...stillHolds]));
    cursor = page.cursor;
  } while (cursor !== undefined);
  await change.note(0);
  return total;
}

function checkFilter(filter: InboxFilter): InboxFilter {
  checkKnownNames('filter', filter, FILTER_NAMES);
  // A variable that happens to be undefined must not select more events than were meant.
  const [unset] = Object.entries(filter).find(([, value]) => value === undefined) ?? [];
  if (unset !== undefined) throw badOption(unset, 'is undefined; leave it out to match every value');
  selectionOf(filter);
  if (Object.keys(filter).length > 0) return filter;
  throw badOption('filter', 'must have at least one field; for every event, use { since: new Date(0) }');
}
