import { chmodSync, closeSync, existsSync, openSync, statSync } from 'node:fs';
import { checkFormat } from '@sealhook/core/inbox';
import { Connection, isBusy, loadDriver } from './connection.js';
import { APPLICATION_ID, CREATE_SCHEMA } from './migrations.js';

const OWNER_ONLY = 0o600;
const OPEN_WAIT_MS = 10_000;
// Before this version, two processes that write to one file in WAL mode can lose commits.
const FIRST_SAFE_WAL = '3.51.3';

/** Opens an inbox, or sets one up. Several processes may do so at once. */
export function openFile(path: string, create: boolean): Connection {
  const driver = loadDriver();
  if (create) createPrivately(path);
  else if (!existsSync(path)) throw noInbox(path);
  let db: Connection | undefined;
  try {
    const opened = new Connection(driver, path);
    db = opened;
    waitWhileBusy(() => setUp(opened, path, create));
    return opened;
  } catch (error) {
    db?.close();
    if ((error as Error).message.startsWith('sealhook:')) throw error;
    throw cannotOpen(path, error);
  }
}

// SQLite gives its journals the mode of the file itself.
function createPrivately(path: string): void {
  try {
    closeSync(openSync(path, 'wx', OWNER_ONLY));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw cannotOpen(path, error);
  }
}

function setUp(db: Connection, path: string, create: boolean): void {
  db.exec(
    'PRAGMA busy_timeout = 0; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON',
  );
  const version = String(db.value('SELECT sqlite_version()'));
  const isWalSafe = version.localeCompare(FIRST_SAFE_WAL, 'en', { numeric: true }) >= 0;
  const isEmpty = (): boolean => db.value('SELECT count(*) FROM sqlite_schema') === 0;

  if (isEmpty()) {
    if (!create) throw noInbox(path);
    if (statSync(path).mode & 0o077) chmodSync(path, OWNER_ONLY);
    // Only for a new file: an older SQLite may have an existing one open.
    if (isWalSafe) db.exec('PRAGMA journal_mode = WAL');
    db.transaction(() => isEmpty() && db.exec(CREATE_SCHEMA));
  }
  if (db.value('PRAGMA application_id') !== APPLICATION_ID) {
    throw new Error(
      `sealhook: ${path} is a SQLite database, but not an inbox. Give the inbox a file of its own.`,
    );
  }
  checkFormat(Number(db.value('PRAGMA user_version')), path);

  const isWal = db.value('PRAGMA journal_mode') === 'wal';
  if (isWal && isWalSafe) return;
  try {
    db.exec('PRAGMA journal_mode = TRUNCATE');
  } catch (cause) {
    if (!isWal || !isBusy(cause)) throw cause;
    throw new Error(
      `sealhook: another process has ${path} open in WAL mode, where this process's SQLite ${version} could lose events. Use the same version of Node in both.`,
      { cause },
    );
  }
}

// SQLite's own busy timeout does not cover a change of journal mode.
function waitWhileBusy(action: () => void): void {
  const deadline = performance.now() + OPEN_WAIT_MS;
  for (;;) {
    try {
      action();
      return;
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
