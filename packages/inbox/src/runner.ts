import type { InboxWorker, WorkOnceOptions, WorkOnceResult, WorkOptions } from './api/work.js';
import { badOption, checkSeconds, noop, warn } from './core.js';
import { watchForOverlap } from './engine/overlap.js';
import type { Shutdown } from './engine/shutdown.js';
import { stopTimeoutMs, workSettings } from './engine/work-settings.js';
import type { Worker } from './engine/worker.js';
import type { WorkerPool } from './engine/worker-pool.js';
import { repeat } from './maintenance/repeat.js';
import type { Upkeep } from './maintenance/upkeep.js';
import { recoverIfDue } from './recovery/schedule.js';
import { type RecoveryParts, type Target, targetOf } from './recovery/target.js';
import { reportTrouble } from './report/warnings.js';
import { noteLackedKeys } from './storage/lacked-keys.js';
import type { Integer } from './storage/rows.js';

const RECOVERY_RETRY_MS = 10_000;

export const closed = (): Error => new Error('sealhook: the inbox is closed');

// An event that waits for a key has no `due_at`, and counts as due.
const countDue = (scope: string | null): string => `
  SELECT scope, count(*) AS events FROM {events} {by state}
  WHERE state = 'pending' AND (provider = ? ${scope === null ? '' : 'AND scope = ?'} AND COALESCE(due_at, 0) <= ?) IS TRUE
  GROUP BY scope`;

/** Starts and stops workers, each with the maintenance that goes with it. */
export class Runner {
  readonly #pool: WorkerPool;
  readonly #upkeep: Upkeep;
  readonly #recovery: RecoveryParts;
  readonly #providersWithoutOrder = new Set<string>();
  #isClosing = false;

  constructor(pool: WorkerPool, upkeep: Upkeep, recovery: RecoveryParts) {
    this.#pool = pool;
    this.#upkeep = upkeep;
    this.#recovery = recovery;
  }

  async work(options: WorkOptions): Promise<InboxWorker> {
    const worker = this.#pool.create(workSettings(options), false);
    const { source, startedAt } = worker;
    const targets = this.#targetsOf(worker, options);
    const announce = (): void => (source.scope === null ? worker.wake() : this.#pool.poll());
    const shutdown = await this.#start(worker, targets, announce);
    if (worker.isStopping) throw closed();

    const endOverlap = watchForOverlap(this.#pool.shared.driver.location, source);
    this.#upkeep.start();
    const recoveries = targets.map((target) =>
      worker.inContext(() => repeat(RECOVERY_RETRY_MS, (signal) => recoverIfDue(target, signal, startedAt))),
    );
    shutdown.onStop(() => {
      endOverlap();
      return Promise.all([this.#upkeep.stopIfIdle(), ...recoveries.map((recovery) => recovery.stop())]);
    });
    worker.wake();
    return { stop: async (stopOptions) => shutdown.stop(stopTimeoutMs(stopOptions)) };
  }

  async workOnce(options: WorkOnceOptions): Promise<WorkOnceResult> {
    const worker = this.#pool.create(workSettings(options, 'within'), true);
    const { within } = options;
    const endsAt =
      performance.now() + (within === undefined ? Infinity : checkSeconds('within', within, 86_400) * 1000);
    const targets = this.#targetsOf(worker, options);
    const shutdown = await this.#start(worker, targets, undefined);
    if (within !== undefined) shutdown.stopBy(endsAt);

    const choresEnd = new AbortController();
    const pass = this.#pass(worker, targets, choresEnd.signal);
    shutdown.onStop(() => {
      choresEnd.abort();
      return pass.catch(noop);
    });
    try {
      await Promise.race([pass, shutdown.stopped]);
    } finally {
      await shutdown.stop(undefined);
    }

    const { provider, scope } = worker.source;
    const values = [provider, ...(scope === null ? [] : [scope]), Date.now()];
    const { driver, pauses } = this.#pool.shared;
    const due = await driver.read<{ scope: string | null; events: Integer }>(countDue(scope), values);
    const remaining = due
      .filter((some) => !pauses.covers({ provider, scope: some.scope }))
      .reduce((sum, { events }) => sum + Number(events), 0);
    if (remaining > 0) await noteLackedKeys(driver, [worker.source]);
    return { done: worker.tally.done, failed: worker.tally.failed, remaining };
  }

  async stopAll(timeoutMs: number | undefined): Promise<void> {
    this.#isClosing = true;
    await this.#pool.stopAll(timeoutMs);
  }

  async #pass(worker: Worker, targets: readonly Target[], signal: AbortSignal): Promise<void> {
    await this.#upkeep.rescue([worker]);
    const chores = [this.#upkeep.prune(signal), ...targets.map((target) => recoverIfDue(target, signal))];
    const tidying = Promise.all(chores.map((chore) => chore.catch(reportTrouble)));
    try {
      await worker.drain();
    } finally {
      await tidying;
    }
    // Recovery may have stored events since.
    if (targets.length > 0) await worker.drain();
  }

  async #start(
    worker: Worker,
    targets: readonly Target[],
    announce: (() => void) | undefined,
  ): Promise<Shutdown> {
    const { driver, queries, pauses } = this.#pool.shared;
    if (driver.keyring.firstId) await driver.requireUpgrade('encryptionKey', 3);
    if (worker.settings.latest) await driver.requireUpgrade('latest');
    if (targets.length > 0) await driver.requireUpgrade('recover');
    const unwatch = await driver.watch(worker.source, announce);
    await queries.run(() => this.#upkeep.unhandled.noteOlder(worker)).catch(reportTrouble);
    // What was read for other workers may be a second old, and a pass is often started right after a pause or its end.
    if (worker.isSinglePass || !this.#pool.hasWorkers) await pauses.refresh().catch(reportTrouble);
    if (this.#isClosing) {
      await unwatch();
      throw closed();
    }
    this.#warnOfNoOrder(worker);
    return this.#pool.add(worker, unwatch);
  }

  #targetsOf({ settings, source }: Worker, { recover = [], scope }: WorkOptions): Target[] {
    const targets = [recover]
      .flat()
      .map((one, position) => targetOf(this.#recovery, one, scope, settings, position));
    const stranger = targets.find(({ provider }) => provider !== source.provider);
    if (stranger === undefined) return targets;
    throw badOption(
      'recover',
      `lists ${stranger.provider} events, but this worker is for ${source.provider}`,
    );
  }

  #warnOfNoOrder({ settings: { latest, version, scheme } }: Worker): void {
    if (!latest || version || scheme.declaration.version || this.#providersWithoutOrder.has(scheme.name))
      return;
    this.#providersWithoutOrder.add(scheme.name);
    warn(
      'SEALHOOK_NO_ORDER',
      `${scheme.name} events have no version, so "latest" orders nothing: it skips no event, and runs each with isTied. Read the object's state from the vendor in the handler, or give "version".`,
    );
  }
}
