import { randomBytes } from 'node:crypto';
import type { EventChange } from '../api/mending.js';
import type { InboxState } from '../api/records.js';
import { badOption } from '../core.js';
import type { Steps } from '../storage/driver.js';
import { addingToMark } from '../storage/marks.js';
import { type Condition, idIn } from './filters.js';

// A plan is stored nowhere. Its parts list the events that were counted, so any instance can carry them out. A mark
// notes each part that has been carried out, in the same transaction as its change.

const VALID_MS = 86_400_000;
const PART = /^(\w+)\.(\d{13}-[\da-f]{16})\.(\d+)\.([\w-]*)\.([\w-]*)\.([\w-]*)$/;

/**
 * The states in which a change does harm: an event runs twice, or never. An event that comes into one after it was
 * counted is left alone, since the question did not warn of that.
 */
export const RISKY_STATES: Readonly<Record<EventChange, readonly InboxState[]>> = {
  replay: ['done'],
  erase: ['pending', 'running'],
  remove: ['pending', 'running'],
};

/** As many events or kept requests as one transaction changes. Each list is in rising order. */
export interface Counted {
  /** The events that were in a risky state. */
  readonly risky: readonly number[];
  readonly others: readonly number[];
  readonly requests: readonly number[];
}

export interface Part extends Counted {
  /** The time of the count, and random digits. */
  readonly plan: string;
  readonly index: number;
}

export function writeParts(change: EventChange, parts: readonly Counted[]): string[] {
  const plan = `${Date.now()}-${randomBytes(8).toString('hex')}`;
  return parts.map(({ risky, others, requests }, index) =>
    [change, plan, index, ...[risky, others, requests].map(writeIds)].join('.'),
  );
}

export function readParts(change: EventChange, planned: readonly string[]): Part[] {
  const notParts = (): Error => badOption('planned', `must be the parts of a plan to ${change}`);
  if (!Array.isArray(planned)) throw notParts();
  return planned.map((text) => {
    const [, action, plan = '', index, ...lists] = PART.exec(text) ?? [];
    const [risky = [], others = [], requests = []] = lists.map(readIds);
    if (action !== change || ![...risky, ...others, ...requests].every(Number.isSafeInteger))
      throw notParts();
    if (Number.parseInt(plan, 10) < Date.now() - VALID_MS)
      throw badOption('planned', 'was counted over a day ago. Count again');
    return { plan, index: Number(index), risky, others, requests };
  });
}

/** The gaps between ids are much shorter than the ids, which lets a part fit in a URL. */
function writeIds(ids: readonly number[]): string {
  return ids.map((id, index) => (id - (ids[index - 1] ?? 0)).toString(36)).join('-');
}

function readIds(gaps: string): number[] {
  let id = 0;
  return gaps === '' ? [] : gaps.split('-').map((gap) => (id += Number.parseInt(gap, 36)));
}

export function eventsOf(change: EventChange, { risky, others }: Counted): Condition {
  const isHarmless = `state NOT IN (${RISKY_STATES[change].map((state) => `'${state}'`)})`;
  return [`${idIn([...risky, ...others])} AND (${idIn(risky)} OR ${isHarmless}) IS TRUE`];
}

/** The name of a mark about this plan. */
export const markOf = ({ plan }: Part, about: string | number): string => `planned ${plan} ${about}`;

/** Notes that a part is being carried out, and says whether that is the first time. */
export function* isFirstUse(part: Part): Steps<boolean> {
  // The second day is for an instance whose clock is behind.
  const expired = String(Date.now() - 2 * VALID_MS);
  yield ["DELETE FROM {marks} WHERE name LIKE 'planned %' AND substr(name, 9, 13) < ?", expired];
  const [uses] = yield addingToMark(markOf(part, part.index), 1);
  return Number(uses?.value) === 1;
}
