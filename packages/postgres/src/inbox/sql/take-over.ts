import { CLOCK, claimColumns, ifUpgraded, type Level } from './fragments.js';

/** Gives new tickets to the events `$1`, if they still have the tickets `$2` and have not been renewed since. */
export const takeOver = (level: Level): string => `
  UPDATE {events} AS event SET ticket = gen_random_uuid(), started_at = ${CLOCK}
    ${ifUpgraded(level, ', attempted_at = COALESCE(attempted_at, started_at)')}
  WHERE id = ANY(ARRAY(
    SELECT id FROM {events} AS event
    WHERE id = ANY($1::bigint[]) AND ticket = ANY($2::uuid[]) AND (state = 'running' AND {leaseEnd} < ${CLOCK}) IS TRUE
    FOR UPDATE SKIP LOCKED))
  RETURNING ${claimColumns(level)}`;
