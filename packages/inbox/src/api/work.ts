import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { EventOf, Handlers, ProviderInput, SubjectContext, Version } from '../core.js';
import type { InboxRecord } from './records.js';
import type { RecoverySource } from './recovery.js';

/** A transaction of your own: a `pg` client, that of Drizzle, Kysely or Prisma, or one of pg-boss's adapters. */
export type OwnTransaction =
  | { query(text: string, values: string[]): PromiseLike<unknown> }
  | { executeSql(text: string, values: string[]): PromiseLike<unknown> }
  | { execute(text: string): PromiseLike<unknown> }
  | { executeQuery(query: never): PromiseLike<unknown> }
  | { $queryRawUnsafe(text: string): PromiseLike<unknown> };

/** A handler's `tx` on PostgreSQL, with the types that `pg` gives a query. */
export interface Transaction {
  // biome-ignore lint/suspicious/noExplicitAny: a row is `any` in pg too, until its type is named
  query<Row = any>(query: string | QueryConfig, values?: readonly unknown[]): Promise<QueryResult<Row>>;
}

interface QueryConfig {
  readonly text: string;
  readonly values?: readonly unknown[] | undefined;
  readonly name?: string | undefined;
  readonly rowMode?: 'array' | undefined;
  readonly types?: object | undefined;
}

interface QueryResult<Row> {
  rows: Row[];
  rowCount: number | null;
  command: string;
  oid: number;
  fields: QueryField[];
}

interface QueryField
  extends Record<'tableID' | 'columnID' | 'dataTypeID' | 'dataTypeSize' | 'dataTypeModifier', number> {
  name: string;
  format: string;
}

// With no type argument, a context must fit both inboxes, so `Tx` is `unknown`. Its `tx` is still typed.
type TypedIfUnknown<Tx> = Tx & ([Tx] extends [object | undefined] ? unknown : Transaction);

/** The second argument of an inbox's handler. */
export interface WorkContext<Tx = unknown> extends SubjectContext {
  /** The inbox's id for the event, which is the same in every attempt. */
  readonly id: string;
  readonly provider: string;
  /** How many times the event has been handled before, and then replayed. Retries do not change it. */
  readonly replays: number;
  /** From 1. */
  readonly attempt: number;
  readonly receivedAt: Date;
  /** Aborted at the `timeout`, at the end of a shutdown, and when another process may have taken the event over. */
  readonly signal: AbortSignal;
  /** PostgreSQL only: queries in the transaction that marks the event done. */
  readonly tx: TypedIfUnknown<Tx>;
  /** PostgreSQL only: marks the event done in your own transaction. It throws if the attempt has lost the event. */
  readonly markDone: (db: OwnTransaction) => Promise<void>;
}

/** The second argument of a handler in `latest`. */
export interface LatestContext<Tx = unknown> extends WorkContext<Tx> {
  /** sealhook cannot tell whether this event is the newest, so ask the vendor for the object's state. */
  readonly isTied: boolean;
}

type Name = string | number | bigint | null | undefined;

export interface WorkOptions<Payload = never, P extends ProviderInput = ProviderInput, Tx = undefined> {
  /** Whose events to handle: the same as the route's `provider`. */
  readonly provider: P;
  /** Handles only the events of this scope. Default: every scope. */
  readonly scope?: string | undefined;
  /** Handlers by event type. An event goes to its exact type, else the longest `prefix.*`, else `'*'`. */
  readonly on?: NoInfer<Handlers<P, Payload, WorkContext<Tx>>> | undefined;
  /** Handlers that copy an object's state. They skip an event when a newer one of its subject has succeeded. */
  readonly latest?: NoInfer<Handlers<P, Payload, LatestContext<Tx> & WorkContext<Tx>>> | undefined;
  /** The object that an event is about. Default: the provider's rule. */
  readonly subject?: ((event: NoInfer<EventOf<P, Payload>>, context: SubjectContext) => Name) | undefined;
  /** What makes one event of a subject newer than another. Default: the provider's rule. */
  readonly version?: ((event: NoInfer<EventOf<P, Payload>>) => Version | null | undefined) | undefined;
  /** Events with the same key never run at the same time, in any process. It promises no order. */
  readonly key?: ((event: NoInfer<EventOf<P, Payload>>, context: SubjectContext) => Name) | undefined;
  /** Where to look for events that never came. It is done on a schedule, by one instance for all. */
  readonly recover?: RecoverySource | readonly RecoverySource[] | undefined;
  /** How many handlers this worker runs at once. Default: 10. */
  readonly concurrency?: number | undefined;
  /** How many times an event is tried before it is `dead`. Default: 24, which takes about three days. */
  readonly attempts?: number | undefined;
  /** Seconds before the first retry. The wait doubles each time, up to six hours. Default: 5. */
  readonly backoff?: number | undefined;
  /** Seconds after which an attempt has failed and its `signal` is aborted. Default: 15 minutes. */
  readonly timeout?: number | undefined;
  /** Told of each failed attempt. `record.state` is `pending` if there will be another, or else `dead`. */
  readonly onError?: ((error: unknown, record: InboxRecord) => unknown) | undefined;
  /** The route's `parse`, if it makes objects of numbers and the route is in another process. */
  readonly parse?: ((text: string) => unknown) | CallableFunction | undefined;
  /** The route's `schema`. It types the payload, and is run on events stored without its output. */
  readonly schema?: StandardSchemaV1<unknown, Payload> | undefined;
}

export interface WorkOnceOptions<Payload = never, P extends ProviderInput = ProviderInput, Tx = undefined>
  extends WorkOptions<Payload, P, Tx> {
  /** Seconds after which the pass ends, as `stop` does at its `timeout`. Default: no limit. */
  readonly within?: number | undefined;
}

export interface WorkOnceResult {
  /** How many events became `done`. */
  readonly done: number;
  /** How many attempts failed. */
  readonly failed: number;
  /** How many events are still due, and not paused. */
  readonly remaining: number;
}

export interface ResumeOptions {
  /** A provider, or its name. */
  readonly provider: ProviderInput | (string & {});
  /** Default: the pause for all of the provider's events. */
  readonly scope?: string | undefined;
}

export interface PauseOptions extends ResumeOptions {
  /** When the pause ends by itself. Default: only at `resume`. */
  readonly until?: Date | undefined;
}

export interface StopOptions {
  /** Seconds to wait for handlers. Their `signal` is then aborted, and their events go back with no attempt used. */
  readonly timeout?: number | undefined;
}

export interface InboxWorker {
  /** Takes no more events, and resolves when the running handlers have finished. */
  stop(options?: StopOptions): Promise<void>;
}
