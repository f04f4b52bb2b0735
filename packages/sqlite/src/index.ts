export { PermanentError, RetryLater } from '@sealhook/core';
export { type SqliteInbox, type SqliteInboxOptions, sqliteInbox } from './sqlite-inbox.js';
