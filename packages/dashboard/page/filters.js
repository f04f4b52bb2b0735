import { currentAddress, go } from './address.js';
import { byId, element, setText } from './dom.js';

const form = byId('filters');

/** Puts an address's filter into the form. */
export function showFilter(filter) {
  const { since } = form.elements;
  // A link may give any age or date.
  if (filter.since && ![...since.options].some(({ value }) => value === filter.since)) {
    since.append(Object.assign(element('option', `since ${filter.since}`), { value: filter.since }));
  }
  for (const name of new FormData(form).keys()) {
    const field = form.elements.namedItem(name);
    // A space that has just been typed is not in the address.
    if (field.value.trim() !== (filter[name] ?? '')) field.value = filter[name] ?? '';
  }
  byId('subject').hidden = filter.subject === undefined;
  setText(byId('subject-name'), filter.subject ?? '');
  const { search, state, subject, ...folded } = filter;
  const count = Object.keys(folded).length;
  setText(byId('toggle-fields'), count > 0 ? `Filters (${count})` : 'Filters');
}

function onInput({ target: { name, value, type } }) {
  const isTyped = type === 'text' || type === 'search';
  const filter = { ...currentAddress().filter, [name]: value.trim() };
  go({ filter, cursor: undefined, event: undefined }, { run: isTyped ? name : undefined });
}

form.addEventListener('input', onInput);
byId('states').addEventListener('input', onInput);
form.addEventListener('submit', (event) => event.preventDefault());
byId('clear').addEventListener('click', () => go({ filter: {}, cursor: undefined, event: undefined }));
byId('toggle-fields').addEventListener('click', ({ target }) => {
  target.setAttribute('aria-expanded', target.getAttribute('aria-expanded') !== 'true');
});
