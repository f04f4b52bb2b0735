import type { InboxState, RouteInbox } from '../../contract/inbox.js';
import type { NewRow, Row, SqlValue } from './rows.js';

/** The events that one worker takes. `scope` is in its stored form, and null stands for every scope. */
export interface Source {
  readonly provider: string;
  readonly scope: string | null;
}

/** A running event. Whatever is done with it takes effect only while the row still has this row's ticket. */
export interface Claim {
  readonly row: Row;
  /** The event was already running, in a process that has gone quiet. No new attempt has been counted. */
  readonly wasInterrupted: boolean;
}

export interface Claimed<Held extends Claim = Claim> {
  readonly claims: readonly Held[];
  /** Asking again at once could give more. */
  readonly mayHaveMore: boolean;
}

/** What a row becomes when its attempt ends. Text is in its stored form. */
export interface Settlement {
  readonly state: Exclude<InboxState, 'running'>;
  readonly attempts: number;
  readonly error: string | null;
  readonly history: string;
  /** For `pending`: how long until it is due. */
  readonly delayMs: number;
}

/** The transaction that one attempt's handler can write in. */
export interface Transaction<Tx> {
  readonly tx: Tx;
  /** Settles the event and commits, or does neither. Undefined if the handler never used `tx`. */
  commit(settlement: Settlement): Promise<boolean> | undefined;
  rollBack(): void;
}

/** The database's side of an inbox. Every write is on disk by the time its promise resolves. */
export interface Backend<Tx = undefined, Held extends Claim = Claim> {
  readonly location: RouteInbox['location'];
  /** The events' table, quoted for SQL. */
  readonly table: string;
  /** How often an idle worker looks for events that it was not told of. */
  readonly pollMs: number;
  /** Runs SQL that both databases understand, with `?` for each value. */
  read<Result = Row>(sql: string, values: readonly SqlValue[]): Promise<Result[]>;
  /** The same for SQL that changes rows, which it counts. */
  write(sql: string, values: readonly SqlValue[]): Promise<number>;
  /** Atomically stores the rows whose keys are new, and gives each row's id, or undefined for a repeat. */
  insert(rows: readonly NewRow[]): Promise<(string | undefined)[]>;
  /** Gets ready for a worker, and gives the function to call when it stops. `wake` announces new events. */
  watch?(source: Source, wake: () => void): Promise<() => void>;
  /** Marks up to `limit` due events as running, and counts an attempt for each. */
  claim(source: Source, limit: number): Promise<Claimed<Held>>;
  /**
   * Takes `row.lock_key` for this event. If a running event has it, this one goes back to `pending` with
   * its attempt uncounted, and waits until the key is passed on.
   */
  lock(claim: Held): Promise<boolean>;
  /** Restarts the leases, and says of each whether it was still held. */
  renew(claims: readonly Held[]): Promise<boolean[]>;
  /** Ends the attempt, and passes its key to the event that has waited longest. False if the claim was lost. */
  settle(claim: Held, settlement: Settlement): Promise<boolean>;
  begin?(claim: Held): Transaction<Tx>;
  /** Makes due again whatever a crash or a removal has left waiting for nothing. */
  sweep(source: Source): Promise<void>;
  close(): Promise<void>;
}
