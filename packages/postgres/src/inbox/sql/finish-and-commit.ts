import type { Completion } from '@sealhook/core/inbox';
import { ifUpgraded, type Level } from './fragments.js';

// Two statements in one text can take no values. In hex, no text can be anything but text.
const literal = (value: unknown): string =>
  value === null
    ? 'NULL'
    : `convert_from(decode('${Buffer.from(String(value)).toString('hex')}', 'hex'), 'UTF8')`;

/**
 * Makes an event with no keys done, and commits its handler's transaction, in one round trip.
 * If the attempt has lost its event, the division fails, and COMMIT is not reached.
 */
export const finishAndCommit = (
  level: Level,
  { claim: { row }, settlement, subject }: Completion,
): string => `
  WITH done AS (
    UPDATE {events} SET state = 'done', error = NULL, history = ${literal(settlement.history)},
      finished_at = ${Date.now()}, ticket = NULL, started_at = NULL
      ${ifUpgraded(level, `, subject = ${literal(subject)}, postponed_at = NULL, attempted_at = NULL, lease_ms = NULL`)}
    WHERE id = ${BigInt(row.id)} AND (ticket::text = ${literal(row.ticket)} AND state = 'running') IS TRUE RETURNING id
  )
  SELECT 1 / count(*) FROM done;
  COMMIT`;
