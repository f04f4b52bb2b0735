import { randomUUID } from 'node:crypto';
import type { Claim, Claimed, NewRow, Row, Settlement, Source } from '@sealhook/core/inbox';
import type { Client } from '../connections/connections.js';
import type { Statements } from '../statements.js';
import { groupOf, type Job, type Jobs, type NewJob } from './jobs.js';

export interface JobClaim extends Claim {
  readonly job: Job;
}

export interface Completion {
  readonly claim: JobClaim;
  readonly settlement: Settlement;
}

const jobOf = ({ row, job }: JobClaim): { provider: string; job: Job } => ({ provider: row.provider, job });

const keyColumns = (claims: readonly JobClaim[]): unknown[][] =>
  (['id', 'ticket', 'lock_key'] as const).map((column) => claims.map(({ row }) => row[column]));

/**
 * Changes rows and their jobs together, within the caller's transaction.
 * Locks are taken in one order: keys, then jobs, then rows.
 */
export class Queue {
  readonly #sql: Statements;
  readonly #jobs: Jobs;
  readonly #otherScopes = new WeakMap<Source, Set<string>>();

  constructor(sql: Statements, jobs: Jobs) {
    this.#sql = sql;
    this.#jobs = jobs;
  }

  async insert(client: Client, rows: readonly NewRow[]): Promise<(string | undefined)[]> {
    const payloads = rows.map(({ payload }) => Buffer.from(payload));
    let end = 1;
    const arrivals = rows.map((row, position) => {
      const [start, length] = [end, payloads[position]?.length ?? 0];
      end += length;
      const ticket = row.state === 'pending' ? randomUUID() : null;
      return { ...row, payload: undefined, position, ticket, start, length };
    });
    const stored = await client.query<{ id: unknown; position: number }>(this.#sql.insert, [
      JSON.stringify(arrivals),
      Buffer.concat(payloads),
    ]);
    const ids = new Map(stored.rows.map(({ position, id }) => [position, String(id)]));
    const newJobs = arrivals.flatMap(({ position, provider, scope, ticket }) => {
      const id = ids.get(position);
      return id === undefined || ticket === null ? [] : [{ id, provider, scope, ticket }];
    });
    await this.#jobs.schedule(client, newJobs);
    return rows.map((_row, position) => ids.get(position));
  }

  async claim(client: Client, source: Source, limit: number): Promise<Claimed<JobClaim>> {
    const jobs = await this.#fetch(client, source, limit);
    if (jobs.length === 0) return { claims: [], mayHaveMore: await this.#adopt(client, source) };
    const claims = await this.#start(client, source, jobs);
    // A job without a claim may belong to an event that has been replayed, and needs a new one.
    return { claims, mayHaveMore: jobs.length === limit || claims.length < jobs.length };
  }

  async lock(client: Client, claims: readonly JobClaim[]): Promise<boolean[]> {
    const keys = [...new Set(claims.map(({ row }) => row.lock_key))];
    await client.query(this.#sql.guardKeys, [keys]);
    const found = await client.query<{ key: string | null; ticket: string | null }>(this.#sql.holders, [
      keys,
    ]);
    const holders = new Map(found.rows.map(({ key, ticket }) => [key, ticket]));
    for (const { row } of claims) holders.set(row.lock_key, holders.get(row.lock_key) ?? row.ticket);
    const wins = ({ row }: JobClaim): boolean => holders.get(row.lock_key) === row.ticket;

    const [winners, waiters] = [claims.filter(wins), claims.filter((claim) => !wins(claim))];
    if (waiters.length > 0) {
      await this.#jobs.finish(client, waiters.map(jobOf));
      await client.query(this.#sql.wait, keyColumns(waiters));
    }
    const locked =
      winners.length === 0 ? new Set() : await this.#tickets(client, this.#sql.lock, keyColumns(winners));
    return claims.map(({ row }) => locked.has(row.ticket));
  }

  async settle(client: Client, completions: readonly Completion[]): Promise<boolean[]> {
    const keys = [...new Set(completions.flatMap(({ claim }) => claim.row.lock_key ?? []))];
    if (keys.length > 0) await client.query(this.#sql.guardKeys, [keys]);
    await this.#jobs.finish(
      client,
      completions.map(({ claim }) => jobOf(claim)),
    );

    const now = Date.now();
    const changes = completions.map(({ claim: { row }, settlement }) => ({
      ...settlement,
      id: String(row.id),
      ticket: row.ticket,
      provider: row.provider,
      scope: row.scope,
      ...(settlement.state === 'pending' && { due_at: now + settlement.delayMs, next_ticket: randomUUID() }),
      ...(settlement.state === 'done' && { finished_at: now }),
    }));
    const held = await this.#tickets(client, this.#sql.settle, [
      changes.map(({ id }) => id),
      JSON.stringify(changes),
    ]);
    const retries = changes.flatMap(({ next_ticket, ...change }) =>
      next_ticket && held.has(change.ticket) ? [{ ...change, ticket: next_ticket }] : [],
    );
    await this.#jobs.schedule(client, retries);
    await this.#passKeys(client, keys);
    return changes.map(({ ticket }) => held.has(ticket));
  }

  /** pg-boss looks for stopped heartbeats only once a minute by default, so they are pointed out to it here. */
  async sweep(client: Client, source: Source, leaseMs: number): Promise<void> {
    const { provider, scope } = source;
    const begun = await client.query<{ is_ours: boolean; now: unknown }>(this.#sql.beginSweep, [provider]);
    if (!begun.rows[0]?.is_ours) return;
    const quietSince = new Date(Number(begun.rows[0].now) - leaseMs);
    const find = async (statement: string): Promise<NewJob[]> =>
      (await client.query<NewJob>(statement, [provider, scope, Date.now() - leaseMs])).rows;

    const [longRunning, overdue] = [await find(this.#sql.longRunning), await find(this.#sql.overdue)];
    await this.#adopt(client, source);
    // pg-boss sorts the jobs that it finds by id, and would otherwise read them all in that order.
    await client.query('SET LOCAL enable_sort = on');
    for (const row of longRunning) await this.#jobs.revive(client, row, quietSince);
    // If the oldest has its job, the rest are only waiting their turn.
    for (const row of overdue) if (!(await this.#jobs.revive(client, row, quietSince))) break;
    const free = await client.query<{ key: string }>(this.#sql.freeKeys);
    await this.#passKeys(
      client,
      free.rows.map(({ key }) => key),
    );
  }

  // pg-boss can leave groups out of a fetch but cannot ask for one, so a worker learns which to leave out.
  async #fetch(client: Client, source: Source, limit: number): Promise<Job[]> {
    if (source.scope === null) return this.#jobs.fetch(client, source, limit, []);
    const own = groupOf(source.scope);
    const others = this.#otherScopes.get(source) ?? new Set();
    this.#otherScopes.set(source, others);
    await client.query('SAVEPOINT before_fetch');
    for (;;) {
      const jobs = await this.#jobs.fetch(client, source, limit, others);
      const strangers = jobs.flatMap(({ groupId }) => (groupId && groupId !== own ? [groupId] : []));
      if (strangers.length === 0) return jobs;
      for (const group of strangers) others.add(group);
      await client.query('ROLLBACK TO before_fetch');
    }
  }

  async #start(client: Client, { provider }: Source, jobs: readonly Job[]): Promise<JobClaim[]> {
    const now = Date.now();
    const values = [jobs.map(({ data }) => data.id), jobs.map(({ id }) => id), now];
    const { rows } = await client.query<Row>(this.#sql.start, values);
    const unmatched = new Map(jobs.map((job) => [job.id, job]));
    const claims = rows.map((row) => {
      const job = unmatched.get(row.ticket as string) as Job;
      unmatched.delete(job.id);
      return { row, job, wasInterrupted: Number(row.started_at) !== now };
    });
    // Their events have been removed, replayed or settled since.
    await this.#jobs.finish(
      client,
      [...unmatched.values()].map((job) => ({ provider, job })),
    );
    return claims.sort((one, other) => Number(one.row.id) - Number(other.row.id));
  }

  /** Gives jobs to replayed events, and says whether there were any. A replay itself needs no pg-boss. */
  async #adopt(client: Client, { provider, scope }: Source): Promise<boolean> {
    const { rows } = await client.query<NewJob>(this.#sql.adopt, [provider, scope]);
    await this.#jobs.schedule(client, rows);
    return rows.length > 0;
  }

  async #passKeys(client: Client, keys: readonly string[]): Promise<void> {
    if (keys.length === 0) return;
    const { rows } = await client.query<NewJob>(this.#sql.passKeys, [keys, Date.now()]);
    await this.#jobs.schedule(
      client,
      rows.map((row) => ({ ...row, isUrgent: true })),
    );
  }

  async #tickets(client: Client, statement: string, values: readonly unknown[]): Promise<Set<string | null>> {
    const { rows } = await client.query<{ ticket: string }>(statement, values);
    return new Set(rows.map(({ ticket }) => ticket));
  }
}
