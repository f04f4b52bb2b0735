import { currentAddress, go, linkTo, newerPages } from './address.js';
import { getActivity, getEvent, getOverview, listEvents } from './api.js';
import { offerForEvent, offerForMatching } from './changes.js';
import { showChart } from './chart.js';
import { showDetails } from './details.js';
import { byId, setText } from './dom.js';
import { showFilter } from './filters.js';
import { showHealth } from './health.js';
import { onKey } from './keys.js';
import { backToTop, markRow, showRows } from './list.js';
import { poll } from './poll.js';

const REFRESH_MS = 2000;
const CHART_REFRESH_MS = 15_000;
const TYPING_PAUSE_MS = 250;
const NOTICE_MS = 8000;

/** The latest answers. */
const known = {};
let shownAddress;
let noticeTimer;

const refreshOverview = poll(REFRESH_MS, getOverview, (overview) => {
  known.overview = overview;
  showHealth(overview);
  if (known.activity) showChart(known.activity, overview);
});

const refreshChart = poll(CHART_REFRESH_MS, getActivity, (activity) => {
  known.activity = activity;
  if (known.overview) showChart(activity, known.overview);
});

const refreshList = poll(
  REFRESH_MS,
  (isWanted) => listEvents(shownAddress.filter, shownAddress.cursor, isWanted),
  (page) => {
    known.page = page;
    showList(page, shownAddress);
    return !page.isSearch;
  },
);

const refreshEvent = poll(
  REFRESH_MS,
  async () => shownAddress.event && getEvent(shownAddress.event),
  (event) => {
    known.event = event;
    const { event: id } = shownAddress;
    showDetails(
      event,
      id
        ? 'There is no such event. It may have been removed.'
        : 'Choose an event to see its attempts and payload.',
    );
    return id !== undefined;
  },
);

function showList({ records, cursor, isSearch }, address) {
  const isFiltered = Object.keys(address.filter).length > 0;
  const whenNone = isFiltered
    ? 'No event matches.'
    : 'The inbox is empty. Events appear here as they arrive.';
  const inOrder = address.filter.subject ? records.toReversed() : records;
  showRows(inOrder, cursor ? 'Nothing matches so far. Older events have not been searched yet.' : whenNone);
  markRow(address.event);
  byId('list').ariaBusy = false;
  byId('pages').hidden = !cursor && !address.cursor;
  setText(byId('older'), isSearch ? 'Search older' : 'Older').disabled = !cursor;
  byId('newer').disabled = !address.cursor;
}

function followAddress() {
  const before = shownAddress;
  shownAddress = currentAddress();
  const { filter, cursor, event } = shownAddress;
  if (!before || linkTo({ filter, cursor }) !== linkTo({ ...before, event: undefined })) {
    showFilter(filter);
    for (const id of ['replay-matching', 'erase-matching'])
      byId(id).disabled = Object.keys(filter).length === 0;
    // Until the new page is shown, Older would lead on from the one before.
    known.page = undefined;
    byId('list').ariaBusy = true;
    backToTop();
    refreshList(document.activeElement.matches('#filters input') ? TYPING_PAUSE_MS : 0);
  }
  if (!before || event !== before.event) {
    markRow(event);
    document.body.classList.toggle('has-event', event !== undefined);
    // Until the new event is shown, a change would be made to the one before.
    for (const id of ['replay-event', 'erase-event']) byId(id).disabled = true;
    if (before?.event === undefined) byId('event').hidden = true;
    byId('event').scrollTop = 0;
    refreshEvent();
  }
}

async function offer(change, ask, target) {
  if (!known.overview?.canChange) return;
  const outcome = await ask(change, target).catch((error) => `The ${change} failed: ${error.message}`);
  if (outcome === '') return;
  setText(byId('notice'), outcome);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => setText(byId('notice'), ''), NOTICE_MS);
  for (const refresh of [refreshOverview, refreshChart, refreshList, refreshEvent]) refresh();
}

const onClick = (id, listener) => byId(id).addEventListener('click', listener);

onClick('rows', (click) => {
  const row = click.target.closest('tr');
  if (!row || click.ctrlKey || click.metaKey || click.shiftKey) return;
  click.preventDefault();
  row.focus();
  go({ event: row.dataset.id });
});
onClick('close-event', () => go({ event: undefined }));
onClick('older', () => {
  const cursor = known.page?.cursor;
  if (cursor) go({ cursor }, { newer: [...newerPages(), shownAddress.cursor] });
});
onClick('newer', () => go({ cursor: newerPages().at(-1) }, { newer: newerPages().slice(0, -1) }));
for (const change of ['replay', 'erase']) {
  onClick(`${change}-event`, () => offer(change, offerForEvent, known.event));
  onClick(`${change}-matching`, () => offer(change, offerForMatching, shownAddress.filter));
}
// A search is not repeated by itself, so Enter repeats it.
byId('filters').elements.search.addEventListener('keydown', ({ key }) => key === 'Enter' && refreshList());
document.addEventListener('keydown', onKey);
addEventListener('hashchange', followAddress);

followAddress();
refreshOverview();
refreshChart();
