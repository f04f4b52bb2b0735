import type { FullDriver, Source } from '../storage/driver.js';
import { isPaused, type Pause, readPauses } from '../storage/pauses.js';

/** The pauses as this process last read them, so that neither a claim nor a handler has to ask. */
export class PauseWatch {
  inForce: readonly Pause[] = [];
  readonly #driver: FullDriver;
  #readAt = -Infinity;

  constructor(driver: FullDriver) {
    this.#driver = driver;
  }

  /** Reads them again, unless that was done within this time. */
  async refresh(withinMs = 0): Promise<void> {
    const askedAt = performance.now();
    if (askedAt - this.#readAt < withinMs) return;
    const pauses = await readPauses(this.#driver);
    // Two readings can overtake each other.
    if (askedAt >= this.#readAt) [this.inForce, this.#readAt] = [pauses, askedAt];
  }

  covers(event: Source): boolean {
    return isPaused(this.inForce, event);
  }

  scopesOf(provider: string): string[] {
    return this.inForce.flatMap((pause) => (pause.provider === provider && pause.scope) || []);
  }
}
