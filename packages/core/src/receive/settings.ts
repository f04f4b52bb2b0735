import type { StandardSchemaV1 } from '@standard-schema/spec';
import { InflationQueue } from '../body/inflation-queue.js';
import type { Parse } from '../body/parse-body.js';
import type { WebhookEvent } from '../contract/delivery.js';
import type { HandlerContext } from '../contract/handlers.js';
import { Deduplicator } from '../dedupe/deduplicator.js';
import { HandOver } from '../dispatch/hand-over.js';
import { type FindHandler, routeByType } from '../dispatch/handlers.js';
import {
  badOption,
  checkFunction,
  checkKnownNames,
  checkSchema,
  checkSeconds,
  checkTolerance,
} from '../lib/check-options.js';
import { resolveProvider } from '../providers/index.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import { createKeySource, type KeySource } from '../signature/key-source.js';
import type { WebhookOptions } from './options.js';
import { checkPublicUrl } from './public-url.js';

export const DEFAULT_LIMIT_BYTES: number = 5 * 1024 * 1024;
const DEFAULT_BODY_TIMEOUT_SECONDS = 15;

const OPTION_NAMES: readonly (keyof WebhookOptions)[] = [
  'provider',
  'secret',
  'on',
  'tolerance',
  'limit',
  'bodyTimeout',
  'now',
  'parse',
  'publicUrl',
  'verifyToken',
  'store',
  'whenStoreFails',
  'inbox',
  'scope',
  'eventId',
  'schema',
  'onReject',
];

/** A route's options, checked and with defaults filled in. */
export interface Settings extends Pick<WebhookOptions, 'publicUrl' | 'verifyToken' | 'onReject'> {
  readonly scheme: Scheme;
  readonly keys: KeySource;
  readonly tolerance: number;
  readonly limit: number;
  readonly bodyTimeoutMs: number;
  readonly now: () => number;
  readonly parse: Parse | undefined;
  readonly inflations: InflationQueue;
  /** Set when the route has `on`. */
  readonly findHandler: FindHandler<HandlerContext> | undefined;
  readonly schema: StandardSchemaV1 | undefined;
  readonly eventId: ((event: WebhookEvent) => unknown) | undefined;
  readonly deduplicator: Deduplicator | undefined;
  /** Set when the route has `inbox`. */
  readonly handOver: HandOver | undefined;
  /** Until it has, a refusal is more likely a mistake in the set-up than a forgery. */
  hasAccepted: boolean;
  /** By scope or path, how many requests have been refused since one was accepted there. */
  readonly refusalsInARow: Map<string, number>;
}

export function defaultLimit(scheme: Scheme): number {
  return Math.max(DEFAULT_LIMIT_BYTES, scheme.maxBodyBytes);
}

export function checkLimit(limit: unknown, name = 'limit'): number {
  const size = typeof limit === 'string' && /^(\d+(?:\.\d+)?) *(?:([kmg])?b)?$/.exec(limit.toLowerCase());
  const parsed = size ? Math.floor(Number(size[1]) * 1024 ** ' kmg'.indexOf(size[2] ?? ' ')) : limit;
  if (typeof parsed === 'number' && Number.isSafeInteger(parsed) && parsed > 0) return parsed;
  throw badOption(name, "must be a positive number of bytes, or a size such as '1mb'");
}

export function createSettings(typedOptions: object): Settings {
  const options = typedOptions as WebhookOptions;
  checkKnownNames('options', options, OPTION_NAMES);
  const { scheme } = resolveProvider(options.provider);
  const { publicUrl, verifyToken, schema } = options;

  for (const name of ['now', 'parse', 'eventId', 'onReject'] as const) checkFunction(name, options[name]);
  if (publicUrl !== undefined && typeof publicUrl !== 'function') checkPublicUrl(publicUrl);
  if (verifyToken !== undefined && (typeof verifyToken !== 'string' || verifyToken === '')) {
    throw badOption('verifyToken', 'must be a non-empty string');
  }
  if (![undefined, 'refuse', 'deliver'].includes(options.whenStoreFails)) {
    throw badOption('whenStoreFails', "must be 'refuse' or 'deliver'");
  }
  checkSchema(schema);
  if (options.inbox !== undefined && scheme.declaration.needsResult) {
    throw badOption('inbox', `cannot go with ${scheme.name}, which needs a handler's result as its answer`);
  }

  const settings: Settings = {
    scheme,
    keys: createKeySource(scheme, options.secret),
    tolerance: checkTolerance(options.tolerance ?? scheme.tolerance),
    limit: checkLimit(options.limit ?? defaultLimit(scheme)),
    bodyTimeoutMs:
      checkSeconds('bodyTimeout', options.bodyTimeout ?? DEFAULT_BODY_TIMEOUT_SECONDS, 3600) * 1000,
    now: options.now ?? (() => Date.now()),
    parse: options.parse as Parse | undefined,
    inflations: new InflationQueue(),
    findHandler: options.on === undefined ? undefined : routeByType(options.on, scheme),
    hasAccepted: false,
    refusalsInARow: new Map(),
    publicUrl,
    verifyToken,
    schema,
    eventId: options.eventId,
    onReject: options.onReject,
    // Last, because they record the route: a route that failed to build must not count as a first one.
    handOver: options.inbox === undefined ? undefined : new HandOver(scheme, options, () => settings),
    deduplicator: options.store === undefined ? undefined : new Deduplicator(scheme, options),
  };
  return settings;
}

/** Whether the route sees each event through by itself, so that it has no handler of the user's to call. */
export function answersItself({ findHandler, handOver }: Settings): boolean {
  return findHandler !== undefined || handOver !== undefined;
}
