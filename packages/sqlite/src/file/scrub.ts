import { statSync } from 'node:fs';
import { scheduler } from 'node:timers/promises';
import { warnSparingly } from '@sealhook/core/adapter';
import type { Driver } from '@sealhook/core/inbox';
import type { Commits } from './commits.js';
import type { Connection } from './connection.js';

const SHORT_WAIT_MS = 500;
const LOOK_EVERY_MS = 5;
/** Nothing is stored while a file is rebuilt, and a larger one could take longer than a route waits. */
const LARGEST_TO_REBUILD = 256 * 1024 * 1024;

/** `secure_delete` zeroes a deleted row. These clear away the copies of it that SQLite has elsewhere. */
export function scrubbers(
  db: Connection,
  whenFree: Commits['read'],
  path: string,
  timeoutMs: number,
): Required<Pick<Driver, 'scrub' | 'purge'>> {
  // The WAL keeps earlier states of each page.
  async function emptyWal(waitMs: number): Promise<boolean> {
    const deadline = performance.now() + waitMs;
    // Its first column says that another process was in the way.
    while ((await whenFree(() => db.value('PRAGMA wal_checkpoint(TRUNCATE)'))) === 1) {
      if (performance.now() > deadline) return false;
      await scheduler.wait(LOOK_EVERY_MS);
    }
    return true;
  }

  // When SQLite moves rows between pages, it leaves copies in the unused parts of the old pages.
  async function rebuild(): Promise<void> {
    if (statSync(path).size <= LARGEST_TO_REBUILD) return whenFree(() => db.exec('VACUUM'));
    warnSparingly(
      'SEALHOOK_ERASE_INCOMPLETE',
      `Fragments of what was erased or re-encrypted can remain in unused parts of ${path}, which is too large to rebuild while routes wait. Run VACUUM on it at a quiet time.`,
    );
  }

  return {
    scrub: () => emptyWal(SHORT_WAIT_MS),
    async purge() {
      await rebuild();
      if (await emptyWal(timeoutMs)) return;
      throw new Error(
        `sealhook: the events are changed, but their old text lingers in ${path}-wal because another program keeps reading the file. Repeat the call when it has finished.`,
      );
    },
  };
}
