import { BadRequest } from '../lib/bad-request.js';
import { indent } from '../lib/json.js';
import { type Query, readFilter, readSelection } from './filters.js';
import { detailsForJson, recordForJson, whySkipped } from './records.js';
import type { Services } from './services.js';
import { type Change, optionsFor } from './view.js';

/** A browser becomes slow to lay out more. */
const MOST_PAYLOAD_CHARACTERS = 500_000;

const PAST_TENSE = { replay: 'replayed', erase: 'erased' };

export interface Viewer {
  readonly canChange: boolean;
  /** For the audit trail. */
  readonly actor?: string | undefined;
}

interface Endpoint {
  /** Only a POST may change anything. */
  readonly method: 'GET' | 'POST';
  run(services: Services, query: Query, viewer: Viewer): Promise<object | null>;
}

/** All that the page can ask for. */
export const ENDPOINTS: ReadonlyMap<string, Endpoint> = new Map<string, Endpoint>([
  ['api/overview', { method: 'GET', run: getOverview }],
  ['api/activity', { method: 'GET', run: ({ activity }) => activity.get() }],
  ['api/events', { method: 'GET', run: listEvents }],
  ['api/event', { method: 'GET', run: getEvent }],
  ['api/matching', { method: 'GET', run: ({ view }, query) => view.tally(readFilter(query)) }],
  ['api/replay-event', changeEvent('replay')],
  ['api/replay-matching', changeMatching('replay')],
  ['api/erase-event', changeEvent('erase')],
  ['api/erase-matching', changeMatching('erase')],
]);

async function getOverview({ label, overview }: Services, _query: Query, viewer: Viewer): Promise<object> {
  return { label, canChange: viewer.canChange, ...(await overview()) };
}

/** Counting can read every record, so the page asks with `counts=no`. */
async function listEvents(
  { label, inbox, view }: Services,
  { cursor, counts, ...query }: Query,
): Promise<object> {
  const page = await view.list(readFilter(query), cursor);
  return {
    label,
    counts: counts === 'no' ? undefined : await inbox.counts(),
    records: page.records.map(recordForJson),
    cursor: page.cursor,
  };
}

async function getEvent({ view }: Services, { id = '' }: Query): Promise<object | null> {
  const event = await view.get(id);
  if (event === undefined) return null;
  const { json, isPayloadKept, hidden } = event;
  // As text, since the browser's JSON parser would round a large number.
  const text = json === undefined ? undefined : indent(json);
  const payload = text?.slice(0, MOST_PAYLOAD_CHARACTERS);
  return { ...detailsForJson({ ...event, payload }), isCut: payload !== text, isPayloadKept, hidden };
}

function changeEvent(change: Change): Endpoint {
  return {
    method: 'POST',
    async run({ inbox, activity }, { id = '' }, { actor }) {
      const count = await inbox[change](id, optionsFor(change, { actor })).finally(activity.forget);
      if (count === 0) throw new BadRequest(whySkipped(id, await inbox.get(id)));
      return { [PAST_TENSE[change]]: count };
    },
  };
}

function changeMatching(change: Change): Endpoint {
  return {
    method: 'POST',
    async run({ view, activity }, query, { actor }) {
      const skipped: string[] = [];
      const options = optionsFor(change, { actor, onSkipped: ({ message }) => skipped.push(message) });
      const count = await view.change(change, readSelection(query), options).finally(activity.forget);
      return { [PAST_TENSE[change]]: count, skipped: skipped.length > 0 ? skipped : undefined };
    },
  };
}
