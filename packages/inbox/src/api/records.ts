/** `dead` has failed for good, and `unhandled` found no handler. Both are kept until replayed or removed. */
export type InboxState = 'pending' | 'running' | 'done' | 'dead' | 'unhandled';

/** One stored event. */
export interface InboxRecord {
  /** The inbox's own id for it, which `get`, `replay` and `remove` take. */
  readonly id: string;
  readonly provider: string;
  readonly scope: string | undefined;
  /** The provider's id for it. */
  readonly eventId: string | undefined;
  readonly type: string | undefined;
  readonly state: InboxState;
  /** How many attempts have started. */
  readonly attempts: number;
  /** Why it last failed. Undefined once it is done. */
  readonly error: string | undefined;
  readonly receivedAt: Date;
  /** The object that it is about, where the provider or `work` names one. */
  readonly subject: string | undefined;
  /** Its `latest` handler was skipped, because one had succeeded for a newer event. */
  readonly isSuperseded: boolean;
  /** The sender's own deliveries never brought it, and `recover` did. */
  readonly isRecovered: boolean;
  /** Its route refused it, and it came out of the quarantine once the secret was right. */
  readonly isReverified: boolean;
  /** The app stored it with `add`, so no signature vouches for it. */
  readonly isAdded: boolean;
  readonly isErased: boolean;
}

/** An error that a handler threw, or one that caused it. */
export interface InboxCause {
  readonly name: string;
  readonly message: string;
  readonly code?: string | undefined;
  readonly stack?: string | undefined;
}

export interface InboxAttempt {
  readonly startedAt: Date;
  /** In seconds. Undefined if it is still running, or its end was not seen. */
  readonly duration: number | undefined;
  /** Undefined if it succeeded or is still running. */
  readonly error: string | undefined;
  /** The error that was thrown, and then its causes. They are kept for the last five failures. */
  readonly causes: readonly InboxCause[];
}

export interface InboxDetails extends InboxRecord {
  /** Undefined once `payloadRetention` has passed. It can hold a `bigint`, which `JSON.stringify` refuses. */
  readonly payload: unknown;
  /** Set if it has a payload that this process cannot decrypt. `payload` is then undefined. */
  readonly isUndecryptable?: true;
  /** Oldest first. */
  readonly history: readonly InboxAttempt[];
  /** As the delivery had it. It goes when the payload does. */
  readonly unsigned: Readonly<Record<string, string | undefined>>;
  /** When a `pending` event may run. Undefined while it waits for a key. */
  readonly dueAt: Date | undefined;
  /** Why an event is `pending`. `'later'` follows a `RetryLater`, and `'key'` stands for a subject too. */
  readonly waitsFor: 'worker' | 'retry' | 'later' | 'key' | undefined;
}

/** An event must match every field that is given. */
export interface InboxFilter {
  readonly state?: InboxState | undefined;
  readonly provider?: string | undefined;
  readonly scope?: string | undefined;
  readonly type?: string | undefined;
  readonly eventId?: string | undefined;
  readonly subject?: string | undefined;
  /** A whole event id or subject, or any part of a name or value in the payload. Case matters. */
  readonly search?: string | undefined;
  /** Received at or after this time. */
  readonly since?: Date | undefined;
  /** Received before this time. */
  readonly until?: Date | undefined;
  /** It has failed or met `RetryLater`, and is neither `done` nor `dead` yet. */
  readonly isFailing?: boolean | undefined;
  /** It is not finished, and has needed a worker since before this time. So has one whose process died before then. */
  readonly dueBefore?: Date | undefined;
  readonly hasScope?: boolean | undefined;
  /** The inbox's own ids, 10,000 at most. */
  readonly ids?: readonly string[] | undefined;
}

export interface InboxQuery extends InboxFilter {
  /** From 1 to 1,000. Default: 50. */
  readonly limit?: number | undefined;
  /** The `cursor` of the page before. */
  readonly cursor?: string | undefined;
  /** Which come first. Without it the newest do, but a search starts with the events whose id or subject is the text. */
  readonly order?: 'newest' | 'oldest' | undefined;
}

export interface InboxPage {
  /** With `search`, a page can be short or empty and still not be the last. */
  readonly records: readonly InboxRecord[];
  /** Undefined on the last page. */
  readonly cursor: string | undefined;
  /** Set if the query had an `order` and a `cursor`. In the other order, it leads to the events before this page. */
  readonly cursorBack?: string | undefined;
}
