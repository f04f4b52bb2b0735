import type { Inbox, InboxRecord } from '@sealhook/core';
import { type Cached, cached } from '../lib/cached.js';
import { giveWay } from '../lib/give-way.js';
import { LARGEST_PAGE } from './tally.js';

const LONGEST_SPAN_MS = 24 * 3_600_000;
const MOST_PAGES = 5;
const BARS = 24;
const KEPT_MS = 30_000;

interface Bars {
  readonly arrived: number[];
  /** Those of the arrivals that are dead, or whose latest attempt failed. */
  readonly failed: number[];
}

export interface Activity {
  /** The span that the bars divide evenly. It is under a day if a day holds more events than are read. */
  readonly from: Date;
  readonly to: Date;
  readonly providers: ({ readonly provider: string } & Bars)[];
}

/** A reading is shared for a while only if it took more than one page, so a quiet inbox's charts are always current. */
export function activityReader(inbox: Inbox): Cached<Activity> {
  const { get, forget } = cached(KEPT_MS, () => readActivity(inbox));
  return {
    forget,
    async get() {
      const activity = await get();
      const events = activity.providers
        .flatMap(({ arrived }) => arrived)
        .reduce((sum, count) => sum + count, 0);
      if (events <= LARGEST_PAGE) forget();
      return activity;
    },
  };
}

async function readActivity(inbox: Inbox): Promise<Activity> {
  const to = Date.now();
  const { records, from } = await newestRecords(inbox, to - LONGEST_SPAN_MS);
  const byProvider = new Map<string, Bars>();
  for (const { provider, receivedAt, state, error } of records) {
    const bars = byProvider.get(provider) ?? { arrived: Array(BARS).fill(0), failed: Array(BARS).fill(0) };
    byProvider.set(provider, bars);
    // Another instance's clock may be ahead of this one's.
    const bar = Math.min(BARS - 1, Math.floor(((Number(receivedAt) - from) / Math.max(1, to - from)) * BARS));
    const hasFailed = state === 'dead' || (state !== 'unhandled' && error !== undefined);
    for (const counts of hasFailed ? [bars.arrived, bars.failed] : [bars.arrived]) {
      counts[bar] = (counts[bar] ?? 0) + 1;
    }
  }
  const providers = [...byProvider].map(([provider, bars]) => ({ provider, ...bars }));
  return { from: new Date(Math.min(from, to)), to: new Date(to), providers };
}

async function newestRecords(inbox: Inbox, since: number): Promise<{ records: InboxRecord[]; from: number }> {
  const records: InboxRecord[] = [];
  let cursor: string | undefined;
  for (let pages = 0; pages < MOST_PAGES; pages++) {
    const page = await inbox.list({ since: new Date(since), limit: LARGEST_PAGE, cursor });
    records.push(...page.records);
    cursor = page.cursor;
    if (cursor === undefined) return { records, from: since };
    await giveWay();
  }
  return { records, from: Number(records.at(-1)?.receivedAt) };
}
