import { claimColumns, type Level, start, waysToFindDue } from './fragments.js';

/** Up to `$4` due events of the provider `$3`, and of the scope `$5`, whether or not they have jobs. */
export function claimDue(level: Level, isScoped: boolean): string {
  const candidates = waysToFindDue(level, isScoped ? '$5::text' : undefined).map(
    (condition) => `
      SELECT * FROM (
        SELECT id, ticket, due_at FROM {events} WHERE provider = $3 AND ${condition} AND due_at <= $1::bigint
        ORDER BY due_at LIMIT $4 FOR UPDATE SKIP LOCKED) AS some_due`,
  );
  return `
    WITH due AS MATERIALIZED (${candidates.join(' UNION ALL ')} ORDER BY due_at, id LIMIT $4)
    UPDATE {events} AS event SET ${start(level)}
    WHERE event.id = ANY(ARRAY(SELECT id FROM due))
    RETURNING ${claimColumns(level)}, (SELECT ticket FROM due WHERE due.id = event.id) AS job`;
}
