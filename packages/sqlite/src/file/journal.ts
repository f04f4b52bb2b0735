import { existsSync } from 'node:fs';
import { noop } from '@sealhook/core/inbox';
import { Connection, createPrivately, isBusy, type Library } from './connection.js';

// Before this version, two processes that write to one file in WAL mode can lose commits.
const FIRST_SAFE_WAL = '3.51.3';

/**
 * Uses WAL, in which reading holds up no write, unless a process with an older SQLite has the file open. Such a process
 * shows itself by a lock on an empty file beside the inbox. It gives the function that lets go of that lock.
 */
export function chooseJournal(
  library: Library,
  db: Connection,
  path: string,
  mayMoveToWal: boolean,
): () => void {
  const version = String(db.value('SELECT sqlite_version()'));
  const lockPath = `${path}-no-wal`;
  if (version.localeCompare(FIRST_SAFE_WAL, 'en', { numeric: true }) < 0) {
    createPrivately(lockPath);
    const unlock = lock(library, lockPath, 'BEGIN; SELECT count(*) FROM sqlite_schema');
    try {
      leaveWal(db, path, version);
    } catch (error) {
      unlock();
      throw error;
    }
    return unlock;
  }
  if (!isWal(db) && !(mayMoveToWal && moveToWal(library, db, lockPath)))
    db.exec('PRAGMA journal_mode = TRUNCATE');
  return noop;
}

const isWal = (db: Connection): boolean => db.value('PRAGMA journal_mode') === 'wal';

function moveToWal(library: Library, db: Connection, lockPath: string): boolean {
  let unlock = noop;
  try {
    if (existsSync(lockPath)) unlock = lock(library, lockPath, 'PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
  } catch (error) {
    if (isBusy(error)) return isWal(db);
    throw error;
  }
  try {
    db.exec('PRAGMA journal_mode = WAL');
    return true;
  } finally {
    unlock();
  }
}

function leaveWal(db: Connection, path: string, version: string): void {
  const wasWal = isWal(db);
  try {
    db.exec('PRAGMA journal_mode = TRUNCATE');
  } catch (cause) {
    if (!wasWal || !isBusy(cause)) throw cause;
    throw new Error(
      `sealhook: another process has ${path} open in WAL mode, where this process's SQLite ${version} could lose events. Use the same version of Node in both.`,
      { cause },
    );
  }
}

// The system drops the lock when its process dies.
function lock(library: Library, path: string, sql: string): () => void {
  const holder = new Connection(library, path);
  try {
    holder.exec(`PRAGMA busy_timeout = 0; ${sql}`);
  } catch (error) {
    holder.close();
    throw error;
  }
  return () => {
    holder.exec('ROLLBACK');
    holder.close();
  };
}
