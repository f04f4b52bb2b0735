import { transition, translate } from '@sealhook/core/inbox';
import { DIALECT } from '../file/dialect.js';
import { MIGRATIONS } from '../file/migrations.js';

// Here a running event's `due_at` is when its lease ends, and its `started_at` is when its attempt began.

const LAYOUT = { migration: MIGRATIONS.length, lacks: ['attempted_at'] };
const IS_HELD = 'id = ? AND ticket = ?';
const RESCUE_COLUMNS = `id, provider, scope, event_id, type, state, attempts, error, received_at, history, started_at,
  ticket, lock_key, subject, is_recovered, postponed_at, is_suspect, failing_since, is_reverified, event_key, key_id`;
const PLACE_IN_QUEUE = 'COALESCE(due_at, due_since)';
const NEW_LEASE = { ticket: '?', due_at: '?', booted_at: '?', lease_ms: '?' };
const NEW_ATTEMPT = { attempts: 'attempts + 1', due_since: PLACE_IN_QUEUE, started_at: '?', ...NEW_LEASE };

const inSqlite = (sql: string): string => translate(sql, DIALECT);

/** A hold lasts until its time, or for as long as its attempt runs. */
const IS_LIVE = `(ends_at > ? OR EXISTS (
  SELECT 1 FROM events WHERE id = holds.event AND events.ticket = holds.ticket AND state = 'running'))`;

export const INSERT_EVENT = `
  INSERT INTO events (provider, scope, event_group, event_key, event_id, type, state, error, received_at, due_at,
    subject, is_recovered, is_reverified, key_id, payload)
  VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '') ON CONFLICT DO NOTHING`;

export const INSERT_PAYLOAD = 'INSERT INTO payloads (id, body) VALUES (?, ?)';

/** Takes the ids as a JSON array. */
export const READ_TO_START: string = inSqlite(`
  SELECT ${RESCUE_COLUMNS}, {payload} AS payload, ${PLACE_IN_QUEUE} AS due_since FROM events AS event
  WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id`);

export const READ_TO_RESCUE: string = `SELECT ${RESCUE_COLUMNS}, NULL AS payload, due_since FROM events WHERE id = ?`;

// The statements that find due events first take the provider, the time, 1 if a suspect counts, and the ids of the keys
// that an encrypted event may have, or null for any. Where a scope is given or listed, empty text stands for none.

/** Names the values, so that each can be used more than once. Not every Node can bind one by its number. */
const given = (...names: string[]): string =>
  `given (name, now, takes_suspect, key_ids, ${names}) AS (SELECT ?, ?, ?, ?, ${names.map(() => '?')})`;

const hasKeyIn = (ids: string): string => `(key_id IS NULL OR instr(${ids}, key_id) IS NOT 0)`;

const DUE = `FROM events INDEXED BY events_due
  WHERE provider = (SELECT name FROM given) AND state = 'pending' AND due_at <= (SELECT now FROM given)
    AND (is_suspect IS NULL OR (SELECT takes_suspect FROM given)) AND ${hasKeyIn('(SELECT key_ids FROM given)')}`;

const oldestIn = (scope: string, limit: string): string =>
  `SELECT id ${DUE} AND scope IS NULLIF(${scope}, '') ORDER BY due_at LIMIT ${limit}`;

/** The scopes that have due events. It steps from one to the next in the index, starting after `last` and going round once. */
const TURNS = `
  steps (turn, place, has_wrapped, last) AS (
    SELECT last, 0, 0, last FROM given
    UNION ALL
    SELECT COALESCE((SELECT scope ${DUE} AND scope > turn ORDER BY scope LIMIT 1), ''), place + 1,
      has_wrapped OR (place > 0 AND turn = ''), last
    FROM steps WHERE NOT has_wrapped OR (turn <> '' AND turn <= last)
  ), turns AS (
    SELECT turn FROM steps WHERE place > 0
      AND CASE WHEN has_wrapped THEN turn <> '' AND turn <= last ELSE turn <> '' OR EXISTS (${oldestIn("''", '1')}) END)`;

/** Then takes the last turn, the paused scopes as a JSON array, and how many turns to give. */
export const NEXT_TURNS: string = `
  WITH RECURSIVE ${given('last')}, ${TURNS}
  SELECT turn FROM turns WHERE turn NOT IN (SELECT value FROM json_each(?)) LIMIT ?`;

/** The event that has been due longest in each scope, oldest first. It then takes how many to give. */
export const FIND_OLDEST: string = `
  WITH RECURSIVE ${given('last')}, ${TURNS}
  SELECT id, scope, due_at FROM turns CROSS JOIN events ON id = (${oldestIn('turn', '1')}) ORDER BY due_at, id LIMIT ?`;

/** The oldest `share` events of each of some scopes, in a JSON array: the first of each, then the second, and so on. */
export const READ_SHARES: string = inSqlite(`
  WITH ${given('share')}
  SELECT event.id, scope, {payloadSize} AS size, is_suspect FROM json_each(?) AS turn
  CROSS JOIN events AS event ON event.id IN (${oldestIn('turn.value', '(SELECT share FROM given)')})
  ORDER BY row_number() OVER (PARTITION BY turn.key ORDER BY due_at, event.id), turn.key`);

// Most claims find no scope or one, and these two take a fraction of the time of those above.

/** Takes the provider and the time. */
export const FIND_ANY_SCOPE = `
  SELECT 1 FROM events INDEXED BY events_due
  WHERE provider = ? AND state = 'pending' AND due_at <= ? AND scope > '' LIMIT 1`;

/** Then takes the scope, and how many to give. */
export const READ_DUE_IN_SCOPE: string = inSqlite(`
  SELECT id, scope, {payloadSize} AS size, is_suspect FROM events AS event INDEXED BY events_due
  WHERE provider = ? AND state = 'pending' AND due_at <= ? AND (is_suspect IS NULL OR ?) AND ${hasKeyIn('?')}
    AND scope IS NULLIF(?, '') ORDER BY due_at LIMIT ?`);

/** The event that has been due longest for each source that has a scope. Takes the sources as a JSON array, and the time. */
export const FIND_DUE_IN_SCOPES = `
  SELECT source.key AS position, event.id, event.scope, event.due_at FROM json_each(?) AS source
  CROSS JOIN events AS event ON event.id = (
    SELECT id FROM events INDEXED BY events_due
    WHERE scope = source.value ->> 'scope' AND provider = source.value ->> 'provider' AND state = 'pending'
      AND due_at <= ? ORDER BY due_at LIMIT 1)`;

export const START: Readonly<Record<'claim' | 'inheritKey', string>> = {
  claim: inSqlite(transition('claim', LAYOUT, { set: NEW_ATTEMPT, where: 'id = ?' })),
  inheritKey: inSqlite(transition('inheritKey', LAYOUT, { set: NEW_ATTEMPT, where: 'id = ?' })),
};

export const TAKE_OVER: string = inSqlite(
  transition('takeOver', LAYOUT, { set: NEW_LEASE, where: 'id = ?' }),
);

export const RENEW: string = inSqlite(
  transition('renew', LAYOUT, { set: { due_at: '?', booted_at: '?' }, where: IS_HELD }),
);

export const READ_LEASES = `
  SELECT id, provider, scope, ticket, due_at, booted_at, lease_ms FROM events INDEXED BY events_state
  WHERE state = 'running'`;

/** Takes the values of `completedColumns` in their order, and then `is_suspect` and `failing_since`. */
export const COMPLETE: string = inSqlite(
  transition('complete', LAYOUT, {
    set: {
      state: '?',
      attempts: '?',
      error: '?',
      history: '?',
      due_at: '?',
      finished_at: '?',
      subject: '?',
      is_superseded: '?',
      postponed_at: '?',
      unhandled_at: '?',
      is_suspect: '?',
      failing_since: '?',
    },
    where: IS_HELD,
  }),
);

export const READ_VERSION = 'SELECT subject_key, version, set_by FROM versions WHERE subject_key = ?';

export const SET_VERSION =
  'INSERT OR REPLACE INTO versions (subject_key, version, set_by, scope_key, set_at) VALUES (?, ?, ?, ?, ?)';

export const FIND_HOLDERS: string = `
  SELECT lock_key AS key, ticket FROM events INDEXED BY events_locks WHERE lock_key = ? AND state = 'running'
  UNION ALL
  SELECT lock_key, ticket FROM holds WHERE lock_key = ? AND ${IS_LIVE}`;

export const TAKE_KEY: string = inSqlite(
  transition('takeKey', LAYOUT, { set: { lock_key: '?' }, where: IS_HELD }),
);

export const JOIN_LINE: string = inSqlite(
  transition('joinLine', LAYOUT, { set: { lock_key: '?', attempts: 'attempts - 1' }, where: IS_HELD }),
);

export const FIND_NEXT_IN_LINE = `
  SELECT lock_key AS key, id, provider, scope, is_suspect FROM events INDEXED BY events_locks
  WHERE lock_key = ? AND state = 'pending' ORDER BY id LIMIT 1`;

export const LEAVE_LINE: string = inSqlite(
  transition('leaveLine', LAYOUT, { set: { due_at: 'COALESCE(due_since, received_at)' }, where: 'id = ?' }),
);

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
