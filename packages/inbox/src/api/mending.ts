import type { ProviderInput } from '../core.js';
import type { ChangeOptions } from './audit.js';

export interface ReplayOptions extends ChangeOptions {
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
