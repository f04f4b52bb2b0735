import { quote, warnSparingly } from '../core.js';
import type { PauseWatch } from '../engine/pause-watch.js';
import type { Worker } from '../engine/worker.js';
import type { Driver } from '../storage/driver.js';
import { isOfSource } from '../storage/keys.js';
import { readText } from '../storage/text.js';

const LONG_DUE_MS = 60_000;

/** Notices events that no worker takes, as when `work` was given the wrong provider or scope. */
export class UnclaimedEvents {
  readonly #driver: Driver;
  /** By provider, the event that was at the head of the queue last time. */
  #heads = new Map<string, string | undefined>();

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  async warn(providers: readonly string[], workers: readonly Worker[], pauses: PauseWatch): Promise<void> {
    const hasWorker = (provider: string, scope: string | null): boolean =>
      workers.some(({ source }) => isOfSource({ provider, scope }, source));
    const sources = providers
      .filter((one) => !hasWorker(one, null))
      .map((one) => ({ provider: one, scope: null }));
    const heads = sources.length === 0 ? [] : await this.#driver.findDue(sources);
    for (const [index, { provider }] of sources.entries()) {
      const head = heads[index];
      // If the oldest due event is not the one from last time, a worker in another process is getting through a
      // backlog.
      const isStuck = head && head.id === this.#heads.get(provider) && Date.now() - head.dueAt > LONG_DUE_MS;
      if (isStuck && !hasWorker(provider, head.scope) && !pauses.covers({ provider, scope: head.scope }))
        this.#report(provider, readText(head.scope), head.dueAt);
    }
    this.#heads = new Map(sources.map(({ provider }, index) => [provider, heads[index]?.id]));
  }

  #report(provider: string, scope: string | undefined, dueAt: number): void {
    const seconds = Math.round((Date.now() - dueAt) / 1000);
    warnSparingly(
      'SEALHOOK_INBOX_NO_WORKER',
      `A ${provider} event ${scope === undefined ? 'with no scope' : `in scope ${quote(scope)}`} has been due for ${seconds} s, and no worker has taken it. No worker in this process has that provider and scope; check those that "work" is given.`,
      this,
    );
  }
}
