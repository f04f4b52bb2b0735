/** The events `$1` with the tickets `$2` hold the keys `$3` until `$4`. */
export const addHolds = (): string => `
  INSERT INTO {holds} (event, ticket, lock_key, ends_at)
  SELECT *, $4::bigint FROM unnest($1::bigint[], $2::text[], $3::text[])
  ON CONFLICT (lock_key, ticket) DO UPDATE SET ends_at = excluded.ends_at`;
