import { type Address, listAt } from './address.js';
import { followRows, type Listing, readListing } from './listing.js';
import { go } from './navigation.js';
import { read, Trouble } from './server.js';
import { type Feeds, getState, type State, update } from './state.js';

const REFRESH_MS = 2000;
/** The wait is this many times as long as the last answer took, up to a limit, so a slow inbox is mostly left alone. */
const PATIENCE = 20;
const LONGEST_WAIT_MS = 8000;
/** After this long without an answer, what is shown is marked as out of date. */
const SLOW_MS = 2500;
const TYPING_PAUSE_MS = 250;
const MOST_SUGGESTIONS = 200;

interface Feed<Value> {
  /** Names what the address asks of it. It is idle while this is false. */
  subject(address: Address): string | false | undefined;
  ask(address: Address, signal: AbortSignal, last: Value | undefined): Promise<Value>;
}

const FEEDS: { readonly [Name in keyof Feeds]: Feed<Feeds[Name]> } = {
  overview: { subject: () => 'all', ask: (_address, signal) => read('overview', {}, signal) },
  activity: {
    subject: ({ view }) => !view && 'all',
    ask: (_address, signal) => read('activity', {}, signal),
  },
  events: { subject: (address) => !address.view && listAt(address), ask: askForEvents },
  event: {
    subject: ({ view, event }) => !view && event,
    ask: ({ event }, signal) => read('event', { id: event }, signal),
  },
  requests: {
    subject: (address) => address.view === 'requests' && listAt(address),
    ask: ({ filter: { provider, scope }, cursor }, signal) =>
      read('requests', { provider, scope, cursor }, signal),
  },
  request: {
    subject: ({ view, event }) => view === 'requests' && event,
    ask: ({ event }, signal) => read('request', { id: event }, signal),
  },
  audit: {
    subject: (address) => address.view === 'audit' && listAt(address),
    ask: ({ cursor }, signal) => read('audit', { cursor }, signal),
  },
};

export const FEED_NAMES = Object.keys(FEEDS) as (keyof Feeds)[];

const running = new Map<
  keyof Feeds,
  { readonly subject: string | undefined; readonly stop: AbortController }
>();

/** Starts each feed of which the address asks something new. */
export function followFeeds({ address }: State): void {
  const changed = FEED_NAMES.filter(
    (name) => (FEEDS[name].subject(address) || undefined) !== running.get(name)?.subject,
  );
  for (const name of changed)
    restart(name, document.activeElement?.matches('#filters input') ? TYPING_PAUSE_MS : 0);
  if (changed.length > 0) update(Object.fromEntries(changed.map((name) => [name, undefined])));
}

/** Asks everything again now, a search included. */
export function refresh(): void {
  for (const name of FEED_NAMES) restart(name, 0);
}

function restart(name: keyof Feeds, waitMs: number): void {
  const [subject, stop] = [FEEDS[name].subject(getState().address) || undefined, new AbortController()];
  running.get(name)?.stop.abort();
  running.set(name, { subject, stop });
  if (subject !== undefined) void poll(name, waitMs, stop.signal);
}

async function poll<Name extends keyof Feeds>(
  name: Name,
  firstWaitMs: number,
  signal: AbortSignal,
): Promise<void> {
  const report = (trouble: Trouble): unknown =>
    signal.aborted || update({ [name]: { ...getState()[name], trouble } });
  let last: Feeds[Name] | undefined;
  for (let waitMs = firstWaitMs; await untilWanted(waitMs, signal); ) {
    const startedAt = performance.now();
    // A first search may well be slow, and nothing old is on show meanwhile.
    const isWatched = (name === 'overview' || last !== undefined) && !getState()[name]?.trouble;
    const timer = setTimeout(
      () => isWatched && report(new Trouble('The server is slow to answer.')),
      SLOW_MS,
    );
    try {
      last = await FEEDS[name].ask(getState().address, signal, last);
      if (!signal.aborted) update({ [name]: { value: last, at: Date.now() } });
    } catch (error) {
      report(error as Trouble);
    }
    clearTimeout(timer);
    waitMs = Math.min(LONGEST_WAIT_MS, Math.max(REFRESH_MS, (performance.now() - startedAt) * PATIENCE));
  }
}

/** Waits for the time, and then for the page to be in view. It says whether the feed still runs. */
async function untilWanted(waitMs: number, signal: AbortSignal): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve, waitMs));
  if (document.hidden)
    await new Promise((resolve) => document.addEventListener('visibilitychange', resolve, { once: true }));
  return !signal.aborted;
}

async function askForEvents(
  address: Address,
  signal: AbortSignal,
  last: Listing | undefined,
): Promise<Listing> {
  if (last?.isSearch) return followRows(last, signal);
  const listing = await readListing(address, signal);
  signal.throwIfAborted();
  // Going back has reached the first page, which has an address of its own.
  if (address.before && !listing.previous)
    go({ ...getState().address, before: undefined }, { replaces: true });
  const seen = (['provider', 'type', 'scope'] as const).map((name) => {
    const values = [
      ...(getState().seen[name] ?? []),
      ...listing.records.flatMap((record) => record[name] ?? []),
    ];
    return [name, [...new Set(values)].slice(0, MOST_SUGGESTIONS)];
  });
  update({ seen: Object.fromEntries(seen) });
  return listing;
}
