import type { Tally } from '@sealhook/dashboard/internal';

export function describeTally(counts: Tally): string {
  return Object.entries(counts)
    .map(([state, count]) => `${count} ${state}`)
    .join(', ');
}
