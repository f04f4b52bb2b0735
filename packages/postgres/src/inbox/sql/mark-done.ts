/**
 * Runs in the handler's own transaction, through any ORM, so its values and its answer are plain text.
 * The row keeps its ticket, and the keys `$7` become holds, since the handler has not returned yet.
 * If the attempt has lost its event, the division fails, and so the transaction can never commit.
 */
export const markDone = (): string => `
  WITH done AS (
    UPDATE {events} SET state = 'done', error = NULL, lock_key = NULL, history = $3::text,
      finished_at = $4::text::bigint, subject = NULLIF($5::text, ''), is_superseded = NULLIF($6::text, '')::smallint
    WHERE id = $1::text::bigint AND ticket = $2::text::uuid RETURNING id, ticket
  ), held AS (
    INSERT INTO {holds} (lock_key, ticket, event, ends_at)
    SELECT key, ticket::text, id, $8::text::bigint FROM done, json_array_elements_text($7::text::json) AS key
    ON CONFLICT (lock_key, ticket) DO UPDATE SET ends_at = excluded.ends_at
  )
  SELECT (1 / count(*))::text AS is_held FROM done`;
