import { ifUpgraded, isLive, type Level } from './fragments.js';

/** For each of the keys `$1` that nobody has, the event that has waited longest for it. */
export const findNextInLine = (level: Level): string => `
  SELECT key, id, provider, scope, $2::bigint AS now FROM unnest($1::text[]) AS key,
    LATERAL (SELECT id, provider, scope FROM {events} WHERE lock_key = key ORDER BY state, id LIMIT 1) AS first
  WHERE (SELECT state FROM {events} WHERE lock_key = key ORDER BY state DESC LIMIT 1) = 'pending'
    ${ifUpgraded(level, `AND NOT EXISTS (SELECT FROM {holds} AS hold WHERE hold.lock_key = key AND ${isLive('$2')})`)}`;
