import { AsyncResource } from 'node:async_hooks';
import { scheduler } from 'node:timers/promises';
import type { AttemptResult } from '../api/tracer.js';
import type { PayloadReaders } from '../core.js';
import type { Tracers } from '../report/tracers.js';
import { reportTrouble } from '../report/warnings.js';
import type { Claim, ClaimBounds, Completed, Completion, FullDriver, Source } from '../storage/driver.js';
import { type Blame, type Crashes, FULL_BLAME } from './crashes.js';
import { Executor, type WorkerParts } from './executor.js';
import { type Lease, type Leases, type Moment, thisMoment } from './leases.js';
import type { PauseWatch } from './pause-watch.js';
import { Prefetch } from './prefetch.js';
import { Semaphore } from './semaphore.js';
import type { WorkSettings } from './work-settings.js';

/** A claimed event that has had no slot for this long goes back, for another instance to take. */
export const LONGEST_WAIT_FOR_SLOT_MS = 500;
/** Before migration 3 a crash uses an attempt of every claimed event, so a worker with fewer than this claims none ahead. */
const FEWEST_ATTEMPTS_TO_PREFETCH = 5;
/** The workers of one inbox claim nothing ahead that would take their payloads past this. */
const MOST_PAYLOAD_BYTES = 8_000_000;
/** A crash would run these events again, so a worker claims no more while this many outcomes wait to be written. */
const MOST_UNRECORDED = 500;
const ASK_FOR_TURN_MS = 50;
/** Polls keep the pauses fresher than this, unless they are held up. */
const OLDEST_PAUSES_MS = 1500;
/** How long the events in line for keys may keep a worker from claiming others. */
const LONGEST_WITHOUT_CLAIM_MS = 50;

/** What the workers of one inbox share. */
export interface SharedParts {
  readonly driver: FullDriver;
  readonly leases: Leases;
  readonly crashes: Crashes;
  readonly pauses: PauseWatch;
  readonly tracers: Tracers;
  /** Keeps many workers from taking every connection. */
  readonly queries: Semaphore;
  readonly scopeQueries: Semaphore;
  readersFor(settings: WorkSettings, scope: string | undefined): PayloadReaders;
  pollSoon(): void;
  noteFinished(): void;
}

/** Claims one source's due events, and keeps up to `concurrency` handlers running. */
export class Worker {
  readonly settings: WorkSettings;
  readonly source: Source;
  /** It was made by `workOnce`. */
  readonly isSinglePass: boolean;
  readonly startedAt: number = Date.now();
  readonly tally: { done: number; failed: number; longestMs: number } = { done: 0, failed: 0, longestMs: 0 };
  isStopping = false;

  readonly #shared: SharedParts;
  readonly #parts: WorkerParts;
  // The request that stores an event wakes the worker. Handlers must not inherit that request's async context, which
  // may name its tenant, so they run in the context in which the worker was made.
  readonly #context = new AsyncResource('sealhook.worker');
  readonly #prefetch = new Prefetch();
  readonly #executors = new Map<Lease, Executor>();
  readonly #unfinished = new Set<Promise<void>>();
  readonly #retryTimers = new Set<NodeJS.Timeout>();
  /** In a single pass, the events whose handlers have thrown `RetryLater`. */
  readonly #postponed = new Set<string>();
  /** Claimed events whose handlers have not ended. */
  #load = 0;
  #claimed = 0;
  /** Why the last claim failed, if it did. */
  #trouble: unknown;
  /** Whether its last claim could have taken a suspect. */
  #hadSuspectTurn = true;
  /** What its last claim said, for the next. */
  #lastClaim: Pick<ClaimBounds, 'turn' | 'hasBacklog'> = {};
  #claimedAt = 0;
  #isShutDown = false;
  #mayHaveWork = false;
  #claiming: Promise<void> | undefined;

  constructor(shared: SharedParts, settings: WorkSettings, isSinglePass: boolean) {
    this.settings = settings;
    this.isSinglePass = isSinglePass;
    this.source = settings.source;
    this.#shared = shared;
    this.#parts = {
      driver: shared.driver,
      leases: shared.leases,
      crashes: shared.crashes,
      settings,
      tracers: shared.tracers,
      slots: new Semaphore(settings.concurrency),
      pauses: shared.pauses,
      takesNextInLine: () => !this.isStopping && !this.#isKeptFromClaiming(),
      readersFor: (scope) => shared.readersFor(settings, scope),
      inContext: (action) => this.inContext(action),
      onCompleted: (...ending) => this.#onCompleted(...ending),
    };
  }

  /** Whether it has found nothing more to claim, and must be told when there is. */
  get isWaiting(): boolean {
    return !this.#mayHaveWork && !this.isStopping;
  }

  inContext<Value>(action: () => Value): Value {
    return this.#context.runInAsyncScope(action);
  }

  /** Looks for due events, now or as soon as there is room for one. */
  wake(): void {
    this.#mayHaveWork = true;
    this.#fill();
  }

  giveBackOverdue(): void {
    this.#parts.slots.turnAway(LONGEST_WAIT_FOR_SLOT_MS);
  }

  /** Ends the attempt of a process that died. */
  recordInterruption(claim: Claim, delayMs: number, blame: Blame = FULL_BLAME): Promise<void> {
    return this.#start(claim, thisMoment(), (executor) => executor.recordInterruption(delayMs, blame));
  }

  /** Resolves when no claim is under way and every claimed event has been completed. */
  async idle(): Promise<void> {
    while (this.#claiming || this.#unfinished.size > 0)
      await Promise.all([this.#claiming, ...this.#unfinished]);
  }

  /** Works until a claim finds nothing, or it is stopped. It rejects if the database cannot be asked. */
  async drain(): Promise<void> {
    let before: number;
    do {
      before = this.#claimed;
      this.wake();
      await this.idle();
      if (this.#trouble !== undefined) throw this.#trouble;
    } while (this.#claimed > before || (await this.#waitForSuspectTurn()));
  }

  stopClaiming(): void {
    this.isStopping = true;
    this.#parts.slots.close();
    for (const timer of this.#retryTimers) clearTimeout(timer);
  }

  /** Aborts the handlers, and puts their events back. */
  shutDown(): void {
    this.#isShutDown = true;
    this.stopClaiming();
    for (const executor of this.#executors.values()) executor.shutDown();
  }

  /** Stops renewing what is left: the events of abandoned handlers, and any that could not be put back. */
  dropLeases(): void {
    const { leases } = this.#shared;
    for (const lease of this.#executors.keys()) {
      leases.lose(lease);
      leases.release(lease);
    }
  }

  #room(): number {
    const { concurrency, attempts } = this.settings;
    const { payloadBytes } = this.#shared.leases;
    const unrecorded = this.#unfinished.size - this.#load;
    if (unrecorded > concurrency + (payloadBytes < MOST_PAYLOAD_BYTES ? MOST_UNRECORDED : 0)) return 0;
    const mayPrefetch = attempts >= FEWEST_ATTEMPTS_TO_PREFETCH && payloadBytes < MOST_PAYLOAD_BYTES / 2;
    const ahead = mayPrefetch ? this.#prefetch.size : 0;
    // It waits until half of what it claimed ahead has been used, so that it makes few large claims.
    return this.#load < concurrency + ahead / 2 ? concurrency + ahead - this.#load : 0;
  }

  // An event that is handed a key takes its slot without a claim. One scope's lines could keep every slot in that way.
  #isKeptFromClaiming(): boolean {
    const isFull = this.#mayHaveWork && this.#load >= this.settings.concurrency;
    return (
      this.source.scope === null && isFull && performance.now() - this.#claimedAt > LONGEST_WITHOUT_CLAIM_MS
    );
  }

  #fill(): void {
    if (this.#claiming || this.isStopping || !this.#mayHaveWork || this.#room() === 0) return;
    this.#claiming = this.#claim().finally(() => {
      this.#claiming = undefined;
      this.#fill();
    });
  }

  async #claim(): Promise<void> {
    // Waiting one turn of the event loop lets one claim replace all the handlers that end in this turn.
    await scheduler.yield();
    try {
      const { queries, scopeQueries } = this.#shared;
      await (this.source.scope === null ? queries : scopeQueries).run(() => this.#claimAndRun());
      this.#trouble = undefined;
    } catch (error) {
      // The next poll wakes it again.
      this.#mayHaveWork = false;
      this.#trouble = error;
      reportTrouble(error);
    }
  }

  async #claimAndRun(): Promise<void> {
    const { driver, leases, crashes, pauses } = this.#shared;
    await pauses.refresh(OLDEST_PAUSES_MS);
    const room = this.#room();
    if (this.isStopping || room === 0) return;
    this.#mayHaveWork = false;
    if (pauses.covers(this.source)) return;
    const bounds = {
      freeSlots: Math.max(0, this.settings.concurrency - this.#load),
      bytes: MOST_PAYLOAD_BYTES - leases.payloadBytes,
      takesSuspect: crashes.takeSuspectTurn(),
      pausedScopes: pauses.scopesOf(this.source.provider),
      ...this.#lastClaim,
    };
    this.#hadSuspectTurn = bounds.takesSuspect;
    let suspectRun: Promise<void> | undefined;
    try {
      const askedAt = thisMoment();
      const { claims, mayHaveMore, turn } = await driver.claim(this.source, room, bounds);
      this.#lastClaim = { turn, hasBacklog: mayHaveMore };
      this.#claimedAt = performance.now();
      if (mayHaveMore) this.#mayHaveWork = true;
      this.#claimed += claims.length;
      // A crash always counts against a suspect, so it is started before any event that could crash first.
      const suspect = claims.find(({ row }) => row.is_suspect);
      suspectRun = suspect && this.#run(suspect, askedAt);
      for (const claim of claims) if (claim !== suspect) void this.#run(claim, askedAt);
    } finally {
      if (suspectRun) void suspectRun.then(() => this.#lookForNextSuspect());
      else if (bounds.takesSuspect) crashes.endSuspectTurn();
    }
  }

  /** True, after a pause, if an event is still due that may be a suspect, and another worker had the turn for those. */
  async #waitForSuspectTurn(): Promise<boolean> {
    if (this.isStopping || this.#hadSuspectTurn || (await this.#shared.driver.migration()) < 3) return false;
    if (this.#shared.pauses.covers(this.source)) return false;
    const [due] = await this.#shared.driver.findDue([this.source]);
    if (due) await scheduler.wait(ASK_FOR_TURN_MS);
    return due !== undefined;
  }

  #lookForNextSuspect(): void {
    this.#shared.crashes.endSuspectTurn();
    this.wake();
    this.#shared.pollSoon();
  }

  #run(claim: Claim, askedAt: Moment): Promise<void> {
    if (claim.wasInterrupted) return this.recordInterruption(claim, this.settings.backoffMs);
    // A single pass ends when it meets an event that it has already postponed. Every event that was due before that
    // one has been claimed by then, and a handler that keeps throwing `RetryLater` would otherwise keep it going.
    const wasPostponed = this.#postponed.has(String(claim.row.id));
    if (wasPostponed) this.isStopping = true;
    return this.#start(claim, askedAt, (executor) => {
      if (this.#isShutDown || wasPostponed) executor.shutDown();
      return executor.run();
    });
  }

  #start(claim: Claim, askedAt: Moment, act: (executor: Executor) => Promise<unknown>): Promise<void> {
    const { leases } = this.#shared;
    const lease = leases.take(claim, askedAt);
    if (lease === undefined) return Promise.resolve();
    this.#load++;
    let hasEnded = false;
    const onHandlerEnd = (ms: number | undefined): void => {
      if (hasEnded) return;
      hasEnded = true;
      this.#load--;
      this.tally.longestMs = Math.max(this.tally.longestMs, ms ?? 0);
      if (ms !== undefined) this.#prefetch.noteFinished();
      this.#fill();
    };

    const finished = new Promise<void>((resolve) => {
      const stopWaiting = (): void => {
        this.#unfinished.delete(finished);
        this.#fill();
        resolve();
      };
      const executor = new Executor(this.#parts, lease, { onHandlerEnd, onAbandoned: stopWaiting });
      this.#executors.set(lease, executor);
      void this.inContext(() => act(executor)).finally(() => {
        this.#executors.delete(lease);
        leases.release(lease);
        stopWaiting();
      });
    });
    this.#unfinished.add(finished);
    return finished;
  }

  #onCompleted(
    { claim, settlement }: Completion,
    completed: Completed,
    { outcome }: AttemptResult,
    askedAt: Moment,
  ): void {
    if (outcome === 'done' || outcome === 'superseded') this.tally.done++;
    if (outcome === 'retry' || outcome === 'dead') this.tally.failed++;
    if (outcome === 'postponed' && this.isSinglePass) this.#postponed.add(String(claim.row.id));
    this.#shared.noteFinished();
    if (completed.successor) void this.#run(completed.successor, askedAt);
    if (completed.hasPassedKey) this.#shared.pollSoon();
    if (settlement.state === 'pending') this.#wakeAfter(settlement.delayMs);
  }

  #wakeAfter(delayMs: number): void {
    if (this.isStopping || delayMs >= this.#shared.driver.pollMs) return;
    const timer = setTimeout(() => {
      this.#retryTimers.delete(timer);
      this.wake();
    }, delayMs + 1);
    this.#retryTimers.add(timer);
  }
}
