import type { InboxFilter, InboxState } from '../../contract/inbox.js';
import { badOption } from '../../lib/check-options.js';
import { type SqlValue, storeText } from '../storage/rows.js';

export const STATES: readonly InboxState[] = ['pending', 'running', 'done', 'dead', 'unhandled'];

const TEXT_COLUMNS = { provider: 'provider', scope: 'scope', type: 'type', eventId: 'event_id' } as const;

export const FILTER_NAMES: readonly string[] = ['state', ...Object.keys(TEXT_COLUMNS), 'since'];

/** Part of a WHERE clause, and the values for its question marks. */
export type Condition = readonly [sql: string, ...values: SqlValue[]];

export function allOf(conditions: readonly Condition[]): Condition {
  const sql = conditions.map(([text]) => text).join(' AND ') || 'true';
  return [sql, ...conditions.flatMap(([, ...values]) => values)];
}

export function conditionsOf(filter: InboxFilter): Condition[] {
  const { state, since } = filter;
  const conditions: Condition[] = [];
  if (state !== undefined) {
    if (!STATES.includes(state)) throw badOption('state', `must be one of ${STATES.join(', ')}`);
    conditions.push(['state = ?', state]);
  }
  for (const [name, column] of Object.entries(TEXT_COLUMNS)) {
    const text = filter[name as keyof typeof TEXT_COLUMNS];
    if (text === undefined) continue;
    if (typeof text !== 'string') throw badOption(name, 'must be a string');
    conditions.push([`${column} = ?`, storeText(text)]);
  }
  if (since !== undefined) {
    if (!(since instanceof Date) || Number.isNaN(since.getTime()))
      throw badOption('since', 'must be a valid Date');
    conditions.push(['received_at >= ?', since.getTime()]);
  }
  return conditions;
}

/** Text that is not an id matches nothing. */
export function hasId(id: string): Condition {
  if (typeof id !== 'string') throw badOption('id', "must be a string: a record's id");
  return /^[1-9]\d{0,14}$/.test(id) ? ['id = ?', Number(id)] : ['false'];
}

export function cursorAt(row: { readonly received_at: unknown; readonly id: unknown }): string {
  return `${row.received_at}-${row.id}`;
}

export function pastCursor(cursor: string | undefined): Condition[] {
  if (cursor === undefined) return [];
  const match = /^(\d{1,15})-(\d{1,15})$/.exec(cursor);
  if (!match) throw badOption('cursor', 'must be the cursor of an earlier page');
  return [['(received_at, id) < (?, ?)', Number(match[1]), Number(match[2])]];
}
