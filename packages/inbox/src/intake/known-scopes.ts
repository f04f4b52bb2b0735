import { noop, withTimeout } from '../core.js';
import type { Driver } from '../storage/driver.js';

const READ_AGAIN_MS = 30_000;
const LONGEST_WAIT_MS = 5000;

// Steps from group to group in the index.
const GROUPS = `
  WITH RECURSIVE seen (name) AS (
    SELECT min(event_group) FROM {events}
    UNION ALL
    SELECT (SELECT min(event_group) FROM {events} WHERE event_group > name) FROM seen WHERE name IS NOT NULL)
  SELECT name FROM seen WHERE name IS NOT NULL`;

/**
 * Tells the scopes that have events from those that a stranger may have made up, with no statement for each request.
 * It reads nothing until it is asked, which happens only in a flood.
 */
export class KnownScopes {
  readonly #driver: Driver;
  #groups: Set<string> | undefined;
  #reading: Promise<void> | undefined;
  #readAt = -Infinity;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  /** A delivery has been accepted for this provider and scope. */
  add(group: string): void {
    this.#groups?.add(group);
  }

  /** It never rejects. */
  async has(group: string): Promise<boolean> {
    if (performance.now() - this.#readAt > READ_AGAIN_MS) {
      this.#readAt = performance.now();
      this.#reading = Promise.resolve(withTimeout(this.#read(), LONGEST_WAIT_MS)).catch(noop);
    }
    if (this.#groups === undefined) await this.#reading;
    return this.#groups?.has(group) === true;
  }

  async #read(): Promise<void> {
    const rows = await this.#driver.read<{ name: string }>(GROUPS);
    this.#groups = new Set(rows.map(({ name }) => name));
  }
}
