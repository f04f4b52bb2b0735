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
import type { IntakeParts } from '../intake/store-delivery.js';
import { placeholdersFor } from '../storage/dialect.js';
import { raiseMark, readMarks } from '../storage/marks.js';
import type { Integer } from '../storage/rows.js';
import { fingerprintOf, keysOf, settingsOf } from './route-secrets.js';
import { checkKept } from './second-check.js';

/** The scopes that have had a delivery are looked up together, and no more often than this. */
const LOOK_EVERY_MS = 2000;
// An old instance can go on keeping requests for as long as a deploy takes. So a new route looks again and again, at
// growing intervals.
const LONGEST_GAP_MS = 60_000;
const LOOKS_AFTER_START = 65;
/** An app may make a verifier for each request, with any scope. */
const MOST_STARTS = 10_000;
/** After a request could not be judged, the same secret is left alone for this long. */
const REST_AFTER_FAILURE_MS = 60_000;
const GROUPS_IN_A_READ = 500;

/** One scope's kept requests are to be tried with a route's secret. */
interface Retry {
  readonly route: InboxRoute;
  readonly group: string;
  readonly secretFrom: SecretFrom;
}

/** Has routes try their kept requests by themselves: after they start, and after a delivery for the same scope. */
export class Retries {
  readonly #parts: IntakeParts;
  // The app's `parse` and `schema` must not run in the context of whichever request came first.
  readonly #context = new AsyncResource('sealhook.quarantine');
  readonly #wanted = new Map<InboxRoute, Map<string, Retry>>();
  /** These two hold the names of marks, each of which stands for one scope and one secret. */
  readonly #started = new Set<string>();
  readonly #resting = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #looking: Promise<void> | undefined;
  #lookedAt = -Infinity;

  constructor(parts: IntakeParts) {
    this.#parts = parts;
  }

  /**
   * Call it while the route is being built. A route whose `scope` is a function waits for a delivery. Nothing else
   * shows which scopes are its own, and its secret must not let a request in under another route's scope.
   */
  onStart(route: InboxRoute): void {
    if (typeof route.secret === 'function' || typeof route.scope === 'function') return;
    const group = groupName(route.provider, route.scope as string | undefined);
    this.#later(0, () => {
      const retry = { route, group, secretFrom: {} };
      if (this.#started.has(markOf(retry)) || this.#started.size >= MOST_STARTS) return;
      this.#started.add(markOf(retry));
      this.#keepLooking(retry, 1);
    });
  }

  onAccepted(route: InboxRoute, { group, secretFrom = {} }: ArrivingDelivery): void {
    this.#want({ route, group, secretFrom });
  }

  /** Call it once the signal is aborted. It never rejects. */
  async stopped(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#looking;
  }

  #keepLooking(retry: Retry, looks: number): void {
    this.#want(retry);
    const gapMs = Math.min(1000 * 2 ** looks, LONGEST_GAP_MS);
    if (looks < LOOKS_AFTER_START) this.#later(gapMs, () => this.#keepLooking(retry, looks + 1));
  }

  #want(retry: Retry): void {
    const ofRoute = this.#wanted.get(retry.route) ?? new Map<string, Retry>();
    this.#wanted.set(retry.route, ofRoute.set(retry.group, retry));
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
    while (retries.length > 0) {
      const some = retries.splice(0, GROUPS_IN_A_READ);
      const newest = await this.#readNewest(some);
      for (const retry of some) {
        const serial = newest.get(retry.group);
        if (serial !== undefined) await this.#retry(retry, serial).catch((error) => this.#report(error));
      }
    }
  }

  /** The highest serial number for each group that has kept requests. */
  async #readNewest(retries: readonly Retry[]): Promise<Map<string, number>> {
    const providers = [...new Set(retries.map(({ route }) => route.provider))];
    const groups = retries.map(({ group }) => group);
    const rows = await this.#parts.driver.read<{ event_group: string; serial: Integer }>(
      `SELECT event_group, max(serial) AS serial FROM {quarantine}
        WHERE provider IN (${placeholdersFor(providers)}) AND event_group IN (${placeholdersFor(groups)})
        GROUP BY event_group`,
      [...providers, ...groups],
    );
    return new Map(rows.map(({ event_group, serial }) => [event_group, Number(serial)]));
  }

  // A mark says how far each secret has been tried, by any instance. So it is tried on a request only once.
  async #retry(retry: Retry, newest: number): Promise<void> {
    const { route, group, secretFrom } = retry;
    const { driver, signal } = this.#parts;
    signal.throwIfAborted();
    const mark = markOf(retry);
    if (this.#resting.has(mark)) return;
    const [tried = 0] = await readMarks(driver, [mark]);
    if (tried >= newest) return;
    const settings = { ...settingsOf(route), keys: keysOf(route, secretFrom) };
    const untried = [
      'provider = ? AND event_group = ? AND serial > ?',
      route.provider,
      group,
      tried,
    ] as const;
    const { failure } = await checkKept(this.#parts, { settings, route }, untried);
    if (failure === undefined) return raiseMark(driver, mark, newest);
    this.#resting.add(mark);
    this.#later(REST_AFTER_FAILURE_MS, () => this.#resting.delete(mark));
    throw failure;
  }

  #report(error: unknown): void {
    if (this.#parts.signal.aborted) return;
    const message = `A route could not try the requests in the quarantine. They stay there until the cause is mended: ${describeError(error)}`;
    warnSparingly('SEALHOOK_REVERIFY_FAILED', message, this);
  }
}

function markOf({ route, group, secretFrom }: Retry): string {
  return `tried ${sha256([group, fingerprintOf(route, secretFrom)], 'base64url')}`;
}
