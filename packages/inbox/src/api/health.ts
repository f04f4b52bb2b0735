import type { InboxFilter } from './records.js';

export interface HealthOptions {
  /** Seconds for which an event may be due before the inbox counts as stalled. Default: 300. */
  readonly maxWait?: number | undefined;
  /** Seconds for which an event may keep failing before that is an error. Default: 900. */
  readonly maxFailing?: number | undefined;
  /** By provider, the seconds without a new event after which it counts as silent. */
  readonly maxSilence?: Readonly<Record<string, number>> | undefined;
}

export interface HealthProblem {
  readonly code:
    | 'stalled'
    | 'failing'
    | 'stuck'
    | 'dead'
    | 'unavailable'
    | 'undecryptable'
    | 'recovery_failing'
    | 'recovery_gap'
    | 'endpoint_disabled'
    | 'silent'
    | 'refusing'
    | 'paused';
  /** Undefined for a problem of the whole inbox. */
  readonly provider: string | undefined;
  /** Set where the problem is one scope's. */
  readonly scope: string | undefined;
  /** When it began, or the earliest time at which it is known to have been there. */
  readonly since: Date;
  readonly severity: 'error' | 'warning';
  /** What is wrong, and what to do about it. */
  readonly message: string;
  /** Finds the events that it is about, if it is about stored ones. */
  readonly filter?: InboxFilter | undefined;
}

export interface ProviderHealth {
  readonly provider: string;
  readonly pending: number;
  readonly running: number;
  readonly dead: number;
  readonly unhandled: number;
  /** Since when the event that has waited longest could have run. Undefined if none is due. */
  readonly oldestDueAt: Date | undefined;
  readonly lastReceivedAt: Date | undefined;
  /** The refused requests of the last day, by error code. In a flood, the latest may not be counted yet. */
  readonly refusals: Readonly<Record<string, number>>;
  /** How many refused requests are in the quarantine. */
  readonly quarantined: number;
  /** How many requests of the last day the quarantine had no room for, or gave up to make room. */
  readonly notKept: number;
}

export interface InboxHealth {
  /** False if a problem is an `error`. */
  readonly ok: boolean;
  readonly problems: readonly HealthProblem[];
  readonly providers: readonly ProviderHealth[];
}
