import type { FullDriver } from '../storage/driver.js';
import type { Pause } from '../storage/pauses.js';
import { transition } from '../transitions.js';

const STEP_ROWS = 500;

/**
 * Puts the paused events that wait for a key back in the queue. A paused event that is offered a key does not take it
 * and pass it on, so the events of other scopes behind it would get that key only slowly.
 */
export async function clearPausedFromLines(driver: FullDriver, pauses: readonly Pause[]): Promise<void> {
  if (pauses.length === 0) return;
  const inLine = `
    SELECT id FROM {events} AS event {by locks} WHERE lock_key IS NOT NULL AND (state = 'pending' AND EXISTS (
      SELECT 1 FROM {pauses} AS pause
      WHERE pause.provider = event.provider AND (pause.scope IS NULL OR pause.scope = event.scope)
        AND (ends_at IS NULL OR ends_at > ?))) IS TRUE
    ORDER BY lock_key LIMIT ${STEP_ROWS}`;
  const change = { set: { due_at: 'COALESCE(due_since, received_at)' }, where: `id IN (${inLine})` };
  const leaveLines = transition('leaveLine', { migration: 3 }, change);
  let moved = STEP_ROWS;
  while (moved === STEP_ROWS) moved = await driver.write(leaveLines, [Date.now()]);
}
