import type { Keyring } from './keyring.js';
import type { Row } from './rows.js';

// Shared SQL names each table, and the little that the two databases spell differently, in braces.

const TABLES = [
  'versions',
  'holds',
  'removed',
  'redeliveries',
  'recoveries',
  'refusals',
  'marks',
  'starts',
  'pauses',
  'overdue',
  'refusing',
  'quarantine',
  'audit',
] as const;

export interface Dialect {
  readonly events: string;
  /** The name of one of the tables beside the events'. */
  table(name: string): string;
  /** What makes a query use one of the events' indexes, where the planner needs telling. */
  hint(index: string): string;
  /** Expressions on a row called `event`: its payload, that payload's size, and whether it holds the text `?`. */
  readonly payload: string;
  readonly payloadSize: string;
  readonly payloadHas: string;
  /** When the attempt of a running row began, and when its lease ends. */
  readonly attemptStart: string;
  readonly leaseEnd: string;
  /** A table of `provider`, `state` and `events`, with counts for every state or for all but `done`. */
  readonly counts: string;
  readonly openCounts: string;
  // These three are used only from migration 3 on, or by a driver that has `transact`.
  /** Ends a SELECT whose rows must not change until the transaction ends. */
  readonly forUpdate?: string;
  /** The text `?` as a value for the `payload` column. */
  readonly newPayload?: string;
  /** The condition that this process has the key to a row's payload, or needs none. */
  readonly hasKey?: string;
}

/** Fills in `{events}`, `{holds}`, `{payload}`, `{by received}` and the like. */
export function translate(sql: string, dialect: Dialect): string {
  return sql.replace(/\{(by )?(\w+)\}/g, (_placeholder, isHint, name) => {
    if (isHint) return dialect.hint(name);
    return TABLES.includes(name) ? dialect.table(name) : String(dialect[name as keyof Dialect]);
  });
}

/** The `hasKey` of a process that has these keys. */
export function hasKeyAmong(keyring: Keyring | undefined): string {
  return `(${['key_id IS NULL', ...(keyring?.ids ?? []).map((id) => `key_id = '${id}'`)].join(' OR ')}) IS TRUE`;
}

/** The question marks for a list of values. */
export function placeholdersFor(values: readonly unknown[]): string {
  return values.map(() => '?').join();
}

/** An expression that has a value of its own for each of these rows. */
export function caseById<Found extends Pick<Row, 'id'>>(
  rows: readonly Found[],
  expressionFor: (row: Found) => string | number,
  otherwise = 'NULL',
): string {
  return `CASE id ${rows.map((row) => `WHEN ${Number(row.id)} THEN ${expressionFor(row)}`).join(' ')} ELSE ${otherwise} END`;
}
