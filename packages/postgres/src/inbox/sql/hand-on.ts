import { claimColumns, type Level, LIMIT_IDLING, start } from './fragments.js';

/**
 * The event `$3` with the ticket `$4` becomes done, with the columns `$8` to `$10`, and the first in line for its key
 * `$5` starts. It does nothing unless that one is of the provider `$6` and the scope `$7`. The key is never free, so
 * it needs no guard.
 */
export const handOn = (level: Level): string => `
  WITH next AS (
    SELECT id FROM {events}
    WHERE id = (SELECT id FROM {events} WHERE lock_key = $5 ORDER BY state, id LIMIT 1)
      AND (state = 'pending' AND lock_key = $5 AND provider = $6 AND ($7::text IS NULL OR scope = $7)) IS TRUE
    FOR UPDATE SKIP LOCKED
  ), done AS (
    UPDATE {events} SET state = 'done', error = NULL, history = $8, subject = $9, is_superseded = $10, finished_at = $1::bigint,
      ticket = NULL, started_at = NULL, lock_key = NULL, postponed_at = NULL, attempted_at = NULL, lease_ms = NULL
    WHERE id = $3 AND ticket = $4 AND EXISTS (SELECT FROM next) RETURNING id
  )
  UPDATE {events} AS event SET ${start(level)}
  WHERE event.id = (SELECT id FROM next) AND EXISTS (SELECT FROM done)
  RETURNING ${claimColumns(level)}, ${LIMIT_IDLING}`;
