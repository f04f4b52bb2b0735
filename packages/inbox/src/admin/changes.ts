import type { InboxFilter } from '../api/records.js';
import { badOption, checkKnownNames, isObject, warnSparingly } from '../core.js';
import { historiesWithoutErrors, removeRows } from '../storage/deletions.js';
import type { FullDriver } from '../storage/driver.js';
import { PROVISIONAL, type Sql } from '../storage/rows.js';
import { canStart, type Layout, transition } from '../transitions.js';
import { allOf, type Condition, checked, FILTER_NAMES, failingIs, hasId, selectionOf } from './filters.js';
import { readPage } from './list.js';
import { eraseQuarantined } from './quarantined.js';

/** The most that one statement touches, so that routes never wait long behind it. */
const STEP_ROWS = 500;

type Which = string | InboxFilter;

export async function replay(driver: FullDriver, which: Which): Promise<number> {
  const layout = { migration: await driver.migration() };
  return change(
    driver,
    which,
    [[canStart('replay')], ['payload IS NOT NULL']],
    async ([where, ...values]) => {
      await driver.write(takeDeliveryKeys(layout, where), values);
      // An event that keeps its provisional key has been delivered since it was recovered, and that copy runs instead.
      const isOnlyCopy = `(event_key IS NULL OR event_key NOT LIKE '${PROVISIONAL}%')`;
      const now = String(Date.now());
      // An event that had been given up starts afresh. One that is still failing does not.
      const set = {
        due_at: now,
        failing_since: `CASE WHEN state = 'pending' THEN failing_since ELSE ${now} END`,
      };
      return driver.write(transition('replay', layout, { set, where: `${where} AND ${isOnlyCopy}` }), values);
    },
  );
}

export async function remove(driver: FullDriver, which: Which): Promise<number> {
  const count = await change(driver, which, [], ([where, ...values]) =>
    removeRows(driver, 'remove', where, values),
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
  tellHolders: (tickets: readonly string[]) => Promise<void>,
): Promise<number> {
  await driver.requireUpgrade('erase');
  const layout = { migration: await driver.migration() };
  // These go first, or one could become an event after the events were searched.
  const requests = isObject(which) ? await eraseQuarantined(driver, checkFilter(which)) : 0;
  const tickets: string[] = [];
  // The rows are locked throughout. Otherwise one could take its key after its holds were written, and then lose it.
  const count = await change(driver, which, [], ([where, ...values]) =>
    driver.changeLocked(
      [`SELECT id, state, ticket, history FROM {events} AS event WHERE ${where}`, ...values],
      (rows) => {
        tickets.push(...rows.flatMap(({ state, ticket }) => (state === 'running' ? String(ticket) : [])));
        const [history, ...histories] = historiesWithoutErrors(rows);
        return [
          [takeDeliveryKeys(layout, where), ...values],
          [holdKeysOfRunning(where), ...values],
          [eraseRows(layout, where, history), ...histories, ...histories, ...values],
        ] satisfies Sql[];
      },
    ),
  );
  if (count > 0) await tellHolders(tickets);
  // Even if nothing was erased now, an earlier call may have left erased text in SQLite's -wal file.
  await (count + requests > 0 ? driver.purge?.() : driver.scrub?.());
  return count;
}

// An erased event's handler may still be running. A hold keeps its key taken until it returns.
const holdKeysOfRunning = (where: string): string => `
  INSERT INTO {holds} (lock_key, ticket, event, ends_at)
  SELECT lock_key, CAST(ticket AS text), id, {leaseEnd} FROM {events} AS event
  WHERE ${where} AND (state = 'running' AND lock_key IS NOT NULL) IS TRUE ON CONFLICT DO NOTHING`;

// With a driver that cannot lock rows, an attempt may have added an error since they were read. The whole history is
// then cleared.
const eraseRows = (layout: Layout, where: string, history: string): string =>
  transition('erase', layout, {
    set: {
      is_erased: '1',
      history: `CASE WHEN ${history} LIKE '%"causes"%' THEN '[]' ELSE ${history} END`,
      finished_at: `COALESCE(finished_at, ${Date.now()})`,
    },
    where: `${where} AND is_erased IS NULL`,
  });

/** Gives recovered events the keys that their deliveries would have, unless those deliveries are stored already. */
function takeDeliveryKeys(layout: Layout, where: string): string {
  const deliveryKey = `substr(event.event_key, ${PROVISIONAL.length + 1})`;
  return transition('takeDeliveryKey', layout, {
    set: { event_key: deliveryKey },
    where: `${where} AND (event_key LIKE '${PROVISIONAL}%') IS TRUE AND NOT EXISTS (
      SELECT 1 FROM {events} AS twin WHERE twin.event_group = event.event_group AND twin.event_key = ${deliveryKey})`,
  });
}

/** Calls `apply` with a condition for some of the chosen rows at a time, and adds up what it counts. */
async function change(
  driver: FullDriver,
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
    ...(filter.isFailing === undefined ? [] : [failingIs(filter.isFailing)]),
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
  selectionOf(filter);
  if (Object.keys(filter).length > 0) return filter;
  throw badOption('filter', 'must have at least one field; for every event, use { since: new Date(0) }');
}
