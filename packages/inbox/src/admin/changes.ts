import type { EventChangeOptions } from '../api/mending.js';
import { isObject, warnSparingly } from '../core.js';
import { changeOptions } from '../storage/audit.js';
import { historiesWithoutErrors, removeRows } from '../storage/deletions.js';
import type { FullDriver, Steps } from '../storage/driver.js';
import { PROVISIONAL, type Row } from '../storage/rows.js';
import { type Layout, transition } from '../transitions.js';
import { changeInSteps, choose, currentLayout, type Step, type Which } from './choosing.js';
import type { Condition } from './filters.js';
import { findQuarantined, keptIdOf } from './quarantined.js';
import { checkSearchable, refuseUnreadable } from './search.js';

const DELIVERY_KEY = `substr(event.event_key, ${PROVISIONAL.length + 1})`;

/** For a recovered row called `event`: the sender's own delivery has been stored since. */
export const HAS_DELIVERED_TWIN: string = `EXISTS (
  SELECT 1 FROM {events} AS twin WHERE twin.event_group = event.event_group AND twin.event_key = ${DELIVERY_KEY})`;

export async function remove(
  driver: FullDriver,
  which: Which,
  options: EventChangeOptions | undefined,
): Promise<number> {
  const choice = choose(driver, 'remove', which, changeOptions(options, 'planned'));
  const isUpgraded = (await currentLayout(driver)).migration >= 2;
  const count = await changeInSteps(driver, choice, ({ where, commit }) =>
    commit(() => removeRows('remove', where, isUpgraded)),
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
  options: EventChangeOptions | undefined,
  tellHolders: (tickets: readonly string[]) => Promise<void>,
): Promise<number> {
  const choice = choose(driver, 'erase', which, changeOptions(options, 'planned'));
  const { audit, parts } = choice;
  await driver.requireUpgrade('erase');
  const layout = await currentLayout(driver);
  const requestId = layout.migration >= 3 && keptIdOf(which);
  if (requestId) return audit.commit(() => deleteRequests([requestId])).finally(() => driver.purge?.());
  const filter = isObject(which) && parts === undefined ? which : {};
  await checkSearchable(driver, filter);
  // These go first, or one could become an event after the events were searched.
  const found = await findQuarantined(driver, filter);
  if (found.length > 0) await audit.commit(() => deleteRequests(found));
  const tickets: string[] = [];
  const eraseSome = ({ where, requests, commit }: Step): Promise<number> =>
    requests.length > 0
      ? commit(() => deleteRequests(requests)).then(() => 0)
      : commit(() => eraseRows(layout, where, tickets));
  const count = await changeInSteps(driver, choice, eraseSome, refuseUnreadable);
  if (count > 0) await tellHolders(tickets);
  // Even if nothing was erased now, an earlier call may have left erased text in SQLite's -wal file.
  await (count + found.length > 0 || parts?.length ? driver.purge?.() : driver.scrub?.());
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
  return transition('takeDeliveryKey', layout, {
    set: { event_key: DELIVERY_KEY },
    where: `${where} AND (event_key LIKE '${PROVISIONAL}%') IS TRUE AND NOT ${HAS_DELIVERED_TWIN}`,
  });
}
