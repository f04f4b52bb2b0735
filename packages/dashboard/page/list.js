import { byId, element, localTime, setChildren, setMessage, setText, stateBadge } from './dom.js';

const MOST_SUGGESTIONS = 200;

const body = byId('rows');
const suggestions = { provider: new Set(), type: new Set(), scope: new Set() };
/** Where the selected row is, or last was: a replayed event can leave the list. */
let position = 0;

export function showCounts(counts) {
  const all = Object.values(counts).reduce((sum, count) => sum + count);
  for (const [state, count] of Object.entries({ all, ...counts })) {
    setText(byId(`count-${state}`), count.toLocaleString());
  }
}

/** A row that is already there stays in place, so that an update never takes the focus from it. */
export function showRows(records, whenEmpty) {
  const old = new Map([...body.rows].map((row) => [row.dataset.id, row]));
  const rows = records.map((record) => fill(old.get(record.id) ?? element('tr', []), record));
  for (const row of old.values()) if (!rows.includes(row)) row.remove();
  rows.forEach((row, index) => {
    if (body.rows[index] !== row) body.insertBefore(row, body.rows[index] ?? null);
  });
  setMessage(byId('empty'), records.length === 0 ? whenEmpty : '');
  suggest(records);
}

function fill(row, { id, state, type, eventId, error, provider, attempts, receivedAt }) {
  const detail = error === null ? element('small', eventId ?? '') : element('small', error, 'error');
  row.dataset.id = id;
  setChildren(row, [
    element('td', id),
    element('td', [stateBadge(state)]),
    element('td', [element('span', type ?? '(no type)'), detail]),
    element('td', provider),
    element('td', attempts),
    element('td', shortTime(receivedAt)),
  ]);
  return row;
}

function shortTime(iso) {
  const time = new Date(iso);
  const isToday = time.toDateString() === new Date().toDateString();
  return isToday ? time.toLocaleTimeString() : localTime(iso);
}

/** Filters match exactly, so each field offers the values that have been seen. */
function suggest(records) {
  for (const [name, known] of Object.entries(suggestions)) {
    for (const { [name]: value } of records) {
      if (value !== null && known.size < MOST_SUGGESTIONS) known.add(value);
    }
    const options = [...known].sort().map((value) => Object.assign(element('option', ''), { value }));
    setChildren(byId(`known-${name}`), options);
  }
}

/** Marks the selected row. Tab stops at one row only: that one, or else the first. */
export function markRow(id) {
  const rows = [...body.rows];
  const selected = rows.find((row) => row.dataset.id === id);
  if (selected) position = selected.sectionRowIndex;
  for (const row of rows) {
    row.setAttribute('aria-current', row === selected);
    row.tabIndex = row === (selected ?? rows[0]) ? 0 : -1;
  }
}

/** Moves the focus by `step` rows, and with it the selection. */
export function focusRow(step) {
  // Once the selected row has gone, the next one is in its place already.
  const isGone = body.querySelector('[aria-current="true"]') === null;
  const index = position + (isGone && step > 0 ? step - 1 : step);
  body.rows[Math.max(0, Math.min(body.rows.length - 1, index))]?.focus();
}

export function backToTop() {
  position = 0;
  body.closest('.scroller').scrollTop = 0;
}
