import { scheduler } from 'node:timers/promises';
import type { InboxQuery } from '../api/records.js';
import type { FullDriver } from '../storage/driver.js';
import { type Integer, RECORD_COLUMNS, type Row } from '../storage/rows.js';
import { allOf, type Condition, checked, type Selection } from './filters.js';

// SQLite reads on the event loop and holds writers up meanwhile, so no statement reads more than this many rows.
export const STEP_ROWS = 2000;
const STEP_BYTES = 1_000_000;

/** These find few rows, but not in order of time. Each has its hint for the planner. */
const UNORDERED_INDEXES: Readonly<Record<string, string>> = {
  id: '',
  event_id: '{by event_id}',
  open: '{by state}',
};

const ADDED_COLUMNS = `event_key, subject, is_superseded, is_erased,
  CASE WHEN EXISTS (
    SELECT 1 FROM {redeliveries} AS asked WHERE asked.event_group = event.event_group AND asked.event_id = event.event_id
  ) THEN 1 ELSE is_recovered END AS is_recovered`;

/** A place in the order of events, which is by time and then by id. */
export type Position = Pick<Row, 'received_at' | 'id'>;

export interface Found {
  readonly rows: Row[];
  /** Where to go on from. Undefined at the end. */
  readonly next: Position | undefined;
}

/** The columns of a record, from a row called `event`. */
export async function recordColumns(driver: FullDriver): Promise<string> {
  if (!(await driver.isUpgraded())) return RECORD_COLUMNS;
  return `${RECORD_COLUMNS}, ${ADDED_COLUMNS}${(await driver.migration()) >= 3 ? ', is_reverified, key_id' : ''}`;
}

const placed = (comparison: string, position: Position | undefined): Condition[] =>
  position
    ? [[`(received_at, id) ${comparison} (?, ?)`, Number(position.received_at), Number(position.id)]]
    : [];

/** Reads rows in order from an index, starting after `after`. */
export function readRange<Result = Row>(
  driver: FullDriver,
  columns: string,
  { index, range, checks, isOldestFirst }: Selection,
  after: Position | undefined,
  limit: string | number,
): Promise<Result[]> {
  const [where, ...values] = allOf([
    ...range,
    ...placed(isOldestFirst ? '>' : '<', after),
    ...checked(checks),
  ]);
  // `+ 0` keeps the planner from reading the whole table in order of time, when another index would find the few rows.
  const time = index in UNORDERED_INDEXES ? 'received_at + 0' : 'received_at';
  const hint = UNORDERED_INDEXES[index] ?? `{by ${index}}`;
  const direction = isOldestFirst ? 'ASC' : 'DESC';
  return driver.read<Result>(
    `SELECT ${columns} FROM {events} AS event ${hint} WHERE ${where}
      ORDER BY ${time} ${direction}, id ${direction} LIMIT ${limit}`,
    values,
  );
}

/** Finds up to `limit` rows, however rare they are, in steps that each read a bounded number. */
export async function scan(
  driver: FullDriver,
  selection: Selection,
  start: Position | undefined,
  limit: number,
): Promise<Found> {
  const columns = await recordColumns(driver);
  const rows: Row[] = [];
  let after = start;
  for (;;) {
    const [last] =
      selection.checks.length === 0 || selection.index in UNORDERED_INDEXES
        ? []
        : await readRange(
            driver,
            'received_at, id',
            { ...selection, checks: [] },
            after,
            `1 OFFSET ${STEP_ROWS}`,
          );
    const step = {
      ...selection,
      range: [...selection.range, ...placed(selection.isOldestFirst ? '<=' : '>=', last)],
    };
    rows.push(...(await readRange(driver, columns, step, after, limit + 1 - rows.length)));
    if (rows.length > limit) return { rows: rows.slice(0, limit), next: rows[limit - 1] };
    if (last === undefined) return { rows, next: undefined };
    after = last;
    await scheduler.yield();
  }
}

/** As many of the first rows as one step should read the payloads of, and at least one. */
export function withinBytes<Sized extends { readonly size: Integer | null }>(
  rows: readonly Sized[],
): readonly Sized[] {
  let bytes = 0;
  const end = rows.findIndex(({ size }) => {
    bytes += Number(size);
    return bytes >= STEP_BYTES;
  });
  return end === -1 ? rows : rows.slice(0, end + 1);
}

/** Sorts rows as this query lists them. */
export function inOrderOf({ order }: InboxQuery): (one: Position, other: Position) => number {
  const sign = order === 'oldest' ? 1 : -1;
  return (one, other) =>
    sign * (Number(one.received_at) - Number(other.received_at) || Number(one.id) - Number(other.id));
}
