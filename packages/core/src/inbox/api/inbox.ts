import type { StandardSchemaV1 } from '@standard-schema/spec';
import type {
  InboxDetails,
  InboxFilter,
  InboxPage,
  InboxQuery,
  InboxRecord,
  InboxState,
  RouteInbox,
} from '../../contract/inbox.js';
import type { ProviderInput } from '../../providers/index.js';
import type { EventOf, Handlers } from '../../receive/event-types.js';

/** The options of every inbox. Times are in seconds. */
export interface InboxOptions {
  /** How long an event stays with a process that died. It is renewed while the handler runs. Default: 15. */
  readonly lease?: number | undefined;
  /** How long the payload of a `done` event is kept. Default: 3 days. */
  readonly payloadRetention?: number | undefined;
  /** How long a `done` event is remembered, so that a repeat of it is ignored. Default: 30 days. */
  readonly retention?: number | undefined;
  /** How long a route waits for its write before it answers 503. Default: 5. */
  readonly timeout?: number | undefined;
  /** With `false`, an inbox that does not exist is an error. Default: `true`. */
  readonly create?: boolean | undefined;
}

/** The second argument of an inbox's handler. */
export interface WorkContext<Tx = undefined> {
  /** The inbox's id for the event, which is the same in every attempt. */
  readonly id: string;
  readonly scope: string | undefined;
  /** From 1. */
  readonly attempt: number;
  /** Aborted at the `timeout`, and when another process may have taken the event over. */
  readonly signal: AbortSignal;
  /** PostgreSQL only: queries in the transaction that marks the event done. */
  readonly tx: Tx;
}

export interface WorkOptions<Payload = never, P extends ProviderInput = ProviderInput, Tx = undefined> {
  /** Whose events to handle: the same as the route's `provider`. */
  readonly provider: P;
  /** Handles only the events of this scope. Default: every scope. */
  readonly scope?: string | undefined;
  /** Handlers by event type. An event goes to its exact type, else the longest `prefix.*`, else `'*'`. */
  readonly on: NoInfer<Handlers<P, Payload, WorkContext<Tx>>>;
  /** Events with the same key never run at the same time, in any process. It promises no order. */
  readonly key?:
    | ((event: NoInfer<EventOf<P, Payload>>) => string | number | bigint | null | undefined)
    | undefined;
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

export interface InboxWorker {
  /** Takes no more events, and resolves when the running handlers have finished. */
  stop(): Promise<void>;
}

/** Keeps events on disk from before they are acknowledged until they have been handled. */
export interface Inbox<Tx = unknown> extends RouteInbox {
  /** Starts handling one provider's events, and resolves once it has started. */
  work<Payload = never, const P extends ProviderInput = ProviderInput>(
    options: WorkOptions<Payload, P, Tx>,
  ): Promise<InboxWorker>;
  list(query?: InboxQuery): Promise<InboxPage>;
  /** Undefined if there is no such event. */
  get(id: string): Promise<InboxDetails | undefined>;
  counts(): Promise<Record<InboxState, number>>;
  /** Makes events due now, and counts them. It skips those that are running or whose payload is gone. */
  replay(which: string | InboxFilter): Promise<number>;
  /** Deletes events, and counts them. It skips those that are running. */
  remove(which: string | InboxFilter): Promise<number>;
  /** Applies `payloadRetention` and `retention` now. Workers do this once a minute. */
  prune(): Promise<void>;
  /** Stops the workers, waits for their handlers, and lets go of the database. */
  close(): Promise<void>;
}
