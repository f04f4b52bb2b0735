// The statements that end an attempt.
import { transition } from '@sealhook/core/inbox';
import { CLOCK, ifMigrated, type Level, LIMIT_IDLING, layoutOf, startAttempts } from './fragments.js';

/**
 * A statement in a handler's transaction divides by the number of rows that it has changed. If the attempt has lost
 * its event, that is zero, so the transaction fails with this code and can never commit.
 */
export const DIVISION_BY_ZERO = '22012';

const COMPLETED_COLUMNS = {
  state: 'text',
  attempts: 'int',
  error: 'text',
  history: 'text',
  due_at: 'bigint',
  finished_at: 'bigint',
  subject: 'text',
  is_superseded: 'smallint',
  postponed_at: 'bigint',
  unhandled_at: 'bigint',
  is_suspect: 'smallint',
  failing_since: 'bigint',
};
const COMPLETED_TYPES = Object.entries(COMPLETED_COLUMNS).map((column) => column.join(' '));
const COMPLETED_VALUES = Object.fromEntries(
  Object.keys(COMPLETED_COLUMNS).map((name) => [name, `ended.${name}`]),
);

/** `changes` is the events' new columns as JSON. It gives the tickets that still had their events. */
const endAttempts = (level: Level, changes: string, where: string): string => `
  ${transition('complete', layoutOf(level), {
    set: COMPLETED_VALUES,
    from: `json_to_recordset(${changes}::json) AS ended (id bigint, ticket uuid, ${COMPLETED_TYPES})`,
    where: `${where} AND event.id = ended.id AND event.ticket = ended.ticket`,
  })}
  RETURNING ended.ticket`;

/** `$1` is the events' ids, and `$2` their changes. */
export const completeEvents = (level: Level): string =>
  `${endAttempts(level, '$2', 'event.id = ANY($1::bigint[])')}, ${LIMIT_IDLING}`;

/** The same for one event, in its handler's transaction. */
export const completeOrFail = (level: Level): string => `
  WITH done AS (${endAttempts(level, '$2', 'event.id = $1::bigint')}) SELECT 1 / count(*) FROM done`;

/**
 * Completes the event `$3` with the changes `$4`, and starts the first in line for its key `$5`. It does nothing unless
 * that one is of the provider `$6` and the scope `$7`. The key is never free in between, so it need not be guarded.
 */
export const handOn = (level: Level): string => `
  WITH next AS (
    SELECT id FROM {events}
    WHERE id = (SELECT id FROM {events} WHERE lock_key = $5 ORDER BY state, id LIMIT 1)
      AND (state = 'pending' AND lock_key = $5 AND provider = $6 AND ($7::text IS NULL OR scope = $7)
        ${ifMigrated(level, 3, 'AND is_suspect IS NULL')}) IS TRUE
    FOR UPDATE SKIP LOCKED
  ), done AS (${endAttempts(level, '$4', 'event.id = $3 AND EXISTS (SELECT FROM next)')})
  ${startAttempts('inheritKey', level, 'event.id = (SELECT id FROM next) AND EXISTS (SELECT FROM done)')}, ${LIMIT_IDLING}`;

/**
 * Runs in the handler's own transaction, for the event `$1` with the ticket `$2`. The keys `$7` become holds for `$8`
 * milliseconds.
 */
export const markDone = (level: Level): string => `
  WITH done AS (
    ${transition('markDone', layoutOf(level), {
      set: { history: '$3', finished_at: '$4', subject: '$5', is_superseded: '$6' },
      where: 'id = $1::bigint AND ticket = $2::uuid',
    })} RETURNING id, ticket
  ), held AS (
    INSERT INTO {holds} (lock_key, ticket, event, ends_at)
    SELECT key, ticket::text, id, ${CLOCK} + $8 FROM done, unnest($7::text[]) AS key
    ON CONFLICT (lock_key, ticket) DO UPDATE SET ends_at = excluded.ends_at
  )
  SELECT 1 / count(*) AS is_held FROM done`;

/** As `markDone`, for a `latest` handler that has an `on` handler to follow. It only checks and locks the row. */
export const checkHeld = (): string => `
  WITH held AS (SELECT id FROM {events} WHERE id = $1::bigint AND ticket = $2::uuid FOR UPDATE)
  SELECT 1 / count(*) AS is_held FROM held`;

/** Ends the attempts `$2` on the events `$1`, where `markDone` has been committed. */
export const closeMarked = (level: Level): string => `
  ${transition('closeMarked', layoutOf(level), {
    from: 'unnest($1::bigint[], $2::uuid[]) AS marked (id, ticket)',
    where: 'event.id = ANY($1::bigint[]) AND event.id = marked.id AND event.ticket = marked.ticket',
  })}
  RETURNING marked.ticket`;

/** `$1` is the versions as JSON. Their attempts have their subjects' keys, so nobody else is writing them. */
export const setVersions = (level: Level): string => `
  INSERT INTO {versions} (subject_key, version, set_by, set_at ${ifMigrated(level, 3, ', scope_key')})
  SELECT subject_key, version, set_by, $2::bigint ${ifMigrated(level, 3, ', scope_key')}
  FROM json_to_recordset($1::json) AS newest (subject_key text, version text, set_by text, scope_key text)
  ON CONFLICT (subject_key) DO UPDATE SET version = excluded.version, set_by = excluded.set_by, set_at = excluded.set_at
    ${ifMigrated(level, 3, ', scope_key = excluded.scope_key')}`;
