import type { ProviderInput } from '../core.js';
import type { ChangeOptions } from './audit.js';
import type { InboxState } from './records.js';

export type EventChange = 'replay' | 'erase' | 'remove';

/** What a change would reach now, for a person to confirm. */
export interface ChangePlan {
  /** The events that it can change, by state. */
  readonly counts: Partial<Record<InboxState, number>>;
  /** How many kept requests an `erase` would delete. */
  readonly requests: number;
  /** How many more events match but cannot be changed, for each reason. */
  readonly skipped: Partial<Record<'running' | 'withoutPayload' | 'duplicate' | 'erased', number>>;
  /** Give these to the change as `planned`, all at once or in order. Each is short text, and is valid for a day. */
  readonly parts: readonly string[];
}

export interface EventChangeOptions extends ChangeOptions {
  /** The `parts` of a plan. Only the events that they counted are changed, and a part that comes again does nothing. */
  readonly planned?: readonly string[] | undefined;
}

export interface ReplayOptions extends EventChangeOptions {
  /** Forgets the stored versions of the replayed events' subjects, for when a `version` function was wrong. */
  readonly resetVersions?: boolean | undefined;
  /** Called if some of the events could not be replayed. Without it, that is a warning. */
  readonly onSkipped?: ((skipped: SkippedEvents) => void) | undefined;
}

/** How many events a replay could not take, for each reason. */
export interface SkippedEvents {
  readonly running: number;
  /** Their payloads were pruned or erased. */
  readonly withoutPayload: number;
  /** They were recovered, and the sender's own delivery has been stored since. That copy is the one to replay. */
  readonly duplicate: number;
  /** The same in a sentence. */
  readonly message: string;
}

/** An event that the app vouches for. No signature is checked. */
export interface AddedEvent {
  /** A provider, or the name of one that a route in this process has. */
  readonly provider: ProviderInput | (string & {});
  readonly scope?: string | undefined;
  /** One event as the sender would send it, parsed, and not a whole batch. Any `schema` is applied to it. */
  readonly payload: unknown;
  /** Default: the id that the provider finds in the payload. */
  readonly id?: string | undefined;
  /** Default: the type that the provider finds in the payload. */
  readonly type?: string | undefined;
}
