import { READ_ONLY_TRANSACTION } from '../connections/pool.js';
import type { Statements } from './statements.js';

// `is_read_only` leaves out what a monitor has asked for itself, by its role, its connection or its choice of a standby.
const readRights = (): string => `
  SELECT has_table_privilege($1::oid, 'INSERT') AS may_insert,
    CASE WHEN current_setting('transaction_read_only') = 'on' AND NOT pg_is_in_recovery() THEN EXISTS (
      SELECT FROM pg_settings WHERE name = 'default_transaction_read_only'
        AND source NOT IN ('user', 'database user', 'client', 'session')) END AS is_read_only,
    (SELECT value FROM {marks} WHERE name = 'write_failed') AS failed_at`;

/** It needs all that storing an event needs, other than room. */
const insertNothing = (): string => "INSERT INTO {events} (id, provider) SELECT 0, '' WHERE false";

const setFailure = (): string => `
  INSERT INTO {marks} (name, value) VALUES ('write_failed', $1) ON CONFLICT (name) DO UPDATE SET value = excluded.value`;

const clearFailure = (): string => "DELETE FROM {marks} WHERE name = 'write_failed'";

type Rights = { may_insert: boolean; is_read_only: boolean | null; failed_at: string | null };

export async function checkWritable(sql: Statements, isMonitor: boolean): Promise<number | undefined> {
  const [rights] = await sql.run<Rights>(readRights, sql.schema.names.oid);
  // With this code, the transaction is tried again on a new connection, which may be able to write.
  if (rights?.is_read_only)
    throw Object.assign(new Error('The database is read-only'), { code: READ_ONLY_TRANSACTION });
  if (rights?.may_insert || !isMonitor) await sql.run(insertNothing);
  return rights?.failed_at ? Number(rights.failed_at) : undefined;
}

export async function noteWriteFailure(sql: Statements, at: number | undefined): Promise<void> {
  await (at === undefined ? sql.run(clearFailure) : sql.run(setFailure, at));
}
