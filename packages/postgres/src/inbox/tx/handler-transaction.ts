import { noop, type Settlement, type Transaction } from '@sealhook/core/inbox';
import { enter } from '../connections/budget.js';
import {
  borrow,
  type Client,
  type Connection,
  type InboxPool,
  LIMIT_IDLING,
} from '../connections/connections.js';

export interface Tx {
  query(...input: Parameters<Client['query']>): Promise<unknown>;
}

/** It starts at the first query, so a handler that makes none takes no connection. */
export function handlerTransaction(
  pool: InboxPool,
  settle: (client: Client, settlement: Settlement) => Promise<boolean>,
): Transaction<Tx> {
  let opening: Promise<Connection> | undefined;
  let isOver = false;
  let hasEnded = false;
  let queries = 0;

  async function open(): Promise<Connection> {
    const leave = await enter(pool);
    let connection: Connection | undefined;
    const release = (isBroken: boolean): void => {
      connection?.release(isBroken);
      leave();
    };
    try {
      connection = await borrow(pool);
      await connection.client.query('BEGIN');
      return { client: connection.client, release };
    } catch (error) {
      release(true);
      throw error;
    }
  }

  async function query(...input: Parameters<Client['query']>): Promise<unknown> {
    // By now the connection may be in somebody else's transaction.
    if (isOver) throw attemptIsOver();
    opening ??= open();
    const { client } = await opening;
    if (hasEnded) throw attemptIsOver();
    queries++;
    try {
      return await client.query(...input);
    } finally {
      queries--;
    }
  }

  async function end({ client, release }: Connection, command: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    try {
      await client.query(command);
    } catch (error) {
      release(true);
      throw error;
    }
    release(false);
  }

  return {
    tx: { query },
    commit(settlement) {
      isOver = true;
      return opening?.then(async (connection) => {
        // From here it locks the job, and the recovery of every crashed event would wait for that lock.
        await connection.client.query(LIMIT_IDLING);
        const isHeld = await settle(connection.client, settlement);
        hasEnded = true;
        await end(connection, isHeld ? 'COMMIT' : 'ROLLBACK');
        return isHeld;
      });
    },
    rollBack() {
      if (hasEnded) return;
      isOver = hasEnded = true;
      // ROLLBACK would wait behind a query that is stuck.
      opening
        ?.then((connection) => (queries > 0 ? connection.release(true) : end(connection, 'ROLLBACK')))
        .catch(noop);
    },
  };
}

function attemptIsOver(): Error {
  return new Error('sealhook: "tx" cannot be used after its attempt has ended');
}
