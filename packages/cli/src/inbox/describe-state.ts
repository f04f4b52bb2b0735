import type { InboxRecord } from '@sealhook/core';
import type { Tally } from '@sealhook/dashboard/internal';

/** Such as "dead", or "done (recovered, superseded)". */
export function describeState({
  state,
  isRecovered,
  isReverified,
  isAdded,
  isSuperseded,
  isErased,
}: InboxRecord): string {
  const marks = [
    isRecovered && 'recovered',
    isReverified && 'reverified',
    isAdded && 'added',
    isSuperseded && 'superseded',
    isErased && 'erased',
  ].filter(Boolean);
  return marks.length === 0 ? state : `${state} (${marks.join(', ')})`;
}

/** Such as "2 dead, 1 done". */
export function describeTally(counts: Tally): string {
  return Object.entries(counts)
    .map(([state, count]) => `${count} ${state}`)
    .join(', ');
}
