/** The parts that sealhook's inboxes are built from. Applications import `sqliteInbox` or `postgresInbox`. */

export { createInbox } from './inbox/create-inbox.js';
export type { Backend, Claim, Claimed, Settlement, Source, Transaction } from './inbox/storage/backend.js';
export { checkFormat, FORMAT } from './inbox/storage/format.js';
export { INBOX_OPTION_NAMES, type InboxSettings, inboxSettings } from './inbox/storage/inbox-settings.js';
export { CLAIM_COLUMNS, type NewRow, type Row, type SqlValue } from './inbox/storage/rows.js';
export { sha256 } from './lib/digest.js';
export { noop } from './lib/values.js';
export { withTimeout } from './lib/with-timeout.js';
