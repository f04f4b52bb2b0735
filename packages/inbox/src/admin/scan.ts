import { scheduler } from 'node:timers/promises';
import type { FullDriver } from '../storage/driver.js';
import { type Integer, RECORD_COLUMNS, type Row } from '../storage/rows.js';
import { allOf, type Condition, checked, type Selection } from './filters.js';

// SQLite reads on the event loop and holds writers up meanwhile, so no statement reads more than this many rows.
export const STEP_ROWS = 2000;
const STEP_BYTES = 1_000_000;

const ADDED_COLUMNS = `event_key, subject, is_superseded, is_erased,
  CASE WHEN EXISTS (
    SELECT 1 FROM {redeliveries} AS asked WHERE asked.event_group = event.event_group AND asked.event_id = event.event_id
  ) THEN 1 ELSE is_recovered END AS is_recovered`;

/** A place in the order of events, which is newest first. */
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
  { index, range, checks }: Selection,
  after: Position | undefined,
  limit: string | number,
): Promise<Result[]> {
  const [where, ...values] = allOf([...range, ...placed('<', after), ...checked(checks)]);
  // `+ 0` keeps the planner from reading the whole table in order of time, when the index of ids would find the few
  // rows.
  const time = index === 'event_id' ? 'received_at + 0' : 'received_at';
  return driver.read<Result>(
    `SELECT ${columns} FROM {events} AS event {by ${index}} WHERE ${where}
      ORDER BY ${time} DESC, id DESC LIMIT ${limit}`,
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
      selection.checks.length === 0
        ? []
        : await readRange(
            driver,
            'received_at, id',
            { ...selection, checks: [] },
            after,
            `1 OFFSET ${STEP_ROWS}`,
          );
    const step = { ...selection, range: [...selection.range, ...placed('>=', last)] };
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

export function newestFirst(one: Position, other: Position): number {
  return Number(other.received_at) - Number(one.received_at) || Number(other.id) - Number(one.id);
}
