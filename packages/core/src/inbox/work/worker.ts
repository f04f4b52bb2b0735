import { setImmediate as nextTurn } from 'node:timers/promises';
import type { PayloadReaders } from '../../contract/inbox.js';
import { noop } from '../../lib/values.js';
import { reportTrouble } from '../report/report.js';
import type { Backend, Claim } from '../storage/backend.js';
import { Executor, type WorkerParts } from './executor.js';
import { Leases } from './leases.js';
import type { WorkSettings } from './work-settings.js';

const INTERRUPTED = 'The process that ran this attempt stopped, or went quiet for a whole lease';

interface WorkerInput {
  readonly backend: Backend<unknown>;
  readonly settings: WorkSettings;
  readonly leaseMs: number;
  readersFor(scope: string | undefined): PayloadReaders;
}

/** Takes due events from an inbox, and keeps up to `concurrency` handlers running. */
export class Worker {
  readonly #parts: WorkerParts;
  readonly #leaseMs: number;
  readonly #leases: Leases;
  readonly #poll: NodeJS.Timeout;
  readonly #unfinished = new Set<Promise<void>>();
  #freeSlots: number;
  #mayHaveWork = false;
  #claiming: Promise<void> | undefined;
  #isStopping = false;

  constructor({ backend, settings, leaseMs, readersFor }: WorkerInput) {
    const expect = (delayMs: number): void => {
      if (delayMs < backend.pollMs) setTimeout(() => this.wake(), delayMs + 1).unref();
    };
    this.#parts = { backend, settings, readersFor, expect };
    this.#leaseMs = leaseMs;
    this.#leases = new Leases(backend, leaseMs);
    this.#freeSlots = settings.concurrency;
    this.#poll = setInterval(() => this.wake(), backend.pollMs);
    this.wake();
  }

  /** Looks for due events, now or as soon as there is room for one. */
  wake(): void {
    this.#mayHaveWork = true;
    this.#fill();
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    clearInterval(this.#poll);
    await this.#claiming;
    await Promise.all(this.#unfinished);
    this.#leases.stop();
  }

  #fill(): void {
    if (this.#claiming || this.#isStopping || !this.#mayHaveWork || this.#freeSlots === 0) return;
    this.#claiming = this.#claim()
      .catch(reportTrouble)
      .finally(() => {
        this.#claiming = undefined;
        this.#fill();
      });
  }

  async #claim(): Promise<void> {
    const { backend, settings } = this.#parts;
    // Handlers that end in the same turn are replaced by one claim.
    await nextTurn();
    if (this.#isStopping) return;
    this.#mayHaveWork = false;
    const { claims, mayHaveMore } = await backend.claim(settings.source, this.#freeSlots);
    if (mayHaveMore) this.#mayHaveWork = true;

    // One of the interrupted events may have caused the crash. Retried together, all would end up dead.
    const interrupted = claims.filter(({ wasInterrupted }) => wasInterrupted);
    const gapMs = this.#leaseMs / 4 / interrupted.length;
    for (const [index, claim] of interrupted.entries()) {
      this.#start(claim, (attempt) => attempt.fail(new Error(INTERRUPTED), Math.round(index * gapMs)));
    }
    for (const claim of claims) if (!claim.wasInterrupted) this.#start(claim, (attempt) => attempt.run());
  }

  #start(claim: Claim, act: (attempt: Executor) => Promise<void>): void {
    const lease = this.#leases.take(claim);
    if (lease === undefined) return;
    this.#freeSlots--;
    let hasSlot = true;
    const freeSlot = (): void => {
      if (hasSlot) this.#freeSlots++;
      hasSlot = false;
      this.#fill();
    };

    let stopWaiting = noop;
    const finished = new Promise<void>((resolve) => {
      stopWaiting = () => {
        this.#unfinished.delete(finished);
        freeSlot();
        resolve();
      };
    });
    this.#unfinished.add(finished);

    void act(new Executor(this.#parts, lease, { freeSlot, abandon: stopWaiting })).finally(() => {
      this.#leases.release(lease);
      stopWaiting();
      // Its key may have been passed to an event that was waiting.
      if (claim.row.lock_key !== null) this.wake();
    });
  }
}
