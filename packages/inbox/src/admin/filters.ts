import type { InboxFilter, InboxState } from '../api/records.js';
import { badOption } from '../core.js';
import { IS_FAILING, type Sql, storeSubject } from '../storage/rows.js';
import { storeText } from '../storage/text.js';

export const STATES: readonly InboxState[] = ['pending', 'running', 'done', 'dead', 'unhandled'];

/** Those that narrow the most come first. */
const COLUMNS = {
  eventId: 'event_id',
  subject: 'subject',
  state: 'state',
  provider: 'provider',
  scope: 'scope',
  type: 'type',
} as const;
const INDEXED: readonly string[] = ['event_id', 'subject', 'failing', 'state', 'provider'];
const LONGEST_SEARCH = 1000;

export const FILTER_NAMES: readonly string[] = [
  ...Object.keys(COLUMNS),
  'search',
  'since',
  'until',
  'isFailing',
];

/** Part of a WHERE clause, and the values for its question marks. */
export type Condition = Sql;

/** A filter, split into what an index can find and what has to be checked on each row that it finds. */
export interface Selection {
  readonly index: string;
  readonly range: readonly Condition[];
  readonly checks: readonly Condition[];
}

export function allOf(conditions: readonly Condition[]): Condition {
  const sql = conditions.map(([text]) => text).join(' AND ') || 'true';
  return [sql, ...conditions.flatMap(([, ...values]) => values)];
}

/** In parentheses with IS TRUE, conditions are only checked, and the planner picks no index for them. */
export function checked(conditions: readonly Condition[]): Condition[] {
  const [sql, ...values] = allOf(conditions);
  return conditions.length === 0 ? [] : [[`(${sql}) IS TRUE`, ...values]];
}

export const failingIs = (isFailing: boolean): Condition => [isFailing ? IS_FAILING : `NOT (${IS_FAILING})`];

/** It leaves `search` out, which takes more than one query. */
export function selectionOf(filter: InboxFilter): Selection {
  const { state, since, until, search, isFailing } = filter;
  if (state !== undefined && !STATES.includes(state))
    throw badOption('state', `must be one of ${STATES.join(', ')}`);
  for (const [name, time] of Object.entries({ since, until })) {
    if (time !== undefined && (!(time instanceof Date) || Number.isNaN(time.getTime())))
      throw badOption(name, 'must be a valid Date');
  }
  if (isFailing !== undefined && typeof isFailing !== 'boolean')
    throw badOption('isFailing', 'must be true or false');
  if (
    search !== undefined &&
    (typeof search !== 'string' || search.trim() === '' || search.length > LONGEST_SEARCH)
  ) {
    throw badOption('search', `must be text of 1 to ${LONGEST_SEARCH} characters that is not blank`);
  }
  const equalities = Object.entries(COLUMNS).flatMap(([name, column]) => {
    const text = filter[name as keyof typeof COLUMNS];
    if (text === undefined) return [];
    if (typeof text !== 'string') throw badOption(name, 'must be a string');
    const condition: Condition = [`${column} = ?`, name === 'subject' ? storeSubject(text) : storeText(text)];
    return [{ column: column as string, condition }];
  });
  if (isFailing !== undefined)
    equalities.unshift({ column: isFailing ? 'failing' : '', condition: failingIs(isFailing) });
  const leading = INDEXED.flatMap((index) => equalities.filter(({ column }) => column === index))[0];
  return {
    index: leading?.column ?? 'received',
    range: [
      ...(leading ? [leading.condition] : []),
      ...(since ? [['received_at >= ?', since.getTime()] as const] : []),
      ...(until ? [['received_at < ?', until.getTime()] as const] : []),
    ],
    checks: equalities.filter((one) => one !== leading).map(({ condition }) => condition),
  };
}

/** Text that is not an id matches nothing. */
export function hasId(id: string): Condition {
  if (typeof id !== 'string') throw badOption('id', "must be a string: a record's id");
  return /^[1-9]\d{0,14}$/.test(id) ? ['id = ?', Number(id)] : ['false'];
}
