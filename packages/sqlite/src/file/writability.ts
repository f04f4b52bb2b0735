import { rmSync, statfsSync, statSync, utimesSync } from 'node:fs';
import type { Driver } from '@sealhook/core/inbox';
import type { Commits } from './commits.js';
import { type Connection, createPrivately } from './connection.js';

/** A small event and its journal need about half of this. */
const LEAST_FREE_BYTES = 256 * 1024;

/** A failed write is noted as the time of an empty file beside the inbox, which takes no room. */
export function writability(
  db: Connection,
  write: Commits['write'],
  path: string,
): Required<Pick<Driver, 'checkWritable' | 'noteWriteFailure'>> {
  const notePath = `${path}-failing`;
  return {
    async checkWritable(isMonitor) {
      const { uid } = statSync(path);
      const { bsize, bfree, bavail, blocks } = statfsSync(path);
      // Only root can use the blocks that are kept in reserve. Some file systems give no sizes at all.
      if (blocks > 0 && (uid === 0 ? bfree : bavail) * bsize < LEAST_FREE_BYTES)
        throw new Error('The disk is full');
      const isOwner = uid === (process.getuid?.() ?? uid);
      if (isOwner || !isMonitor) await write(() => db.run('DELETE FROM marks WHERE 0'));
      return statSync(notePath, { throwIfNoEntry: false })?.mtime.getTime();
    },
    async noteWriteFailure(at) {
      if (at === undefined) return rmSync(notePath, { force: true });
      createPrivately(notePath);
      utimesSync(notePath, new Date(at), new Date(at));
    },
  };
}
