import type { Inbox, InboxFilter, InboxPage, InboxState } from '@sealhook/core';
import { giveWay } from '../lib/give-way.js';

export const LARGEST_PAGE = 1000;

export type Tally = Partial<Record<InboxState, number>>;

/** How many events in each state match, so that a person sees what a change would reach before making it. */
export async function tally(inbox: Inbox, filter: InboxFilter): Promise<Tally> {
  const counts: Tally = {};
  let page: InboxPage | undefined;
  do {
    page = await inbox.list({ ...filter, limit: LARGEST_PAGE, cursor: page?.cursor });
    for (const { state } of page.records) counts[state] = (counts[state] ?? 0) + 1;
    await giveWay();
  } while (page.cursor !== undefined);
  return counts;
}
