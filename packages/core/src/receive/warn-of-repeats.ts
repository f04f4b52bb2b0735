import type { Reading } from '../contract/reading.js';
import { warn } from '../lib/warn.js';
import type { Settings } from './settings.js';

const warnedRoutes = new WeakSet<Settings>();

/**
 * For a route with a store or an inbox, whose owner expects each event to run once. It waits for an event,
 * since only then is it known whether a `verify` function gives an id.
 */
export function warnOfRepeats(settings: Settings, { events, faults }: Reading): void {
  if (!events.some(({ id }, index) => id === undefined && !faults?.has(index))) return;
  if (warnedRoutes.has(settings)) return;
  warnedRoutes.add(settings);
  warn(
    'SEALHOOK_NO_EVENT_ID',
    `A ${settings.scheme.name} event has no id, so repeats will run. Make its handler safe to run twice, or set "eventId".`,
  );
}
