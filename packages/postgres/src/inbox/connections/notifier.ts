import { noop } from '@sealhook/core/inbox';
import { budgetOf } from './budget.js';
import { borrow, type Client, type Connection, type InboxPool, inTime, isExhausted } from './pool.js';
import { sessionOn } from './session.js';

/**
 * The one connection that an inbox keeps while it has workers, if the pool can spare it. It listens for new events,
 * and it stands in for the pool when slow handlers have taken the rest, so that routes and renewals never wait.
 */
export class Notifier {
  readonly #pool: InboxPool;
  readonly #listeners = new Set<(provider: string) => void>();
  #channels: readonly string[] = [];
  #returnToBudget: (() => void) | undefined;
  #connection: Connection | undefined;
  #connecting: Promise<void> | undefined;
  #lastTurn: Promise<void> = Promise.resolve();

  constructor(pool: InboxPool) {
    this.#pool = pool;
  }

  /** Gives the function that stops listening. */
  async listen(
    channels: readonly string[],
    listener: (provider: string) => void,
  ): Promise<() => Promise<void>> {
    this.#channels = channels;
    this.#listeners.add(listener);
    this.#returnToBudget ??= budgetOf(this.#pool).admitNotifier();
    const stop = (): Promise<void> => {
      this.#listeners.delete(listener);
      return this.#dropIfUnwanted();
    };
    try {
      await this.connect();
      return stop;
    } catch (error) {
      await stop();
      throw error;
    }
  }

  /** Replaces the connection if it has been lost. */
  async connect(): Promise<void> {
    if (this.#connection || this.#returnToBudget === undefined) return;
    this.#connecting ??= this.#open().finally(() => {
      this.#connecting = undefined;
    });
    return this.#connecting;
  }

  /** A connection from the pool, or a turn with this one if the pool has none to spare. */
  async lend(): Promise<Connection> {
    const connection = this.#connection;
    if (connection === undefined || this.#connecting || !isExhausted(this.#pool)) return borrow(this.#pool);
    let endTurn = noop;
    const turn = this.#lastTurn;
    this.#lastTurn = new Promise((resolve) => {
      endTurn = resolve;
    });
    await turn;
    if (connection !== this.#connection) {
      endTurn();
      return borrow(this.#pool);
    }
    return {
      client: connection.client,
      release: (isBroken) => {
        if (isBroken) this.#drop(connection);
        endTurn();
      },
    };
  }

  async #open(): Promise<void> {
    const connection = await inTime(borrow(this.#pool));
    const { client } = connection;
    this.#connection = connection;
    client.on('error', () => this.#drop(connection));
    client.on('notification', ({ channel, payload = '' }) => {
      if (this.#channels.includes(channel)) for (const listener of this.#listeners) listener(payload);
    });
    try {
      if (await isDirect(client))
        await client.query(this.#channels.map((name) => `LISTEN "${name}"`).join('; '));
    } catch {
      // Some proxies refuse it. Workers poll as well, and the connection is still of use.
    }
    await this.#dropIfUnwanted();
  }

  async #dropIfUnwanted(): Promise<void> {
    if (this.#listeners.size > 0) return;
    const connection = this.#connection;
    this.#returnToBudget?.();
    this.#returnToBudget = undefined;
    this.#connection = undefined;
    await this.#lastTurn;
    if (connection) this.#drop(connection);
  }

  // Always closed, so that the pool never hands the application a connection that listens.
  #drop(connection: Connection): void {
    if (this.#connection === connection) this.#connection = undefined;
    connection.release(true);
  }
}

// A pooler such as PgBouncer names a process of its own invention. It would leave our LISTEN on a server
// connection that it goes on to give to others. Where `pg` does not tell the name, workers only poll.
async function isDirect(client: Client): Promise<boolean> {
  const { rows } = await sessionOn(client).query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return rows[0]?.pid === client.processID;
}
