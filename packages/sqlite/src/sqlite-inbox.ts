import { resolve } from 'node:path';
import type { Inbox, InboxOptions } from '@sealhook/core';
import { badOption, checkKnownNames } from '@sealhook/core/adapter';
import { INBOX_OPTION_NAMES, inboxOn, inboxSettings } from '@sealhook/core/inbox';
import { sqliteDriver } from './driver.js';

export interface SqliteInboxOptions extends InboxOptions {
  /** The inbox's own file, on a local disk that outlives the process. Its folder must exist. */
  readonly path: string;
}

export type SqliteInbox = Inbox<undefined>;

/**
 * An inbox in one SQLite file, which several processes on one machine may share. It opens the file at once.
 *
 * @example
 * const inbox = sqliteInbox({ path: 'webhooks.db' });
 * app.post('/hooks/stripe', webhook({ provider: 'stripe', secret, inbox }));
 * await inbox.work({ provider: 'stripe', on: { 'invoice.paid': markPaid } });
 */
export function sqliteInbox(options: SqliteInboxOptions): SqliteInbox {
  checkKnownNames('options', options, ['path', ...INBOX_OPTION_NAMES]);
  const settings = inboxSettings(options);
  const { path } = options;
  if (typeof path !== 'string' || path === '' || path === ':memory:') {
    throw badOption('path', 'must name a file, because an inbox has to outlive the process');
  }
  return inboxOn(sqliteDriver(resolve(path), settings), settings);
}
