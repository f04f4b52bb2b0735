import { ifUpgraded, type Level } from './fragments.js';

/**
 * `$1` is the rows as JSON, and `$2` their payloads as one run of bytes, which needs no escaping.
 * Ids follow the order of arrival, and the rows go in by key, so that overlapping batches cannot deadlock.
 */
export const insertEvents = (level: Level): string => `
  WITH arrived AS MATERIALIZED (
    SELECT nextval($3::regclass) AS id, *
    FROM json_to_recordset($1::json) AS arrival (
      position int, provider text, scope text, event_group text, event_key text, event_id text, type text, state text,
      error text, received_at bigint, ticket uuid, subject text, is_recovered smallint, start int, length int)
  ), stored AS (
    INSERT INTO {events} (id, provider, scope, event_group, event_key, event_id, type, state, error, received_at,
      due_at, ticket, payload ${ifUpgraded(level, ', subject, is_recovered')})
    SELECT id, provider, scope, event_group, event_key, event_id, type, state, error, received_at,
      CASE WHEN state = 'pending' THEN received_at END, ticket, substr($2::bytea, start, length)
      ${ifUpgraded(level, ', subject, is_recovered')}
    FROM arrived ORDER BY event_group COLLATE "C", event_key COLLATE "C", id
    ON CONFLICT (event_group, event_key) DO NOTHING RETURNING id
  )
  SELECT id, position, pg_notify($4, provider) FROM arrived JOIN stored USING (id)`;
