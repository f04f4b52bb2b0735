import type { EventChange, EventChangeOptions } from '../api/mending.js';
import type { InboxFilter } from '../api/records.js';
import { isObject, noop, sha256 } from '../core.js';
import { AuditedChange } from '../storage/audit.js';
import type { FullDriver, Steps } from '../storage/driver.js';
import type { Layout } from '../transitions.js';
import { allOf, type Condition, checked, checkFilter, hasId, idIn, selectionOf } from './filters.js';
import { readPage } from './list.js';
import { eventsOf, isFirstUse, markOf, type Part, readParts } from './planned-parts.js';
import { keptIdOf } from './quarantined.js';
import type { OnUnreadable } from './search.js';

// Which events a replay, an erasure or a removal takes, and in which transactions.

/** The most that one statement touches, so that routes never wait long behind it. */
export const STEP_ROWS = 500;

export type Which = string | InboxFilter;

export interface Choice {
  readonly change: EventChange;
  readonly which: Which;
  /** With these, `which` is not searched for again. */
  readonly parts: readonly Part[] | undefined;
  readonly audit: AuditedChange;
}

/** One transaction's share of a change. */
export interface Step {
  readonly where: Condition;
  /** The kept requests that a plan counted. */
  readonly requests: readonly number[];
  /** Commits the statements with the audit entry, and gives their count. */
  commit(statements: () => Steps<number>): Promise<number>;
}

/** Another instance may have upgraded the tables just now. A change must then be audited, and may meet encrypted rows. */
export async function currentLayout(driver: FullDriver): Promise<Layout> {
  await driver.requireUpgrade('audit', 3).catch(noop);
  return { migration: await driver.migration() };
}

/** Checks an id or a filter and any plan, and begins the audit entry. */
export function choose(
  driver: FullDriver,
  change: EventChange,
  which: Which,
  options: EventChangeOptions,
  more: object = {},
): Choice {
  // Text that is no id may be something that was meant for `search`.
  const given = isObject(which)
    ? checkFilter(which)
    : { id: hasId(which as string)[1] || keptIdOf(which) ? which : '(invalid)' };
  const parts = options.planned === undefined ? undefined : readParts(change, options.planned);
  // The parts of a plan share one entry, for as long as the same actor sends them.
  const sharedAs = parts?.[0] && markOf(parts[0], sha256([`${change} ${options.actor}`], 'base64url'));
  const audit = new AuditedChange(driver, change, { ...given, ...more }, options, sharedAs);
  return { change, which, parts, audit };
}

/** Calls `apply` with some of the chosen rows at a time, and adds up what it counts. */
export async function changeInSteps(
  driver: FullDriver,
  { change, which, parts, audit }: Choice,
  apply: (step: Step) => Promise<number>,
  onUnreadable?: OnUnreadable,
): Promise<number> {
  const commit: Step['commit'] = (statements) => audit.commit(statements);
  if (parts === undefined && !isObject(which))
    return apply({ where: hasId(which as string), requests: [], commit });
  const filter: InboxFilter = isObject(which) ? which : { ids: [which as string] };
  // A row can change between being found and being changed, and a plan may have been made for another filter.
  // Times are not checked again, since an age moves on. Nor are contents, which could confirm a guess behind a mask.
  const { since, until, dueBefore, search, subject, eventId, ...rest } = filter;
  const { range, checks } = selectionOf(rest);
  const stillHolds = checked([...range, ...checks]);
  let total = 0;
  if (parts === undefined) {
    for await (const ids of idsMatching(driver, filter, onUnreadable)) {
      total += await apply({ where: allOf([[idIn(ids)], ...stillHolds]), requests: [], commit });
    }
  } else {
    // The tables of 2f4ad33 have no marks.
    const hasMarks = await driver.isUpgraded();
    for (const part of parts) {
      total += await apply({
        where: allOf([eventsOf(change, part), ...stillHolds]),
        requests: part.requests,
        commit: (statements) =>
          commit(function* () {
            return !hasMarks || (yield* isFirstUse(part)) ? yield* statements() : 0;
          }),
      });
    }
  }
  await audit.note(0);
  return total;
}

export async function* idsMatching(
  driver: FullDriver,
  filter: InboxFilter,
  onUnreadable: OnUnreadable | undefined,
): AsyncGenerator<number[]> {
  let cursor: string | undefined;
  do {
    const page = await readPage(driver, { ...filter, cursor }, STEP_ROWS, onUnreadable);
    if (page.rows.length > 0) yield page.rows.map(({ id }) => Number(id));
    cursor = page.cursor;
  } while (cursor !== undefined);
}
