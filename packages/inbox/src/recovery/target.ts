import type { RecoverySource } from '../api/recovery.js';
import {
  badOption,
  checkCount,
  checkFunction,
  checkSeconds,
  groupName,
  type InboxRoute,
  type PayloadReaders,
  resolveProvider,
  type Scheme,
} from '../core.js';
import type { Routes } from '../intake/routes.js';
import type { FullDriver } from '../storage/driver.js';
import { storeText } from '../storage/text.js';

const DEFAULT_EVERY_SECONDS = 3600;
const YEAR = 365 * 86_400;

/** The inbox that a pass fills. */
export interface RecoveryParts {
  readonly driver: FullDriver;
  readonly routes: Routes;
  readonly retentionMs: number;
  onStored(provider: string, scope: string | undefined): void;
}

/** A source, checked, and the events of the inbox that its list is compared with. */
export interface Target extends RecoveryParts {
  readonly source: RecoverySource;
  readonly scheme: Scheme;
  readonly provider: string;
  readonly scope: string | undefined;
  readonly group: string;
  /** Names its row in the table of recoveries. */
  readonly name: string;
  readonly windowMs: number;
  readonly everyMs: number;
  /** The route in this process that would have stored these events. */
  route(): InboxRoute | undefined;
  /** The `parse` and `schema` to use if this process has no such route. */
  readonly readers: PayloadReaders;
}

export function targetOf(
  parts: RecoveryParts,
  source: RecoverySource,
  scope: string | undefined,
  readers: PayloadReaders = {},
  position = 0,
): Target {
  if (typeof source?.list !== 'function') {
    throw badOption('recover', 'must be a source, such as the result of calling stripeEvents()');
  }
  checkFunction('endpoint', source.endpoint);
  checkFunction('redeliver', source.redeliver);
  if (source.maxUnanswered !== undefined) checkCount('maxUnanswered', source.maxUnanswered, 1000);
  const { scheme } = resolveProvider(source.provider);
  const group = groupName(scheme.name, scope);
  return {
    ...parts,
    source,
    scheme,
    provider: scheme.name,
    scope,
    group,
    name: `${group} ${storeText(String(source.name ?? position).slice(0, 200))}`,
    windowMs: checkSeconds('window', source.window, 100 * YEAR) * 1000,
    everyMs: Math.ceil(checkSeconds('every', source.every ?? DEFAULT_EVERY_SECONDS, 30 * 86_400) * 1000),
    route: () => parts.routes.find(scheme.name, scope),
    readers,
  };
}
