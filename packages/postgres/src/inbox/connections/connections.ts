import { noop, withTimeout } from '@sealhook/core/inbox';

const DEFAULT_POOL_SIZE = 10;
/** None of the inbox's own transactions should take this long. After it, the connection is given up for dead. */
const STALLED_MS = 20_000;
const DEADLOCK = '40P01';
const MOST_TRIES = 3;

/** A frozen process must not keep its locks. */
export const LIMIT_IDLING: string = `SET LOCAL idle_in_transaction_session_timeout = ${STALLED_MS}`;

// Whatever the database's defaults are, a commit must be on disk.
// A backlog grows faster than its statistics, and the planner would then sort all of it to find the first few rows.
// The few sorts that remain look so costly to it that it would compile them.
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED;
  ${LIMIT_IDLING};
  SET LOCAL enable_sort = off;
  SET LOCAL jit = off;
  SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'`;

/** What the inbox uses of a `pg` Pool. */
export interface InboxPool {
  connect(callback: (error: Error | undefined, client: unknown) => void): void;
  query(text: string, values?: unknown[]): Promise<unknown>;
  readonly idleCount: number;
  readonly totalCount: number;
  readonly waitingCount: number;
  readonly options?: { readonly max?: number | undefined };
}

export interface Client {
  query<Row = unknown>(
    text: string,
    values?: readonly unknown[],
  ): Promise<{ rows: Row[]; rowCount: number | null }>;
  on(event: 'notification', listener: (message: { channel: string; payload?: string }) => void): unknown;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

interface PoolClient extends Client {
  release(isBroken: boolean): void;
}

/** A connection that is ours until it is released. A broken one is closed, and not used again. */
export interface Connection {
  readonly client: Client;
  release(isBroken: boolean): void;
}

export function poolSize(pool: InboxPool): number {
  return pool.options?.max ?? DEFAULT_POOL_SIZE;
}

export function isExhausted(pool: InboxPool): boolean {
  return pool.waitingCount >= pool.idleCount + poolSize(pool) - pool.totalCount;
}

export function borrow(pool: InboxPool): Promise<Connection> {
  // The pool stops listening as it hands a client over, and an `error` that nobody hears ends the process.
  // A server that is shutting down can send one in the packet that opens the connection, before an `await` resumes.
  return new Promise((resolve, reject) => {
    pool.connect((error, client) => (error ? reject(error) : resolve(toConnection(client as PoolClient))));
  });
}

function toConnection(client: PoolClient): Connection {
  client.on('error', noop);
  let isReleased = false;
  return {
    client,
    release(isBroken) {
      if (isReleased) return;
      isReleased = true;
      if (!isBroken) client.off('error', noop);
      client.release(isBroken);
    },
  };
}

/** Runs short work in a transaction, and again if PostgreSQL chose it to end a deadlock. */
export async function inTransaction<Result>(
  lend: () => Promise<Connection>,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    const { client, release } = await inTime(lend());
    const watchdog = setTimeout(() => release(true), STALLED_MS);
    try {
      await client.query(BEGIN);
      const result = await work(client);
      await client.query('COMMIT');
      release(false);
      return result;
    } catch (error) {
      await client.query('ROLLBACK').then(
        () => release(false),
        () => release(true),
      );
      if ((error as { code?: string }).code !== DEADLOCK || tries === MOST_TRIES) throw error;
    } finally {
      clearTimeout(watchdog);
    }
  }
}

/** By default a pool waits for a connection for ever. */
export async function inTime(lending: Promise<Connection>): Promise<Connection> {
  try {
    return await withTimeout(lending, STALLED_MS);
  } catch (error) {
    lending.then((late) => late.release(false), noop);
    throw error;
  }
}
