import type { InboxFilter, InboxQuery, InboxState } from '../api/records.js';
import { badOption, checkKnownNames } from '../core.js';
import { IS_FAILING, type Sql, storeSubject } from '../storage/rows.js';
import { storeText } from '../storage/text.js';

export const STATES: readonly InboxState[] = ['pending', 'running', 'done', 'dead', 'unhandled'];

const COLUMNS = {
  eventId: 'event_id',
  subject: 'subject',
  state: 'state',
  provider: 'provider',
  scope: 'scope',
  type: 'type',
} as const;
/** The indexes, with those that narrow the most first. Nearly every event is `done`. */
const INDEXED: readonly string[] = [
  'id',
  'event_id',
  'subject',
  'failing',
  'state',
  'open',
  'scope',
  'type',
  'done',
  'provider',
];
const MOST_IDS = 10_000;
const LONGEST_SEARCH = 1000;

export const FILTER_NAMES: readonly string[] = [
  ...Object.keys(COLUMNS),
  'search',
  'since',
  'until',
  'isFailing',
  'dueBefore',
  'hasScope',
  'ids',
];

// An event that waits for a key has no `due_at`.
const DUE_BEFORE = `state IN ('pending', 'running')
  AND CASE state WHEN 'running' THEN {leaseEnd} ELSE COALESCE(due_at, received_at) END < ?`;

/** Part of a WHERE clause, and the values for its question marks. */
export type Condition = Sql;

/** A filter, split into what an index can find and what has to be checked on each row that it finds. */
export interface Selection {
  readonly index: string;
  readonly range: readonly Condition[];
  readonly checks: readonly Condition[];
  readonly isOldestFirst: boolean;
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

export const idIn = (ids: readonly number[]): string => (ids.length > 0 ? `id IN (${ids})` : 'false');

/** It leaves `search` out, which takes more than one query. */
export function selectionOf(query: InboxQuery, migration = 1): Selection {
  checkValues(query);
  const { since, until, isFailing, dueBefore, hasScope, ids, order } = query;
  const conditions = Object.entries(COLUMNS).flatMap(
    ([name, column]): { index: string; condition: Condition }[] => {
      const text = query[name as keyof typeof COLUMNS];
      if (text === undefined) return [];
      if (typeof text !== 'string') throw badOption(name, 'must be a string');
      const value = name === 'subject' ? storeSubject(text) : storeText(text);
      const equality: Condition = [`${column} = ?`, value];
      if (name !== 'scope' && name !== 'type')
        return [{ index: text === 'done' && name === 'state' ? 'done' : column, condition: equality }];
      // These indexes came with migration 3, and hold only the start of the text.
      const start: Condition = [`substr(${column}, 1, 200) = substr(?, 1, 200)`, value];
      return [
        migration >= 3
          ? { index: name, condition: allOf([start, equality]) }
          : { index: '', condition: equality },
      ];
    },
  );
  const add = (index: string, condition: Condition): number => conditions.push({ index, condition });
  if (isFailing !== undefined)
    add(isFailing ? 'failing' : '', [isFailing ? IS_FAILING : `NOT (${IS_FAILING})`]);
  if (dueBefore !== undefined) add('open', [DUE_BEFORE, dueBefore.getTime()]);
  if (hasScope !== undefined) add('', [hasScope ? 'scope IS NOT NULL' : 'scope IS NULL']);
  if (ids !== undefined) add('id', [idIn(ids.flatMap((id) => hasId(id).slice(1).map(Number)))]);
  const leading = INDEXED.flatMap((name) => conditions.filter(({ index }) => index === name))[0];
  return {
    index: leading?.index.replace('done', 'state') ?? 'received',
    range: [
      ...(leading ? [leading.condition] : []),
      ...(since ? [['received_at >= ?', since.getTime()] as const] : []),
      ...(until ? [['received_at < ?', until.getTime()] as const] : []),
    ],
    checks: conditions.filter((one) => one !== leading).map(({ condition }) => condition),
    isOldestFirst: order === 'oldest',
  };
}

function checkValues({
  state,
  since,
  until,
  dueBefore,
  isFailing,
  hasScope,
  search,
  ids,
  order,
}: InboxQuery): void {
  if (state !== undefined && !STATES.includes(state))
    throw badOption('state', `must be one of ${STATES.join(', ')}`);
  for (const [name, time] of Object.entries({ since, until, dueBefore })) {
    if (time !== undefined && (!(time instanceof Date) || Number.isNaN(time.getTime())))
      throw badOption(name, 'must be a valid Date');
  }
  for (const [name, flag] of Object.entries({ isFailing, hasScope })) {
    if (flag !== undefined && typeof flag !== 'boolean') throw badOption(name, 'must be true or false');
  }
  if (
    search !== undefined &&
    (typeof search !== 'string' || search.trim() === '' || search.length > LONGEST_SEARCH)
  ) {
    throw badOption('search', `must be text of 1 to ${LONGEST_SEARCH} characters that is not blank`);
  }
  if (ids !== undefined && (!Array.isArray(ids) || ids.length > MOST_IDS))
    throw badOption('ids', `must be an array of at most ${MOST_IDS} ids`);
  if (order !== undefined && order !== 'newest' && order !== 'oldest')
    throw badOption('order', "must be 'newest' or 'oldest'");
}

/** A filter for a change must say which events it means. */
export function checkFilter(filter: InboxFilter): InboxFilter {
  checkKnownNames('filter', filter, FILTER_NAMES);
  // A variable that happens to be undefined must not select more events than were meant.
  const [unset] = Object.entries(filter).find(([, value]) => value === undefined) ?? [];
  if (unset !== undefined) throw badOption(unset, 'is undefined; leave it out to match every value');
  selectionOf(filter);
  if (Object.keys(filter).length > 0) return filter;
  throw badOption('filter', 'must have at least one field; for every event, use { since: new Date(0) }');
}

/** Text that is not an id matches nothing. */
export function hasId(id: string): Condition {
  if (typeof id !== 'string') throw badOption('id', "must be a string: a record's id");
  return /^[1-9]\d{0,14}$/.test(id) ? ['id = ?', Number(id)] : ['false'];
}
