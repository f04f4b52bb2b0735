import type { Driver, FullDriver } from './driver.js';
import type { Row } from './rows.js';

// Only its own process knows that a handler has outlived its `timeout`, so it says so here, for `health` in any other.

/** A hold's end is by the database's clock, which this machine's may be ahead of. */
const CLOCKS_DIFFER_MS = 30_000;

/** The condition that the attempt in a row called `overdue` still has its event or a key. */
export const isStillHeld = (): string => `(
  EXISTS (SELECT 1 FROM {events} WHERE id = overdue.event
    AND (state = 'running' AND CAST(ticket AS text) = overdue.ticket) IS TRUE)
  OR EXISTS (SELECT 1 FROM {holds} WHERE ticket = overdue.ticket AND ends_at > ${Date.now() - CLOCKS_DIFFER_MS}))`;

export async function noteOverdue(driver: FullDriver, { ticket, id }: Row, since: number): Promise<void> {
  if ((await driver.migration()) < 3) return;
  const note = 'INSERT INTO {overdue} (ticket, event, since) VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
  await driver.write(note, [ticket, Number(id), since]);
}

export async function forgetEndedOverdue(driver: Driver): Promise<void> {
  await driver.write(`DELETE FROM {overdue} AS overdue WHERE NOT ${isStillHeld()}`);
}
