import type { InboxFilter, InboxState } from '@sealhook/core';
import { BadRequest } from '../lib/bad-request.js';

export type Query = Readonly<Record<string, string>>;

export const STATES: readonly InboxState[] = ['pending', 'running', 'done', 'dead', 'unhandled'];

const UNIT_SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };
/** A time must name its zone, since the machine's own is easily not the reader's. */
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;

const READERS = new Map<string, (text: string) => unknown>([
  ['state', readState],
  ['provider', readText],
  ['scope', readText],
  ['type', readText],
  ['eventId', readText],
  ['subject', readText],
  ['search', readText],
  ['since', readTime],
  ['until', readTime],
  ['dueBefore', readTime],
  ['isFailing', readFlag],
  ['hasScope', readFlag],
  ['ids', (text) => readText(text).split(',')],
]);

export function readFilter(query: Query): InboxFilter {
  const fields = Object.entries(query).map(([name, text]) => {
    const read = READERS.get(name);
    // Ignoring a name would widen a change.
    if (read === undefined) throw new BadRequest(`there is no filter called ${name}`);
    return [name, read(text)];
  });
  return Object.fromEntries(fields);
}

/** An empty filter would match every event. */
export function readSelection(query: Query): InboxFilter {
  if (Object.keys(query).length === 0) throw new BadRequest('Give at least one filter.');
  return readFilter(query);
}

function readText(text: string): string {
  if (text !== '') return text;
  throw new BadRequest('A filter is empty.');
}

function readFlag(text: string): boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  throw new BadRequest('Give true or false.');
}

export function readState(text: string): InboxState {
  const state = STATES.find((known) => known === text);
  if (state !== undefined) return state;
  throw new BadRequest(`Give one of ${STATES.join(', ')}.`);
}

/** A length of time such as 90s, 5m, 2h or 7d, in seconds. NaN for any other text. */
export function readDuration(text: string): number {
  const [, count, unit = ''] = /^(\d{1,9}(?:\.\d+)?)([smhd])$/.exec(text) ?? [];
  return Number(count) * Number(UNIT_SECONDS[unit]);
}

export function readTime(text: string): Date {
  const byAge = new Date(Date.now() - Math.round(readDuration(text) * 1000));
  if (!Number.isNaN(byAge.getTime())) return byAge;
  const [, day = ''] = ISO_TIME.exec(text) ?? [];
  // Date would take the 30th of February for a day in March.
  const isRealDay = new Date(day).toJSON()?.startsWith(day);
  if (isRealDay && !Number.isNaN(Date.parse(text))) return new Date(text);
  throw new BadRequest(
    'Give an age such as 30m, 2h or 7d, a date such as 2026-03-14, or a time such as 2026-03-14T09:30Z.',
  );
}
