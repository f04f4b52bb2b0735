import type { InboxRecord } from '@sealhook/core';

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
