import { isLive } from './fragments.js';

export const dropEndedHolds = (): string => `
  DELETE FROM {holds} WHERE (lock_key, ticket) IN (
    SELECT lock_key, ticket FROM {holds} AS hold WHERE NOT ${isLive('$1::bigint')} FOR UPDATE SKIP LOCKED)`;
