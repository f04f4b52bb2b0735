import type { Verified } from '../contract/delivery.js';
import type { Claims } from '../dedupe/claims.js';
import { warnSparingly } from '../lib/warn.js';

const IS_WATCHED = Symbol('isWatched');

/**
 * A batch's delivery, which notices a handler that reads only `event`. The other events are then
 * warned of and not marked done. `route` is what the warning is sparing for.
 */
export function watchBatch(delivery: Verified, claims: Claims | undefined, route: object): Verified {
  const { events, each, settle } = delivery;
  let hasReadFirst = false;
  let hasReadAll = false;
  let hasSucceeded = false;

  function warnOfUnread(): void {
    if (!hasSucceeded || !hasReadFirst || hasReadAll) return;
    const unread = events.slice(1);
    for (const skipped of unread) claims?.failed(skipped);
    warnSparingly(
      'SEALHOOK_UNREAD_EVENTS',
      `A ${delivery.provider} delivery held ${unread.length + 1} events, but its handler read only "event", which is the first. The others were not handled. Use the "on" option, or call each() or loop over "events".`,
      route,
    );
  }

  const watched = {
    settle(succeeded: boolean): Promise<void> {
      hasSucceeded = succeeded;
      warnOfUnread();
      return settle(succeeded);
    },
    each: ((fn) => {
      hasReadAll = true;
      return each(fn);
    }) as Verified['each'],
  };

  // Accessors would do too, but V8 keeps an object that has its own until a full collection, and its payloads with it.
  return new Proxy(Object.assign(delivery, watched), {
    get(target, name) {
      hasReadAll ||= name === 'events';
      hasReadFirst ||= name === 'event';
      // A handler that answers first reads afterwards, and may be about to read the rest.
      if (hasSucceeded && name === 'event') queueMicrotask(warnOfUnread);
      return name === IS_WATCHED || Reflect.get(target, name);
    },
  });
}

/** Asks without counting as a read of `events`. */
export function isWatchedBatch(delivery: Verified): boolean {
  return Reflect.get(delivery, IS_WATCHED) === true;
}
