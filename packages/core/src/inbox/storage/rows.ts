import type { InboxAttempt, InboxRecord, InboxState } from '../../contract/inbox.js';
import { unicodeEscape } from '../../lib/values.js';

// Stored format, version 1 (docs/reference/stored-formats.md). Rows outlive releases, so these forms must not change.

export type SqlValue = string | number | null;

/** A driver may give a 64-bit column as any of these. */
type Integer = number | string | bigint;

interface EventColumns {
  readonly provider: string;
  readonly scope: string | null;
  readonly event_id: string | null;
  readonly type: string | null;
  readonly state: InboxState;
  readonly error: string | null;
}

export interface NewRow extends EventColumns {
  readonly event_group: string;
  readonly event_key: string | null;
  readonly payload: string;
  readonly received_at: number;
}

export interface Row extends EventColumns {
  readonly id: Integer;
  readonly attempts: number;
  readonly received_at: Integer;
  readonly payload: string | Buffer | null;
  readonly history: string;
  readonly started_at: Integer | null;
  readonly ticket: string | null;
  lock_key: string | null;
}

export const RECORD_COLUMNS = 'id, provider, scope, event_id, type, state, attempts, error, received_at';
export const CLAIM_COLUMNS: string = `${RECORD_COLUMNS}, payload, history, started_at, ticket, lock_key`;

// Databases cut or refuse text at a NUL, a lone surrogate or a character outside their encoding.
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, unicodeEscape);
}

/** Any text as printable ASCII: the inside of a JSON string. */
export function storeText(text: string | undefined): string | null {
  return text === undefined ? null : asciiJson(text).slice(1, -1);
}

export function readText(stored: string | null): string | undefined {
  if (stored === null) return undefined;
  return stored.includes('\\') ? JSON.parse(`"${stored}"`) : stored;
}

export function toRecord(row: EventColumns & Pick<Row, 'id' | 'attempts' | 'received_at'>): InboxRecord {
  return {
    id: String(row.id),
    provider: row.provider,
    scope: readText(row.scope),
    eventId: readText(row.event_id),
    type: readText(row.type),
    state: row.state,
    attempts: row.attempts,
    error: readText(row.error),
    receivedAt: new Date(Number(row.received_at)),
  };
}

/** The row's history, with its running attempt at the end. */
export function historyWith(row: Row, error: string | undefined): string {
  return asciiJson([...JSON.parse(row.history), { at: Number(row.started_at), error }]);
}

export function readHistory(row: Row): InboxAttempt[] {
  const history = row.state === 'running' ? historyWith(row, undefined) : row.history;
  const attempts: { at: number; error?: string }[] = JSON.parse(history);
  return attempts.map(({ at, error }) => ({ startedAt: new Date(at), error }));
}
