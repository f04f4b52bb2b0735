import { getEvent, listEvents } from './api.js';
import { showDetails } from './details.js';
import { byId, setMessage, setText } from './dom.js';
import { onKey } from './keys.js';
import { backToTop, markRow, showCounts, showRows } from './list.js';
import { offerToReplayEvent, offerToReplayMatching } from './replay.js';

const REFRESH_MS = 1500;
const TYPING_PAUSE_MS = 200;

const form = byId('filters');
/** The cursor of each page before this one. */
let cursors = [];
let nextCursor;
let selectedId;
let shownEvent;
let latestRefresh = 0;
let timer;

function currentFilter() {
  const fields = [...new FormData(form)].map(([name, value]) => [name, value.trim()]);
  return Object.fromEntries(fields.filter(([, value]) => value !== ''));
}

function refreshIn(milliseconds) {
  // An answer that is still on its way is to a question that no longer stands.
  latestRefresh++;
  clearTimeout(timer);
  timer = setTimeout(refresh, milliseconds);
}

async function refresh() {
  const turn = latestRefresh;
  const answers = Promise.all([
    listEvents(currentFilter(), cursors.at(-1)),
    selectedId && getEvent(selectedId),
  ]);
  const [page, event, trouble] = await answers.catch((error) => [undefined, undefined, error]);
  if (turn !== latestRefresh) return;
  if (!document.hidden) refreshIn(REFRESH_MS);
  setMessage(byId('trouble'), trouble ? `What you see may be out of date. ${trouble.message}` : '');
  if (!trouble) show(page, event);
}

function show({ label, counts, records, cursor }, event) {
  setText(byId('label'), label);
  showCounts(counts);
  const isEmpty = Object.values(counts).every((count) => count === 0);
  const whenEmpty = isEmpty ? 'The inbox is empty. Events appear here as they arrive.' : 'No event matches.';
  showRows(records, whenEmpty);
  markRow(selectedId);
  shownEvent = event;
  showDetails(
    event,
    selectedId ? 'This event has been removed.' : 'Choose an event to see its attempts and payload.',
  );
  nextCursor = cursor;
  byId('pages').hidden = !cursor && cursors.length === 0;
  byId('older').disabled = !cursor;
  byId('newer').disabled = cursors.length === 0;
  setText(byId('page-number'), `Page ${cursors.length + 1}`);
}

function select(id) {
  if (id === selectedId) return;
  selectedId = id;
  markRow(id);
  // Until the new event is shown, Replay would be for the one before.
  byId('replay-event').disabled = true;
  refreshIn(0);
}

function turnTo(pageCursors, pause = 0) {
  cursors = pageCursors;
  nextCursor = undefined;
  backToTop();
  refreshIn(pause);
}

/** The filter is kept in the address, so that it outlasts a reload. */
function applyFilter(pause) {
  const query = new URLSearchParams(currentFilter()).toString();
  history.replaceState(null, '', query ? `#${query}` : location.pathname);
  byId('replay-matching').disabled = query === '';
  turnTo([], pause);
}

async function announce(outcome) {
  setText(byId('notice'), await outcome.catch((error) => `The replay failed: ${error.message}`));
  refreshIn(0);
}

form.addEventListener('input', ({ target }) => applyFilter(target.type === 'text' ? TYPING_PAUSE_MS : 0));
// The fields are cleared only after this event.
form.addEventListener('reset', () => setTimeout(applyFilter));
form.addEventListener('submit', (event) => event.preventDefault());
byId('rows').addEventListener('focusin', ({ target }) => select(target.closest('tr').dataset.id));
byId('older').addEventListener('click', () => nextCursor && turnTo([...cursors, nextCursor]));
byId('newer').addEventListener('click', () => turnTo(cursors.slice(0, -1)));
byId('replay-event').addEventListener('click', () => announce(offerToReplayEvent(shownEvent)));
byId('replay-matching').addEventListener('click', () => announce(offerToReplayMatching(currentFilter())));
document.addEventListener('keydown', onKey);
document.addEventListener('visibilitychange', () => refreshIn(0));

for (const [name, value] of new URLSearchParams(location.hash.slice(1))) {
  const field = form.elements.namedItem(name);
  if (field) field.value = value;
}
applyFilter();
