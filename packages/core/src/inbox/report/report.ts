import { publish } from '../../contract/channels.js';
import type { InboxRecord } from '../../contract/inbox.js';
import { quote } from '../../lib/values.js';
import { describeError, warnSparingly } from '../../lib/warn.js';

const MAX_ERROR_LENGTH = 2000;

/** What is kept of a failure. It never throws, whatever was thrown. */
export function errorText(error: unknown): string {
  try {
    const text = error instanceof Error ? error.message || error.name : error;
    return String(text).slice(0, MAX_ERROR_LENGTH);
  } catch {
    return 'A value that cannot be printed was thrown';
  }
}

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
