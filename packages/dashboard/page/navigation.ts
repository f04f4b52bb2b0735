import { type Address, addressIn, type Filter, type FilterName, linkTo } from './address.js';
import { getState, update } from './state.js';

// The address and the focus are the browser's, so they are the only things that are changed from outside the state.

export const rows = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('tr[data-id]')];

/** On a narrow screen, an open event covers the list. */
export const isListCovered = (): boolean =>
  document.getElementById('close-event')?.checkVisibility() === true;

export function focusDetails(): void {
  document.getElementById('event')?.focus();
}

/** Steps of one `run`, such as the letters of a word, share one entry in the history. */
export function go(
  address: Partial<Address>,
  { run, replaces }: { run?: string; replaces?: boolean } = {},
): void {
  const link = linkTo(address);
  if (link === (location.hash || '#')) return;
  const goesOn = replaces || (run !== undefined && history.state?.run === run);
  history[goesOn ? 'replaceState' : 'pushState']({ run }, '', link);
  followAddress();
}

export function open(event: string | undefined, run?: string): void {
  go({ ...getState().address, event }, { run });
}

/** Changes some of the filter, and so starts at its first page. */
export function narrow(fields: Filter, run?: string): void {
  const { view, filter } = getState().address;
  go({ view, filter: { ...filter, ...fields } }, { run });
}

export function typeIn(name: FilterName, text: string): void {
  update({ typed: { name, text } });
  narrow({ [name]: text.trim() }, name);
}

export function followAddress(): void {
  const [{ address: before, question, typed }, wasCovered] = [getState(), isListCovered()];
  const address = addressIn(location.hash);
  update({
    address,
    typed: typed && typed.text.trim() === address.filter[typed.name] ? typed : undefined,
    // A question is about what was on show when it was asked.
    question: question?.isSending ? question : undefined,
  });
  if (isListCovered()) focusDetails();
  else if (wasCovered) (rows().find(({ dataset }) => dataset.id === before.event) ?? rows()[0])?.focus();
}
