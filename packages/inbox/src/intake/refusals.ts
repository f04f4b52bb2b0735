import type { Scoped } from '../core.js';
import type { Driver, FullDriver, Steps } from '../storage/driver.js';
import { raisingMark } from '../storage/marks.js';
import { ACCEPTED, noteRefusing, type Refusing } from '../storage/refusing.js';
import type { Integer } from '../storage/rows.js';
import { storeText } from '../storage/text.js';
import { Allowance } from './allowance.js';
import type { KnownScopes } from './known-scopes.js';

/** Counted in place of an error code, for each request that the quarantine should have and does not. */
export const NOT_KEPT = 'not_kept';

// Anyone can send requests that are refused, so the writes that they cause are limited. Only the first few are made at
// once.
const WRITES_IN_A_BURST = 10;
const MS_FOR_EACH_WRITE = 5000;
const HOUR_MS = 3_600_000;
/** Once this many scopes are remembered, only those that have events are added. */
const MOST_SCOPES = 200;

// Each hour of the day has one row for a code, which starts again a day later. So the table cannot grow.
const ADD_REFUSALS = `
  INSERT INTO {refusals} AS counted (provider, code, hour_of_day, requests, last_at) VALUES (?, ?, ?, ?, ?)
  ON CONFLICT (provider, code, hour_of_day) DO UPDATE SET
    requests = excluded.requests
      + CASE WHEN counted.last_at > excluded.last_at - ${HOUR_MS} THEN counted.requests ELSE 0 END,
    last_at = CASE WHEN counted.last_at > excluded.last_at THEN counted.last_at ELSE excluded.last_at END`;

/**
 * The time of each hour's first refusal is kept as a mark. The names repeat after 30 days, so their number is bounded.
 */
const HOURS_MARKED = 30 * 24;

/** The time of the first refusal in each hour, oldest first. */
export async function firstRefusals(
  driver: Driver,
  provider: string,
  since: number,
  until: number,
): Promise<number[]> {
  const marks = await driver.read<{ value: Integer }>(
    'SELECT value FROM {marks} WHERE name LIKE ? AND value BETWEEN ? AND ? ORDER BY value',
    [`refusal ${provider} %`, since, until],
  );
  return marks.map(({ value }) => Number(value));
}

interface Tally {
  readonly provider: string;
  readonly code: string;
  readonly requests: number;
  readonly firstAt: number;
  readonly lastAt: number;
}

function* writeRefusals(tallies: readonly Tally[], scopes: readonly Refusing[]): Steps<void> {
  yield* noteRefusing(scopes);
  for (const { provider, code, requests, firstAt, lastAt } of tallies) {
    yield [ADD_REFUSALS, provider, code, new Date(lastAt).getUTCHours(), requests, lastAt];
    const hour = Math.floor(firstAt / HOUR_MS);
    if (code !== ACCEPTED && code !== NOT_KEPT)
      yield raisingMark(`refusal ${provider} ${hour % HOURS_MARKED}`, firstAt, hour * HOUR_MS);
  }
}

/** Counts refused requests for `health` and for recovery, and notes which scopes they were for. */
export class Refusals {
  readonly #driver: FullDriver;
  readonly #known: KnownScopes;
  readonly #unwritten = new Map<string, Tally>();
  readonly #unwrittenScopes = new Map<string, Refusing>();
  /** The providers, and the groups, that this process has refused a request for and accepted none since. */
  readonly #refusing = new Set<string>();
  readonly #allowance = new Allowance(WRITES_IN_A_BURST, 1000 / MS_FOR_EACH_WRITE);
  #writing: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(driver: FullDriver, known: KnownScopes) {
    this.#driver = driver;
    this.#known = known;
  }

  /** `place` is undefined if the request's scope is not known. */
  noteRefusal(provider: string, code: string, place: Scoped | undefined): void {
    const at = Date.now();
    this.#refusing.add(provider);
    this.#count(provider, code, at);
    if (place) void this.#noteScope(provider, code, place, at);
    this.#writeIfAllowed();
  }

  noteNotKept(provider: string, requests: number): void {
    this.#count(provider, NOT_KEPT, Date.now(), requests);
    this.#writeIfAllowed();
  }

  /** A new event's own row shows that its route works. A repeat leaves none, so it is noted. */
  noteAccepted(provider: string, place: Scoped, isRepeat: boolean): void {
    if (this.#refusing.size === 0) return;
    const at = Date.now();
    if (this.#refusing.delete(provider) && isRepeat) this.#count(provider, ACCEPTED, at);
    if (this.#refusing.delete(place.group)) {
      this.#unwrittenScopes.delete(place.group);
      if (isRepeat) this.#setScope(provider, ACCEPTED, place, at);
    }
    this.#writeIfAllowed();
  }

  /** Writes all that has been counted. It never rejects. */
  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    while (this.#writing) await this.#writing;
    await this.#startWriting();
  }

  #count(provider: string, code: string, lastAt: number, more = 1): void {
    const name = `${provider} ${code}`;
    const { requests = 0, firstAt = lastAt } = this.#unwritten.get(name) ?? {};
    this.#unwritten.set(name, { provider, code, requests: requests + more, firstAt, lastAt });
  }

  async #noteScope(provider: string, code: string, place: Scoped, at: number): Promise<void> {
    const { group } = place;
    const hasRoom = (scopes: Set<string> | Map<string, Refusing>): boolean =>
      scopes.size < MOST_SCOPES || scopes.has(group);
    const isKnown =
      (hasRoom(this.#refusing) && hasRoom(this.#unwrittenScopes)) || (await this.#known.has(group));
    if (isKnown) this.#refusing.add(group);
    if (isKnown || hasRoom(this.#unwrittenScopes)) this.#setScope(provider, code, place, at);
    this.#writeIfAllowed();
  }

  #setScope(provider: string, code: string, { group, scope }: Scoped, at: number): void {
    const earlier = this.#unwrittenScopes.get(group);
    const since = earlier && earlier.code !== ACCEPTED ? earlier.since : at;
    this.#unwrittenScopes.set(group, {
      event_group: group,
      provider,
      scope: storeText(scope),
      code,
      since,
      last_at: at,
    });
  }

  #writeIfAllowed(): void {
    if (this.#writing || this.#unwritten.size + this.#unwrittenScopes.size === 0) return;
    if (!this.#allowance.spend()) {
      this.#timer ??= setTimeout(() => {
        this.#timer = undefined;
        this.#writeIfAllowed();
      }, MS_FOR_EACH_WRITE).unref();
      return;
    }
    void this.#startWriting();
  }

  #startWriting(): Promise<void> {
    this.#writing = this.#write().then(() => {
      this.#writing = undefined;
      this.#writeIfAllowed();
    });
    return this.#writing;
  }

  async #write(): Promise<void> {
    const [tallies, scopes] = [[...this.#unwritten.values()], [...this.#unwrittenScopes.values()]];
    if (tallies.length + scopes.length === 0) return;
    this.#unwritten.clear();
    this.#unwrittenScopes.clear();
    try {
      const migration = await this.#driver.migration();
      if (migration < 2) return;
      await this.#driver.transact(() => writeRefusals(tallies, migration >= 3 ? scopes : []));
    } catch {
      // The error can be dropped. The route has already reported the refusal, and `health` reports a database that is
      // away.
    }
  }
}
