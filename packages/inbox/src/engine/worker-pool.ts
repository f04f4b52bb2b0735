import { EventEmitter } from 'node:events';
import { scheduler } from 'node:timers/promises';
import type { Routes } from '../intake/routes.js';
import type { Tracers } from '../report/tracers.js';
import { reportTrouble } from '../report/warnings.js';
import type { FullDriver, Source } from '../storage/driver.js';
import { Crashes } from './crashes.js';
import { Leases } from './leases.js';
import { PauseWatch } from './pause-watch.js';
import { Semaphore } from './semaphore.js';
import { Shutdown } from './shutdown.js';
import type { WorkSettings } from './work-settings.js';
import { LONGEST_WAIT_FOR_SLOT_MS, type SharedParts, Worker } from './worker.js';

const READ_PAUSES_EVERY_MS = 500;
/** Each stored event asks for a poll, and one for thousands of workers is too costly to repeat without a break. */
const REST_MS_PER_WORKER = 0.05;

const nameOf = ({ provider, scope }: Source): string => JSON.stringify([provider, scope]);

/** Owns the workers of one inbox in this process. However many there are, they renew and look for work as one. */
export class WorkerPool {
  readonly shared: SharedParts;
  /** How many attempts the workers have ended. */
  finished = 0;
  readonly #workers = new Map<Worker, Shutdown>();
  /** Each worker listens under the name of its source, so that storing an event need not go through thousands. */
  readonly #stored = new EventEmitter().setMaxListeners(0);
  #pollTimer: NodeJS.Timeout | undefined;
  #polling: Promise<void> | undefined;
  #isPollWanted = false;

  constructor(driver: FullDriver, routes: Routes, tracers: Tracers, leaseMs: number) {
    const queries = new Semaphore(driver.claimsAtOnce);
    this.shared = {
      driver,
      tracers,
      leases: new Leases(driver, leaseMs),
      crashes: new Crashes(driver),
      pauses: new PauseWatch(driver),
      queries,
      scopeQueries: driver.scopeClaimsAtOnce ? new Semaphore(driver.scopeClaimsAtOnce) : queries,
      readersFor({ source, parse, schema }, scope) {
        const route = routes.find(source.provider, scope);
        return { parse: parse ?? route?.parse, schema: schema ?? route?.schema };
      },
      pollSoon: () => this.poll(),
      noteFinished: () => this.finished++,
    };
  }

  /** The workers that `work` has started, and that are not stopping. */
  get lasting(): Worker[] {
    return [...this.#workers.keys()].filter(({ isSinglePass, isStopping }) => !isSinglePass && !isStopping);
  }

  get hasWorkers(): boolean {
    return this.lasting.length > 0;
  }

  /** The worker claims nothing until it is woken. */
  create(settings: WorkSettings, isSinglePass: boolean): Worker {
    return new Worker(this.shared, settings, isSinglePass);
  }

  /** The worker stays until its shutdown is over, and then `unwatch` is called. */
  add(worker: Worker, unwatch: () => Promise<void> | void): Shutdown {
    if (this.#workers.size === 0) {
      this.shared.leases.start();
      this.#pollTimer = setInterval(() => this.#tick(), this.shared.driver.pollMs);
    }
    const wake = (): void => worker.wake();
    this.#stored.on(nameOf(worker.source), wake);
    const shutdown = new Shutdown(worker, async () => {
      this.#stored.off(nameOf(worker.source), wake);
      worker.dropLeases();
      // A poll that only this worker asked for must not outlive it, since the app may end its pool next.
      if ([...this.#workers.keys()].every(({ isStopping }) => isStopping)) await this.#polling;
      await unwatch();
    });
    this.#workers.set(worker, shutdown);
    void shutdown.stopped.then(() => this.#delete(worker));
    return shutdown;
  }

  async stopAll(timeoutMs: number | undefined): Promise<void> {
    await Promise.all([...this.#workers.values()].map((shutdown) => shutdown.stop(timeoutMs)));
  }

  /** An event of this provider and scope has been stored. */
  wake({ provider, scope }: Source): void {
    this.#stored.emit(nameOf({ provider, scope: null }));
    if (scope !== null) this.#stored.emit(nameOf({ provider, scope }));
  }

  /**
   * Tells the attempts with these tickets that their events were erased. It resolves when none of them can still start.
   */
  async revoke(tickets: readonly string[]): Promise<void> {
    const { leases, driver } = this.shared;
    const own = new Set(leases.tickets);
    await leases.renew();
    // Another process cannot be told. After this long, it has either started what it claimed ahead or given it back.
    if (tickets.some((ticket) => !own.has(ticket)))
      await scheduler.wait(LONGEST_WAIT_FOR_SLOT_MS + driver.pollMs);
  }

  /** Call it when a pause has begun or ended. It never rejects, since the next poll reads them too. */
  async heedPauses(): Promise<void> {
    if (this.#workers.size === 0) return;
    await this.shared.pauses.refresh().catch(reportTrouble);
    this.poll();
  }

  /** Asks in one statement which of the waiting workers have an event due. */
  poll(): void {
    this.#isPollWanted = true;
    this.#polling ??= this.#pollWhileWanted().finally(() => {
      this.#polling = undefined;
    });
  }

  #delete(worker: Worker): void {
    this.#workers.delete(worker);
    if (this.#workers.size > 0) return;
    this.shared.leases.stop();
    clearInterval(this.#pollTimer);
  }

  #tick(): void {
    for (const worker of this.#workers.keys()) worker.giveBackOverdue();
    this.poll();
  }

  async #pollWhileWanted(): Promise<void> {
    while (this.#isPollWanted) {
      this.#isPollWanted = false;
      if ([...this.#workers.keys()].every(({ isStopping }) => isStopping)) return;
      try {
        await this.shared.pauses.refresh(READ_PAUSES_EVERY_MS);
        const waiting = [...this.#workers.keys()].filter(({ isWaiting }) => isWaiting);
        if (waiting.length === 0) continue;
        const due = await this.shared.driver.findDue(waiting.map(({ source }) => source));
        for (const [index, worker] of waiting.entries()) if (due[index]) worker.wake();
        const restMs = Math.floor(waiting.length * REST_MS_PER_WORKER);
        if (this.#isPollWanted && restMs > 0) await scheduler.wait(restMs);
      } catch (error) {
        return reportTrouble(error);
      }
    }
  }
}
