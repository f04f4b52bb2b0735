import { noop } from '@sealhook/core/inbox';
import { countNotifier } from './budget.js';
import { borrow, type Connection, type InboxPool, inTime, isExhausted } from './connections.js';

/**
 * The one connection that an inbox keeps while it has workers. It listens for new events, and it stands in for
 * the pool when slow handlers have taken every other connection, so that routes and renewals never wait for them.
 */
export class Notifier {
  readonly #pool: InboxPool;
  readonly #channel: string;
  readonly #listeners = new Set<(provider: string) => void>();
  #connection: Connection | undefined;
  #connecting: Promise<void> | undefined;
  #lastTurn: Promise<void> = Promise.resolve();

  constructor(pool: InboxPool, channel: string) {
    this.#pool = pool;
    this.#channel = channel;
  }

  /** Gives the function that stops listening. */
  async listen(listener: (provider: string) => void): Promise<() => void> {
    const stop = (): void => {
      if (this.#listeners.delete(listener) && this.#listeners.size === 0) countNotifier(this.#pool, -1);
      this.#dropIfUnwanted();
    };
    if (this.#listeners.size === 0) countNotifier(this.#pool, 1);
    this.#listeners.add(listener);
    try {
      await this.connect();
      return stop;
    } catch (error) {
      stop();
      throw error;
    }
  }

  /** Replaces the connection if it has been lost. */
  async connect(): Promise<void> {
    if (this.#connection || this.#listeners.size === 0) return;
    this.#connecting ??= this.#open().finally(() => {
      this.#connecting = undefined;
    });
    return this.#connecting;
  }

  /** A connection from the pool, or a turn with this one if the pool has none to spare. */
  async lend(): Promise<Connection> {
    const connection = this.#connection;
    if (connection === undefined || !isExhausted(this.#pool)) return borrow(this.#pool);
    let endTurn = noop;
    const turn = this.#lastTurn;
    this.#lastTurn = new Promise((resolve) => {
      endTurn = resolve;
    });
    await turn;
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
    this.#connection = connection;
    connection.client.on('error', () => this.#drop(connection));
    connection.client.on('notification', ({ channel, payload = '' }) => {
      if (channel === this.#channel) for (const listener of this.#listeners) listener(payload);
    });
    try {
      await connection.client.query(`LISTEN "${this.#channel}"`);
    } catch {
      // Some proxies refuse it. Workers poll as well, and the connection is still of use.
    }
    this.#dropIfUnwanted();
  }

  #dropIfUnwanted(): void {
    const connection = this.#connection;
    if (connection === undefined || this.#listeners.size > 0) return;
    this.#connection = undefined;
    void this.#lastTurn.then(() => this.#drop(connection));
  }

  // Always closed, so that the pool never hands the application a connection that listens.
  #drop(connection: Connection): void {
    if (this.#connection === connection) this.#connection = undefined;
    connection.release(true);
  }
}
