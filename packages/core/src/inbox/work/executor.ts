import { setTimeout as sleep } from 'node:timers/promises';
import { publish } from '../../contract/channels.js';
import type { WebhookEvent } from '../../contract/delivery.js';
import { type PayloadReaders, PermanentError } from '../../contract/inbox.js';
import { badOption, checkNotAsync } from '../../lib/check-options.js';
import { sha256 } from '../../lib/digest.js';
import { usableId } from '../../lib/usable-id.js';
import { runObserver, warnSparingly } from '../../lib/warn.js';
import { errorText, reportDead, reportRetry, reportTrouble } from '../report/report.js';
import type { Backend, Settlement, Transaction } from '../storage/backend.js';
import { payloadToHandle } from '../storage/payloads.js';
import { historyWith, type Row, readText, storeText, toRecord } from '../storage/rows.js';
import type { Lease } from './leases.js';
import { retryDelayMs, type WorkHandler, type WorkSettings } from './work-settings.js';

const WRITE_AGAIN_MS = 500;

/** What an attempt needs of its worker. */
export interface WorkerParts {
  readonly backend: Backend<unknown>;
  readonly settings: WorkSettings;
  readersFor(scope: string | undefined): PayloadReaders;
  /** An event will be due after this long. */
  expect(delayMs: number): void;
}

export interface Progress {
  /** The handler is over, or has run out of time, so the worker can take another event. */
  freeSlot(): void;
  /** The handler has run out of time and goes on regardless. A shutdown does not wait for it. */
  abandon(): void;
}

/** One run of one event, from its claim to the record of how it ended. */
export class Executor {
  readonly #worker: WorkerParts;
  readonly #lease: Lease;
  readonly #progress: Progress;
  readonly #row: Row;
  #transaction: Transaction<unknown> | undefined;

  constructor(worker: WorkerParts, lease: Lease, progress: Progress) {
    this.#worker = worker;
    this.#lease = lease;
    this.#progress = progress;
    this.#row = lease.claim.row;
  }

  /** Never rejects. */
  async run(): Promise<void> {
    const type = readText(this.#row.type);
    const handler = this.#worker.settings.handlerFor(type);
    if (handler === undefined) return this.#leaveUnhandled(type);
    const startedAt = performance.now();
    try {
      const event = await this.#inTime(this.#readEvent(type));
      this.#row.lock_key = this.#keyOf(event);
      if (this.#row.lock_key !== null && !(await this.#write((backend) => backend.lock(this.#lease.claim))))
        return;
      await this.#inTime(this.#call(handler, event));
      await this.#succeed();
    } catch (error) {
      this.#transaction?.rollBack();
      const [provider, duration] = [this.#row.provider, performance.now() - startedAt];
      publish('sealhook:handler-failure', { provider, code: 'handler_failed', duration, type, error });
      await this.fail(error);
    }
  }

  /** Records a failure, and schedules the next attempt if there is to be one. Never rejects. */
  async fail(error: unknown, extraDelayMs = 0): Promise<void> {
    const { settings } = this.#worker;
    const isDead = error instanceof PermanentError || this.#row.attempts >= settings.attempts;
    const delayMs = isDead ? 0 : retryDelayMs(settings, this.#row.attempts) + extraDelayMs;
    const settlement = { ...this.#ending(isDead ? 'dead' : 'pending', errorText(error)), delayMs };
    if (!(await this.#settle(settlement))) return;

    const record = toRecord({ ...this.#row, ...settlement });
    if (isDead) reportDead(record);
    else this.#worker.expect(delayMs);
    if (settings.onError) runObserver('onError', () => settings.onError?.(error, record));
    else if (!isDead) reportRetry(record);
  }

  async #readEvent(type: string | undefined): Promise<WebhookEvent> {
    const { event_id, scope, payload } = this.#row;
    const readers = this.#worker.readersFor(readText(scope));
    return { id: readText(event_id), type, payload: await payloadToHandle(String(payload), readers) };
  }

  #keyOf(event: WebhookEvent): string | null {
    const given = checkNotAsync('key', this.#worker.settings.key?.(event));
    if (given === undefined || given === null) return null;
    const key = typeof given === 'string' || typeof given === 'number' ? String(given) : usableId(given);
    if (key === undefined) throw badOption('key', 'must return a string, a number or nothing');
    return sha256([Buffer.from(key, 'utf16le')], 'base64url');
  }

  async #call(handler: WorkHandler, event: WebhookEvent): Promise<void> {
    const { claim, controller } = this.#lease;
    controller.signal.throwIfAborted();
    this.#transaction = this.#worker.backend.begin?.(claim);
    await handler(event, {
      id: String(this.#row.id),
      scope: readText(this.#row.scope),
      attempt: this.#row.attempts,
      signal: controller.signal,
      tx: this.#transaction?.tx,
    });
  }

  #inTime<Value>(work: Promise<Value>): Promise<Value> {
    const { timeoutMs } = this.#worker.settings;
    return new Promise((resolve, reject) => {
      let timedOut: Error | undefined;
      const timer = setTimeout(() => {
        timedOut = new DOMException(`The handler took over ${timeoutMs / 1000} s`, 'TimeoutError');
        this.#lease.controller.abort(timedOut);
        this.#transaction?.rollBack();
        if (this.#row.lock_key === null) reject(timedOut);
        else this.#abandon();
      }, timeoutMs);
      work
        .finally(() => {
          clearTimeout(timer);
          if (timedOut) throw timedOut;
        })
        .then(resolve, reject);
    });
  }

  // A handler cannot be stopped from outside, so its key stays taken until it does return.
  #abandon(): void {
    warnSparingly(
      'SEALHOOK_HANDLER_STUCK',
      `The handler of event ${this.#row.id} from ${this.#row.provider} has outlasted its "timeout". Other events with its key wait until it returns, so have it obey its signal.`,
      this.#worker,
    );
    this.#progress.abandon();
  }

  async #succeed(): Promise<void> {
    const settlement = this.#ending('done', undefined);
    const isRecorded = await (this.#transaction?.commit(settlement) ?? this.#settle(settlement));
    if (isRecorded) return;
    warnSparingly(
      'SEALHOOK_INBOX_LEASE_LOST',
      `Event ${this.#row.id} from ${this.#row.provider} was handled, but its lease ran out before that was recorded, so it may run again. The database was away, or the event loop was blocked, for longer than "lease".`,
    );
  }

  async #leaveUnhandled(type: string | undefined): Promise<void> {
    const { provider, attempts, history } = this.#row;
    if (
      await this.#settle({ state: 'unhandled', attempts: attempts - 1, error: null, history, delayMs: 0 })
    ) {
      publish('sealhook:unhandled', { provider, code: 'unhandled', duration: 0, type });
    }
  }

  #ending(state: Settlement['state'], error: string | undefined): Settlement {
    const row = this.#row;
    return {
      state,
      attempts: row.attempts,
      error: storeText(error),
      history: historyWith(row, error),
      delayMs: 0,
    };
  }

  #settle(settlement: Settlement): Promise<boolean> {
    const settling = this.#write((backend) => backend.settle(this.#lease.claim, settlement));
    // Not after the write, so that it and the next claim can go to the database together.
    this.#progress.freeSlot();
    return settling;
  }

  /** Tries for as long as the lease lasts, so that a short outage makes no handler run twice. */
  async #write(write: (backend: Backend<unknown>) => Promise<boolean>): Promise<boolean> {
    for (;;) {
      try {
        return await write(this.#worker.backend);
      } catch (error) {
        reportTrouble(error);
        if (this.#lease.isLost) return false;
        await sleep(WRITE_AGAIN_MS);
      }
    }
  }
}
