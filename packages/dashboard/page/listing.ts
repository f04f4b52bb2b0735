import type { Address, Filter, Place } from './address.js';
import { type Answer, type Query, read } from './server.js';

/** A search reads a bounded part for each request. This many are made before the reader is asked to go on. */
const MOST_REQUESTS = 10;
const ENOUGH_RECORDS = 25;

export type EventRecord = Answer<'events'>['records'][number];

/** One page of events. */
export interface Listing {
  readonly records: readonly EventRecord[];
  /** Events that a search names exactly, and that its page does not have. */
  readonly named: readonly EventRecord[];
  readonly previous: Place | undefined;
  readonly next: Place | undefined;
  /** It took a search through payloads, which is too costly to repeat unasked. */
  readonly isSearch: boolean;
  readonly foundAt: number;
  /** The search gave up before it had filled the page. */
  readonly isCutShort: boolean;
}

export const isOldestFirst = ({ subject }: Filter): boolean => subject !== undefined;

export async function readListing(
  { filter, cursor, before }: Address,
  signal: AbortSignal,
): Promise<Listing> {
  const order = isOldestFirst(filter) === (before === undefined) ? 'oldest' : 'newest';
  const pages = await readPages({ ...filter, order, cursor: before ?? cursor }, ENOUGH_RECORDS, signal);
  const records = pages.flatMap((page) => page.records);
  const [behind, ahead] = [pages[0]?.cursorBack, pages.at(-1)?.cursor];
  const [previous, next] = before === undefined ? [behind, ahead] : [ahead, behind];
  const isCutShort = ahead !== undefined && records.length < ENOUGH_RECORDS;
  const named = previous === undefined ? await readNamed(filter, isCutShort, signal) : [];
  return {
    records: before === undefined ? records : records.toReversed(),
    named: named.filter(({ id }) => !records.some((record) => record.id === id)),
    previous: previous === undefined ? undefined : { before: previous },
    next: next === undefined ? undefined : { cursor: next },
    isSearch: filter.search !== undefined || pages.length > 1,
    foundAt: Date.now(),
    isCutShort,
  };
}

/** The same rows as they are now, which takes no search. */
export async function followRows(listing: Listing, signal: AbortSignal): Promise<Listing> {
  const ids = [...listing.named, ...listing.records].map(({ id }) => id);
  const pages = ids.length === 0 ? [] : await readPages({ ids: ids.join() }, ids.length, signal);
  const fresh = pages.flatMap((page) => page.records);
  const renew = (rows: readonly EventRecord[]): EventRecord[] =>
    rows.flatMap((row) => fresh.filter(({ id }) => id === row.id));
  return { ...listing, named: renew(listing.named), records: renew(listing.records) };
}

async function readPages(query: Query, enough: number, signal: AbortSignal): Promise<Answer<'events'>[]> {
  const pages: Answer<'events'>[] = [];
  let { cursor } = query;
  do {
    pages.push(await read('events', { ...query, cursor, counts: 'no' }, signal));
    cursor = pages.at(-1)?.cursor;
  } while (cursor && pages.length < MOST_REQUESTS && pages.flatMap((page) => page.records).length < enough);
  return pages;
}

/** An index finds an id or a subject at once, however far back it is. */
async function readNamed(
  { search, ...rest }: Filter,
  isCutShort: boolean,
  signal: AbortSignal,
): Promise<EventRecord[]> {
  if (search === undefined) return [];
  const names = [...(/^\d+$/.test(search) ? ['ids'] : []), ...(isCutShort ? ['eventId', 'subject'] : [])];
  const pages = await Promise.all(
    names
      .filter((name) => !(name in rest))
      .map((name) => read('events', { ...rest, [name]: search, counts: 'no' }, signal)),
  );
  return [...new Map(pages.flatMap((page) => page.records).map((record) => [record.id, record])).values()];
}
