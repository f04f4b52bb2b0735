import { badOption } from '@sealhook/core/adapter';
import { type Row, sha256 } from '@sealhook/core/inbox';
import type { Session } from '../connections/session.js';
import type { Schema } from '../schema/schema.js';

/** pg-boss's own least. */
const MIN_HEARTBEAT_SECONDS = 10;
const LARGEST_INTEGER = 2 ** 31 - 1;
const FOREIGN_KEY_VIOLATION = '23503';

// Left to itself, pg-boss gives up on a job after 3 tries, 15 minutes of running or 14 days of waiting.
// Here the event's row decides when to give up.
const QUEUE_OPTIONS = {
  retryLimit: LARGEST_INTEGER,
  retryDelay: 0,
  expireInSeconds: 23 * 3600,
  retentionSeconds: LARGEST_INTEGER,
};

const METHODS = [
  'start',
  'createQueue',
  'insert',
  'fetch',
  'touch',
  'fail',
  'deleteJob',
  'findJobs',
] as const;

/** A `PgBoss`. It is described here, not imported, so that nobody else needs pg-boss or its types. */
export type PgBossLike = {
  readonly [Name in (typeof METHODS)[number]]: (...input: never[]) => Promise<unknown>;
};

export interface Job {
  readonly id: string;
  readonly data: { readonly id: string };
}

interface StoredJob extends Job {
  readonly state: string;
  readonly heartbeatOn: Date | null;
}

interface On {
  readonly db: { executeSql: Session['query'] };
}

interface Boss {
  start(): Promise<unknown>;
  createQueue(name: string, options: object): Promise<void>;
  getQueue(name: string): Promise<unknown>;
  insert(name: string, jobs: object[], options: On): Promise<unknown>;
  fetch(name: string, options: On & { batchSize: number }): Promise<Job[]>;
  deleteJob(name: string, ids: readonly string[], options: On): Promise<unknown>;
  findJobs(name: string, options: On & { id: string }): Promise<StoredJob[]>;
}

/** A pending row that needs a job. The job's id is the row's ticket. */
export interface NewJob extends Pick<Row, 'id' | 'provider' | 'scope' | 'ticket'> {
  readonly delayMs?: number;
}

export function checkBoss(boss: PgBossLike | undefined): asserts boss is PgBossLike {
  if (METHODS.every((name) => typeof boss?.[name] === 'function')) return;
  throw badOption('boss', 'must be a PgBoss from pg-boss 12.40 or later. Run "npm install pg-boss@12"');
}

const on = (session: Session): On => ({ db: { executeSql: session.query } });

/**
 * An inbox's jobs in pg-boss, in one queue for each provider. A job says when an event is due, and goes to one
 * worker, which deletes it as it claims the event. Every change joins the caller's transaction.
 */
export class Jobs {
  readonly #boss: Boss;
  readonly #schema: Schema;
  readonly #heartbeatSeconds: number;
  readonly #queues = new Map<string, Promise<void>>();

  constructor(boss: PgBossLike, schema: Schema, leaseMs: number) {
    this.#boss = boss as unknown as Boss;
    this.#schema = schema;
    this.#heartbeatSeconds = Math.max(MIN_HEARTBEAT_SECONDS, Math.ceil(leaseMs / 1000));
  }

  /** Runs a transaction once these providers' queues exist, and again if someone had deleted one. */
  async withQueues<Result>(
    providers: readonly string[],
    transaction: () => Promise<Result>,
  ): Promise<Result> {
    const prepared = providers.map((provider) => this.#prepare(provider));
    await Promise.all(prepared);
    try {
      return await transaction();
    } catch (error) {
      // PostgreSQL checks at the commit that a job has a queue.
      if ((error as { code?: string }).code === FOREIGN_KEY_VIOLATION) this.#queues.clear();
      if (providers.every((provider, index) => this.#queues.get(provider) === prepared[index])) throw error;
      await Promise.all(providers.map((provider) => this.#prepare(provider)));
      return transaction();
    }
  }

  async schedule(session: Session, rows: readonly NewJob[]): Promise<void> {
    for (const provider of new Set(rows.map((row) => row.provider))) {
      const jobs = rows
        .filter((row) => row.provider === provider)
        .map(({ id, ticket, scope, delayMs }) => ({
          id: ticket,
          data: { id: String(id) },
          startAfter: delayMs ? delayMs / 1000 : undefined,
          // A worker of format 1 finds its scope by the first, and keeps its lease by the second.
          group: { id: scope === null ? '-' : sha256([scope], 'base64url').slice(0, 22) },
          heartbeatSeconds: this.#heartbeatSeconds,
        }));
      await this.#use(provider, (queue) => this.#boss.insert(queue, jobs, on(session)));
    }
  }

  /** Fetches due jobs and deletes them, since from here the event's row is the record. */
  async take(session: Session, provider: string, limit: number): Promise<Job[]> {
    const jobs = await this.#use(provider, (queue) =>
      this.#boss.fetch(queue, { batchSize: limit, ...on(session) }),
    );
    await this.delete(
      session,
      provider,
      jobs.map(({ id }) => id),
    );
    return jobs;
  }

  async delete(session: Session, provider: string, ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.#use(provider, (queue) => this.#boss.deleteJob(queue, ids, on(session)));
  }

  /** Whether a worker of format 1 runs this event. It keeps the job, and its lease is that job's heartbeat. */
  async hasHeartbeat(session: Session, { provider, ticket }: NewJob, since: number): Promise<boolean> {
    for (const spelling of this.#schema.names.spellings) {
      const queue = `${spelling}/${provider}`;
      if (!(await this.#boss.getQueue(queue))) continue;
      const [job] = await this.#boss.findJobs(queue, { id: String(ticket), ...on(session) });
      if (job?.state === 'active' && Number(new Date(job.heartbeatOn ?? 0)) >= since) return true;
    }
    return false;
  }

  #queue(provider: string): string {
    return `${this.#schema.names.spellings[0]}/${provider}`;
  }

  #prepare(provider: string): Promise<void> {
    let ready = this.#queues.get(provider);
    if (ready === undefined) {
      ready = this.#boss.start().then(() => this.#boss.createQueue(this.#queue(provider), QUEUE_OPTIONS));
      this.#queues.set(provider, ready);
      ready.catch(() => this.#queues.delete(provider));
    }
    return ready;
  }

  // pg-boss documents no error for a queue that is gone, so any error but a connection's or a lock's may be that.
  async #use<Result>(provider: string, call: (queue: string) => Promise<Result>): Promise<Result> {
    try {
      return await call(this.#queue(provider));
    } catch (error) {
      if (!/^(08|25|40|5[3-8])/.test(String((error as { code?: string }).code)))
        this.#queues.delete(provider);
      throw error;
    }
  }
}
