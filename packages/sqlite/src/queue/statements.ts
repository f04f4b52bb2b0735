import { translate } from '@sealhook/core/inbox';
import { DIALECT } from '../file/dialect.js';

// `due_at` is when a pending event may run, or when a running one's lease ends. A pending event with a `lock_key` is
// waiting for that key, and has no `due_at`. A running row's `ticket` is the token of its attempt.

const IS_HELD = 'id = ? AND ticket = ?';
const CLAIM_COLUMNS = translate(
  `id, provider, scope, event_id, type, state, attempts, error, received_at, {payload} AS payload, history,
    started_at, ticket, lock_key, subject, is_recovered, postponed_at`,
  DIALECT,
);
/** A hold lasts until its time, or for as long as its attempt runs. */
const IS_LIVE = `(ends_at > ? OR EXISTS (
  SELECT 1 FROM events WHERE id = holds.event AND events.ticket = holds.ticket AND state = 'running'))`;

export const INSERT_EVENT = `
  INSERT INTO events (provider, scope, event_group, event_key, event_id, type, state, error, received_at, due_at,
    subject, is_recovered, payload)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '') ON CONFLICT DO NOTHING`;

export const INSERT_PAYLOAD = 'INSERT INTO payloads (id, body) VALUES (?, ?)';

export const READ_EVENT: string = `SELECT ${CLAIM_COLUMNS} FROM events AS event WHERE id = ?`;

export const READ_DUE: string = `
  SELECT ${CLAIM_COLUMNS} FROM events AS event INDEXED BY events_due
  WHERE provider = ? AND state = 'pending' AND due_at <= ? ORDER BY due_at LIMIT ?`;

export const READ_DUE_IN_SCOPE: string = `
  SELECT ${CLAIM_COLUMNS} FROM events AS event INDEXED BY events_due_in_scope
  WHERE scope = ? AND provider = ? AND state = 'pending' AND due_at <= ? ORDER BY due_at LIMIT ?`;

/** Takes the sources as a JSON array, and then the time twice. */
export const FIND_DUE = `
  SELECT source.key AS position, event.id, event.scope, event.due_at FROM json_each(?) AS source
  CROSS JOIN events AS event ON event.id = CASE WHEN source.value ->> 'scope' IS NULL
    THEN (SELECT id FROM events INDEXED BY events_due
      WHERE provider = source.value ->> 'provider' AND state = 'pending' AND due_at <= ? ORDER BY due_at LIMIT 1)
    ELSE (SELECT id FROM events INDEXED BY events_due_in_scope
      WHERE scope = source.value ->> 'scope' AND provider = source.value ->> 'provider' AND state = 'pending'
        AND due_at <= ? ORDER BY due_at LIMIT 1) END`;

export const START = `
  UPDATE events SET state = 'running', attempts = ?, started_at = ?, ticket = ?, due_at = ?, booted_at = ?, lease_ms = ?
  WHERE id = ?`;

export const RENEW: string = `UPDATE events SET due_at = ?, booted_at = ? WHERE ${IS_HELD}`;

export const READ_LEASES = `
  SELECT id, provider, scope, ticket, due_at, booted_at, lease_ms FROM events INDEXED BY events_state
  WHERE state = 'running'`;

export const COMPLETE: string = `
  UPDATE events SET state = ?, attempts = ?, error = ?, history = ?, due_at = ?, finished_at = ?, subject = ?,
    is_superseded = ?, postponed_at = ?, unhandled_at = ?,
    started_at = NULL, ticket = NULL, lock_key = NULL, booted_at = NULL
  WHERE ${IS_HELD}`;

export const READ_VERSION = 'SELECT subject_key, version, set_by FROM versions WHERE subject_key = ?';

export const SET_VERSION =
  'INSERT OR REPLACE INTO versions (subject_key, version, set_by, set_at) VALUES (?, ?, ?, ?)';

export const FIND_HOLDERS: string = `
  SELECT lock_key AS key, ticket FROM events INDEXED BY events_locks WHERE lock_key = ? AND state = 'running'
  UNION ALL
  SELECT lock_key, ticket FROM holds WHERE lock_key = ? AND ${IS_LIVE}`;

export const TAKE_KEY: string = `UPDATE events SET lock_key = ? WHERE ${IS_HELD}`;

export const WAIT_FOR_KEY: string = `
  UPDATE events SET lock_key = ?, state = 'pending', attempts = attempts - 1,
    ticket = NULL, due_at = NULL, booted_at = NULL
  WHERE ${IS_HELD}`;

export const FIND_NEXT_IN_LINE = `
  SELECT lock_key AS key, id, provider, scope FROM events INDEXED BY events_locks
  WHERE lock_key = ? AND state = 'pending' ORDER BY id LIMIT 1`;

/** `started_at` is when it began to wait, so it goes ahead of those that came after it. */
export const END_WAIT =
  'UPDATE events SET lock_key = NULL, due_at = COALESCE(started_at, received_at) WHERE id = ?';

/** Steps from key to key, so that a long line for one key costs no more than a short one. */
export const FIND_FREE_KEYS = `
  WITH RECURSIVE awaited(key) AS (
    SELECT min(lock_key) FROM events WHERE lock_key IS NOT NULL
    UNION ALL
    SELECT (SELECT min(lock_key) FROM events WHERE lock_key > key) FROM awaited WHERE key IS NOT NULL)
  SELECT key FROM awaited WHERE key IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM events INDEXED BY events_locks WHERE lock_key = key AND state = 'running')`;

export const ADD_HOLD = 'INSERT OR REPLACE INTO holds (lock_key, ends_at, event, ticket) VALUES (?, ?, ?, ?)';

export const DROP_HOLD = 'DELETE FROM holds WHERE lock_key = ? AND ticket = ?';

export const RENEW_HOLDS = 'UPDATE holds SET ends_at = ? WHERE ticket = ?';

export const DROP_ENDED_HOLDS: string = `DELETE FROM holds WHERE NOT ${IS_LIVE}`;
