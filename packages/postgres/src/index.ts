export { PermanentError, RetryLater } from '@sealhook/core';
export type { InboxPool } from './inbox/connections.js';
export type { PgBossLike } from './inbox/jobs.js';
export { type PostgresInbox, type PostgresInboxOptions, postgresInbox } from './inbox/postgres-inbox.js';
export { createInboxSql } from './inbox/schema.js';
export {
  type PostgresPool,
  type PostgresStore,
  type PostgresStoreOptions,
  postgresStore,
} from './postgres-store.js';
export { createTableSql } from './sql.js';
