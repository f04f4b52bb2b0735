import type { Inbox, InboxHealth, InboxState } from '@sealhook/core';
import { cached } from '../lib/cached.js';
import { LARGEST_PAGE } from './tally.js';

const FULL_PAGE_KEPT_MS = 60_000;

export interface Overview extends InboxHealth {
  /** Left out while the inbox cannot be read. */
  readonly counts?: Record<InboxState, number>;
  /** There are more `done` events than were counted. */
  readonly hasMoreDone?: boolean;
}

/** An open page asks for this all the time, so its cost must not grow with the inbox, as that of `counts` does. */
export function overviewReader(
  inbox: Inbox,
  readHealth: () => Promise<InboxHealth>,
): () => Promise<Overview> {
  const done = cached(FULL_PAGE_KEPT_MS, async () => {
    const { records, cursor } = await inbox.list({ state: 'done', limit: LARGEST_PAGE });
    return { count: records.length, hasMore: cursor !== undefined };
  });

  return async () => {
    const health = await readHealth();
    if (!health.ok && health.providers.length === 0) return health;
    const { count, hasMore } = await done.get();
    if (!hasMore) done.forget();
    const sum = (state: Exclude<InboxState, 'done'>): number =>
      health.providers.reduce((total, provider) => total + provider[state], 0);
    const counts = {
      pending: sum('pending'),
      running: sum('running'),
      done: count,
      dead: sum('dead'),
      unhandled: sum('unhandled'),
    };
    return { ...health, counts, hasMoreDone: hasMore };
  };
}
