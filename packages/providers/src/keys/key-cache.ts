import { unavailable } from '../lib/refusals.js';

const MAX_ENTRIES = 32;
const LOADS_AT_ONCE = 10;
const MS_PER_LOAD = 6000;

export interface Loaded<Value> {
  readonly value: Value;
  /** How long it may be used. With none, it is not kept. */
  readonly seconds: number;
}

interface Entry<Value> {
  readonly value: Value;
  readonly loadedAt: number;
  readonly lifetimeMs: number;
  /** Its own, so that a key which the vendor has withdrawn cannot spend another's. */
  readonly renewals: Allowance;
  isInUse: boolean;
}

/**
 * Keys by an id or address that a stranger can make up. Made-up ones cause only a few loads a minute, and
 * can neither push out a key that is in use nor spend the loads that renew it.
 */
export class KeyCache<Value> {
  readonly #entries = new Map<string, Entry<Value>>();
  readonly #loading = new Map<string, Promise<Value>>();
  readonly #firstLoads = new Allowance();

  /** Loads what is missing, out of date or older than `maxAgeMs`. Concurrent calls share one load. */
  async get(id: string, load: () => Promise<Loaded<Value>>, maxAgeMs: number = Infinity): Promise<Value> {
    const entry = this.#entries.get(id);
    if (entry && elapsedSince(entry.loadedAt) < Math.min(entry.lifetimeMs, maxAgeMs)) return entry.value;
    const started = this.#loading.get(id);
    if (started) return started;
    (entry?.isInUse ? entry.renewals : this.#firstLoads).spend();
    const loading = this.#load(id, load).finally(() => this.#loading.delete(id));
    this.#loading.set(id, loading);
    return loading;
  }

  /** The keys that the vendor is known to sign with, and that are out of date by less than `graceMs`. */
  inUse(graceMs: number): [id: string, value: Value][] {
    return [...this.#entries]
      .filter(([, entry]) => entry.isInUse && elapsedSince(entry.loadedAt) < entry.lifetimeMs + graceMs)
      .map(([id, { value }]) => [id, value]);
  }

  forget(id: string): void {
    this.#entries.delete(id);
  }

  /** Says that the vendor does sign with this key. */
  markInUse(id: string): void {
    const entry = this.#entries.get(id);
    if (entry === undefined) return;
    entry.isInUse = true;
    // A Map keeps its order, so the key that was used longest ago is the first.
    this.#entries.delete(id);
    this.#entries.set(id, entry);
  }

  async #load(id: string, load: () => Promise<Loaded<Value>>): Promise<Value> {
    const { value, seconds } = await load();
    const { isInUse = false, renewals = new Allowance() } = this.#entries.get(id) ?? {};
    this.#entries.delete(id);
    if (seconds === 0) return value;
    if (this.#entries.size >= MAX_ENTRIES) this.#dropOne();
    this.#entries.set(id, { value, loadedAt: Date.now(), lifetimeMs: seconds * 1000, renewals, isInUse });
    return value;
  }

  #dropOne(): void {
    const entries = [...this.#entries];
    const dropped = entries.find(([, { isInUse }]) => !isInUse) ?? entries[0];
    if (dropped) this.#entries.delete(dropped[0]);
  }
}

/** A token bucket. It fills one load at a time, so that a host which comes back is tried within seconds. */
class Allowance {
  #creditMs = LOADS_AT_ONCE * MS_PER_LOAD;
  #countedAt = 0;

  spend(): void {
    this.#creditMs = Math.min(this.#creditMs + elapsedSince(this.#countedAt), LOADS_AT_ONCE * MS_PER_LOAD);
    this.#countedAt = Date.now();
    if (this.#creditMs >= MS_PER_LOAD) {
      this.#creditMs -= MS_PER_LOAD;
      return;
    }
    throw unavailable(
      'Too many keys were looked up',
      `After ${LOADS_AT_ONCE} look-ups in a row, a route makes only one every ${MS_PER_LOAD / 1000} s. Either the look-ups are failing, or someone is sending made-up key ids. Deliveries whose key is already known are not affected.`,
    );
  }
}

// A clock that is set back must not make anything last longer.
function elapsedSince(time: number): number {
  return Math.abs(Date.now() - time);
}
