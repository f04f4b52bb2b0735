import type {
  AuditEntry,
  ChangePlan,
  EventChange,
  HealthProblem,
  Inbox,
  InboxFilter,
  InboxPage,
  InboxQuery,
  InboxRecord,
  QuarantinedRequest,
} from '@sealhook/core';
import type { Tally } from '../api/tally.js';
import { plainView, type ShownEvent, type View } from '../api/view.js';
import { BadRequest } from '../lib/bad-request.js';
import { eachInTurns, giveWay } from '../lib/give-way.js';
import { textOf, tokensOf } from '../lib/json.js';
import type { Mask } from '../options.js';
import { HIDDEN, maskEvent } from './mask-event.js';

const STEP_RECORDS = 50;
/** How many events are read for one page of results. */
const MOST_FOR_A_PAGE = 500;
/** How many are read to count or change all that match. */
const MOST_FOR_A_CHANGE = 10_000;
/** A row that took this long to mask is kept for a while, since an open page asks for it every few seconds. */
const COSTLY_MS = 10;
const COSTLY_KEPT_MS = 60_000;

type MaskedRow = InboxRecord & Pick<ShownEvent, 'isUndecryptable'>;

interface Found extends InboxPage {
  readonly unreadableId: string | undefined;
}

/**
 * The inbox's own search and indexes would confirm a guess at a hidden value, by a result, a cursor, a count or
 * their speed. So the inbox never looks up a search, a subject or an event id: they are matched here, after masking.
 */
export function maskedView(inbox: Inbox, mask: Mask): View {
  const plain = plainView(inbox);
  const costlyRows = new Map<string, MaskedRow>();

  async function get(id: string): Promise<ShownEvent | undefined> {
    await giveWay();
    const details = await inbox.get(id);
    return details && maskEvent(details, mask);
  }

  async function rowOf(record: InboxRecord): Promise<MaskedRow | undefined> {
    // Any change to the record gives another name.
    const name = JSON.stringify(record);
    if (costlyRows.has(name)) return costlyRows.get(name);
    const startedAt = performance.now();
    const event = await get(record.id);
    const row = event && withoutContents(event);
    if (row && performance.now() - startedAt > COSTLY_MS) {
      costlyRows.set(name, row);
      setTimeout(() => costlyRows.delete(name), COSTLY_KEPT_MS).unref?.();
    }
    return row;
  }

  async function scan(query: InboxQuery, wanted: number, most: number): Promise<Found> {
    const { search, subject, eventId, ...open } = query;
    const records: InboxRecord[] = [];
    let { cursor } = query;
    let [cursorBack, unreadableId]: (string | undefined)[] = [];
    for (let read = 0; read < most && records.length < wanted; read += STEP_RECORDS) {
      const page = await inbox.list({ ...open, cursor, limit: STEP_RECORDS });
      if (read === 0) cursorBack = page.cursorBack;
      for (const record of page.records) {
        const event = await (search === undefined ? rowOf(record) : get(record.id));
        if (event?.isUndecryptable) unreadableId ??= record.id;
        if (event !== undefined && (await matches(event, query))) records.push(withoutContents(event));
      }
      cursor = page.cursor;
      if (cursor === undefined) break;
    }
    return { records, cursor, cursorBack, unreadableId };
  }

  async function allMatching(filter: InboxFilter, mustReadAll = false): Promise<readonly InboxRecord[]> {
    const { records, cursor, unreadableId } = await scan(filter, Infinity, MOST_FOR_A_CHANGE);
    if (mustReadAll && unreadableId !== undefined)
      throw new BadRequest(
        `Nothing was erased, because event ${unreadableId} cannot be decrypted and searched.`,
      );
    if (cursor === undefined) return records;
    throw new BadRequest(
      `With a mask, at most ${MOST_FOR_A_CHANGE} events are searched at once. Choose a provider, a state or a time.`,
    );
  }

  async function plan(change: EventChange, filter: InboxFilter): Promise<ChangePlan> {
    if (!asksOfContents(filter)) return plain.plan(change, filter);
    return plain.plan(change, { ids: (await allMatching(filter, change === 'erase')).map(({ id }) => id) });
  }

  return {
    get,
    plan,
    list: (query) => scan(query, STEP_RECORDS, MOST_FOR_A_PAGE),
    getRequest: (id) => inbox.getQuarantined(id).then((request) => request && withoutBody(request)),
    async health(limits) {
      const health = await inbox.health(limits);
      return { ...health, problems: health.problems.map(withoutQuotedError) };
    },
    async audit(cursor) {
      const page = await plain.audit(cursor);
      return { ...page, entries: page.entries.map(withoutEventId) };
    },
    async tally(filter) {
      if (!asksOfContents(filter)) return plain.tally(filter);
      const counts: Tally = {};
      for (const { state } of await allMatching(filter)) counts[state] = (counts[state] ?? 0) + 1;
      return counts;
    },
    async change(change, filter, options) {
      if (!asksOfContents(filter)) return plain.change(change, filter, options);
      // Given a plan, the inbox does not look at contents. It only notes in the audit trail that they were asked about.
      const planned = options.planned ?? (await plan(change, filter)).parts;
      return plain.change(change, filter, { ...options, planned });
    },
  };
}

/** These problems quote a handler's error, or the vendor's or the database's answer. */
function withoutQuotedError(problem: HealthProblem): HealthProblem {
  const what = {
    recovery_failing: `Looking for missed ${problem.provider} events fails.`,
    failing: `Some ${problem.provider} events are waiting for a retry.`,
    unavailable: 'The inbox cannot be used.',
  }[problem.code as string];
  if (what === undefined) return problem;
  const beforeError =
    problem.code !== 'unavailable' && /^(.*?\.) The last error was "/s.exec(problem.message)?.[1];
  return { ...problem, message: `${beforeError || what} Run "sealhook inbox health" to see why.` };
}

/** A mask cannot be applied to a request, which is never parsed. */
function withoutBody({
  id,
  provider,
  scope,
  code,
  receivedAt,
  expiresAt,
}: QuarantinedRequest): QuarantinedRequest {
  return { id, provider, scope, code, receivedAt, expiresAt };
}

/** The trail itself hides a search and a subject. */
function withoutEventId(entry: AuditEntry): AuditEntry {
  return 'eventId' in entry.filter ? { ...entry, filter: { ...entry.filter, eventId: HIDDEN } } : entry;
}

function asksOfContents({ search, subject, eventId }: InboxFilter): boolean {
  return (search ?? subject ?? eventId) !== undefined;
}

async function matches(
  event: MaskedRow & Partial<ShownEvent>,
  { search, subject, eventId }: InboxFilter,
): Promise<boolean> {
  if (subject !== undefined && subject !== event.subject) return false;
  if (eventId !== undefined && eventId !== event.eventId) return false;
  if (search === undefined || search === event.eventId || search === event.subject) return true;
  let isFound = false;
  await eachInTurns(tokensOf(event.json ?? ''), (token) => {
    isFound ||= textOf(token).includes(search);
  });
  return isFound;
}

/** Thousands of payloads must not be held at once. */
function withoutContents({ json, history, ...row }: MaskedRow & Partial<ShownEvent>): MaskedRow {
  return row;
}
