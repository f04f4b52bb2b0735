/** The last argument of each method that changes the inbox. */
export interface ChangeOptions {
  /** Who asked for the change, for the audit trail. */
  readonly actor?: string | undefined;
}

export type AuditAction = 'replay' | 'erase' | 'remove' | 'pause' | 'resume' | 'reverify' | 'add';

export interface AuditEntry {
  readonly at: Date;
  readonly action: AuditAction;
  readonly actor: string | undefined;
  /** How many events, kept requests or pauses it changed. */
  readonly count: number;
  /** What it was given. Times are ISO 8601 text, and a `search` or a `subject` is `'(hidden)'`. */
  readonly filter: Readonly<Record<string, string | boolean>>;
}

export interface AuditQuery {
  /** From 1 to 1,000. Default: 50. */
  readonly limit?: number | undefined;
  /** The `cursor` of the page before. */
  readonly cursor?: string | undefined;
}

export interface AuditPage {
  /** Newest first. */
  readonly entries: readonly AuditEntry[];
  /** Undefined on the last page. */
  readonly cursor: string | undefined;
}
