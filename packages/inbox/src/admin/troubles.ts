import type { Source } from '../storage/driver.js';
import type { Integer } from '../storage/rows.js';
import { readText } from '../storage/text.js';

/** More scopes than this with the same trouble point to one cause, and make one problem. */
const MOST_SCOPES_APART = 10;

/** Some events of one provider and scope, and since when the oldest of them has been in trouble. */
export interface Troubled extends Source {
  readonly since: Integer;
  readonly events?: Integer | undefined;
}

/** What one problem is about. */
export interface Trouble<Part extends Troubled = Troubled> {
  /** Undefined for events that have none, and for several scopes together. */
  readonly scope: string | undefined;
  readonly scopes: number;
  readonly events: number;
  readonly since: number;
  readonly parts: readonly Part[];
}

export function groupBy<Item, Name>(items: readonly Item[], nameOf: (item: Item) => Name): Map<Name, Item[]> {
  const groups = new Map<Name, Item[]>();
  for (const item of items) {
    const group = groups.get(nameOf(item));
    if (group) group.push(item);
    else groups.set(nameOf(item), [item]);
  }
  return groups;
}

export const earliest = (parts: readonly Pick<Troubled, 'since'>[]): number =>
  parts.reduce((first, { since }) => Math.min(first, Number(since)), Infinity);

export const countEvents = (parts: readonly Troubled[]): number =>
  parts.reduce((sum, { events = 1 }) => sum + Number(events), 0);

/** One trouble for each scope, oldest first, or one for them all if they are many. */
export function byScope<Part extends Troubled>(parts: readonly Part[]): Trouble<Part>[] {
  const groups = groupBy(parts, ({ scope }) => scope);
  const trouble = (own: readonly Part[], scope: string | null, scopes: number): Trouble<Part> => ({
    scope: readText(scope),
    scopes,
    events: countEvents(own),
    since: earliest(own),
    parts: own,
  });
  if (groups.size > MOST_SCOPES_APART) return [trouble(parts, null, groups.size)];
  return [...groups]
    .map(([scope, own]) => trouble(own, scope, 1))
    .sort((one, other) => one.since - other.since);
}
