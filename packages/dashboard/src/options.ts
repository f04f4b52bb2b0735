import type { Inbox, InboxRecord } from '@sealhook/core';
import { badOption, checkFunction, checkKnownNames, isObject } from '@sealhook/core/portable';

/** `true` allows everything, and `'read'` allows no change. Anything else refuses. */
export type DashboardAccess = boolean | 'read' | null | undefined;

// TypeScript widens the result of `async () => 'read'` to a string.
type Promised = PromiseLike<DashboardAccess | string>;

// biome-ignore lint/suspicious/noExplicitAny: one mask sees every provider's payloads.
export type Mask = (payload: any, record: InboxRecord) => unknown;

/** What is shown, whoever serves it. */
export interface ContentOptions {
  readonly inbox: Inbox;
  /**
   * Returns the payload as it may be seen. What it leaves out is kept from searches, errors, ids and subjects too.
   * If it throws or returns nothing, the whole event is hidden.
   */
  readonly mask?: Mask | undefined;
  /** Seconds for which an event may be due before that is a problem. Default: 300. */
  readonly maxWait?: number | undefined;
  /** Seconds for which an event may keep failing before that is an error. Default: 900. */
  readonly maxFailing?: number | undefined;
  /** Seconds for which each provider may send nothing, such as `{ stripe: 86400 }`. */
  readonly maxSilence?: Readonly<Record<string, number>> | undefined;
}

export interface DashboardOptions<Request> extends ContentOptions {
  /** Asked about every request. If it throws, the request is refused. */
  readonly authorize: (request: Request) => DashboardAccess | Promised;
  /** Names who makes a change, for the audit trail. If it throws, the change is refused. */
  readonly actor?: ((request: Request) => string | undefined | PromiseLike<string | undefined>) | undefined;
}

export interface PrefixOption {
  /** The dashboard's path, such as `/admin/webhooks`. Without it, every request that it is given is its own. */
  readonly prefix?: string | undefined;
}

const NAMES = ['inbox', 'authorize', 'actor', 'mask', 'maxWait', 'maxFailing', 'maxSilence'];

const isDuration = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

export function checkOptions(options: DashboardOptions<never> & PrefixOption, ownNames: string[]): void {
  checkKnownNames('options', options, [...NAMES, ...ownNames]);
  const { inbox, authorize, mask, maxSilence = {}, prefix } = options;
  if (typeof inbox?.health !== 'function') {
    throw badOption('inbox', 'must be the result of sqliteInbox() or postgresInbox()');
  }
  if (typeof authorize !== 'function') {
    throw badOption('authorize', `is required: a function of the request that returns true, 'read' or false`);
  }
  checkFunction('actor', options.actor);
  checkFunction('mask', mask);
  for (const name of ['maxWait', 'maxFailing'] as const) {
    if (options[name] !== undefined && !isDuration(options[name]))
      throw badOption(name, 'must be a number of seconds');
  }
  if (!isObject(maxSilence) || !Object.values(maxSilence).every(isDuration)) {
    throw badOption('maxSilence', 'must give seconds for each provider, such as { stripe: 86400 }');
  }
  if (prefix !== undefined && typeof prefix !== 'string') throw badOption('prefix', 'must be a path');
}
