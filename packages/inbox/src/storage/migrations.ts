import { IS_FAILING } from './rows.js';

/** One numbered change to what is stored. Once released it never changes; the next change gets the next number. */
export interface Migration {
  readonly number: number;
  readonly sql: string;
}

/** Those that a database still lacks, in order. Each is applied in one transaction with the record of its number. */
export function migrationsAfter(applied: number, migrations: readonly Migration[]): Migration[] {
  return migrations.filter(({ number }) => number > applied);
}

/** The tables that migration 2 adds to both databases (docs/reference/stored-formats.md). */
export const TABLES_OF_MIGRATION_2 = `
CREATE TABLE {versions} (
  subject_key text NOT NULL PRIMARY KEY,
  version text NOT NULL,
  set_by text,
  set_at bigint NOT NULL
);
CREATE TABLE {holds} (
  lock_key text NOT NULL,
  ticket text NOT NULL,
  event bigint NOT NULL,
  ends_at bigint NOT NULL,
  PRIMARY KEY (lock_key, ticket)
);
CREATE TABLE {removed} (
  event_group text NOT NULL,
  event_id text NOT NULL,
  removed_at bigint NOT NULL
);
CREATE TABLE {redeliveries} (
  event_group text NOT NULL,
  event_id text NOT NULL,
  asks integer NOT NULL,
  asked_at bigint NOT NULL,
  PRIMARY KEY (event_group, event_id)
);
CREATE TABLE {recoveries} (
  source text NOT NULL PRIMARY KEY,
  provider text NOT NULL,
  holder text,
  held_until bigint NOT NULL DEFAULT 0,
  began_at bigint NOT NULL DEFAULT 0,
  listed_at bigint NOT NULL DEFAULT 0,
  due_at bigint NOT NULL DEFAULT 0,
  not_before bigint NOT NULL DEFAULT 0,
  floor_at bigint,
  progress text NOT NULL DEFAULT '{}',
  error text,
  is_disabled integer NOT NULL DEFAULT 0,
  reported_until bigint NOT NULL DEFAULT 0
);
CREATE TABLE {refusals} (
  provider text NOT NULL,
  code text NOT NULL,
  hour_of_day integer NOT NULL,
  requests bigint NOT NULL,
  last_at bigint NOT NULL,
  PRIMARY KEY (provider, code, hour_of_day)
);
CREATE TABLE {marks} (
  name text NOT NULL PRIMARY KEY,
  value bigint NOT NULL
);`;

/** What migration 3 adds to both databases, beside the events' table. */
export const TABLES_OF_MIGRATION_3 = `
ALTER TABLE {versions} ADD COLUMN scope_key text;
CREATE TABLE {starts} (
  event bigint NOT NULL,
  attempted_at bigint NOT NULL,
  PRIMARY KEY (event, attempted_at)
);
CREATE TABLE {pauses} (
  event_group text NOT NULL PRIMARY KEY,
  provider text NOT NULL,
  scope text,
  paused_at bigint NOT NULL,
  ends_at bigint
);
CREATE TABLE {overdue} (
  ticket text NOT NULL PRIMARY KEY,
  event bigint NOT NULL,
  since bigint NOT NULL
);
CREATE TABLE {refusing} (
  event_group text NOT NULL PRIMARY KEY,
  provider text NOT NULL,
  scope text,
  code text NOT NULL,
  since bigint NOT NULL,
  last_at bigint NOT NULL
);
CREATE TABLE {quarantine} (
  id bigint NOT NULL PRIMARY KEY,
  serial bigint NOT NULL,
  provider text NOT NULL,
  scope text,
  event_group text NOT NULL,
  is_fixed integer NOT NULL,
  digest text NOT NULL UNIQUE,
  code text NOT NULL,
  received_at bigint NOT NULL,
  expires_at bigint NOT NULL,
  size bigint NOT NULL,
  heads text NOT NULL,
  body text NOT NULL
);
CREATE TABLE {audit} (
  id bigint NOT NULL PRIMARY KEY,
  at bigint NOT NULL,
  action text NOT NULL,
  actor text,
  events bigint NOT NULL,
  filter text NOT NULL
);`;

/** What follows the table in each of migration 3's indexes that both databases have. */
export const INDEXES_OF_MIGRATION_3: Readonly<Record<'failing' | 'scope' | 'type' | 'quarantine', string>> = {
  failing: `(received_at, id) WHERE ${IS_FAILING}`,
  scope: '(substr(scope, 1, 200), received_at, id) WHERE scope IS NOT NULL',
  type: '(substr(type, 1, 200), received_at, id)',
  // It holds all that counting and making room need, so that neither reads a body.
  quarantine: '(provider, event_group, serial, id, size, expires_at, is_fixed)',
};

/** The version of the text in the events' rows, which PostgreSQL's `_format` table holds. */
export const FORMAT = 1;

export function checkFormat(found: number, where: string, newest: number = FORMAT): void {
  if (found >= FORMAT && found <= newest) return;
  const known = newest === FORMAT ? `format ${FORMAT}` : `formats up to ${newest}`;
  throw new Error(
    `sealhook: the inbox in ${where} has format ${found}, and this release reads only ${known}. Upgrade sealhook.`,
  );
}
