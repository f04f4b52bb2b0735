import { noop } from '../core.js';
import type { Worker } from '../engine/worker.js';
import type { WorkerPool } from '../engine/worker-pool.js';
import type { Refusals } from '../intake/refusals.js';
import type { Routes } from '../intake/routes.js';
import type { InboxSettings } from '../storage/inbox-settings.js';
import { noteLackedKeys } from '../storage/lacked-keys.js';
import { clearPausedFromLines } from './paused-lines.js';
import { prune } from './pruner.js';
import { type Repeating, repeat } from './repeat.js';
import { rescue } from './rescuer.js';
import { UnclaimedEvents } from './unclaimed.js';
import { UnhandledEvents } from './unhandled.js';

const PRUNE_AT_LEAST_EVERY_MS = 60_000;
const SWEEP_AT_LEAST_EVERY_MS = 5000;

/** The chores that go with working an inbox. They are done once for all of its workers in this process. */
export class Upkeep {
  readonly unhandled: UnhandledEvents;
  readonly #unclaimed: UnclaimedEvents;
  readonly #pool: WorkerPool;
  readonly #routes: Routes;
  readonly #refusals: Refusals;
  readonly #settings: InboxSettings;
  #pruning: Promise<void> | undefined;
  #chores: readonly [sweeping: Repeating, pruning: Repeating] | undefined;

  constructor(pool: WorkerPool, routes: Routes, refusals: Refusals, settings: InboxSettings) {
    this.unhandled = new UnhandledEvents(pool.shared.driver);
    this.#unclaimed = new UnclaimedEvents(pool.shared.driver);
    this.#pool = pool;
    this.#routes = routes;
    this.#refusals = refusals;
    this.#settings = settings;
  }

  /** Call it when a lasting worker has started. */
  start(): void {
    const {
      leaseMs,
      payloadRetentionMs,
      retentionMs,
      unhandledRetentionMs = Infinity,
      deadRetentionMs = Infinity,
    } = this.#settings;
    const shortestRetentionMs = Math.min(
      payloadRetentionMs,
      retentionMs,
      unhandledRetentionMs,
      deadRetentionMs,
    );
    this.#chores?.[0].runSoon();
    this.#chores ??= [
      repeat(Math.min(leaseMs / 6, SWEEP_AT_LEAST_EVERY_MS), () => this.#sweep()),
      repeat(Math.min(shortestRetentionMs / 4, PRUNE_AT_LEAST_EVERY_MS), (signal) => this.prune(signal)),
    ];
  }

  /** Call it when a lasting worker begins to stop. The chores end with the last one. */
  async stopIfIdle(): Promise<void> {
    if (this.#pool.hasWorkers) return;
    const chores = this.#chores ?? [];
    this.#chores = undefined;
    await Promise.all(chores.map((chore) => chore.stop()));
  }

  /** Frees the events and keys that crashed processes have left. */
  async rescue(workers: readonly Worker[]): Promise<void> {
    const { driver, pauses } = this.#pool.shared;
    await rescue(this.#pool.shared, workers);
    await clearPausedFromLines(driver, pauses.inForce);
    if ((await driver.sweep()) > 0) this.#pool.poll();
  }

  /** Only one pruning runs at a time. Two would go over the same rows, and each would use the other's rests. */
  async prune(signal?: AbortSignal): Promise<void> {
    while (this.#pruning) {
      // A chore, which has a signal, can leave the work to the one under way. `inbox.prune()` must do all of it.
      if (signal) return;
      await this.#pruning.catch(noop);
    }
    this.#pruning = prune(this.#pool.shared.driver, this.#settings, this.#pool, signal).finally(() => {
      this.#pruning = undefined;
    });
    return this.#pruning;
  }

  async #sweep(): Promise<void> {
    const workers = this.#pool.lasting;
    await this.rescue(workers);
    await this.unhandled.takeUp(workers);
    await this.#unclaimed.warn(this.#routes.providers, workers, this.#pool.shared.pauses);
    await noteLackedKeys(
      this.#pool.shared.driver,
      workers.map(({ source }) => source),
    );
    await this.#refusals.flush();
  }
}
