import { CLOCK, ifUpgraded, type Level } from './fragments.js';

/**
 * Gives the tickets among `$2` that still have their events `$1`. Holds are renewed until `$3`.
 * A row is locked while the transaction of a handler's `markDone` is open, and the others must not wait for it.
 */
export const renewLeases = (level: Level): string => `
  WITH held AS (
    SELECT id, ticket, $3::bigint AS ends_at FROM {events} WHERE id = ANY($1::bigint[]) AND ticket = ANY($2::uuid[])
  ), renewed AS (
    UPDATE {events} SET started_at = ${CLOCK} WHERE id = ANY(ARRAY(
      SELECT id FROM {events} WHERE id = ANY($1) AND ticket = ANY($2) FOR UPDATE SKIP LOCKED))
  ) ${ifUpgraded(
    level,
    `, renewed_holds AS (
    UPDATE {holds} SET ends_at = $3 WHERE (lock_key, ticket) IN (
      SELECT lock_key, ticket FROM {holds} WHERE ticket IN (SELECT ticket::text FROM held) FOR UPDATE SKIP LOCKED)
  )`,
  )}
  SELECT ticket FROM held`;
