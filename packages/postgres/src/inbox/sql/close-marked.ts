/** Ends the attempts `$2` on the events `$1`, where `markDone` has been committed. */
export const closeMarked = (): string => `
  UPDATE {events} AS event SET ticket = NULL, started_at = NULL, attempted_at = NULL, lease_ms = NULL, postponed_at = NULL
  FROM unnest($1::bigint[], $2::uuid[]) AS marked (id, ticket)
  WHERE event.id = ANY($1) AND event.id = marked.id AND event.ticket = marked.ticket AND (state = 'done') IS TRUE
  RETURNING marked.ticket`;
