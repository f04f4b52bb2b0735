import { scheduler } from 'node:timers/promises';
import { describeError, type Refused, type Scoped, sha256, warnSparingly } from '../core.js';
import { Allowance } from '../intake/allowance.js';
import type { KnownScopes } from '../intake/known-scopes.js';
import type { Refusals } from '../intake/refusals.js';
import type { FullDriver } from '../storage/driver.js';
import type { QuarantineSettings } from '../storage/inbox-settings.js';
import { keep, type NewKept, sizeOf } from '../storage/kept-requests.js';
import { asciiJson, storeText } from '../storage/text.js';
import { canBeKept, idsIn, wholeHeadOf, withOnlyNeeded } from './head.js';
import { settingsOf } from './route-secrets.js';
import { TOKEN_NAME, tryWithWrongKey } from './trial.js';

// Anyone can send what is kept, so each request is paid for out of an allowance: one, and one more for each 16 kB.
// Scopes that are known to be real have a further allowance each, which made-up ones cannot use up.
const BYTES_FOR_ONE = 16_384;
/** A head costs more, since each repeat of its body writes it again. */
const HEAD_BYTES_FOR_ONE = 4096;
const LARGEST_HEAD = 16_384;
const FOR_ANYONE = [2000, 100] as const;
const FOR_EACH_KNOWN_SCOPE = [500, 20] as const;
const FOR_ALL_KNOWN_SCOPES = [2000, 100] as const;

/** While the database is slow, no more than this waits for it. */
const MOST_WAITING = 4000;
const MOST_IN_A_WRITE = 250;
/** In a flood, writes are this far apart. */
const REST_MS = 100;
/** After making room, the rest is this many times as long as that took, up to a limit. */
const REST_FACTOR = 9;
const LONGEST_REST_MS = 1000;

interface Waiting {
  readonly request: NewKept;
  readonly cost: number;
  resolve(): void;
}

/** Puts refused requests in the quarantine. It makes one write at a time, so it never has more than one connection. */
export class Keeper {
  readonly #driver: FullDriver;
  readonly #settings: QuarantineSettings;
  readonly #known: KnownScopes;
  readonly #refusals: Refusals;
  readonly #forAnyone = new Allowance(...FOR_ANYONE);
  readonly #forAllKnown = new Allowance(...FOR_ALL_KNOWN_SCOPES);
  /** Shared by the routes whose scope is no function and has no events yet. An app may make such routes for any URL. */
  readonly #forNewRoutes = new Allowance(...FOR_EACH_KNOWN_SCOPE);
  readonly #forEachKnown = new Map<string, Allowance>();
  readonly #waiting: Waiting[] = [];
  #waitingCost = 0;
  #isWriting = false;
  #restUntil = 0;

  constructor(driver: FullDriver, settings: QuarantineSettings, known: KnownScopes, refusals: Refusals) {
    this.#driver = driver;
    this.#settings = settings;
    this.#known = known;
    this.#refusals = refusals;
  }

  /** Resolves once the request is on disk or has been counted as not kept. */
  async keep(code: string, { route, incoming, place, body }: Refused): Promise<void> {
    if (body === undefined) return;
    const settings = settingsOf(route);
    const { scheme } = settings;
    const { provider } = route;
    if (place === undefined || !canBeKept(scheme)) return this.#refusals.noteNotKept(provider, 1);

    const whole = await wholeHeadOf(settings, incoming, settings.now());
    const scope = storeText(place.scope);
    const headBytes = asciiJson(whole).length + (scope?.length ?? 0);
    if (headBytes > LARGEST_HEAD) return this.#notKept([provider], 'its headers are too large');
    const cost = 1 + body.length / BYTES_FOR_ONE + headBytes / HEAD_BYTES_FOR_ONE;
    const isFixed = typeof route.scope !== 'function';
    if (!(await this.#admit(place, isFixed, cost))) return this.#notKept([provider], 'too many are coming');

    const read = await tryWithWrongKey(settings, whole, body);
    if (read === undefined) return;
    if (read.has(TOKEN_NAME)) return this.#refusals.noteNotKept(provider, 1);
    const head = withOnlyNeeded(scheme, whole, read);
    // Instances that encrypt with different keys keep a row each, since one may be unable to read the other's heads.
    const { firstId } = this.#driver.keyring;
    const digest = sha256([JSON.stringify([place.group, idsIn(scheme, head), firstId]), body], 'base64url');
    const request = {
      provider,
      scope,
      event_group: place.group,
      is_fixed: Number(isFixed),
      digest,
      code,
      head,
      body,
    };
    if (sizeOf(request, asciiJson([head]), this.#settings) > this.#settings.maxBytes) {
      return this.#notKept([provider], 'it is larger than "maxBytes"');
    }
    this.#waitingCost += cost;
    return new Promise((resolve) => {
      this.#waiting.push({ request, cost, resolve });
      if (!this.#isWriting) void this.#writeAll();
    });
  }

  fail(provider: string, error: unknown): void {
    this.#notKept([provider], describeError(error));
  }

  async #admit({ group }: Scoped, isFixed: boolean, cost: number): Promise<boolean> {
    if (this.#waitingCost >= MOST_WAITING) return false;
    if (this.#forAnyone.spend(cost)) return true;
    if (!(await this.#known.has(group))) return isFixed && this.#forNewRoutes.spend(cost);
    const own = this.#forEachKnown.get(group) ?? new Allowance(...FOR_EACH_KNOWN_SCOPE);
    this.#forEachKnown.set(group, own);
    return own.left >= 1 && this.#forAllKnown.spend(cost) && own.spend(cost);
  }

  async #writeAll(): Promise<void> {
    this.#isWriting = true;
    while (this.#waiting.length > 0) {
      const restMs = this.#restUntil - performance.now();
      await (restMs > 0 ? scheduler.wait(restMs) : scheduler.yield());
      const batch = this.#nextBatch();
      await this.#write(batch.map(({ request }) => request));
      for (const { cost, resolve } of batch) {
        this.#waitingCost -= cost;
        resolve();
      }
    }
    this.#isWriting = false;
  }

  #nextBatch(): Waiting[] {
    let total = 0;
    const end = this.#waiting.findIndex(({ cost }, index) => {
      total += cost;
      return index > 0 && total > MOST_IN_A_WRITE;
    });
    return this.#waiting.splice(0, end === -1 ? this.#waiting.length : end);
  }

  async #write(requests: readonly NewKept[]): Promise<void> {
    const startedAt = performance.now();
    let restMs = this.#forAnyone.left < FOR_ANYONE[0] / 2 ? REST_MS : 0;
    try {
      await this.#driver.requireUpgrade('quarantine', 3);
      const dropped = await this.#driver.transact(() => keep(this.#driver.keyring, requests, this.#settings));
      if (dropped)
        restMs = Math.max(restMs, Math.min((performance.now() - startedAt) * REST_FACTOR, LONGEST_REST_MS));
      this.#notKept(dropped ?? [], 'it is full, so the oldest have given way');
    } catch (error) {
      this.#notKept(
        requests.map(({ provider }) => provider),
        describeError(error),
      );
    }
    this.#restUntil = performance.now() + restMs;
  }

  #notKept(providers: readonly string[], reason: string): void {
    for (const provider of new Set(providers)) {
      this.#refusals.noteNotKept(provider, providers.filter((one) => one === provider).length);
      const message = `The quarantine could not keep a refused ${provider} request, so the right secret will not bring it back: ${reason}`;
      warnSparingly('SEALHOOK_NOT_KEPT', message, this);
    }
  }
}
