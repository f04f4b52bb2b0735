/** How much may still be spent. It starts full, and fills again at a steady rate. */
export class Allowance {
  readonly #most: number;
  readonly #perMs: number;
  #left: number;
  #countedAt = performance.now();

  constructor(most: number, perSecond: number) {
    this.#most = most;
    this.#perMs = perSecond / 1000;
    this.#left = most;
  }

  get left(): number {
    const now = performance.now();
    this.#left = Math.min(this.#most, this.#left + Math.max(0, now - this.#countedAt) * this.#perMs);
    this.#countedAt = now;
    return this.#left;
  }

  /** False if less than one is left. A larger amount is paid off afterwards, so that its size alone never stops it. */
  spend(amount = 1): boolean {
    if (this.left < 1) return false;
    this.#left -= amount;
    return true;
  }
}
