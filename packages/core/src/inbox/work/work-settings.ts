import type { WebhookEvent } from '../../contract/delivery.js';
import type { Handler } from '../../contract/handlers.js';
import type { PayloadReaders } from '../../contract/inbox.js';
import { type FindHandler, routeByType } from '../../dispatch/handlers.js';
import {
  badOption,
  checkCount,
  checkFunction,
  checkKnownNames,
  checkSchema,
  checkSeconds,
} from '../../lib/check-options.js';
import { resolveProvider } from '../../providers/index.js';
import type { WorkContext, WorkOptions } from '../api/inbox.js';
import type { Source } from '../storage/backend.js';
import { storeText } from '../storage/rows.js';

const DEFAULT_CONCURRENCY = 10;
// With these three, the last attempt comes about three days after the first.
const DEFAULT_ATTEMPTS = 24;
const DEFAULT_BACKOFF_SECONDS = 5;
const LONGEST_WAIT_MS = 6 * 3_600_000;
const JITTER = 0.2;
const DEFAULT_TIMEOUT_SECONDS = 15 * 60;

const OPTION_NAMES: readonly (keyof WorkOptions)[] = [
  'provider',
  'scope',
  'on',
  'key',
  'concurrency',
  'attempts',
  'backoff',
  'timeout',
  'onError',
  'parse',
  'schema',
];

export type WorkHandler = Handler<WebhookEvent, WorkContext<unknown>>;

/** A worker's options, checked and with defaults filled in. */
export interface WorkSettings extends PayloadReaders, Pick<WorkOptions, 'key' | 'onError'> {
  readonly source: Source;
  readonly handlerFor: FindHandler<WorkContext<unknown>>;
  readonly concurrency: number;
  readonly attempts: number;
  readonly backoffMs: number;
  readonly timeoutMs: number;
}

export function workSettings(options: WorkOptions): WorkSettings {
  checkKnownNames('options', options, OPTION_NAMES);
  const { scope, key, onError, parse, schema } = options;
  for (const name of ['key', 'onError', 'parse'] as const) checkFunction(name, options[name]);
  if (scope !== undefined && (typeof scope !== 'string' || scope.trim() === '')) {
    throw badOption('scope', 'must be a non-empty string; leave it out to handle every scope');
  }
  checkSchema(schema);
  const { scheme } = resolveProvider(options.provider);
  return {
    source: { provider: scheme.name, scope: storeText(scope) },
    handlerFor: routeByType(options.on, scheme),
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

/** The wait after the given attempt has failed. */
export function retryDelayMs({ backoffMs }: WorkSettings, attempt: number): number {
  const wait = Math.min(backoffMs * 2 ** (attempt - 1), Math.max(backoffMs, LONGEST_WAIT_MS));
  return Math.round(wait * (1 + JITTER * Math.random()));
}
