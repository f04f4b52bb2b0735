import { scheduler } from 'node:timers/promises';
import { describeError, type Refused, type Scoped, type Settings, sha256, warnSparingly } from '../core.js';
import { Allowance } from '../intake/allowance.js';
import type { KnownScopes } from '../intake/known-scopes.js';
import type { Refusals } from '../intake/refusals.js';
import type { FullDriver } from '../storage/driver.js';
import type { QuarantineSettings } from '../storage/inbox-settings.js';
import { FIXED_SCOPE, keep, type NewKept, sizeOf } from '../storage/kept-requests.js';
import { asciiJson, storeText } from '../storage/text.js';
import { headOf, idsIn, provesByCredential, tryWithoutKeys } from './head.js';

// Anyone can send what is kept, so each request is paid for out of an allowance: one, and one more for each 16 kB.
// Scopes that are known to be real have a further allowance each, which made-up ones cannot use up.
const BYTES_FOR_ONE = 16_384;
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

  /** Resolves once the request is on disk or has been counted as not kept. `route` is what that column gets. */
  async keep(
    code: string,
    { incoming, place, body }: Refused,
    settings: Settings,
    route: string,
  ): Promise<void> {
    const { scheme } = settings;
    if (body === undefined) return;
    if (place === undefined || provesByCredential(scheme)) return this.#refusals.noteNotKept(scheme.name, 1);
    const at = settings.now();
    const cost = 1 + (body.length + (place.scope?.length ?? 0)) / BYTES_FOR_ONE;
    if (!(await this.#admit(place, route, cost))) return this.#notKept([scheme.name], 'too many are coming');

    const head = await headOf(settings, incoming, at);
    const verdict = await tryWithoutKeys(settings, head, body);
    if (verdict === 'credential') this.#refusals.noteNotKept(scheme.name, 1);
    if (verdict !== 'keep') return;
    const digest = sha256([JSON.stringify([place.group, route, idsIn(scheme, head)]), body], 'base64url');
    const request = {
      provider: scheme.name,
      scope: storeText(place.scope),
      event_group: place.group,
      route,
      digest,
      code,
      head,
      body,
    };
    if (sizeOf(request, asciiJson([head]), this.#settings) > this.#settings.maxBytes) {
      return this.#notKept([scheme.name], 'it is larger than "maxBytes"');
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

  async #admit({ group }: Scoped, route: string, cost: number): Promise<boolean> {
    if (this.#waitingCost >= MOST_WAITING) return false;
    if (this.#forAnyone.spend(cost)) return true;
    if (route !== FIXED_SCOPE && !(await this.#known.has(group))) return false;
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
      const dropped = await this.#driver.transact(() => keep(requests, this.#settings));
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
