import { noop } from '../core.js';
import type { Driver } from '../storage/driver.js';

const NOTE_EVERY_MS = 1000;

/**
 * Tells `health` in other processes that this one cannot store, where they could not find that out by trying. A quota
 * on this process is such a case, and so is a disk with room for a small write and not for an event.
 */
export class WriteFailures {
  readonly #driver: Driver;
  #failedAt: number | undefined;
  #notedAt: number | undefined;
  #noting: Promise<void> | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  noteFailure(): void {
    this.#failedAt = Date.now();
    this.#update();
  }

  noteSuccess(): void {
    this.#failedAt = undefined;
    this.#update();
  }

  /** It never rejects. */
  async flush(): Promise<void> {
    await this.#noting;
  }

  #update(): void {
    const [failedAt, notedAt] = [this.#failedAt, this.#notedAt];
    if (this.#noting || failedAt === notedAt || Math.abs(Number(failedAt) - Number(notedAt)) < NOTE_EVERY_MS)
      return;
    this.#noting = this.#note()
      .catch(noop)
      .then(() => {
        this.#noting = undefined;
        if (failedAt !== undefined && this.#failedAt === undefined) this.#update();
      });
  }

  async #note(): Promise<void> {
    // What any process can see for itself is not noted, so that it is over as soon as it is mended.
    if (this.#failedAt !== undefined) await this.#driver.checkWritable?.(false);
    const failedAt = this.#failedAt;
    await this.#driver.noteWriteFailure?.(failedAt);
    this.#notedAt = failedAt;
  }
}
