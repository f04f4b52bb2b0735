/** The parts that sealhook's inboxes are built from. Applications import `sqliteInbox` or `postgresInbox`. */
export type { AttemptResult, InboxTracer, TraceCarrier, TracedAttempt } from './inbox/api/tracer.js';
export { createInbox, inboxOn } from './inbox/create-inbox.js';
export { completedColumns } from './inbox/storage/completed-columns.js';
export { type Dialect, translate } from './inbox/storage/dialect.js';
export type {
  AttemptTransaction,
  Claim,
  Claimed,
  Completed,
  Completion,
  Driver,
  DueEvent,
  Lock,
  LockRequest,
  Settlement,
  Source,
  VersionRow,
} from './inbox/storage/driver.js';
export type { Backend, Transaction } from './inbox/storage/first-backend.js';
export { checkFormat, FORMAT } from './inbox/storage/format.js';
export { INBOX_OPTION_NAMES, type InboxSettings, inboxSettings } from './inbox/storage/inbox-settings.js';
export {
  assignKeys,
  chooseSuccessors,
  type Holder,
  isOfSource,
  type NextInLine,
} from './inbox/storage/keys.js';
export { type Migration, migrationsAfter, TABLES_OF_MIGRATION_2 } from './inbox/storage/migrations.js';
export { CLAIM_COLUMNS, type NewRow, type Row, type SqlValue } from './inbox/storage/rows.js';
export { sha256 } from './lib/digest.js';
export { noop } from './lib/values.js';
export { withTimeout } from './lib/with-timeout.js';
