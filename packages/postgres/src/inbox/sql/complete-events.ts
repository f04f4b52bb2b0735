import { ifUpgraded, type Level, LIMIT_IDLING } from './fragments.js';

/** `$1` is the events' ids, and `$2` their new columns as JSON. It gives the tickets that still had their events. */
export const completeEvents = (level: Level): string => `
  UPDATE {events} AS event SET
    state = ended.state, attempts = ended.attempts, error = ended.error, history = ended.history, due_at = ended.due_at,
    finished_at = ended.finished_at, ticket = ended.job, started_at = NULL, lock_key = NULL
    ${ifUpgraded(
      level,
      `, subject = ended.subject, is_superseded = ended.is_superseded, postponed_at = ended.postponed_at,
    unhandled_at = ended.unhandled_at, attempted_at = NULL, lease_ms = NULL`,
    )}
  FROM json_to_recordset($2::json) AS ended (
    id bigint, ticket uuid, state text, attempts int, error text, history text, due_at bigint, finished_at bigint,
    job uuid, subject text, is_superseded smallint, postponed_at bigint, unhandled_at bigint)
  WHERE event.id = ANY($1::bigint[]) AND event.id = ended.id AND event.ticket = ended.ticket
    AND (event.state = 'running') IS TRUE
  RETURNING ended.ticket, ${LIMIT_IDLING}`;
