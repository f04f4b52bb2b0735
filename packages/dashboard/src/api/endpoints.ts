import type { Inbox } from '@sealhook/core';
import { BadRequest } from '../lib/bad-request.js';
import { toJson } from '../lib/json.js';
import { type Query, readFilter } from './filters.js';
import { detailsForJson, recordForJson, whySkipped } from './records.js';
import { tally } from './tally.js';

/** A browser becomes slow to lay out more. */
const MOST_PAYLOAD_CHARACTERS = 500_000;

type OpenInbox = { inbox: Inbox; label: string };
type Endpoint = (open: OpenInbox, query: Query) => Promise<object | null>;

/** All that the page can ask for. It cannot remove anything. */
export const ENDPOINTS: ReadonlyMap<string, Endpoint> = new Map<string, Endpoint>([
  ['GET api/events', listEvents],
  ['GET api/event', getEvent],
  ['GET api/matching', ({ inbox }, query) => tally(inbox, readFilter(query))],
  ['POST api/replay-event', replayEvent],
  [
    'POST api/replay-matching',
    async ({ inbox }, query) => ({ replayed: await inbox.replay(readFilter(query)) }),
  ],
]);

async function listEvents({ inbox, label }: OpenInbox, { cursor, ...query }: Query): Promise<object> {
  const page = await inbox.list({ ...readFilter(query), cursor });
  return {
    label,
    counts: await inbox.counts(),
    records: page.records.map(recordForJson),
    cursor: page.cursor,
  };
}

async function getEvent({ inbox }: OpenInbox, { id = '' }: Query): Promise<object | null> {
  const details = await inbox.get(id);
  if (details === undefined) return null;
  // As text, since the browser's JSON parser would round a large number.
  const text = details.payload === undefined ? undefined : toJson(details.payload);
  const payload = text?.slice(0, MOST_PAYLOAD_CHARACTERS);
  return { ...detailsForJson(details), payload, isCut: payload !== text };
}

async function replayEvent({ inbox }: OpenInbox, { id = '' }: Query): Promise<object> {
  const replayed = await inbox.replay(id);
  if (replayed === 0) throw new BadRequest(whySkipped(id, await inbox.get(id)));
  return { replayed };
}
