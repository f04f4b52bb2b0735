import type { Claim, Claimed, Row, Source } from '@sealhook/core/inbox';
import { noop } from '@sealhook/core/inbox';
import { claimFromTable, claimThroughJobs, rescue } from './events.js';
import type { Jobs } from './jobs.js';
import type { Statements } from './statements.js';

/** Under a steady load, events without jobs still get a turn this often. */
const TABLE_FIRST_EVERY_MS = 1000;

export type Transact = <Result>(work: (sql: Statements) => Promise<Result>) => Promise<Result>;

/**
 * Finds a worker its events. pg-boss says which are due. The table is asked for those that have no job, such as
 * replayed ones, and for a worker with a scope, since pg-boss has no documented way to fetch one group.
 */
export class Claimer {
  readonly #jobs: Jobs;
  readonly #transact: Transact;
  readonly #tableAskedAt = new WeakMap<Source, number>();

  constructor(jobs: Jobs, transact: Transact) {
    this.#jobs = jobs;
    this.#transact = transact;
  }

  async claim(source: Source, limit: number): Promise<Claimed> {
    const { provider } = source;
    const { rows, staleJobs, mayHaveMore } = await this.#jobs.withQueues([provider], () =>
      this.#transact(async (sql) => {
        const sinceAskedMs = performance.now() - (this.#tableAskedAt.get(source) ?? 0);
        const isTableFirst = source.scope !== null || sinceAskedMs > TABLE_FIRST_EVERY_MS;
        if (!isTableFirst) {
          const { rows, fetched } = await claimThroughJobs(sql, this.#jobs, provider, limit);
          if (fetched > 0)
            return { rows, staleJobs: [], mayHaveMore: fetched === limit || rows.length < fetched };
        }
        this.#tableAskedAt.set(source, performance.now());
        const due = await claimFromTable(sql, source, limit);
        return {
          rows: due,
          staleJobs: due.flatMap(({ job }) => job ?? []),
          mayHaveMore: due.length === limit,
        };
      }),
    );
    await this.#deleteStale(provider, staleJobs);
    const inOrder = rows.sort((one: Row, other: Row) => Number(one.id) - Number(other.id));
    return { claims: inOrder.map((row) => ({ row, wasInterrupted: false })), mayHaveMore };
  }

  async rescue(sources: readonly Source[], ownTickets: readonly string[]): Promise<Claim[]> {
    const { rows, stale } = await this.#transact((sql) => rescue(sql, this.#jobs, sources, ownTickets));
    for (const provider of new Set(stale.map((row) => row.provider))) {
      const tickets = stale.flatMap((row) => (row.provider === provider ? (row.ticket ?? []) : []));
      await this.#deleteStale(provider, tickets);
    }
    return rows.map((row) => ({ row, wasInterrupted: true }));
  }

  // After the commit, because others lock a job before its row. One that stays is dropped when it is fetched.
  async #deleteStale(provider: string, ids: readonly string[]): Promise<void> {
    if (ids.length > 0)
      await this.#transact((sql) => this.#jobs.delete(sql.session, provider, ids)).catch(noop);
  }
}
