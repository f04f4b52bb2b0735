import type { ProviderInput, RouteInbox } from '../core.js';
import type { AuditPage, AuditQuery, ChangeOptions } from './audit.js';
import type { HealthOptions, InboxHealth } from './health.js';
import type { AddedEvent, ChangePlan, EventChange, EventChangeOptions, ReplayOptions } from './mending.js';
import type {
  QuarantinedDetails,
  QuarantineOptions,
  QuarantinePage,
  QuarantineQuery,
  ReverifyOptions,
  ReverifyResult,
} from './quarantine.js';
import type { InboxDetails, InboxFilter, InboxPage, InboxQuery, InboxState } from './records.js';
import type { RecoverOptions, RecoverResult, RecoverySource } from './recovery.js';
import type { InboxTracer } from './tracer.js';
import type {
  InboxWorker,
  PauseOptions,
  ResumeOptions,
  StopOptions,
  WorkOnceOptions,
  WorkOnceResult,
  WorkOptions,
} from './work.js';

/** 32 bytes, as bytes, hex or base64. Undefined is allowed for the sake of `process.env`, and throws. */
type EncryptionKey = string | Uint8Array | undefined;

/** The options of every inbox. Times are in seconds. */
export interface InboxOptions {
  /** How long an event stays with a process that died. It is renewed while the handler runs. Default: 15. */
  readonly lease?: number | undefined;
  /** How long the payload and the errors of a `done` event are kept. Default: 3 days. */
  readonly payloadRetention?: number | undefined;
  /** How long a `done` event is remembered, so that a repeat of it is ignored. Default: 30 days. */
  readonly retention?: number | undefined;
  /** How long an `unhandled` event is kept. Default: until it is replayed or removed. */
  readonly unhandledRetention?: number | undefined;
  /** How long a `dead` event keeps its payload and its errors, from its last attempt. Default: for good. */
  readonly deadRetention?: number | undefined;
  /** Encrypts payloads, errors and kept requests. Of a list, the first encrypts and any decrypts. */
  readonly encryptionKey?: EncryptionKey | readonly EncryptionKey[];
  /** How long a route waits for its write before it answers 503. Default: 5. */
  readonly timeout?: number | undefined;
  /** Keeps the requests that a wrong or missing secret made a route refuse, until the right one lets them in. */
  readonly quarantine?: boolean | QuarantineOptions | undefined;
  /** With `false`, an inbox that does not exist is an error. Default: `true`. */
  readonly create?: boolean | undefined;
}

/** Keeps events on disk from before they are acknowledged until they have been handled. */
export interface Inbox<Tx = unknown> extends RouteInbox {
  /** Starts handling one provider's events, and resolves once it has started. */
  work<Payload = never, const P extends ProviderInput = ProviderInput>(
    options: WorkOptions<Payload, P, Tx>,
  ): Promise<InboxWorker>;
  /** Handles the events that are due, and leaves nothing running. For schedulers, serverless hosts and tests. */
  workOnce<Payload = never, const P extends ProviderInput = ProviderInput>(
    options: WorkOnceOptions<Payload, P, Tx>,
  ): Promise<WorkOnceResult>;
  /** Within two seconds, no instance starts another handler for these events. Routes go on storing them. */
  pause(which: PauseOptions, options?: ChangeOptions): Promise<void>;
  /** Ends the pause with this provider and scope, and says whether there was one. */
  resume(which: ResumeOptions, options?: ChangeOptions): Promise<boolean>;
  /** Asks the vendor what it sent, and brings in the events that never came. */
  recover(source: RecoverySource, options?: RecoverOptions): Promise<RecoverResult>;
  /** Stores events that your app vouches for, as for an import or a test, and counts those that were new. */
  add(events: AddedEvent | readonly AddedEvent[], options?: ChangeOptions): Promise<number>;
  /** Verifies one scope's kept requests with this secret. The authentic ones become events. */
  reverify(which: ReverifyOptions, options?: ChangeOptions): Promise<ReverifyResult>;
  listQuarantined(query?: QuarantineQuery): Promise<QuarantinePage>;
  /** Undefined if there is no such request. */
  getQuarantined(id: string): Promise<QuarantinedDetails | undefined>;
  /** Says what needs someone's attention. Trouble with the database is a problem in the answer, not a throw. */
  health(options?: HealthOptions): Promise<InboxHealth>;
  list(query?: InboxQuery): Promise<InboxPage>;
  /** Undefined if there is no such event. */
  get(id: string): Promise<InboxDetails | undefined>;
  counts(): Promise<Record<InboxState, number>>;
  /** Counts what a change would reach, and changes nothing. */
  plan(change: EventChange, which: string | InboxFilter): Promise<ChangePlan>;
  /** Makes events due now, and counts them. It skips those that are running or whose payload is gone. */
  replay(which: string | InboxFilter, options?: ReplayOptions): Promise<number>;
  /** Deletes events, and counts them. It skips those that are running. */
  remove(which: string | InboxFilter, options?: EventChangeOptions): Promise<number>;
  /** Drops what events say, and counts them. They end `done`, and neither a repeat nor recovery brings them back. */
  erase(which: string | InboxFilter, options?: EventChangeOptions): Promise<number>;
  /** Who changed what in the last 400 days. */
  audit(query?: AuditQuery): Promise<AuditPage>;
  /** Rewrites with the first key what is in clear or under another, and counts the events and kept requests. */
  reencrypt(): Promise<number>;
  /** Applies the retention times now. Workers do this once a minute. */
  prune(): Promise<void>;
  /** Called by `instrument`, which applications use instead. It gives the function that undoes it. */
  trace(tracer: InboxTracer): () => void;
  /** Stops the workers, waits for their handlers, and lets go of the database. */
  close(options?: StopOptions): Promise<void>;
}
