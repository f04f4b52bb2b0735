import type { Inbox } from '@sealhook/core';
import type { Tally } from '@sealhook/dashboard/internal';

export async function tallyIds(inbox: Inbox, ids: readonly string[]): Promise<Tally> {
  const counts: Tally = {};
  for (const id of new Set(ids)) {
    const { state } = (await inbox.get(id)) ?? {};
    if (state !== undefined) counts[state] = (counts[state] ?? 0) + 1;
  }
  return counts;
}

export function describeTally(counts: Tally): string {
  return Object.entries(counts)
    .map(([state, count]) => `${count} ${state}`)
    .join(', ');
}
