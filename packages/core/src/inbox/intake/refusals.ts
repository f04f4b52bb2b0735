import type { Driver } from '../storage/driver.js';

/** Noted in place of an error code when a delivery is accepted but adds no event, which shows that a route works. */
export const ACCEPTED = 'accepted';

// A stranger decides how many refusals there are, so only the first few are written at once.
const WRITES_IN_A_BURST = 10;
const MS_FOR_EACH_WRITE = 5000;
const HOUR_MS = 3_600_000;

// Each hour of the day has one row for a code, which starts again a day later. So the table cannot grow.
const ADD_REFUSALS = `
  INSERT INTO {refusals} AS counted (provider, code, hour_of_day, requests, last_at) VALUES (?, ?, ?, ?, ?)
  ON CONFLICT (provider, code, hour_of_day) DO UPDATE SET
    requests = excluded.requests
      + CASE WHEN counted.last_at > excluded.last_at - ${HOUR_MS} THEN counted.requests ELSE 0 END,
    last_at = CASE WHEN counted.last_at > excluded.last_at THEN counted.last_at ELSE excluded.last_at END`;

interface Tally {
  readonly provider: string;
  readonly code: string;
  readonly requests: number;
  readonly lastAt: number;
}

/** Counts refused requests for `health`. It has no timer: what it holds back goes with a later write. */
export class Refusals {
  readonly #driver: Driver;
  readonly #unwritten = new Map<string, Tally>();
  readonly #refusing = new Set<string>();
  #allowance = WRITES_IN_A_BURST;
  #allowedAt = performance.now();
  #writing: Promise<void> | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  noteRefusal(provider: string, code: string): void {
    this.#refusing.add(provider);
    this.#count(provider, code);
    this.#writeIfAllowed();
  }

  noteRepeat(provider: string): void {
    if (!this.#refusing.delete(provider)) return;
    this.#count(provider, ACCEPTED);
    this.#writeIfAllowed();
  }

  /** Writes all that has been counted. It never rejects. */
  async flush(): Promise<void> {
    await this.#writing;
    await this.#write();
  }

  #count(provider: string, code: string): void {
    const name = `${provider} ${code}`;
    const requests = (this.#unwritten.get(name)?.requests ?? 0) + 1;
    this.#unwritten.set(name, { provider, code, requests, lastAt: Date.now() });
  }

  #writeIfAllowed(): void {
    const now = performance.now();
    this.#allowance = Math.min(
      WRITES_IN_A_BURST,
      this.#allowance + (now - this.#allowedAt) / MS_FOR_EACH_WRITE,
    );
    this.#allowedAt = now;
    if (this.#writing || this.#allowance < 1 || this.#unwritten.size === 0) return;
    this.#allowance--;
    this.#writing = this.#write().then(() => {
      this.#writing = undefined;
      this.#writeIfAllowed();
    });
  }

  async #write(): Promise<void> {
    const tallies = [...this.#unwritten.values()];
    if (tallies.length === 0) return;
    this.#unwritten.clear();
    try {
      if (!(await this.#driver.isUpgraded())) return;
      for (const { provider, code, requests, lastAt } of tallies) {
        await this.#driver.write(ADD_REFUSALS, [
          provider,
          code,
          new Date(lastAt).getUTCHours(),
          requests,
          lastAt,
        ]);
      }
    } catch {
      // The route has reported the refusal, and `health` reports a database that is away.
    }
  }
}
