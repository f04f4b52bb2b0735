import { COMMIT_TO_DISK } from '../sql/fragments.js';
import { inlineValues } from '../sql/inline-values.js';
import { type Client, type Connection, inTime, isReadOnly, type Result, STALLED_MS } from './pool.js';
import { type Session, sessionOn } from './session.js';

const DEADLOCK = '40P01';
const SERIALIZATION_FAILURE = '40001';
const MOST_DEADLOCKS = 2;

// These settings last for one transaction:
// - A process that freezes must not keep its locks.
// - A backlog grows faster than its statistics, so the planner would sort all of it to find the first few rows.
// - With sorting discouraged, the sorts that remain look so costly that PostgreSQL would compile them.
// - A commit must be on disk, whatever the database's default is.
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = ${STALLED_MS};
  SET LOCAL enable_sort = off;
  SET LOCAL jit = off;
  SELECT ${COMMIT_TO_DISK}`;

export type InTransaction = <Result>(work: (session: Session) => Promise<Result>) => Promise<Result>;

export interface Transactions {
  readonly inTransaction: InTransaction;
  /**
   * Makes each statement a transaction of its own, which takes one round trip in place of three. Suspects run one at
   * a time, and 10 ms from the server they get through 2.7 times as fast with it.
   */
  readonly oneTrip: Session;
  /** Sends a statement as it is, with none of the settings above. One that writes must include `COMMIT_TO_DISK`. */
  readonly unwrapped: Session;
}

/**
 * Runs short work in transactions. One is tried again if PostgreSQL cancelled it to end a deadlock. It is also tried
 * again if its connection cannot write, until each of the `openConnections` and one new one have been tried.
 */
export function transactions(lend: () => Promise<Connection>, openConnections: () => number): Transactions {
  async function withRetries<Value>(use: (client: Client) => Promise<Value>): Promise<Value> {
    let [deadlocksLeft, connectionsLeft] = [MOST_DEADLOCKS, openConnections()];
    for (;;) {
      try {
        return await runOnce(await inTime(lend()), use);
      } catch (error) {
        const isDeadlock = (error as { code?: string }).code === DEADLOCK;
        if (!(isDeadlock && deadlocksLeft-- > 0) && !(isReadOnly(error) && connectionsLeft-- > 0))
          throw error;
      }
    }
  }

  const inTransaction: InTransaction = (work) =>
    withRetries(async (client) => {
      await client.query(BEGIN);
      const result = await work(sessionOn(client));
      await client.query('COMMIT');
      return result;
    });

  return {
    inTransaction,
    unwrapped: {
      query: <Row>(sql: string, values?: readonly unknown[]) =>
        withRetries((client) => sessionOn(client).query<Row>(sql, values)).catch((error) => {
          // The database's default isolation may be stricter than ours.
          if (error?.code !== SERIALIZATION_FAILURE) throw error;
          return inTransaction((session) => session.query<Row>(sql, values));
        }),
    },
    oneTrip: {
      query: <Row>(sql: string, values: readonly unknown[] = []) =>
        withRetries(async (client) => {
          const results = await sessionOn(client).query(`${BEGIN}; ${inlineValues(sql, values)}; COMMIT`);
          // pg gives a result for each statement, and the last is that of COMMIT.
          return (results as unknown as Result<Row>[]).at(-2) as Result<Row>;
        }),
    },
  };
}

async function runOnce<Value>(
  { client, release }: Connection,
  use: (client: Client) => Promise<Value>,
): Promise<Value> {
  const watchdog = setTimeout(() => release(true), STALLED_MS);
  try {
    const result = await use(client);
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
