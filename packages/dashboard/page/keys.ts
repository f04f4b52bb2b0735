import { focusDetails, isListCovered, open, rows } from './navigation.js';
import { getState } from './state.js';

type Actions = Readonly<Record<string, (target: HTMLElement) => void>>;

const selectedIndex = (): number => rows().findIndex((row) => row.ariaCurrent === 'true');

/** Where the selected row is, or last was: a replayed event can leave the list. */
let position = 0;

/** Draws the page. If that takes away what had the focus, the nearest thing gets it. */
export function keepingFocus(draw: () => void): void {
  const before = document.activeElement as HTMLInputElement;
  const isInEvent = before.closest('#event') !== null;
  draw();
  if (selectedIndex() !== -1) position = selectedIndex();
  else if (getState().address.event === undefined) position = 0;
  const isLost = before.disabled || (!before.isConnected && document.activeElement === document.body);
  if (!isLost) return;
  const successor = isInEvent ? document.getElementById('event') : document.getElementsByName(before.name)[0];
  (successor ?? rowAt(0))?.focus({ preventScroll: true });
}

function rowAt(step: number): HTMLElement | undefined {
  // Once the selected row has gone, the next one is in its place already.
  const index = position + (selectedIndex() === -1 && step > 0 ? step - 1 : step);
  return rows()[Math.max(0, Math.min(rows().length - 1, index))];
}

function move(step: number): void {
  const row = rowAt(step);
  row?.focus();
  if (row) open(row.dataset.id, 'keys');
}

const click = (selector: string): void => document.querySelector<HTMLElement>(selector)?.click();

const EVERYWHERE: Actions = { Escape: () => (isListCovered() ? open(undefined) : rowAt(0)?.focus()) };
const UNLESS_TYPING: Actions = {
  j: () => move(1),
  k: () => move(-1),
  r: () => click('#replay-event'),
  '/': () => document.querySelector<HTMLElement>('[type="search"]')?.focus(),
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6].map((key) => [key, () => click(`#states label:nth-of-type(${key}) input`)]),
  ),
};
const IN_THE_LIST: Actions = {
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  Home: () => move(-Infinity),
  End: () => move(Infinity),
  Enter(target) {
    open(target.dataset.id ?? getState().address.event);
    focusDetails();
  },
};

export function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || getState().question) return;
  const target = event.target as HTMLElement;
  const actions = {
    ...EVERYWHERE,
    ...(!target.matches('#filters :is(input:not([type="checkbox"]), select)') && UNLESS_TYPING),
    ...(rows().length > 0 && target.matches('tr, body') && IN_THE_LIST),
  };
  if (!Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]?.(target);
}
