import { type InboxPool, poolSize } from './connections.js';

/** How many of a pool's connections handlers hold through `tx`, and who else needs one. */
interface Budget {
  handlers: number;
  notifiers: number;
  readonly waiting: (() => void)[];
}

// By pool, since several inboxes and workers can share one.
const budgets = new WeakMap<InboxPool, Budget>();

function budgetOf(pool: InboxPool): Budget {
  const budget = budgets.get(pool) ?? { handlers: 0, notifiers: 0, waiting: [] };
  budgets.set(pool, budget);
  return budget;
}

function admit(pool: InboxPool, budget: Budget): void {
  // One is kept spare for a handler that uses the pool while it holds `tx`.
  const capacity = Math.max(1, poolSize(pool) - budget.notifiers - 1);
  for (; budget.handlers < capacity && budget.waiting.length > 0; budget.handlers++)
    budget.waiting.shift()?.();
}

/** Waits until a handler may hold a connection, and gives the function that makes room for the next. */
export async function enter(pool: InboxPool): Promise<() => void> {
  const budget = budgetOf(pool);
  await new Promise<void>((resolve) => {
    budget.waiting.push(resolve);
    admit(pool, budget);
  });
  return () => {
    budget.handlers--;
    admit(pool, budget);
  };
}

/** Says that an inbox has begun (1) or ceased (-1) to keep a notifier connection. */
export function countNotifier(pool: InboxPool, change: 1 | -1): void {
  const budget = budgetOf(pool);
  budget.notifiers += change;
  admit(pool, budget);
}
