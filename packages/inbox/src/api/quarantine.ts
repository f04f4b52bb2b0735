import type { EnvSecrets, ProviderInput, Secrets } from '../core.js';

export interface QuarantineOptions {
  /** Seconds for which a request is kept. Default: 7 days, or the inbox's `retention` if that is shorter. */
  readonly retention?: number | undefined;
  /** The most that all kept requests may take, in bytes or as text such as `'10mb'`. Default: 100 MB. */
  readonly maxBytes?: number | string | undefined;
}

export interface ReverifyOptions {
  /** A provider, or the name of one that a route in this process has. */
  readonly provider: ProviderInput | (string & {});
  /** Only this scope's requests are tried. Default: those that have none. */
  readonly scope?: string | undefined;
  /** As a route takes it, but not a function. */
  readonly secret: Secrets | EnvSecrets;
}

export interface ReverifyResult {
  /** How many kept requests were tried. */
  readonly checked: number;
  /** How many of those were authentic, and have left the quarantine. */
  readonly accepted: number;
}

/** A refused request. It is not an event, and nothing in it is verified, not even its scope. */
export interface QuarantinedRequest {
  /** It starts with `q`, so that it cannot be taken for an event's. */
  readonly id: string;
  readonly provider: string;
  readonly scope: string | undefined;
  /** Why it was last refused. */
  readonly code: string;
  readonly receivedAt: Date;
  readonly expiresAt: Date;
}

/** Anyone could have written all of this. Escape it before you show it. */
export interface QuarantinedDetails extends QuarantinedRequest {
  readonly method: string;
  /** The path and query, for a provider that may sign them. */
  readonly target: string | undefined;
  /** Those that were kept, of the last time that it came. */
  readonly headers: Readonly<Record<string, string>>;
  /** As it was sent, so it may be compressed. */
  readonly body: Buffer;
}

export interface QuarantineQuery {
  readonly provider?: string | undefined;
  readonly scope?: string | undefined;
  /** From 1 to 1,000. Default: 50. */
  readonly limit?: number | undefined;
  /** The `cursor` of the page before. */
  readonly cursor?: string | undefined;
}

export interface QuarantinePage {
  /** Newest first. */
  readonly requests: readonly QuarantinedRequest[];
  /** Undefined on the last page. */
  readonly cursor: string | undefined;
}
