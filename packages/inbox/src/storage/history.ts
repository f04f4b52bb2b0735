import type { InboxAttempt, InboxCause } from '../api/records.js';
import type { Row } from './rows.js';
import { asciiJson } from './text.js';

const FAILURES_WITH_CAUSES = 5;
export const ERROR_IS_GONE = 'The error went with the payload';

/** One ended attempt, as the `history` column keeps it. */
export interface HistoryEntry {
  readonly at: number;
  readonly ms?: number | undefined;
  readonly error?: string | undefined;
  readonly causes?: readonly InboxCause[] | undefined;
  /** Holds the real `error` and the `causes`. */
  readonly encrypted?: string | undefined;
}

export function attemptStart(row: Row): number {
  return Number(row.attempted_at ?? row.started_at);
}

/** The row's history, with its running attempt at the end. */
export function historyWith(row: Row, ending: Omit<HistoryEntry, 'at'>): string {
  const entries: HistoryEntry[] = [...JSON.parse(row.history), { at: attemptStart(row), ...ending }];
  const dropped = new Set(entries.filter(({ causes }) => causes).slice(0, -FAILURES_WITH_CAUSES));
  return asciiJson(entries.map((entry) => (dropped.has(entry) ? { ...entry, causes: undefined } : entry)));
}

/** When its last attempt ended, or when it came if it has had none. */
export function lastActiveAt({ history, received_at }: Pick<Row, 'history' | 'received_at'>): number {
  const { at = Number(received_at), ms = 0 } = (JSON.parse(history) as HistoryEntry[]).at(-1) ?? {};
  return at + ms;
}

export function countSuccesses({ history }: Row): number {
  return (JSON.parse(history) as HistoryEntry[]).filter(({ error }) => error === undefined).length;
}

/** Keeps when each attempt ran and whether it failed. An error's text can hold what the payload did. */
export function withoutErrors(history: string): string {
  const entries: HistoryEntry[] = JSON.parse(history);
  return asciiJson(
    entries.map(({ at, ms, error }) => ({ at, ms, error: error === undefined ? undefined : ERROR_IS_GONE })),
  );
}

export function readHistory(row: Row): InboxAttempt[] {
  const entries: HistoryEntry[] = JSON.parse(row.state === 'running' ? historyWith(row, {}) : row.history);
  return entries.map(({ at, ms, error, causes = [] }) => ({
    startedAt: new Date(at),
    duration: ms === undefined ? undefined : ms / 1000,
    error,
    causes,
  }));
}
