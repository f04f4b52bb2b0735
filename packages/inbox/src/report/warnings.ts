import type { InboxRecord } from '../api/records.js';
import { describeError, publish, quote, warnSparingly } from '../core.js';
import type { Row } from '../storage/rows.js';

export function reportDead({ id, provider, type, attempts, error = '' }: InboxRecord): void {
  publish('sealhook:dead', { provider, code: 'dead', duration: 0, id, type, attempts });
  warnSparingly(
    'SEALHOOK_INBOX_DEAD',
    `Event ${id} from ${provider} is dead, and will not run unless it is replayed: ${quote(error, 300)}`,
  );
}

/** For a worker's trouble with the database, which it outlasts. */
export function reportTrouble(error: unknown): void {
  warnSparingly(
    'SEALHOOK_INBOX_UNAVAILABLE',
    `A worker cannot use its inbox, and will keep trying: ${describeError(error)}`,
  );
}

/** For a worker with no `onError`, whose failures would otherwise go unseen for days. */
export function reportRetry({ id, provider, error = '' }: InboxRecord): void {
  warnSparingly(
    'SEALHOOK_INBOX_RETRY',
    `Event ${id} from ${provider} failed, and will be tried again: ${quote(error, 300)}`,
  );
}

export function reportLeaseLost({ id, provider }: Pick<Row, 'id' | 'provider'>): void {
  warnSparingly(
    'SEALHOOK_INBOX_LEASE_LOST',
    `Event ${id} from ${provider} lost its lease before its handler's result was recorded, so it may run again. Unless it was erased, the database was away, or the event loop was blocked, for longer than "lease".`,
  );
}

export function reportStuck({ id, provider }: Pick<Row, 'id' | 'provider'>, worker: object): void {
  warnSparingly(
    'SEALHOOK_HANDLER_STUCK',
    `The handler of event ${id} from ${provider} has outlasted its "timeout". Other events with its key wait until it returns, so have it obey its signal.`,
    worker,
  );
}

export function reportInterrupted({ id, provider }: Pick<Row, 'id' | 'provider'>): void {
  warnSparingly(
    'SEALHOOK_HANDLER_INTERRUPTED',
    `The handler of event ${id} from ${provider} was still running when its worker had to stop, so the event will run again. If that keeps happening, allow more time in "within" or "timeout".`,
  );
}

export function reportFailedAfterDone({ id, provider }: Pick<Row, 'id' | 'provider'>, error: unknown): void {
  warnSparingly(
    'SEALHOOK_FAILED_AFTER_DONE',
    `The handler of event ${id} from ${provider} failed after its markDone was committed. The event stays done, and what the handler had left to do will not be tried again: ${describeError(error)}`,
  );
}

export function reportMarkNotCommitted({ id, provider }: Pick<Row, 'id' | 'provider'>): void {
  warnSparingly(
    'SEALHOOK_MARK_NOT_COMMITTED',
    `The handler of event ${id} from ${provider} returned, so the event is done, but the transaction in which it called markDone was not committed. Let that transaction's error through, to have the event tried again.`,
  );
}

/** A source's stored name is its provider, a colon, its scope or that scope's hash, a space, and its own name. */
const SOURCE_NAME = /^([^:]*):(\S*) (.*)$/;

/** Undefined if it has none, or if its name has only the hash. */
export function scopeOfSource(storedName: string): string | undefined {
  return SOURCE_NAME.exec(storedName)?.[2]?.replace(/^~.*/, '') || undefined;
}

/** For events that a route refused before the inbox had its first. `since` is the time of the oldest. */
export function adviceOnGap(storedName: string, since: number): string {
  const [, provider, storedScope = '', endpoint] = SOURCE_NAME.exec(storedName) ?? [];
  const scope = storedScope.startsWith('~') ? 'SCOPE' : storedScope;
  const time = new Date(since).toISOString();
  const [option, flag] = scope === '' ? ['', ''] : [`, scope: '${scope}'`, ` --scope ${scope}`];
  return `The ${provider} route refused requests before it stored its first event, and the vendor lists events of that time that the inbox lacks. Unless something else has handled them, call inbox.recover(source, { since: new Date('${time}')${option} }), or run on this inbox: sealhook inbox recover ${provider} --endpoint ${endpoint}${flag} --since ${time} --yes`;
}
