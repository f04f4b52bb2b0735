import { changeEvent, changeMatching, getPlan, pause, resume } from './changes.js';
import { readFilter } from './filters.js';
import { getEvent, getOverview, getRequest, listEvents, listRequests } from './reads.js';
import type { Run } from './services.js';

interface Endpoint {
  /** Only a POST may change anything. */
  readonly method: 'GET' | 'POST';
  readonly run: Run;
}

const get = (run: Run): Endpoint => ({ method: 'GET', run });
const post = (run: Run): Endpoint => ({ method: 'POST', run });

/** All that the page can ask for. */
export const ENDPOINTS: ReadonlyMap<string, Endpoint> = new Map([
  ['api/overview', get(getOverview)],
  ['api/activity', get(({ activity }) => activity.get())],
  ['api/events', get(listEvents)],
  ['api/event', get(getEvent)],
  ['api/requests', get(listRequests)],
  ['api/request', get(getRequest)],
  ['api/audit', get(({ view }, { cursor }) => view.audit(cursor))],
  ['api/matching', get(({ view }, query) => view.tally(readFilter(query)))],
  ['api/plan', get(getPlan)],
  ['api/replay-event', post(changeEvent('replay'))],
  ['api/replay-matching', post(changeMatching('replay'))],
  ['api/erase-event', post(changeEvent('erase'))],
  ['api/erase-matching', post(changeMatching('erase'))],
  ['api/remove-event', post(changeEvent('remove'))],
  ['api/remove-matching', post(changeMatching('remove'))],
  ['api/pause', post(pause)],
  ['api/resume', post(resume)],
]);
