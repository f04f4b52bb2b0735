import { type Connection, inTime, isReadOnly, STALLED_MS } from './pool.js';
import { type Session, sessionOn } from './session.js';

const DEADLOCK = '40P01';
const MOST_DEADLOCKS = 2;

// Whatever the database's defaults are, a commit must be on disk. A frozen process must not keep its locks.
// A backlog grows faster than its statistics, and the planner would then sort all of it to find the first few rows.
// The few sorts that remain look so costly to it that it would compile them.
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = ${STALLED_MS};
  SET LOCAL enable_sort = off;
  SET LOCAL jit = off;
  SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'`;

export type InTransaction = <Result>(work: (session: Session) => Promise<Result>) => Promise<Result>;

/**
 * Runs short work in a transaction. It runs again if PostgreSQL chose it to end a deadlock, and after a connection
 * that cannot write, until each of the `openConnections` and one new one have been tried.
 */
export function transactions(lend: () => Promise<Connection>, openConnections: () => number): InTransaction {
  return async (work) => {
    let [deadlocksLeft, connectionsLeft] = [MOST_DEADLOCKS, openConnections()];
    for (;;) {
      try {
        return await runOnce(await inTime(lend()), work);
      } catch (error) {
        const isDeadlock = (error as { code?: string }).code === DEADLOCK;
        if (!(isDeadlock && deadlocksLeft-- > 0) && !(isReadOnly(error) && connectionsLeft-- > 0))
          throw error;
      }
    }
  };
}

async function runOnce<Result>(
  { client, release }: Connection,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const watchdog = setTimeout(() => release(true), STALLED_MS);
  try {
    await client.query(BEGIN);
    const result = await work(sessionOn(client));
    await client.query('COMMIT');
    release(false);
    return result;
  } catch (error) {
    await client.query('ROLLBACK').then(
      () => release(isReadOnly(error)),
      () => release(true),
    );
    throw error;
  } finally {
    clearTimeout(watchdog);
  }
}
