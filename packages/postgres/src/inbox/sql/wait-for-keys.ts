/** The events `$1` with the tickets `$2` go back, with their attempts uncounted, to wait for the keys `$3`. */
export const waitForKeys = (): string => `
  UPDATE {events} AS event SET lock_key = wanted.key, state = 'pending', attempts = attempts - 1,
    started_at = NULL, due_at = NULL, ticket = NULL
  FROM unnest($1::bigint[], $2::uuid[], $3::text[]) AS wanted (id, ticket, key)
  WHERE event.id = ANY($1) AND event.id = wanted.id AND event.ticket = wanted.ticket`;
