/** Keys that events wait for and no running row has. It steps from key to key, however long their lines are. */
export const findFreeKeys = (): string => `
  WITH RECURSIVE awaited (key) AS (
    SELECT min(lock_key) FROM {events}
    UNION ALL
    SELECT (SELECT min(lock_key) FROM {events} WHERE lock_key > key) FROM awaited WHERE key IS NOT NULL)
  SELECT key FROM awaited
  WHERE (SELECT state FROM {events} WHERE lock_key = key ORDER BY state DESC LIMIT 1) = 'pending' LIMIT 500`;
