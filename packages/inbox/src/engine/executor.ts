import { scheduler } from 'node:timers/promises';
import type { AttemptResult, TracedAttempt } from '../api/tracer.js';
import type { OwnTransaction, Transaction } from '../api/work.js';
import { badOption, type PayloadReaders, PermanentError, publish } from '../core.js';
import { isLongStored, standInForPruned } from '../ordering/version-retention.js';
import { judge } from '../ordering/versions.js';
import type { Tracers } from '../report/tracers.js';
import { reportInterrupted, reportLeaseLost, reportStuck, reportTrouble } from '../report/warnings.js';
import type {
  AttemptTransaction,
  Completed,
  Completion,
  FullDriver,
  Lock,
  Successor,
  VersionRow,
} from '../storage/driver.js';
import {
  decryptErrors,
  decryptPayload,
  encryptErrors,
  lackedKeyId,
  whyUnreadable,
} from '../storage/encrypted-rows.js';
import { countSuccesses } from '../storage/history.js';
import { noteOverdue } from '../storage/overdue.js';
import { type Envelope, readEnvelope } from '../storage/payloads.js';
import { type Row, toRecord } from '../storage/rows.js';
import { readText } from '../storage/text.js';
import type { Blame, Crashes } from './crashes.js';
import { type Lease, LeaseLostError, type Leases, type Moment, thisMoment } from './leases.js';
import {
  failingSince,
  interrupted,
  type Outcome,
  released,
  succeeded,
  threw,
  undecryptable,
  unhandled,
} from './outcomes.js';
import type { PauseWatch } from './pause-watch.js';
import { reportOutcome } from './report-outcome.js';
import type { Semaphore } from './semaphore.js';
import { ShutdownError, Supervisor } from './supervisor.js';
import { handlersFor, readTask, type Task } from './task.js';
import type { WorkSettings } from './work-settings.js';

const WRITE_AGAIN_MS = 500;

/** What an executor needs of its worker. */
export interface WorkerParts {
  readonly driver: FullDriver;
  readonly leases: Leases;
  readonly crashes: Crashes;
  readonly settings: WorkSettings;
  readonly tracers: Tracers;
  /** One for each handler that may run at once. */
  readonly slots: Semaphore;
  readonly pauses: PauseWatch;
  /** Whether it would go straight on to the next event in line for a key. */
  takesNextInLine(): boolean;
  readersFor(scope: string | undefined): PayloadReaders;
  /** Runs a function in the async context in which `work` was called. */
  inContext(action: () => void): void;
  /** `askedAt` is when the completion was sent, which the lease of any successor counts from. */
  onCompleted(completion: Completion, completed: Completed, result: AttemptResult, askedAt: Moment): void;
}

export interface Progress {
  /** The worker can claim another event. `ms` is how long this one took, or undefined if it is only given back. */
  onHandlerEnd(ms: number | undefined): void;
  /** The handler has run out of time and goes on regardless. A shutdown does not wait for it. */
  onAbandoned(): void;
}

/** Takes one claimed event through its steps: read it, lock its keys, run its handlers, record the outcome. */
export class Executor {
  readonly #worker: WorkerParts;
  readonly #lease: Lease;
  readonly #progress: Progress;
  readonly #row: Row;
  readonly #controller = new AbortController();
  readonly #supervisor: Supervisor;
  #envelope: Envelope | undefined;
  #task: Task | undefined;
  #keys: readonly string[];
  #hasSlot = false;
  #startedAt: number | undefined;
  #transaction: AttemptTransaction<unknown> | undefined;
  #hasStarted = false;
  #hasMarkedDone = false;
  /** Set once a `latest` handler's writes stand, whatever becomes of the rest of the attempt. */
  #appliedVersion: VersionRow | undefined;

  constructor(worker: WorkerParts, lease: Lease, progress: Progress) {
    this.#worker = worker;
    this.#lease = lease;
    this.#progress = progress;
    this.#row = decryptErrors(worker.driver.keyring, lease.claim.row);
    this.#keys = this.#row.lock_key === null ? [] : [this.#row.lock_key];
    const abort = (reason: Error): void => worker.inContext(() => this.#controller.abort(reason));
    lease.onLost = (reason) => this.#supervisor.cancel(reason);
    this.#supervisor = new Supervisor(worker.settings.timeoutMs, {
      onCutOff: (reason) => {
        abort(reason);
        this.#transaction?.rollBack();
      },
      keepsWaiting: () => this.#abandonIfKeyed(),
    });
  }

  /** Never rejects. */
  async run(): Promise<unknown> {
    const { driver, settings, slots, tracers, pauses } = this.#worker;
    let attempt: () => Promise<AttemptResult>;
    try {
      // This gives the event an async context of its own, so that `enterWith` in the app's code affects no other.
      await undefined;
      if (lackedKeyId(driver.keyring, this.#row)) return await this.#complete(undecryptable(this.#row));
      const task = await this.#read();
      if (task === undefined) return await this.#complete(unhandled(this.#row));
      const lock = await this.#lock(task);
      if (lock === undefined) return this.#freeSlot();
      this.#hasSlot = await slots.acquire();
      if (!this.#hasSlot || pauses.covers(this.#row)) return await this.#complete(released(this.#row));
      attempt = () => this.#attempt(task, lock);
    } catch (error) {
      attempt = () => this.#fail(error);
    }
    return tracers.around(() => this.#describe(settings), attempt);
  }

  /** For a claim that was taken over from a process that died. */
  recordInterruption(delayMs: number, blame: Blame): Promise<unknown> {
    return this.#complete(interrupted(this.#row, this.#worker.settings, delayMs, blame));
  }

  shutDown(): void {
    this.#supervisor.shutDown();
  }

  async #read(): Promise<Task | undefined> {
    const { driver, settings, readersFor } = this.#worker;
    const payload = decryptPayload(driver.keyring, this.#row);
    if (payload === undefined)
      throw new PermanentError(`The payload ${whyUnreadable(driver.keyring, this.#row)}`);
    const envelope = readEnvelope(payload);
    const handlers = handlersFor(settings, readText(this.#row.type), envelope);
    if (handlers === undefined) return undefined;
    if (envelope === undefined) throw new Error('The payload is gone');
    this.#envelope = envelope;
    const readers = readersFor(readText(this.#row.scope));
    this.#task = await this.#supervisor.run(() => readTask(settings, readers, this.#row, envelope, handlers));
    return this.#task;
  }

  /** Undefined if the event must wait for a key, or is no longer ours. */
  async #lock({ keys, subjectKey }: Task): Promise<Lock | undefined> {
    const { claim } = this.#lease;
    // No locking is needed if the event has no key, or if the key's last holder handed it over. In that case the
    // subject's version came with the claim.
    if (keys.every((key) => key === this.#keys[0])) return { newest: (claim as Successor).newest };
    const lock = await this.#persist(() => this.#worker.driver.lock({ claim, keys, subjectKey }));
    this.#keys = keys;
    return lock;
  }

  async #attempt(task: Task, lock: Lock): Promise<AttemptResult> {
    this.#startedAt = performance.now();
    const stopWatching = this.#worker.crashes.watchHandler(this.#row);
    try {
      const outcome = await this.#supervisor.run(() => this.#callHandlers(task, lock)).finally(stopWatching);
      return await this.#complete(outcome);
    } catch (error) {
      return this.#fail(error);
    }
  }

  async #callHandlers(
    { event, context, latest, on, subjectKey, scopeKey, version }: Task,
    lock: Lock,
  ): Promise<Outcome> {
    const { signal } = this.#controller;
    const { driver, leases } = this.#worker;
    let stored = lock.newest;
    if (subjectKey && !stored && isLongStored(this.#row))
      stored = await standInForPruned(driver, this.#row, subjectKey);
    if (leases.isInDoubt(this.#lease)) await this.#confirmLease();
    signal.throwIfAborted();
    this.#hasStarted = true;
    const { standing, newest } = judge({ id: String(this.#row.id), subjectKey, scopeKey, version }, stored);
    const isSuperseded = standing === 'superseded';
    const success = (): Outcome => succeeded(this.#row, this.#elapsedMs(), { isSuperseded, newest });

    this.#transaction = driver.begin?.(this.#lease.claim);
    const contextFor = (isLastHandler: boolean) => ({
      id: String(this.#row.id),
      provider: this.#row.provider,
      replays: countSuccesses(this.#row),
      scope: context.scope,
      unsigned: context.unsigned,
      attempt: this.#row.attempts,
      receivedAt: new Date(Number(this.#row.received_at)),
      signal,
      tx: this.#transaction?.tx as Transaction,
      markDone: (db: OwnTransaction) => this.#markDone(db, success(), isLastHandler),
    });
    if (latest && !isSuperseded) {
      await latest(event, { ...contextFor(on === undefined), isTied: standing === 'tied' });
      signal.throwIfAborted();
      if (!this.#transaction?.hasBegun()) this.#appliedVersion = newest;
    }
    if (on && latest && leases.isInDoubt(this.#lease)) await this.#confirmLease();
    if (on) await on(event, contextFor(true));
    return success();
  }

  // No handler starts on a lease that may have ended. Another worker could have run this event and newer ones.
  async #confirmLease(): Promise<void> {
    await this.#worker.leases.confirm(this.#lease);
    this.#controller.signal.throwIfAborted();
  }

  // If `on` is still to follow `latest`, the event must not be done yet. A crash would then skip `on` for good.
  async #markDone(db: OwnTransaction, outcome: Outcome, isLastHandler: boolean): Promise<void> {
    const { driver } = this.#worker;
    if (driver.markDone === undefined) {
      throw badOption('markDone', 'needs an inbox in PostgreSQL, in the same database as your own tables');
    }
    this.#hasMarkedDone ||= isLastHandler;
    await driver.markDone(db, this.#completionOf(outcome), !isLastHandler);
  }

  #fail(error: unknown): Promise<AttemptResult> {
    const [row, duration] = [this.#row, this.#elapsedMs()];
    this.#transaction?.rollBack();
    this.#transaction = undefined;
    const newest = this.#appliedVersion;
    const isLost = error instanceof LeaseLostError;
    if (this.#hasStarted && error instanceof ShutdownError) reportInterrupted(row);
    if (this.#hasStarted && isLost) reportLeaseLost(row);
    if (error instanceof ShutdownError || (isLost && !this.#hasStarted)) {
      return this.#complete({ ...released(row), keepsPlace: !this.#hasStarted, newest, error });
    }
    const outcome = { ...threw(row, this.#worker.settings, error, duration), newest };
    if (outcome.name !== 'postponed') {
      const [provider, type] = [row.provider, readText(row.type)];
      publish('sealhook:handler-failure', { provider, code: 'handler_failed', duration, type, error });
    }
    return this.#complete(outcome);
  }

  /** It rejects only if the handler's `tx` cannot be committed. */
  async #complete(outcome: Outcome): Promise<AttemptResult> {
    const { driver, settings, onCompleted } = this.#worker;
    const completion = this.#completionOf(outcome);
    const askedAt = thisMoment();
    const writing = this.#transaction?.commit(completion) ?? this.#persist(() => driver.complete(completion));
    // The slot is freed before the write has finished, so that the next claim goes to the database at the same time.
    this.#freeSlot(outcome.name === 'released');
    const completed = (await writing) ?? { status: 'lost' };
    const result = reportOutcome(settings, outcome, completion, completed);
    onCompleted(completion, completed, result, askedAt);
    return result;
  }

  #completionOf({ name, error: _error, settlement, ...changes }: Outcome): Completion {
    const { driver, settings, takesNextInLine } = this.#worker;
    return {
      settlement: encryptErrors(driver.keyring, this.#row, settlement),
      claim: this.#lease.claim,
      subject: this.#task?.subject ?? this.#row.subject ?? null,
      failingSince: failingSince(this.#row, settlement),
      keys: this.#keys,
      keepsKeys: this.#keys.length > 0 && this.#supervisor.isRunning && name === 'released',
      mayBeDone: this.#hasMarkedDone,
      takesNext: name !== 'released' && takesNextInLine() ? settings.source : undefined,
      // Last, because V8 is several times slower to add fields to a copy.
      ...changes,
    };
  }

  /** Tries for as long as the lease lasts, so that a short outage makes no handler run twice. */
  async #persist<Result>(write: () => Promise<Result>): Promise<Result | undefined> {
    for (;;) {
      try {
        return await write();
      } catch (error) {
        reportTrouble(error);
        if (this.#lease.isLost) return undefined;
        await scheduler.wait(WRITE_AGAIN_MS);
      }
    }
  }

  // A handler cannot be stopped from outside, so its keys stay taken until it does return.
  #abandonIfKeyed(): boolean {
    if (this.#keys.length === 0 || !this.#hasSlot) return false;
    reportStuck(this.#row, this.#worker);
    const since = Date.now();
    void this.#persist(
      async () => this.#supervisor.isRunning && noteOverdue(this.#worker.driver, this.#row, since),
    );
    this.#freeSlot();
    this.#progress.onAbandoned();
    return true;
  }

  #freeSlot(isGivenBack = false): void {
    if (this.#hasSlot) this.#worker.slots.release();
    this.#hasSlot = false;
    this.#progress.onHandlerEnd(isGivenBack ? undefined : this.#elapsedMs());
  }

  #elapsedMs(): number {
    return this.#startedAt === undefined ? 0 : Math.round(performance.now() - this.#startedAt);
  }

  #describe({ source }: WorkSettings): TracedAttempt {
    const { id, scope, eventId, type, attempts, receivedAt } = toRecord(this.#row);
    const carrier = this.#envelope?.trace;
    return { id, provider: source.provider, scope, eventId, type, attempt: attempts, receivedAt, carrier };
  }
}
