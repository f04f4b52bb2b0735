import type { InboxPage, InboxQuery, InboxState } from '../api/records.js';
import { badOption, checkKnownNames } from '../core.js';
import type { Driver, FullDriver } from '../storage/driver.js';
import { decryptError } from '../storage/encrypted-rows.js';
import { type Integer, pageLimit, type Row, toRecord } from '../storage/rows.js';
import { FILTER_NAMES, STATES, selectionOf } from './filters.js';
import { inOrderOf, type Position, scan } from './scan.js';
import { type OnUnreadable, type Search, searchNames, searchPayloads, warnOfUnreadable } from './search.js';

/** Starts the cursor of a search that has given its exact matches, and has gone on to the payloads. */
const IN_PAYLOADS = 'p';

interface RowPage {
  readonly rows: Row[];
  readonly cursor: string | undefined;
}

export async function list(driver: FullDriver, query: InboxQuery = {}): Promise<InboxPage> {
  checkKnownNames('query', query, [...FILTER_NAMES, 'limit', 'cursor', 'order']);
  const { rows, cursor } = await readPage(driver, query, pageLimit(query));
  const records = rows.map((row) => toRecord(decryptError(driver.keyring, row)));
  const start = query.order && positionOf(query.cursor);
  if (!start) return { records, cursor };
  // A cursor leaves out the event that it names, and that event belongs to the page before.
  const id = Math.max(0, Number(start.id) + (query.order === 'oldest' ? 1 : -1));
  return { records, cursor, cursorBack: cursorAt({ ...start, id }) };
}

export async function readPage(
  driver: FullDriver,
  query: InboxQuery,
  limit: number,
  onUnreadable: OnUnreadable = warnOfUnreadable,
): Promise<RowPage> {
  const selection = selectionOf(query, await driver.migration());
  const after = positionOf(query.cursor);
  for (const name of ['search', 'subject', 'isFailing', 'dueBefore'] as const) {
    if (query[name] !== undefined) await driver.requireUpgrade(name);
  }
  const { search } = query;
  if (search === undefined) {
    const { rows, next } = await scan(driver, selection, after, limit);
    return { rows, cursor: next && cursorAt(next) };
  }
  return (query.order ? searchInOrder : searchExactFirst)(driver, { ...query, search }, limit, onUnreadable);
}

async function searchInOrder(
  driver: FullDriver,
  query: Search,
  limit: number,
  onUnreadable: OnUnreadable,
): Promise<RowPage> {
  const after = positionOf(query.cursor);
  const named = await searchNames(driver, query, after, limit);
  const inPayloads = await searchPayloads(driver, query, after, limit, onUnreadable);
  const compare = inOrderOf(query);
  const found = [...named.rows, ...inPayloads.rows].sort(compare);
  // Nothing is missing up to the place where the first of the two searches stopped.
  const [end] = [named.next, inPayloads.next, found.length > limit ? found[limit - 1] : undefined]
    .filter((position) => position !== undefined)
    .sort(compare);
  return { rows: found.filter((row) => !end || compare(row, end) <= 0), cursor: end && cursorAt(end) };
}

/** Exact matches come first however old they are, since the payloads may take many pages to get back that far. */
async function searchExactFirst(
  driver: FullDriver,
  query: Search,
  limit: number,
  onUnreadable: OnUnreadable,
): Promise<RowPage> {
  const after = positionOf(query.cursor);
  const isInPayloads = query.cursor?.startsWith(IN_PAYLOADS);
  const named = isInPayloads ? undefined : await searchNames(driver, query, after, limit);
  if (named?.next) return { rows: named.rows, cursor: cursorAt(named.next) };
  const exact = named?.rows ?? [];
  const room = limit - exact.length;
  const start = isInPayloads ? after : undefined;
  const { rows, next } = await searchPayloads(driver, query, start, Math.max(room, 1), onUnreadable);
  if (room === 0) return { rows: exact, cursor: rows.length > 0 || next ? IN_PAYLOADS : undefined };
  return { rows: [...exact, ...rows].sort(inOrderOf(query)), cursor: next && IN_PAYLOADS + cursorAt(next) };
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
