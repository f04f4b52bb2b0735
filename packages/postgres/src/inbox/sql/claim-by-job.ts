import { claimColumns, type Level, start } from './fragments.js';

/** `$3` and `$4` are the events and ids of fetched jobs. A job is stale if its event has another ticket by now. */
export const claimByJob = (level: Level): string => `
  UPDATE {events} AS event SET ${start(level)}
  WHERE id = ANY($3::bigint[]) AND ticket = ANY($4::uuid[]) AND (state = 'pending') IS TRUE
  RETURNING ${claimColumns(level)}`;
