import { currentAddress, go } from './address.js';
import { byId } from './dom.js';
import { focusRow } from './list.js';

const { state: states, search } = byId('filters').elements;

function move(step) {
  go({ event: focusRow(step) }, { run: 'keys' });
}

function backToList() {
  // On a narrow screen the event covers the list.
  if (byId('close-event').checkVisibility()) go({ event: undefined });
  focusRow(0);
}

function read({ target }) {
  go({ event: target.dataset.id ?? currentAddress().event });
  byId('event').focus();
}

const EVERYWHERE = { Escape: backToList };
const UNLESS_TYPING = {
  j: () => move(1),
  k: () => move(-1),
  r: () => byId('replay-event').click(),
  '/': () => search.focus(),
  ...Object.fromEntries([...states].map((radio, index) => [index + 1, () => radio.click()])),
};
const IN_THE_LIST = {
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  Home: () => move(-Infinity),
  End: () => move(Infinity),
  Enter: read,
};

export function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || byId('confirm').open) return;
  const isTyping = event.target.matches('#filters input, #filters select');
  const actions = {
    ...EVERYWHERE,
    ...(!isTyping && UNLESS_TYPING),
    ...(event.target.matches('tr, body') && IN_THE_LIST),
  };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key](event);
}
