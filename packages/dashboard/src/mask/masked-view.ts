import type { Inbox, InboxFilter, InboxHealth, InboxRecord } from '@sealhook/core';
import type { Tally } from '../api/tally.js';
import { plainView, type ShownEvent, type View } from '../api/view.js';
import { BadRequest } from '../lib/bad-request.js';
import { giveWay } from '../lib/give-way.js';
import { textOf, tokensOf } from '../lib/json.js';
import type { Mask } from '../options.js';
import { maskEvent } from './mask-event.js';

const STEP_RECORDS = 50;
/** How many events are read for one page of results. */
const MOST_FOR_A_PAGE = 500;
/** How many are read to count or change all that match. */
const MOST_FOR_A_CHANGE = 10_000;

interface Found {
  readonly records: InboxRecord[];
  readonly cursor: string | undefined;
  readonly unreadableId: string | undefined;
}

/**
 * The inbox's own search and indexes would confirm a guess at a hidden value, by a result, a cursor, a count or
 * their speed. So the inbox is never given a search, a subject or an event id: they are matched here, after masking.
 */
export function maskedView(inbox: Inbox, mask: Mask): View {
  const plain = plainView(inbox);

  async function get(id: string): Promise<ShownEvent | undefined> {
    const details = await inbox.get(id);
    return details && maskEvent(details, mask);
  }

  async function scan(
    filter: InboxFilter,
    from: string | undefined,
    wanted: number,
    most: number,
  ): Promise<Found> {
    const { search, subject, eventId, ...open } = filter;
    const records: InboxRecord[] = [];
    let cursor = from;
    let unreadableId: string | undefined;
    for (let read = 0; read < most && records.length < wanted; read += STEP_RECORDS) {
      const page = await inbox.list({ ...open, cursor, limit: STEP_RECORDS });
      for (const { id } of page.records) {
        await giveWay();
        const event = await get(id);
        if (event?.isUndecryptable) unreadableId ??= id;
        if (event !== undefined && matches(event, filter)) records.push(withoutContents(event));
      }
      cursor = page.cursor;
      if (cursor === undefined) break;
    }
    return { records, cursor, unreadableId };
  }

  async function allMatching(filter: InboxFilter, mustReadAll = false): Promise<InboxRecord[]> {
    const { records, cursor, unreadableId } = await scan(filter, undefined, Infinity, MOST_FOR_A_CHANGE);
    if (mustReadAll && unreadableId !== undefined)
      throw new BadRequest(
        `Nothing was erased, because event ${unreadableId} cannot be decrypted and searched.`,
      );
    if (cursor === undefined) return records;
    throw new BadRequest(
      `With a mask, at most ${MOST_FOR_A_CHANGE} events are searched at once. Choose a provider, a state or a time.`,
    );
  }

  return {
    get,
    health: (limits) => inbox.health(limits).then(withoutQuotedErrors),
    list: (filter, cursor) => scan(filter, cursor, STEP_RECORDS, MOST_FOR_A_PAGE),
    async tally(filter) {
      if (!asksOfContents(filter)) return plain.tally(filter);
      const counts: Tally = {};
      for (const { state } of await allMatching(filter)) counts[state] = (counts[state] ?? 0) + 1;
      return counts;
    },
    async change(change, filter, options) {
      if (!asksOfContents(filter)) return plain.change(change, filter, options);
      let count = 0;
      for (const { id } of await allMatching(filter, change === 'erase')) {
        await giveWay();
        count += await inbox[change](id, options);
      }
      return count;
    },
  };
}

/** These problems quote a handler's error, or the vendor's or the database's answer. */
function withoutQuotedErrors(health: InboxHealth): InboxHealth {
  const problems = health.problems.map((problem) => {
    const what = {
      recovery_failing: `Looking for missed ${problem.provider} events fails`,
      failing: `Some ${problem.provider} events are waiting for a retry`,
      unavailable: 'The inbox cannot be used',
    }[problem.code as string];
    return what ? { ...problem, message: `${what}. Run "sealhook inbox health" to see why.` } : problem;
  });
  return { ...health, problems };
}

function asksOfContents({ search, subject, eventId }: InboxFilter): boolean {
  return (search ?? subject ?? eventId) !== undefined;
}

function matches(event: ShownEvent, { search, subject, eventId }: InboxFilter): boolean {
  if (subject !== undefined && subject !== event.subject) return false;
  if (eventId !== undefined && eventId !== event.eventId) return false;
  if (search === undefined || search === event.eventId || search === event.subject) return true;
  return tokensOf(event.json ?? '').some((token) => textOf(token).includes(search));
}

/** Thousands of payloads must not be held at once. */
function withoutContents({ json, history, ...record }: ShownEvent): InboxRecord {
  return record;
}
