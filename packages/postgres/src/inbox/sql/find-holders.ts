import { ifUpgraded, isLive, type Level } from './fragments.js';

/** Who has the keys `$1`. 'running' sorts after 'pending', and an event that waits has no ticket. */
export const findHolders = (level: Level): string => `
  SELECT key, ticket::text, $2::bigint AS now FROM unnest($1::text[]) AS key,
    LATERAL (SELECT ticket FROM {events} WHERE lock_key = key ORDER BY state DESC LIMIT 1) AS holder
  WHERE ticket IS NOT NULL
  ${ifUpgraded(level, `UNION ALL SELECT lock_key, ticket, $2 FROM {holds} AS hold WHERE lock_key = ANY($1) AND ${isLive('$2')}`)}`;
