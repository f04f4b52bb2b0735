import { linkTo } from './address.js';
import { byId, element, link, setChildren, setMessage, setText } from './dom.js';
import { counted, sum } from './words.js';

/** The events that a kind of problem is about. */
const STATE_BEHIND = new Map([
  ['dead', 'dead'],
  ['stalled', 'pending'],
]);

export function showHealth({ label, canChange, ok, problems, counts, hasMoreDone }) {
  setText(byId('label'), label);
  document.body.classList.toggle('read-only', !canChange);
  byId('access').hidden = canChange;

  setMessage(byId('verdict'), problems.length === 0 ? 'Healthy' : counted(problems.length, 'problem'));
  byId('verdict').dataset.severity = problems.length === 0 ? 'none' : ok ? 'warning' : 'error';
  setChildren(byId('problems'), problems.map(problemItem));
  byId('problems').hidden = problems.length === 0;

  showCounts(counts && { all: sum(Object.values(counts)), ...counts }, hasMoreDone);
}

function showCounts(counts, hasMoreDone) {
  for (const node of byId('states').querySelectorAll('b')) {
    const state = node.id.replace('count-', '');
    const isAtLeast = hasMoreDone && (state === 'all' || state === 'done');
    setText(node, counts ? `${counts[state].toLocaleString()}${isAtLeast ? '+' : ''}` : '–');
  }
}

function problemItem({ code, provider, severity, message }) {
  const state = STATE_BEHIND.get(code);
  const item = element('li', [
    element('b', code.replaceAll('_', ' '), 'badge'),
    element('span', message),
    ...(state ? [link('Show them', linkTo({ filter: { state, provider } }))] : []),
  ]);
  item.dataset.severity = severity;
  return item;
}
