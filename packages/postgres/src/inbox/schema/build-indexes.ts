import { borrow, type InboxPool, inTime } from '../connections/pool.js';
import { sessionOn } from '../connections/session.js';
import { besideTable, type Names } from './names.js';
import { missingIndexes } from './set-up.js';
import { createIndex } from './setup-sql.js';

/** Long enough for a build to show in the server's list of those under way. */
const TURN_MS = 30_000;

// Two builds at once would deadlock. A session's advisory lock would be left behind by a pooler.
const takeTurn = ({ events }: Names): string => `
  INSERT INTO ${besideTable(events, 'marks')} AS mark (name, value) SELECT 'indexing_until', $1::bigint + ${TURN_MS}
  WHERE NOT EXISTS (SELECT FROM pg_stat_progress_create_index WHERE relid = $2::regclass)
  ON CONFLICT (name) DO UPDATE SET value = excluded.value WHERE mark.value < $1::bigint`;

/** Builds the indexes that a large table lacks, without holding up its writes, unless another instance is at it. */
export async function buildIndexes(pool: InboxPool, names: Names, signal: AbortSignal): Promise<void> {
  const { events, bare } = names;
  const { client, release } = await inTime(borrow(pool));
  const hangUp = (): void => release(true);
  signal.addEventListener('abort', hangUp);
  try {
    signal.throwIfAborted();
    const session = sessionOn(client);
    if ((await session.query(takeTurn(names), [Date.now(), events])).rowCount === 0) return;
    for (const name of await missingIndexes(session, names)) {
      await session.query(`DROP INDEX CONCURRENTLY IF EXISTS ${besideTable(events, name)}`);
      await session.query(createIndex(events, bare, name, 'CONCURRENTLY '));
    }
  } finally {
    signal.removeEventListener('abort', hangUp);
    hangUp();
  }
}
