import { byId } from './dom.js';
import { focusRow } from './list.js';

const { state: states, provider } = byId('filters').elements;

const EVERYWHERE = { Escape: () => focusRow(0) };
const UNLESS_TYPING = {
  j: () => focusRow(1),
  k: () => focusRow(-1),
  r: () => byId('replay-event').click(),
  '/': () => provider.focus(),
  ...Object.fromEntries([...states].map((radio, index) => [index + 1, () => radio.click()])),
};
const IN_THE_LIST = {
  ArrowDown: () => focusRow(1),
  ArrowUp: () => focusRow(-1),
  Home: () => focusRow(-Infinity),
  End: () => focusRow(Infinity),
  Enter: () => byId('event').focus(),
};

export function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || byId('confirm').open) return;
  const isTyping = event.target.matches('#fields input, #fields select');
  const actions = {
    ...EVERYWHERE,
    ...(!isTyping && UNLESS_TYPING),
    ...(event.target.matches('tr, body') && IN_THE_LIST),
  };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
}
