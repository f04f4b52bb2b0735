import type { AttemptResult } from '../api/tracer.js';
import { PermanentError, RetryLater } from '../core.js';
import { causesOf, errorText } from '../report/errors.js';
import type { Completion, Settlement } from '../storage/driver.js';
import { attemptStart, historyWith } from '../storage/history.js';
import { LONGEST_POSTPONEMENT_MS, type Row } from '../storage/rows.js';
import { storeText } from '../storage/text.js';
import type { Blame } from './crashes.js';
import { retryDelayMs, type WorkSettings } from './work-settings.js';

// What each way of ending does to an event's row. Nothing here touches the database.

/** Without this, `new RetryLater(0)` would run the handler again and again with no pause. */
const SHORTEST_POSTPONEMENT_MS = 1000;

export interface Outcome
  extends Pick<
    Completion,
    'settlement' | 'keepsPlace' | 'isSuspect' | 'isSuperseded' | 'postponedAt' | 'newest'
  > {
  readonly name: Exclude<AttemptResult['outcome'], 'lost'> | 'unhandled';
  readonly error?: unknown;
}

export function succeeded(row: Row, ms: number, latest: Pick<Outcome, 'isSuperseded' | 'newest'>): Outcome {
  const history = historyWith(row, { ms });
  const settlement = { state: 'done', attempts: row.attempts, error: null, history, delayMs: 0 } as const;
  return { name: latest.isSuperseded ? 'superseded' : 'done', settlement, ...latest };
}

export function unhandled({ attempts, history }: Row): Outcome {
  const settlement = {
    state: 'unhandled',
    attempts: attempts - 1,
    error: null,
    history,
    delayMs: 0,
  } as const;
  return { name: 'unhandled', settlement };
}

/** The event goes back as it was before it was claimed. */
export function released(row: Row, delayMs = 0): Outcome {
  const { attempts, error, history } = row;
  const settlement = { state: 'pending', attempts: attempts - 1, error, history, delayMs } as const;
  return {
    name: 'released',
    settlement,
    keepsPlace: true,
    isSuspect: row.is_suspect === 1,
    postponedAt: postponedAt(row),
  };
}

/** Claims pass over an event whose key the worker lacks, but one can still be handed over from a line. */
export function undecryptable(row: Row): Outcome {
  return { ...released(row, SHORTEST_POSTPONEMENT_MS), keepsPlace: false };
}

export function threw(row: Row, settings: WorkSettings, error: unknown, ms: number): Outcome {
  const isLast = error instanceof PermanentError || row.attempts >= settings.attempts;
  const failure = (): Outcome =>
    failed(
      row,
      error,
      { ms, causes: causesOf(error) },
      isLast ? undefined : retryDelayMs(settings, row.attempts),
    );
  if (!(error instanceof RetryLater)) return failure();
  const now = Date.now();
  const since = postponedAt(row) ?? now;
  const leftMs = since + LONGEST_POSTPONEMENT_MS - now;
  if (leftMs <= 0) return { ...failure(), postponedAt: since };
  const delayMs = Math.max(SHORTEST_POSTPONEMENT_MS, Math.min(Math.ceil(error.seconds * 1000) || 0, leftMs));
  return {
    ...released(row, delayMs),
    name: 'postponed',
    keepsPlace: false,
    isSuspect: false,
    postponedAt: since,
    error,
  };
}

/** Its process died or went quiet. */
export function interrupted(row: Row, { attempts }: WorkSettings, delayMs: number, blame: Blame): Outcome {
  if (!blame.isCounted) return { ...released(row), isSuspect: true };
  const error = new Error('The process that ran this attempt stopped, or went quiet for a whole lease');
  const isDead = row.attempts >= attempts + blame.spareAttempts;
  return { ...failed(row, error, {}, isDead ? undefined : delayMs), isSuspect: true };
}

/** With no `delayMs` there is no retry, and the event is dead. */
function failed(
  row: Row,
  error: unknown,
  details: Parameters<typeof historyWith>[1],
  delayMs: number | undefined,
): Outcome {
  const isDead = delayMs === undefined;
  const text = errorText(error);
  const settlement = {
    state: isDead ? 'dead' : 'pending',
    attempts: row.attempts,
    error: storeText(text),
    history: historyWith(row, { ...details, error: text }),
    delayMs: delayMs ?? 0,
  } as const;
  return { name: isDead ? 'dead' : 'retry', settlement, error };
}

/** When the run of failures began, if the event is in one after this attempt. */
export function failingSince(row: Row, { state, error }: Settlement): number | undefined {
  if (state !== 'pending' || error === null) return undefined;
  return row.error === null ? attemptStart(row) : Number(row.failing_since ?? row.received_at);
}

function postponedAt({ postponed_at }: Row): number | undefined {
  return postponed_at ? Number(postponed_at) : undefined;
}
