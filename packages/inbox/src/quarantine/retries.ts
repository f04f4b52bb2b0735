import { AsyncResource } from 'node:async_hooks';
import {
  type ArrivingDelivery,
  describeError,
  groupName,
  type InboxRoute,
  type SecretFrom,
  sha256,
  warnSparingly,
} from '../core.js';
import { placeholdersFor } from '../storage/dialect.js';
import { FIXED_SCOPE } from '../storage/kept-requests.js';
import { raiseMark, readMarks } from '../storage/marks.js';
import type { Integer } from '../storage/rows.js';
import { fingerprintOf, keysOf, settingsOf } from './route-secrets.js';
import { checkKept, type SecondCheckParts } from './second-check.js';

/** The scopes that have had a delivery are looked up together, and no more often than this. */
const LOOK_EVERY_MS = 2000;
// An old instance can go on keeping requests for as long as a deploy takes. So a new route looks again and again, at
// growing intervals.
const LONGEST_GAP_MS = 60_000;
const LOOKS_AFTER_START = 65;
/** By then, an app has declared its other routes. */
const FIRST_LOOK_MS = 250;
const NAMES_IN_A_READ = 500;
/** In `route`: only a delivery for the request's scope can show which secret is right for it. */
const ANY_ROUTE = '?';

/** The kept requests whose `column` has this value are to be tried with a route's secret. */
interface Retry {
  readonly route: InboxRoute;
  readonly column: 'event_group' | 'route';
  readonly value: string;
  readonly secretFrom: SecretFrom;
}

/** Has routes try their kept requests by themselves: after they start, and after a delivery for the same scope. */
export class Retries {
  readonly #parts: SecondCheckParts;
  // The app's `parse` and `schema` must not run in the context of whichever request came first.
  readonly #context = new AsyncResource('sealhook.quarantine');
  readonly #wanted = new Map<InboxRoute, Map<string, Retry>>();
  /** By provider and `scope` option, the fingerprints of the routes whose secret is no function. */
  readonly #started = new Map<string, Set<string>>();
  #timer: NodeJS.Timeout | undefined;
  #looking: Promise<void> | undefined;
  #lookedAt = -Infinity;

  constructor(parts: SecondCheckParts) {
    this.#parts = parts;
  }

  /** Call it while the route is being built. */
  onStart(route: InboxRoute): void {
    if (typeof route.secret !== 'function') this.#later(0, () => this.#start(route));
  }

  onAccepted(route: InboxRoute, { group, secretFrom = {} }: ArrivingDelivery): void {
    this.#want({ route, column: 'event_group', value: group, secretFrom });
  }

  /**
   * What a request's `route` column gets. A route with one secret and a `scope` function can take any scope, and must
   * not try its secret on another route's. So it knows its own by that function's text, unless two routes share it.
   */
  nameOf(route: InboxRoute): string {
    if (typeof route.scope !== 'function') return FIXED_SCOPE;
    if (typeof route.secret === 'function' || Number(this.#started.get(kindOf(route))?.size) > 1)
      return ANY_ROUTE;
    return sha256([kindOf(route)], 'base64url');
  }

  /** Call it once the signal is aborted. It never rejects. */
  async stopped(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#looking;
  }

  #start(route: InboxRoute): void {
    const fingerprints = this.#started.get(kindOf(route)) ?? new Set();
    const fingerprint = fingerprintOf(route, {});
    // An app may make the same verifier anew for each request.
    if (fingerprints.has(fingerprint)) return;
    this.#started.set(kindOf(route), fingerprints.add(fingerprint));
    const look = (looks: number): void => {
      const name = this.nameOf(route);
      const own = name === FIXED_SCOPE ? groupName(route.provider, route.scope as string | undefined) : name;
      if (name !== ANY_ROUTE)
        this.#want({
          route,
          column: name === FIXED_SCOPE ? 'event_group' : 'route',
          value: own,
          secretFrom: {},
        });
      if (looks < LOOKS_AFTER_START)
        this.#later(Math.min(1000 * 2 ** looks, LONGEST_GAP_MS), () => look(looks + 1));
    };
    this.#later(FIRST_LOOK_MS, () => look(1));
  }

  #want(retry: Retry): void {
    const ofRoute = this.#wanted.get(retry.route) ?? new Map<string, Retry>();
    this.#wanted.set(retry.route, ofRoute.set(retry.value, retry));
    this.#lookSoon();
  }

  #lookSoon(): void {
    if (this.#timer || this.#looking || this.#wanted.size === 0) return;
    this.#timer = this.#later(Math.max(0, this.#lookedAt + LOOK_EVERY_MS - performance.now()), () => {
      this.#timer = undefined;
      this.#looking = this.#look()
        .catch((error) => this.#report(error))
        .then(() => {
          [this.#looking, this.#lookedAt] = [undefined, performance.now()];
          this.#lookSoon();
        });
    });
  }

  /** The timer keeps no process alive, and does nothing once the inbox is closed. */
  #later(ms: number, action: () => void): NodeJS.Timeout {
    const run = (): void => {
      try {
        if (!this.#parts.signal.aborted) action();
      } catch (error) {
        this.#report(error);
      }
    };
    return this.#context.runInAsyncScope(() => setTimeout(run, ms).unref());
  }

  async #look(): Promise<void> {
    const retries = [...this.#wanted.values()].flatMap((ofRoute) => [...ofRoute.values()]);
    this.#wanted.clear();
    await this.#parts.driver.requireUpgrade('quarantine', 3);
    for (const column of ['event_group', 'route'] as const) {
      const rest = retries.filter((retry) => retry.column === column);
      while (rest.length > 0) {
        const some = rest.splice(0, NAMES_IN_A_READ);
        const newest = await this.#readNewest(column, some);
        for (const retry of some) {
          const serial = newest.get(retry.value);
          if (serial !== undefined) await this.#retry(retry, serial).catch((error) => this.#report(error));
        }
      }
    }
  }

  /** The highest serial number for each value that has kept requests. */
  async #readNewest(column: Retry['column'], retries: readonly Retry[]): Promise<Map<string, number>> {
    const providers = [...new Set(retries.map(({ route }) => route.provider))];
    const values = retries.map(({ value }) => value);
    const rows = await this.#parts.driver.read<{ name: string; serial: Integer }>(
      `SELECT ${column} AS name, max(serial) AS serial FROM {quarantine}
        WHERE provider IN (${placeholdersFor(providers)}) AND ${column} IN (${placeholdersFor(values)}) GROUP BY ${column}`,
      [...providers, ...values],
    );
    return new Map(rows.map(({ name, serial }) => [name, Number(serial)]));
  }

  // A mark says how far each secret has been tried, by any instance. So it is tried on a request only once.
  async #retry({ route, column, value, secretFrom }: Retry, newest: number): Promise<void> {
    const { driver, signal } = this.#parts;
    signal.throwIfAborted();
    const mark = `tried ${sha256([value, fingerprintOf(route, secretFrom)], 'base64url')}`;
    const [tried = 0] = await readMarks(driver, [mark]);
    if (tried >= newest) return;
    const settings = { ...settingsOf(route), keys: keysOf(route, secretFrom) };
    const untried = [`provider = ? AND ${column} = ? AND serial > ?`, route.provider, value, tried] as const;
    const { failure } = await checkKept(this.#parts, { settings, route }, untried);
    await raiseMark(driver, mark, newest);
    if (failure !== undefined) throw failure;
  }

  #report(error: unknown): void {
    if (this.#parts.signal.aborted) return;
    const message = `A route could not try the requests in the quarantine. They stay there, so mend the cause and call inbox.reverify(): ${describeError(error)}`;
    warnSparingly('SEALHOOK_REVERIFY_FAILED', message, this);
  }
}

function kindOf({ provider, scope }: InboxRoute): string {
  return `${provider} ${typeof scope} ${scope}`;
}
