import { claimColumns, ifUpgraded, type Level, start } from './fragments.js';

/** The waiting events `$3` start to run, with the keys that they waited for. */
export const startSuccessors = (level: Level): string => `
  UPDATE {events} AS event SET ${start(level)}
  WHERE id = ANY($3::bigint[]) AND (state = 'pending' AND lock_key IS NOT NULL) IS TRUE
  RETURNING ${claimColumns(level)}
    ${ifUpgraded(level, ', (SELECT to_json(stored) FROM {versions} AS stored WHERE subject_key = lock_key) AS newest')}`;
