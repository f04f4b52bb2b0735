import type { InboxFilter, InboxPage, InboxQuery, InboxState } from '../api/records.js';
import { badOption, checkKnownNames } from '../core.js';
import type { Driver, FullDriver } from '../storage/driver.js';
import { decryptError } from '../storage/encrypted-rows.js';
import { type Integer, pageLimit, type Row, toRecord } from '../storage/rows.js';
import { FILTER_NAMES, STATES, selectionOf } from './filters.js';
import { newestFirst, type Position, scan } from './scan.js';
import { type OnUnreadable, searchNames, searchPayloads, warnOfUnreadable } from './search.js';

/** Starts the cursor of a search that has given its exact matches, and has gone on to the payloads. */
const IN_PAYLOADS = 'p';

export async function list(driver: FullDriver, query: InboxQuery = {}): Promise<InboxPage> {
  checkKnownNames('query', query, [...FILTER_NAMES, 'limit', 'cursor']);
  const limit = pageLimit(query);
  const { rows, cursor } = await readPage(driver, query, limit, query.cursor);
  return { records: rows.map((row) => toRecord(decryptError(driver.keyring, row))), cursor };
}

export async function readPage(
  driver: FullDriver,
  filter: InboxFilter,
  limit: number,
  cursor: string | undefined,
  onUnreadable: OnUnreadable = warnOfUnreadable,
): Promise<{ rows: Row[]; cursor: string | undefined }> {
  const selection = selectionOf(filter);
  const after = positionOf(cursor);
  const { search, subject } = filter;
  if (search !== undefined || subject !== undefined)
    await driver.requireUpgrade(search ? 'search' : 'subject');
  if (filter.isFailing !== undefined) await driver.requireUpgrade('isFailing');
  if (search === undefined) {
    const { rows, next } = await scan(driver, selection, after, limit);
    return { rows, cursor: next && cursorAt(next) };
  }

  // Exact matches come first however old they are, since the payloads may take many pages to get back that far.
  const isInPayloads = cursor?.startsWith(IN_PAYLOADS);
  const named = isInPayloads ? undefined : await searchNames(driver, { ...filter, search }, after, limit);
  if (named?.next) return { rows: named.rows, cursor: cursorAt(named.next) };
  const exact = named?.rows ?? [];
  const room = limit - exact.length;
  const start = isInPayloads ? after : undefined;
  const { rows, next } = await searchPayloads(
    driver,
    { ...filter, search },
    start,
    Math.max(room, 1),
    onUnreadable,
  );
  if (room === 0) return { rows: exact, cursor: rows.length > 0 || next ? IN_PAYLOADS : undefined };
  return { rows: [...exact, ...rows].sort(newestFirst), cursor: next && IN_PAYLOADS + cursorAt(next) };
}

function cursorAt({ received_at, id }: Position): string {
  return `${received_at}-${id}`;
}

function positionOf(cursor: string | undefined): Position | undefined {
  if (cursor === undefined || cursor === IN_PAYLOADS) return undefined;
  const [, received_at, id] = /^p?(\d{1,15})-(\d{1,15})$/.exec(cursor) ?? [];
  if (received_at === undefined || id === undefined)
    throw badOption('cursor', 'must be the cursor of an earlier page');
  return { received_at, id };
}

export async function counts(driver: Driver): Promise<Record<InboxState, number>> {
  const rows = await driver.read<{ state: InboxState; events: Integer }>(
    'SELECT state, sum(events) AS events FROM {counts} AS counted GROUP BY state',
  );
  const countOf = (state: InboxState): number => Number(rows.find((row) => row.state === state)?.events ?? 0);
  return Object.fromEntries(STATES.map((state) => [state, countOf(state)])) as Record<InboxState, number>;
}
