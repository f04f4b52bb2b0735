import { noop, withTimeout } from '@sealhook/core/inbox';

const DEFAULT_POOL_SIZE = 10;
/** Nothing that the inbox does on a connection should take this long. After it, the connection is given up for dead. */
export const STALLED_MS = 20_000;
export const READ_ONLY_TRANSACTION = '25006';

/** What the inbox uses of a `pg` Pool. */
export interface InboxPool {
  connect(callback: (error: Error | undefined, client: unknown) => void): void;
  query(text: string, values?: unknown[]): Promise<unknown>;
  readonly idleCount: number;
  readonly totalCount: number;
  readonly waitingCount: number;
  readonly options?: { readonly max?: number | undefined };
}

export interface Result<Row> {
  readonly rows: Row[];
  readonly rowCount: number | null;
}

export interface Client {
  query<Row = unknown>(query: string | object, ...rest: unknown[]): Promise<Result<Row>>;
  /** The process that the other end named when the connection opened. */
  readonly processID?: number | null;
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

/** Limits the wait for a connection, which by default a pool never gives up. */
export async function inTime(lending: Promise<Connection>): Promise<Connection> {
  try {
    return await withTimeout(lending, STALLED_MS);
  } catch (error) {
    lending.then((late) => late.release(false), noop);
    throw error;
  }
}

/** After a failover, a session that was open can stay read-only for good, while new ones can write. */
export function isReadOnly(error: unknown): boolean {
  return (error as { code?: string } | undefined)?.code === READ_ONLY_TRANSACTION;
}
