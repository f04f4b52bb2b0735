import { linkTo } from './address.js';
import { byId, element, link, setChildren, setMessage, stateBadge, tagsOf } from './dom.js';
import { shortTime } from './words.js';

const MOST_SUGGESTIONS = 200;

const body = byId('rows');
const suggestions = { provider: new Set(), type: new Set(), scope: new Set() };
/** Where the selected row is, or last was: a replayed event can leave the list. */
let position = 0;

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

function fill(row, record) {
  const { id, state, type, eventId, subject, error, provider, attempts, receivedAt } = record;
  const names = [eventId, subject].filter((name) => name !== null).join(' · ');
  const detail = error === null ? element('small', names) : element('small', error, 'error');
  // The row takes the keyboard's focus. The link is for a new tab, or a ticket.
  const title = Object.assign(link(type ?? '(no type)', linkTo({ event: id })), { tabIndex: -1 });
  row.dataset.id = id;
  setChildren(row, [
    element('td', id),
    element('td', [stateBadge(state)]),
    element('td', [title, element('div', [...tagsOf(record), detail])]),
    element('td', provider),
    element('td', attempts),
    element('td', shortTime(receivedAt)),
  ]);
  return row;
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

/** Moves the focus by `step` rows from the selected one, and gives the id of the event there. */
export function focusRow(step) {
  // Once the selected row has gone, the next one is in its place already.
  const isGone = body.querySelector('[aria-current="true"]') === null;
  const index = position + (isGone && step > 0 ? step - 1 : step);
  const row = body.rows[Math.max(0, Math.min(body.rows.length - 1, index))];
  row?.focus();
  return row?.dataset.id;
}

export function backToTop() {
  position = 0;
  body.closest('.scroller').scrollTop = 0;
}
