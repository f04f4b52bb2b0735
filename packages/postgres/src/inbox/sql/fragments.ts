// What the statements in this folder have in common. Table names are in braces, for `translate` to fill in.
// Here a running event's `started_at` is its lease's last renewal, and its `attempted_at` is when its attempt began.

import { type Layout, transition } from '@sealhook/core/inbox';
import { STALLED_MS } from '../connections/pool.js';

/** What the database has. A statement leaves out what later migrations would add. */
export interface Level {
  readonly migration: number;
  /** The last migration whose indexes have all been built. */
  readonly indexedThrough: number;
}

export const layoutOf = ({ migration }: Level): Layout => ({ migration, lacks: ['booted_at'] });

/** The SQL if the database has had this migration, and otherwise nothing. */
export const ifMigrated = (level: Level, migration: number, sql: string): string =>
  level.migration >= migration ? sql : '';

/** Leases and holds go by the database's clock, which every instance shares. */
export const CLOCK = '(extract(epoch FROM statement_timestamp()) * 1000)::bigint';

/** A process that freezes in a transaction must not keep its locks. */
export const LIMIT_IDLING: string = `set_config('idle_in_transaction_session_timeout', '${STALLED_MS}', true)`;

/** Makes this transaction wait for the disk, if the database's default is not to. */
export const COMMIT_TO_DISK =
  "CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END";

/** What a worker needs to know of a running event, other than its payload. */
export const attemptColumns = (level: Level): string => `
  event.id, provider, scope, event_id, type, state, attempts, error, received_at, history, started_at, event.ticket,
  lock_key ${ifMigrated(level, 2, ', subject, is_recovered, attempted_at, postponed_at')}
  ${ifMigrated(level, 3, ', due_since, is_suspect, failing_since, is_reverified, event_key, key_id')}`;

/**
 * Begins an attempt on each of these events, and gives their rows. `$1` is the time and `$2` the length of a lease.
 * They are in a subquery because migration 1 has no column for them, and PostgreSQL refuses a value that is not used.
 */
export const startAttempts = (how: 'claim' | 'inheritKey', level: Level, where: string): string => `
  ${transition(how, layoutOf(level), {
    set: {
      attempts: 'attempts + 1',
      ticket: 'gen_random_uuid()',
      due_since: 'COALESCE(due_at, due_since)',
      due_at: 'NULL',
      started_at: CLOCK,
      attempted_at: 'given.now',
      lease_ms: 'given.lease_ms',
    },
    from: '(SELECT $1::bigint AS now, $2::int AS lease_ms) AS given',
    where,
  })}
  RETURNING ${attemptColumns(level)}, payload`;

/** A hold lasts until its time, or for as long as its attempt runs. */
export const HOLD_IS_LIVE: string = `(hold.ends_at > ${CLOCK} OR EXISTS (
  SELECT FROM {events} AS holder
  WHERE holder.id = hold.event AND (holder.ticket::text = hold.ticket AND holder.state = 'running') IS TRUE))`;

/**
 * The conditions that together find a source's due rows, each through one index. A due row has a ticket only if an
 * earlier release gave it a job, and such rows have an index of their own.
 */
export function waysToFindDue({ indexedThrough }: Level, scope: string | undefined): string[] {
  if (scope !== undefined && indexedThrough >= 2)
    return [`left(scope, 200) = left(${scope}, 200) AND scope = ${scope}`];
  const inScope = scope === undefined ? '' : ` AND scope = ${scope}`;
  return [`ticket IS NULL${inScope}`, `ticket IS NOT NULL${inScope}`];
}
