import type { InboxRecord, InboxState } from '../api/records.js';
import { checkCount, sha256 } from '../core.js';
import { isEncrypted } from './keyring.js';
import { readText, storeText } from './text.js';

// Rows outlive releases, so these forms must not change (docs/reference/stored-formats.md).

export type SqlValue = string | number | null;

/** A statement or a part of one, and the values for its question marks. */
export type Sql = readonly [sql: string, ...values: SqlValue[]];

/** A driver may give a 64-bit column as any of these. */
export type Integer = number | string | bigint;

/** The optional columns, here and below, are those that migrations 2 and 3 added. */
interface EventColumns {
  readonly provider: string;
  readonly scope: string | null;
  readonly event_id: string | null;
  readonly type: string | null;
  readonly state: InboxState;
  readonly error: string | null;
  readonly subject?: string | null | undefined;
  /** 1 if `recover` brought it, and `ADDED` if `add` did. */
  readonly is_recovered?: number | null | undefined;
  readonly is_reverified?: number | null | undefined;
  readonly is_superseded?: number | null | undefined;
  readonly is_erased?: number | null | undefined;
  /** The id of the key that its payload is encrypted with. */
  readonly key_id?: string | null | undefined;
}

export interface NewRow extends EventColumns {
  readonly event_group: string;
  readonly event_key: string | null;
  readonly payload: string;
  readonly received_at: number;
}

export interface Row extends EventColumns {
  readonly id: Integer;
  readonly event_key?: string | null | undefined;
  readonly attempts: number;
  readonly received_at: Integer;
  readonly payload: string | Buffer | null;
  readonly history: string;
  readonly started_at: Integer | null;
  /** The token of the attempt that has the row. */
  readonly ticket: string | null;
  lock_key: string | null;
  readonly attempted_at?: Integer | null | undefined;
  readonly postponed_at?: Integer | null | undefined;
  /** The `due_at` that it had when it was claimed, which is its place in the queue. */
  readonly due_since?: Integer | null | undefined;
  /** 1 if its last attempt ended in a crash, which it may have caused. */
  readonly is_suspect?: number | null | undefined;
  /** When its present run of failures began. An earlier release leaves it empty. */
  readonly failing_since?: Integer | null | undefined;
}

export const RECORD_COLUMNS = 'id, provider, scope, event_id, type, state, attempts, error, received_at';
export const CLAIM_COLUMNS: string = `${RECORD_COLUMNS}, payload, history, started_at, ticket, lock_key`;

/**
 * A prefix for the `event_key` of a recovered event whose payload may differ from its delivery's. The real delivery is
 * then not dropped as a repeat.
 */
export const PROVISIONAL = 'r:';

/** Kept in `is_recovered`, so that every release knows that no delivery brought the event. */
export const ADDED = 2;

/** Stands for an error that this process cannot decrypt. */
export const ERROR_IS_ENCRYPTED = 'The error is encrypted';

/** This long after `postponed_at`, a `RetryLater` is an ordinary failure. */
export const LONGEST_POSTPONEMENT_MS: number = 7 * 86_400_000;

/** The event has failed or met `RetryLater`, and is to be tried again or is being tried now. An index has this condition. */
export const IS_FAILING =
  "state IN ('pending', 'running') AND (error IS NOT NULL OR postponed_at IS NOT NULL)";

const DEFAULT_PAGE_ROWS = 50;
const MOST_PAGE_ROWS = 1000;

/** How many rows a page of events, kept requests or audit entries has. */
export function pageLimit(query: { readonly limit?: number | undefined }): number {
  return checkCount('limit', query.limit ?? DEFAULT_PAGE_ROWS, MOST_PAGE_ROWS);
}

/** PostgreSQL refuses an index entry of over 2,700 bytes. */
const LONGEST_SUBJECT = 600;

/** A longer subject ends in its digest, so that it still equals itself alone. */
export function storeSubject(subject: string | undefined): string | null {
  const stored = storeText(subject);
  if (stored === null || stored.length <= LONGEST_SUBJECT) return stored;
  return `${storeText(subject?.slice(0, 80))}~${sha256([stored], 'base64url')}`;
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
    error: row.error && isEncrypted(row.error) ? ERROR_IS_ENCRYPTED : readText(row.error),
    receivedAt: new Date(Number(row.received_at)),
    subject: readText(row.subject),
    isSuperseded: row.is_superseded === 1 && row.state === 'done',
    isRecovered: row.is_recovered === 1,
    isReverified: row.is_reverified === 1,
    isAdded: row.is_recovered === ADDED,
    isErased: row.is_erased === 1,
  };
}
