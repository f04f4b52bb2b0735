import { randomUUID } from 'node:crypto';
import { badOption } from '@sealhook/core/adapter';
import { type Row, type Source, sha256 } from '@sealhook/core/inbox';
import type { Client } from '../connections/connections.js';

/** pg-boss's own least. */
const MIN_HEARTBEAT_SECONDS = 10;
const LARGEST_INTEGER = 2 ** 31 - 1;
const INVALID_TEXT = '22P02';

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

/** One fetch of a job. `retryCount` tells it from a later fetch by another worker. */
export interface Job {
  readonly id: string;
  readonly retryCount: number;
  readonly data: { readonly id: string };
  readonly groupId?: string | null;
}

interface StoredJob extends Job {
  readonly state: string;
  readonly heartbeatOn: Date | null;
}

interface On {
  readonly db?: { executeSql: Client['query'] };
}

interface Boss {
  start(): Promise<unknown>;
  createQueue(name: string, options: object): Promise<void>;
  insert(name: string, jobs: object[], options: On): Promise<unknown>;
  fetch(name: string, options: On & { batchSize: number; ignoreGroups: string[] }): Promise<Job[]>;
  touch(name: string, jobs: readonly Job[], options?: On): Promise<{ settled?: string[] }>;
  fail(name: string, job: Job, output: unknown, options: On): Promise<unknown>;
  deleteJob(name: string, jobs: string | readonly Job[], options: On): Promise<unknown>;
  findJobs(name: string, options: On & { id: string }): Promise<StoredJob[]>;
}

/** A row that needs a job. The job's id is the row's ticket. */
export interface NewJob extends Pick<Row, 'id' | 'provider' | 'scope' | 'ticket'> {
  readonly delayMs?: number;
  /** It has waited for a key, so it goes ahead of the rest. */
  readonly isUrgent?: boolean;
}

function needsNewerBoss(cause?: unknown): TypeError {
  const error = badOption(
    'boss',
    'must be a PgBoss from pg-boss 12.40 or later. Run "npm install pg-boss@12"',
  );
  return cause === undefined ? error : Object.assign(error, { cause });
}

export function checkBoss(boss: PgBossLike | undefined): asserts boss is PgBossLike {
  if (!METHODS.every((name) => typeof boss?.[name] === 'function')) throw needsNewerBoss();
}

const on = (client: Client): On => ({ db: { executeSql: (text, values) => client.query(text, values) } });

/** pg-boss's name for a scope. */
export function groupOf(scope: string | null): string {
  return scope === null ? '-' : sha256([scope], 'base64url').slice(0, 22);
}

/** An inbox's jobs in pg-boss, in one queue for each provider. Every change joins the caller's transaction. */
export class Jobs {
  readonly #boss: Boss;
  readonly #table: string;
  readonly #heartbeatSeconds: number;
  readonly #queues = new Map<string, Promise<void>>();

  constructor(boss: PgBossLike, table: string, leaseMs: number) {
    this.#boss = boss as unknown as Boss;
    this.#table = table;
    this.#heartbeatSeconds = Math.max(MIN_HEARTBEAT_SECONDS, Math.ceil(leaseMs / 1000));
  }

  /** Must come first for each provider, outside any transaction. */
  prepare(provider: string): Promise<void> {
    let ready = this.#queues.get(provider);
    if (ready === undefined) {
      ready = this.#createQueue(this.#queue(provider));
      this.#queues.set(provider, ready);
      ready.catch(() => this.#queues.delete(provider));
    }
    return ready;
  }

  /** Has `prepare` make the queues again, since someone may have deleted one. */
  forgetQueues(): void {
    this.#queues.clear();
  }

  async schedule(client: Client, newJobs: readonly NewJob[]): Promise<void> {
    for (const [provider, rows] of byProvider(newJobs)) {
      const jobs = rows.map(({ id, ticket, scope, delayMs, isUrgent }) => ({
        id: ticket,
        data: { id: String(id) },
        group: { id: groupOf(scope) },
        heartbeatSeconds: this.#heartbeatSeconds,
        startAfter: delayMs ? delayMs / 1000 : undefined,
        priority: isUrgent ? 1 : undefined,
      }));
      await this.#boss.insert(this.#queue(provider), jobs, on(client));
    }
  }

  fetch(client: Client, { provider }: Source, limit: number, skipGroups: Iterable<string>): Promise<Job[]> {
    return this.#boss.fetch(this.#queue(provider), {
      batchSize: limit,
      ignoreGroups: [...skipGroups],
      ...on(client),
    });
  }

  /** Gives the ids of the jobs that are still ours. */
  async touch(client: Client, provider: string, jobs: readonly Job[]): Promise<string[]> {
    return (await this.#boss.touch(this.#queue(provider), jobs, on(client))).settled ?? [];
  }

  /** Deleted, not completed, because the event's row is the record. One that has been fetched again stays. */
  async finish(
    client: Client,
    held: readonly { readonly provider: string; readonly job: Job }[],
  ): Promise<void> {
    for (const [provider, entries] of byProvider(held)) {
      await this.#boss.deleteJob(
        this.#queue(provider),
        entries.map(({ job }) => job),
        on(client),
      );
    }
  }

  /**
   * Has pg-boss retry the row's job if its heartbeat stopped before `quietSince`, and replaces a job that has
   * expired or been deleted. Resolves to whether anything was wrong.
   */
  async revive(client: Client, row: NewJob, quietSince: Date): Promise<boolean> {
    const queue = this.#queue(row.provider);
    const [job] = await this.#boss.findJobs(queue, { id: String(row.ticket), ...on(client) });
    if (job?.state === 'created' || job?.state === 'retry') return false;
    if (job?.state === 'active') {
      if (new Date(job.heartbeatOn ?? 0) >= quietSince) return false;
      await this.#boss.fail(queue, job, { message: 'job heartbeat timeout' }, on(client));
      return true;
    }
    // By id, since pg-boss takes a job object to mean an active one.
    if (job) await this.#boss.deleteJob(queue, job.id, on(client));
    await this.schedule(client, [{ ...row, isUrgent: true }]);
    return true;
  }

  #queue(provider: string): string {
    return `${this.#table}/${provider}`;
  }

  async #createQueue(queue: string): Promise<void> {
    await this.#boss.start();
    await this.#boss.createQueue(queue, QUEUE_OPTIONS);
    // Earlier releases cannot tell two fetches of one job apart, and would let a stale worker keep it.
    const probe = this.#boss.touch(queue, [{ id: randomUUID(), retryCount: 0, data: { id: '' } }]);
    const { settled } = await probe.catch((error) => {
      throw error?.code === INVALID_TEXT ? needsNewerBoss(error) : error;
    });
    if (!Array.isArray(settled)) throw needsNewerBoss();
  }
}

function byProvider<Item extends { readonly provider: string }>(items: readonly Item[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.provider);
    if (group) group.push(item);
    else groups.set(item.provider, [item]);
  }
  return groups;
}
