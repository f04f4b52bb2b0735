import type { OwnTransaction } from '../api/work.js';
import type { RouteInbox } from '../core.js';
import type { Keyring } from './keyring.js';
import type { NewRow, Row, Sql, SqlValue } from './rows.js';

/** The events that one worker takes. `scope` is in its stored form, and null stands for every scope. */
export interface Source {
  readonly provider: string;
  readonly scope: string | null;
}

/** A running event. Whatever is done with it takes effect only while the row still has this row's `ticket`. */
export interface Claim {
  readonly row: Row;
  /** The event was already running, in a process that has gone quiet. No new attempt has been counted. */
  readonly wasInterrupted: boolean;
}

/** What else limits a claim, beside the number of events. */
export interface ClaimBounds {
  /** This many events can start at once, and are claimed whatever their size. */
  readonly freeSlots: number;
  /** No more are claimed once the payloads add up to this. */
  readonly bytes: number;
  /** One suspect may be among them. Otherwise suspects are passed over. */
  readonly takesSuspect: boolean;
  /** For a source with every scope: the scopes to pass over. */
  readonly pausedScopes?: readonly string[] | undefined;
  /** For a source with every scope: the `turn` that its last claim gave. */
  readonly turn?: string | undefined;
  /** Its last claim said `mayHaveMore`. */
  readonly hasBacklog?: boolean | undefined;
}

export interface Claimed<Held extends Claim = Claim> {
  readonly claims: readonly Held[];
  /** Asking again at once could give more. */
  readonly mayHaveMore: boolean;
  /** Scopes take turns in the order of their names, and the next claim goes on after this one. No scope is empty text. */
  readonly turn?: string | undefined;
}

/** What a row becomes when its attempt ends. Text is in its stored form. */
export interface Settlement {
  readonly state: Exclude<Row['state'], 'running'>;
  readonly attempts: number;
  readonly error: string | null;
  readonly history: string;
  /** For `pending`: how long until it is due. */
  readonly delayMs: number;
}

/** The newest version of a subject that a `latest` handler has succeeded for. */
export interface VersionRow {
  readonly subject_key: string;
  /** Empty while no event of the subject has had one. */
  readonly version: string;
  /**
   * The id of the event that set it, or null after a tie. After an event that could not be compared, it is `?` and a
   * time.
   */
  readonly set_by: string | null;
  /**
   * Empty for a provider's own subject. For one that a worker's `subject` function gave, it names the provider and
   * scope, and pruning keeps the version while they have an old event. Null if an earlier release wrote it.
   */
  readonly scope_key?: string | null | undefined;
}

export interface LockRequest {
  readonly claim: Claim;
  /** The first goes in the row's `lock_key`, and a second in a hold. */
  readonly keys: readonly string[];
  /** The one among them that stands for a subject. */
  readonly subjectKey: string | undefined;
}

export interface Lock {
  readonly newest: VersionRow | undefined;
}

/** The end of an attempt. All of it is written together. */
export interface Completion {
  readonly claim: Claim;
  readonly settlement: Settlement;
  readonly subject: string | null;
  readonly isSuperseded?: boolean | undefined;
  /** For `pending`: no handler started, so the event goes back to where it was in the queue. */
  readonly keepsPlace?: boolean | undefined;
  /** What `is_suspect` becomes. */
  readonly isSuspect?: boolean | undefined;
  /** What `failing_since` becomes. */
  readonly failingSince?: number | undefined;
  /** When its handler first threw `RetryLater`. */
  readonly postponedAt?: number | undefined;
  readonly newest?: VersionRow | undefined;
  /** The keys that the attempt has. */
  readonly keys: readonly string[];
  /** The handler has ignored a shutdown and is still running, so its keys stay taken for one more lease. */
  readonly keepsKeys?: boolean | undefined;
  /** The handler called `markDone`, so the row may be done already, or be locked by its transaction. */
  readonly mayBeDone?: boolean | undefined;
  /**
   * Set if the worker can go straight on to the next event in line for one of the keys, provided it is of this source.
   */
  readonly takesNext?: Source | undefined;
}

/** An event that was handed a key, and is running already. */
export interface Successor extends Claim, Lock {}

export interface Completed {
  /** `markedDone` means that the handler's own transaction had committed, which stands. */
  readonly status: 'recorded' | 'markedDone' | 'lost';
  readonly successor?: Successor | undefined;
  /** A key went to an event that is now due, for any worker to claim. */
  readonly hasPassedKey?: boolean | undefined;
}

/** The transactions in which one attempt's handler can write. */
export interface AttemptTransaction<Tx> {
  readonly tx: Tx;
  hasBegun(): boolean;
  /** Completes the event and commits, or does neither. Undefined if the handler never used `tx`. */
  commit(completion: Completion): Promise<Completed> | undefined;
  rollBack(): void;
}

export interface DueEvent {
  readonly id: string;
  readonly scope: string | null;
  readonly dueAt: number;
}

/** Yields statements, and gets back the rows of each. It can be run with or without waiting, as each database needs. */
export type Steps<Result> = Generator<Sql, Result, readonly Record<string, unknown>[]>;

/** The database's side of an inbox. Every write is on disk by the time its promise resolves. */
export interface Driver<Tx = unknown> {
  readonly location: RouteInbox['location'];
  /** How often idle workers look for events that they were not told of. */
  readonly pollMs: number;
  /** How many workers may claim at the same time. More would keep routes waiting. */
  readonly claimsAtOnce: number;
  /** The same for workers that have a scope each, if it differs. */
  readonly scopeClaimsAtOnce?: number;
  /** Whether the database has migration 2. Without it, only the first columns of `{events}` exist. */
  isUpgraded(): Promise<boolean>;
  /** Throws, naming the feature and the remedy, unless it has that migration or the one that is given. */
  requireUpgrade(feature: string, migration?: number): Promise<void>;
  /** The number of the last migration that the database has had. */
  migration?(): Promise<number>;
  /** Runs SQL that both databases understand, with `?` for each value, and the placeholders of `dialect.ts`. */
  read<Result = Row>(sql: string, values?: readonly SqlValue[]): Promise<Result[]>;
  /** The same for SQL that changes rows, which it counts. */
  write(sql: string, values?: readonly SqlValue[]): Promise<number>;
  /** Runs the statements that `steps` yields in one transaction. It may be called again if that is rolled back. */
  transact?<Result>(steps: () => Steps<Result>): Promise<Result>;
  /** Atomically stores the rows whose keys are new, and gives each row's id, or undefined for a repeat. */
  insert(rows: readonly NewRow[]): Promise<(string | undefined)[]>;
  /** Gets ready for a worker, and gives the function to call when it stops. `announce` tells it of new events. */
  watch(source: Source, announce: (() => void) | undefined): Promise<() => Promise<void> | void>;
  /** For each source, the event that has been due the longest. */
  findDue(sources: readonly Source[]): Promise<(DueEvent | undefined)[]>;
  /** The same for each of a provider's scopes. */
  findDueByScope?(provider: string): Promise<Omit<DueEvent, 'id'>[]>;
  /**
   * Marks up to `limit` due events as running, and counts an attempt for each. Scopes get even shares of them.
   * It passes over those whose keys the inbox lacks.
   */
  claim(source: Source, limit: number, bounds?: ClaimBounds): Promise<Claimed>;
  /** Takes over a batch of the running events whose leases have ended, but none with one of `ownTickets`. */
  rescue(sources: readonly Source[], ownTickets: readonly string[]): Promise<Claim[]>;
  /**
   * Takes all of the keys or none. If another attempt has one, the event goes back to `pending` with its attempt
   * uncounted, and waits until that key is passed on.
   */
  lock(request: LockRequest): Promise<Lock | undefined>;
  /**
   * Restarts the leases, and says of each whether it was still held, or gives undefined if that cannot be told just
   * now. Of `lostTickets`, only the holds are renewed.
   */
  renew(claims: readonly Claim[], lostTickets?: readonly string[]): Promise<(boolean | undefined)[]>;
  /** Ends the attempt, and passes each of its keys to the event that has waited longest. */
  complete(completion: Completion): Promise<Completed>;
  begin?(claim: Claim): AttemptTransaction<Tx>;
  /** Writes a completion in the handler's own transaction, or with `isPartial`, only its version. */
  markDone?(db: OwnTransaction, completion: Completion, isPartial: boolean): Promise<void>;
  /** Makes due again the events that wait for a key that nobody has, and counts them. */
  sweep(): Promise<number>;
  /**
   * Throws if a route could not store now, and changes nothing. A monitor's own lack of rights does not count.
   * It gives the time that `noteWriteFailure` was last given, in any process.
   */
  checkWritable?(isMonitor: boolean): Promise<number | undefined>;
  /** Keeps a time, or forgets it, in a place that can be written even when an event cannot. */
  noteWriteFailure?(at: number | undefined): Promise<void>;
  /** Clears deleted data out of the files beside the database's own, and says whether it could. */
  scrub?(): Promise<boolean>;
  /** The same for every file and whatever it costs. It throws if it cannot. */
  purge?(): Promise<void>;
  close(): Promise<void>;
}

/** A driver with every member that the inbox relies on. `compat/` fills in those that an earlier one lacks. */
export type FullDriver<Tx = unknown> = Driver<Tx> &
  Required<Pick<Driver, 'migration' | 'transact'>> & {
    /** It has no keys if the inbox stores in clear. */
    readonly keyring: Keyring;
  };
