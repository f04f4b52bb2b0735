import type { FullDriver, Source } from './driver.js';
import { isOfSource } from './keys.js';
import type { Integer } from './rows.js';

/** Without a scope, it is for all of its provider's events. */
export interface Pause extends Source {
  readonly paused_at: Integer;
  readonly ends_at: Integer | null;
}

/** The pauses that are in force. */
export async function readPauses(driver: FullDriver): Promise<Pause[]> {
  if ((await driver.migration()) < 3) return [];
  return driver.read<Pause>(
    'SELECT provider, scope, paused_at, ends_at FROM {pauses} WHERE ends_at IS NULL OR ends_at > ?',
    [Date.now()],
  );
}

export function isPaused(pauses: readonly Pause[], event: Source): boolean {
  return pauses.some((pause) => isOfSource(event, pause));
}
