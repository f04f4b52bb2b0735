// What is shown follows from the address's fragment, so any view can be linked to, and Back returns to it.

/** Each filter, and what it is called in a sentence. */
export const FILTER_LABELS = {
  state: 'State',
  search: 'Search',
  subject: 'Subject',
  provider: 'Provider',
  type: 'Type',
  eventId: 'Event id',
  scope: 'Scope',
  since: 'Received since',
  until: 'Received before',
  isFailing: 'Failing',
  dueBefore: 'Due before',
  hasScope: 'Has a scope',
  ids: 'ID',
} as const;

export type FilterName = keyof typeof FILTER_LABELS;
export type Filter = { readonly [Name in FilterName]?: string };

/** A page starts after `cursor`, or ends at `before`. The first has neither. */
export interface Place {
  readonly cursor?: string;
  readonly before?: string;
}

export interface Address extends Place {
  /** Left out for the events. */
  readonly view?: 'requests' | 'audit';
  readonly filter: Filter;
  /** The event or kept request that is open. */
  readonly event?: string;
}

export function addressIn(fragment: string): Address {
  const given = [...new URLSearchParams(fragment.slice(1))].filter(([, value]) => value !== '');
  const { view, cursor, before, event } = Object.fromEntries(given);
  const filter = Object.fromEntries(given.filter(([name]) => Object.hasOwn(FILTER_LABELS, name)));
  return { view: view === 'requests' || view === 'audit' ? view : undefined, filter, cursor, before, event };
}

export function linkTo({ view, filter, cursor, before, event }: Partial<Address>): string {
  const fields = Object.entries({ view, ...filter, cursor, before, event }).filter(([, value]) => value);
  return `#${new URLSearchParams(fields as string[][])}`;
}

/** Names the list that an address shows, whichever event is open. */
export const listAt = (address: Address): string => linkTo({ ...address, event: undefined });
