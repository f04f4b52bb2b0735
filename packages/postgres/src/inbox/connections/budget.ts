import { badOption } from '@sealhook/core/adapter';
import { type InboxPool, poolSize } from './pool.js';

/** One for a handler's `tx`, and one for whatever needs the pool meanwhile, such as that handler itself. */
const FEWEST_TO_SHARE = 2;

/** How many of a pool's connections are kept for long: by notifiers, and by handlers through `tx`. */
class Budget {
  readonly #pool: InboxPool;
  readonly #waiting: (() => void)[] = [];
  #handlers = 0;
  #notifiers = 0;

  constructor(pool: InboxPool) {
    this.#pool = pool;
  }

  /** Waits until a handler may keep a connection, and gives the function that lets the next one in. */
  async admitHandler(): Promise<() => void> {
    if (poolSize(this.#pool) < FEWEST_TO_SHARE) {
      throw badOption('max', `of the pool must be at least ${FEWEST_TO_SHARE} for a handler to use "tx"`);
    }
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      this.#admit();
    });
    return () => {
      this.#handlers--;
      this.#admit();
    };
  }

  /** Undefined if the pool cannot spare a connection. Otherwise it gives the function that returns it. */
  admitNotifier(): (() => void) | undefined {
    if (poolSize(this.#pool) - this.#notifiers - 1 < FEWEST_TO_SHARE) return undefined;
    this.#notifiers++;
    return () => {
      this.#notifiers--;
      this.#admit();
    };
  }

  #admit(): void {
    const capacity = poolSize(this.#pool) - this.#notifiers - 1;
    for (; this.#handlers < capacity && this.#waiting.length > 0; this.#handlers++) this.#waiting.shift()?.();
  }
}

// By pool, since several inboxes and workers can share one.
const budgets = new WeakMap<InboxPool, Budget>();

export function budgetOf(pool: InboxPool): Budget {
  const budget = budgets.get(pool) ?? new Budget(pool);
  budgets.set(pool, budget);
  return budget;
}
