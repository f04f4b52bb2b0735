/** As `markDone`, for a `latest` handler that has an `on` handler to follow. It only keeps the event ours. */
export const checkHeld = (): string => `
  WITH held AS (SELECT id FROM {events} WHERE id = $1::text::bigint AND ticket = $2::text::uuid FOR UPDATE)
  SELECT (1 / count(*))::text AS is_held FROM held`;
