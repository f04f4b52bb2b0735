/** The waiting events `$1` become due at `$2`, for any worker to claim. */
export const endWaits = (): string => `
  UPDATE {events} SET lock_key = NULL, due_at = $2
  WHERE id = ANY($1::bigint[]) AND (state = 'pending' AND lock_key IS NOT NULL) IS TRUE`;
