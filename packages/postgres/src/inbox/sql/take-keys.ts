import { ifUpgraded, type Level } from './fragments.js';

/** The events `$1` with the tickets `$2` take the keys `$3`. It gives the versions of their subjects `$4`. */
export const takeKeys = (level: Level): string => `
  UPDATE {events} AS event SET lock_key = wanted.key
  FROM unnest($1::bigint[], $2::uuid[], $3::text[], $4::text[]) AS wanted (id, ticket, key, subject_key)
  WHERE event.id = ANY($1) AND event.id = wanted.id AND event.ticket = wanted.ticket
  RETURNING wanted.ticket
    ${ifUpgraded(level, ', (SELECT to_json(stored) FROM {versions} AS stored WHERE subject_key = wanted.subject_key) AS newest')}`;
