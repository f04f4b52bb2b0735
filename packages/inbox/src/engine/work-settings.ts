import type { LatestContext, StopOptions, WorkContext, WorkOptions } from '../api/work.js';
import {
  badOption,
  checkCount,
  checkFunction,
  checkKnownNames,
  checkSchema,
  checkSeconds,
  type FindHandler,
  type Ordering,
  type PayloadReaders,
  resolveProvider,
  routeByType,
  type Scheme,
} from '../core.js';
import type { Source } from '../storage/driver.js';
import { storeText } from '../storage/text.js';

const DEFAULT_CONCURRENCY = 10;
// With these three, the last attempt comes about three days after the first.
const DEFAULT_ATTEMPTS = 24;
const DEFAULT_BACKOFF_SECONDS = 5;
const LONGEST_WAIT_MS = 6 * 3_600_000;
const JITTER = 0.2;
const DEFAULT_TIMEOUT_SECONDS = 15 * 60;

// `toPgBoss` and `toBullMq` put their own name under this on the handlers that they make.
const QUEUE_HANDLER = Symbol.for('sealhook.queueHandler');

const OPTION_NAMES: readonly (keyof WorkOptions)[] = [
  'provider',
  'scope',
  'on',
  'latest',
  'subject',
  'version',
  'key',
  'recover',
  'concurrency',
  'attempts',
  'backoff',
  'timeout',
  'onError',
  'parse',
  'schema',
];

/** A worker's options, checked and with defaults filled in. */
export interface WorkSettings extends PayloadReaders, Ordering, Pick<WorkOptions, 'key' | 'onError'> {
  readonly source: Source;
  readonly scheme: Scheme;
  readonly on: FindHandler<WorkContext> | undefined;
  readonly latest: FindHandler<LatestContext> | undefined;
  readonly concurrency: number;
  readonly attempts: number;
  readonly backoffMs: number;
  readonly timeoutMs: number;
}

export function workSettings(options: WorkOptions, ...otherNames: string[]): WorkSettings {
  checkKnownNames('options', options, [...OPTION_NAMES, ...otherNames]);
  const { on, latest, subject, version, key, onError, parse, schema } = options;
  for (const name of ['subject', 'version', 'key', 'onError', 'parse'] as const)
    checkFunction(name, options[name]);
  checkSchema(schema);
  const { scheme } = resolveProvider(options.provider);
  checkNoQueueHandlers(latest);
  if (latest !== undefined) checkOrdering(options, scheme);
  return {
    source: { provider: scheme.name, scope: storeText(checkScope(options.scope)) },
    scheme,
    on: on === undefined && latest !== undefined ? undefined : routeByType(on, scheme),
    latest: latest === undefined ? undefined : routeByType(latest, scheme, 'latest'),
    subject,
    version,
    key,
    concurrency: checkCount('concurrency', options.concurrency ?? DEFAULT_CONCURRENCY, 1000),
    attempts: checkCount('attempts', options.attempts ?? DEFAULT_ATTEMPTS, 1000),
    backoffMs: checkSeconds('backoff', options.backoff ?? DEFAULT_BACKOFF_SECONDS, 86_400) * 1000,
    timeoutMs: checkSeconds('timeout', options.timeout ?? DEFAULT_TIMEOUT_SECONDS, 12 * 3600) * 1000,
    onError,
    parse,
    schema,
  };
}

export function checkScope(scope: string | undefined): string | undefined {
  if (scope === undefined || (typeof scope === 'string' && scope.trim() !== '')) return scope;
  throw badOption('scope', 'must be a non-empty string, or be left out');
}

function checkNoQueueHandlers(latest: WorkOptions['latest']): void {
  for (const [type, handler] of Object.entries(latest ?? {})) {
    const maker: string | undefined = Object(handler)[QUEUE_HANDLER];
    if (maker === undefined) continue;
    throw badOption(
      `latest['${type}']`,
      `cannot be ${maker}(), since a queue does not keep the order. Put it in "on".`,
    );
  }
}

function checkOrdering(options: WorkOptions, { name, declaration }: Scheme): void {
  // A provider with a subject and no version has said that its events cannot be ordered, and they run as tied.
  if (declaration.subject) return;
  const missing = (['subject', 'version'] as const).find((rule) => !options[rule] && !declaration[rule]);
  if (missing === undefined) return;
  throw badOption(
    'latest',
    `needs the option "${missing}", since ${name} has no rule of its own. "subject" gives the object that an event is about, and "version" what makes one event newer.`,
  );
}

/** Undefined where there is no limit. */
export function stopTimeoutMs(options: StopOptions = {}): number | undefined {
  // Released programs pass `close` as a listener, which gives it a signal's name or a framework's object.
  const timeout = options?.timeout;
  if (timeout === undefined || timeout === 0) return timeout;
  return checkSeconds('timeout', timeout, 86_400) * 1000;
}

/** The wait after the given attempt has failed. */
export function retryDelayMs({ backoffMs }: WorkSettings, attempt: number): number {
  const wait = Math.min(backoffMs * 2 ** (attempt - 1), Math.max(backoffMs, LONGEST_WAIT_MS));
  return Math.round(wait * (1 + JITTER * Math.random()));
}
