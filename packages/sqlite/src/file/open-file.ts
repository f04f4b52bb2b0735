import { chmodSync, existsSync, statSync } from 'node:fs';
import { checkFormat, migrationsAfter } from '@sealhook/core/inbox';
import { Connection, createPrivately, isBusy, loadLibrary, OWNER_ONLY } from './connection.js';
import { chooseJournal } from './journal.js';
import { APPLICATION_ID, MIGRATIONS } from './migrations.js';

/** Long enough for another process to migrate a large file. */
const OPEN_WAIT_MS = 120_000;

export interface OpenFile {
  readonly db: Connection;
  close(): void;
}

/** Opens an inbox, and sets it up or migrates it. Several processes may do so at once. */
export function openFile(path: string, create: boolean): OpenFile {
  const library = loadLibrary();
  if (!create && !existsSync(path)) throw noInbox(path);
  let db: Connection | undefined;
  try {
    if (create) createPrivately(path);
    const opened = new Connection(library, path);
    db = opened;
    waitWhileBusy(() => checkIsInbox(opened, path, create));
    const leaveJournal = waitWhileBusy(() => chooseJournal(library, opened, path, create));
    waitWhileBusy(() => migrate(opened));
    return {
      db: opened,
      close() {
        opened.close();
        leaveJournal();
      },
    };
  } catch (error) {
    db?.close();
    if ((error as Error).message.startsWith('sealhook:')) throw error;
    throw cannotOpen(path, error);
  }
}

const formatOf = (db: Connection): number => Number(db.value('PRAGMA user_version'));

/** It changes nothing in a file that is something else. */
function checkIsInbox(db: Connection, path: string, create: boolean): void {
  db.exec(
    'PRAGMA busy_timeout = 0; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON',
  );
  if (db.value('SELECT count(*) FROM sqlite_schema') === 0) {
    if (!create) throw noInbox(path);
    // A commit writes one page for each of a dozen tables and indexes, so it is quicker with half the usual size.
    db.exec('PRAGMA page_size = 2048');
    if (statSync(path).mode & 0o077) chmodSync(path, OWNER_ONLY);
    return;
  }
  if (db.value('PRAGMA application_id') !== APPLICATION_ID) {
    throw new Error(
      `sealhook: ${path} is a SQLite database, but not an inbox. Give the inbox a file of its own.`,
    );
  }
  checkFormat(formatOf(db), path, MIGRATIONS.length);
}

// One transaction, so a process that is killed leaves the file as it was, and of two at once the second finds it done.
function migrate(db: Connection): void {
  if (formatOf(db) === MIGRATIONS.length) return;
  db.transaction(() => {
    for (const { number, sql } of migrationsAfter(formatOf(db), MIGRATIONS))
      db.exec(`${sql}\nPRAGMA user_version = ${number};`);
  });
}

// SQLite's own busy timeout does not cover a change of journal mode.
function waitWhileBusy<Result>(action: () => Result): Result {
  const deadline = performance.now() + OPEN_WAIT_MS;
  for (;;) {
    try {
      return action();
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * 4);
    }
  }
}

function noInbox(path: string): Error {
  return new Error(`sealhook: there is no inbox at ${path}`);
}

function cannotOpen(path: string, cause: unknown): Error {
  return new Error(`sealhook: the inbox at ${path} cannot be opened: ${(cause as Error).message}`, { cause });
}
