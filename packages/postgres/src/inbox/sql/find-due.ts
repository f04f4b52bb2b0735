import { type Level, waysToFindDue } from './fragments.js';

/** For each provider in `$1` and scope in `$2`, its oldest events that are due at `$3`. */
export function findDue(level: Level): string {
  const oldest = (which: string, scope: string | undefined): string[] =>
    waysToFindDue(level, scope).map(
      (condition) => `(
        SELECT id, scope, due_at FROM {events}
        WHERE ${which} AND provider = source.name AND ${condition} AND due_at <= $3 ORDER BY due_at LIMIT 1)`,
    );
  const ways = [
    ...oldest('source.wanted_scope IS NULL', undefined),
    ...oldest('source.wanted_scope IS NOT NULL', 'source.wanted_scope'),
  ];
  return `
    SELECT position::int, due.* FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS source (name, wanted_scope, position),
      LATERAL (${ways.join(' UNION ALL ')}) AS due`;
}
