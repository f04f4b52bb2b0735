import { LIMIT_IDLING } from './fragments.js';

/**
 * Without it, an event could start to wait just as its key's holder finds nobody waiting.
 * `$2` has a name for each spelling of the table, since a worker of format 1 locks under the one that it was given.
 */
export const guardKeys = (): string => `
  SELECT count(pg_advisory_xact_lock(space, hash)), ${LIMIT_IDLING} FROM (
    SELECT DISTINCT hashtext(name) AS space, hashtext(key) AS hash
    FROM unnest($1::text[]) AS key, unnest($2::text[]) AS name ORDER BY 1, 2) AS hashes`;
