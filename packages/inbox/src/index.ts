/** The parts that sealhook's inboxes are built from. Applications import `sqliteInbox` or `postgresInbox`. */
export type { AttemptResult, InboxTracer, TraceCarrier, TracedAttempt } from './api/tracer.js';
export type { Backend, Transaction } from './compat/first-backend.js';
export { noop, sha256, withTimeout } from './core.js';
export { createInbox, inboxOn } from './create-inbox.js';
export { completedColumns } from './storage/completed-columns.js';
export { type Dialect, hasKeyAmong, translate } from './storage/dialect.js';
export type {
  AttemptTransaction,
  Claim,
  ClaimBounds,
  Claimed,
  Completed,
  Completion,
  Driver,
  DueEvent,
  Lock,
  LockRequest,
  Settlement,
  Source,
  Steps,
  VersionRow,
} from './storage/driver.js';
export { INBOX_OPTION_NAMES, type InboxSettings, inboxSettings } from './storage/inbox-settings.js';
export {
  assignKeys,
  chooseSuccessors,
  type Holder,
  isOfSource,
  type NextInLine,
} from './storage/keys.js';
export {
  checkFormat,
  FORMAT,
  INDEXES_OF_MIGRATION_3,
  type Migration,
  migrationsAfter,
  TABLES_OF_MIGRATION_2,
  TABLES_OF_MIGRATION_3,
} from './storage/migrations.js';
export { CLAIM_COLUMNS, type NewRow, type Row, type SqlValue } from './storage/rows.js';
export { type Layout, transition } from './transitions.js';
