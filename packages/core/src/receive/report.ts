import { isObserved, publish } from '../contract/channels.js';
import type { WebhookError, WebhookErrorCode } from '../contract/errors.js';
import type { Incoming, Seen } from '../contract/incoming.js';
import type { Reading } from '../contract/reading.js';
import { quote } from '../lib/values.js';
import { runObserver, warn, warnSparingly } from '../lib/warn.js';
import type { Settings } from './settings.js';

/** What a wrong secret or clock does to a request that is otherwise as the provider writes it. */
const SET_UP_MISTAKES: readonly WebhookErrorCode[] = ['signature_mismatch', 'unknown_key', 'stale_timestamp'];

const SHORTEST_RUN = 3;
// A stranger chooses the paths and scopes.
const MOST_RUNS = 1000;
const LONGEST_RUN_NAME = 200;

/** Reads the clock only if someone is listening. */
export function startClock(): number | undefined {
  const isWanted =
    isObserved('sealhook:verified') || isObserved('sealhook:refused') || isObserved('sealhook:duplicate');
  return isWanted ? performance.now() : undefined;
}

export function reportVerified(
  settings: Settings,
  startedAt: number | undefined,
  events: number,
  duplicates: number,
): void {
  settings.hasAccepted = true;
  if (startedAt === undefined) return;
  const provider = settings.scheme.name;
  const duration = performance.now() - startedAt;
  publish('sealhook:verified', { provider, code: 'verified', duration, events });
  if (duplicates > 0)
    publish('sealhook:duplicate', { provider, code: 'duplicate', duration, events: duplicates });
}

export function reportRefused(
  settings: Settings,
  { request, headers, method, target, rest = [] }: Incoming,
  error: WebhookError,
  { body, url, isAuthentic, scope }: Seen,
  startedAt: number | undefined,
): void {
  const { scheme, onReject } = settings;
  if (startedAt !== undefined) {
    const duration = performance.now() - startedAt;
    publish('sealhook:refused', { provider: scheme.name, code: error.code, status: error.status, duration });
  }
  warnIfUnnoticed(settings, error, isAuthentic);
  if (settings.hasAccepted && !onReject && !isAuthentic && error.status < 500)
    warnOfRun(settings, error, target, scope);
  // A body that holds the secret is kept from the observer, who is likely to log it.
  const shown = scheme.credentialField === undefined ? body : undefined;
  if (onReject)
    runObserver('onReject', () => onReject(error, request, { headers, method, body: shown, url }, ...rest));
}

function warnIfUnnoticed(settings: Settings, error: WebhookError, isAuthentic: boolean): void {
  const warn = (code: string, summary: string): void =>
    warnSparingly(code, `${summary}: ${error.message}. ${error.hint}`, settings);
  const { name } = settings.scheme;
  // Default error handlers log only the stack, and this fault fails every delivery until it is fixed.
  if (error.code === 'raw_body_unavailable') {
    warn('SEALHOOK_RAW_BODY_UNAVAILABLE', `The ${name} route cannot verify anything`);
  } else if (error.code === 'body_too_large' && 'cause' in error) {
    // The app's own limit is easily lower than what the sender sends, and nothing else reports it.
    warn('SEALHOOK_SERVER_LIMIT', `The ${name} route could not verify a request`);
  } else if (isAuthentic && error.status < 500) {
    warn('SEALHOOK_AUTHENTIC_REFUSED', `An authentic ${name} delivery was refused`);
  } else if (!settings.hasAccepted && !settings.onReject && SET_UP_MISTAKES.includes(error.code)) {
    warn('SEALHOOK_NOTHING_ACCEPTED', `The ${name} route has accepted no delivery yet, and refused one`);
  }
}

// One refusal on a route that has worked is likely a stranger's. Several in a row may be a secret that was rotated.
function warnOfRun(settings: Settings, error: WebhookError, target: string, scope: string | undefined): void {
  const { refusalsInARow, scheme } = settings;
  const name = runName(target, scope);
  const count = (refusalsInARow.get(name) ?? 0) + 1;
  if (refusalsInARow.size >= MOST_RUNS) refusalsInARow.clear();
  refusalsInARow.set(name, count);
  if (count < SHORTEST_RUN) return;
  // The path is not shown, since it can hold a token.
  const whose = scope === undefined ? '' : ` for the scope ${quote(scope)}`;
  const summary = `The ${scheme.name} route has refused ${count} requests in a row${whose}`;
  warnSparingly('SEALHOOK_REFUSING', `${summary}: ${error.message}. ${error.hint}`, settings);
}

/** Each tenant's run is its own, so that another's deliveries do not hide it. */
function runName(target: string, scope: string | undefined): string {
  return (scope ?? target.replace(/\?.*/s, '')).slice(0, LONGEST_RUN_NAME);
}

export function endRefusals({ refusalsInARow }: Settings, { target }: Incoming, { scope }: Seen): void {
  if (refusalsInARow.size === 0) return;
  // A request that is refused by its headers alone has no scope, so it counts under its path.
  for (const known of [scope, undefined]) refusalsInARow.delete(runName(target, known));
}

const warnedRoutes = new WeakSet<Settings>();

/**
 * For a route with a store or an inbox, whose owner expects each event to run once. It waits for an event,
 * since only then is it known whether a `verify` function gives an id.
 */
export function warnOfRepeats(settings: Settings, { events, faults }: Reading): void {
  if (!events.some(({ id }, index) => id === undefined && !faults?.has(index))) return;
  if (warnedRoutes.has(settings)) return;
  warnedRoutes.add(settings);
  warn(
    'SEALHOOK_NO_EVENT_ID',
    `A ${settings.scheme.name} event has no id, so repeats will run. Make its handler safe to run twice, or set "eventId".`,
  );
}
