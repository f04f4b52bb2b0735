import { scheduler } from 'node:timers/promises';
import type { ChangePlan, EventChange } from '../api/mending.js';
import type { InboxState } from '../api/records.js';
import { badOption, isObject } from '../core.js';
import type { FullDriver } from '../storage/driver.js';
import { type Integer, PROVISIONAL } from '../storage/rows.js';
import { HAS_DELIVERED_TWIN } from './changes.js';
import { currentLayout, idsMatching, STEP_ROWS, type Which } from './choosing.js';
import { checkFilter, idIn } from './filters.js';
import { type Counted, RISKY_STATES, writeParts } from './planned-parts.js';
import { findQuarantined, keptIdOf } from './quarantined.js';
import { checkSearchable, refuseUnreadable } from './search.js';

type Reason = keyof ChangePlan['skipped'];

interface Facts extends Readonly<Record<Reason, number | boolean | null>> {
  readonly id: Integer;
  readonly state: InboxState;
}

/** Why each change passes over an event. The first reason that holds is given. */
const REASONS: Readonly<Record<EventChange, readonly Reason[]>> = {
  replay: ['erased', 'withoutPayload', 'running', 'duplicate'],
  erase: ['erased'],
  remove: ['running'],
};

const factsOf = (migration: number): string => `
  SELECT id, state, state = 'running' AS running, payload IS NULL AS "withoutPayload",
    ${migration >= 2 ? 'is_erased' : 'NULL'} AS erased,
    event_key LIKE '${PROVISIONAL}%' AND ${HAS_DELIVERED_TWIN} AS duplicate
  FROM {events} AS event`;

export async function plan(driver: FullDriver, change: EventChange, which: Which): Promise<ChangePlan> {
  if (!Object.hasOwn(REASONS, change)) throw badOption('change', "must be 'replay', 'erase' or 'remove'");
  const filter = isObject(which) ? checkFilter(which) : { ids: [which as string] };
  const isErasure = change === 'erase';
  const { migration } = await currentLayout(driver);
  if (isErasure) await driver.requireUpgrade('erase').then(() => checkSearchable(driver, filter));
  const requests = isErasure && migration >= 3 ? await requestsOf(driver, which) : [];
  const counts: ChangePlan['counts'] = {};
  const skipped: ChangePlan['skipped'] = {};
  const [events, risky]: [number[], Set<number>] = [[], new Set()];

  for await (const ids of idsMatching(driver, filter, isErasure ? refuseUnreadable : undefined)) {
    for (const facts of await driver.read<Facts>(
      `${factsOf(migration)} WHERE ${idIn(ids)} ORDER BY id DESC`,
    )) {
      const reason = REASONS[change].find((name) => facts[name]);
      if (reason !== undefined) {
        skipped[reason] = (skipped[reason] ?? 0) + 1;
        continue;
      }
      counts[facts.state] = (counts[facts.state] ?? 0) + 1;
      events.push(Number(facts.id));
      if (RISKY_STATES[change].includes(facts.state)) risky.add(Number(facts.id));
    }
    await scheduler.yield();
  }

  // Kept requests go first, or one could become an event while the events are being erased.
  const parts: Counted[] = [
    ...inSteps(requests).map((ids) => ({ requests: ids, risky: [], others: [] })),
    ...inSteps(events).map((ids) => ({
      requests: [],
      risky: ids.filter((id) => risky.has(id)),
      others: ids.filter((id) => !risky.has(id)),
    })),
  ];
  return { counts, requests: requests.length, skipped, parts: writeParts(change, parts) };
}

async function requestsOf(driver: FullDriver, which: Which): Promise<number[]> {
  if (isObject(which)) return findQuarantined(driver, which);
  const rows = await driver.read('SELECT id FROM {quarantine} WHERE id = ?', [keptIdOf(which) ?? 0]);
  return rows.map(({ id }) => Number(id));
}

function inSteps(ids: readonly number[]): number[][] {
  const rising = ids.toSorted((one, other) => one - other);
  return Array.from({ length: Math.ceil(ids.length / STEP_ROWS) }, (_, step) =>
    rising.slice(step * STEP_ROWS, (step + 1) * STEP_ROWS),
  );
}
