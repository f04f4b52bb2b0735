/** Drops the holds that the tickets `$2` have on the keys `$1`. */
export const dropHolds = (): string =>
  'DELETE FROM {holds} WHERE lock_key = ANY($1::text[]) AND ticket = ANY($2::text[])';
