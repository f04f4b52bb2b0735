import { noop, type Settlement, type Transaction } from '@sealhook/core/inbox';
import { enter } from '../connections/budget.js';
import { borrow, type Client, type InboxPool, LIMIT_IDLING, type Loan } from '../connections/connections.js';

export interface Tx {
  query(...input: Parameters<Client['query']>): Promise<unknown>;
}

/** It starts at the first query, so a handler that makes none takes no connection. */
export function handlerTransaction(
  pool: InboxPool,
  settle: (client: Client, settlement: Settlement) => Promise<boolean>,
): Transaction<Tx> {
  let opening: Promise<Loan> | undefined;
  let isOver = false;
  let hasEnded = false;
  let queries = 0;

  async function open(): Promise<Loan> {
    const leave = await enter(pool);
    let loan: Loan | undefined;
    const release = (isBroken: boolean): void => {
      loan?.release(isBroken);
      leave();
    };
    try {
      loan = await borrow(pool);
      await loan.client.query('BEGIN');
      return { client: loan.client, release };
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

  async function end({ client, release }: Loan, command: 'COMMIT' | 'ROLLBACK'): Promise<void> {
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
      return opening?.then(async (loan) => {
        // From here it locks the job, and the recovery of every crashed event would wait for that lock.
        await loan.client.query(LIMIT_IDLING);
        const isHeld = await settle(loan.client, settlement);
        hasEnded = true;
        await end(loan, isHeld ? 'COMMIT' : 'ROLLBACK');
        return isHeld;
      });
    },
    rollBack() {
      if (hasEnded) return;
      isOver = hasEnded = true;
      // ROLLBACK would wait behind a query that is stuck.
      opening?.then((loan) => (queries > 0 ? loan.release(true) : end(loan, 'ROLLBACK'))).catch(noop);
    },
  };
}

function attemptIsOver(): Error {
  return new Error('sealhook: "tx" cannot be used after its attempt has ended');
}
