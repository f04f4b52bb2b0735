// All that is shown follows from the address's fragment, so any view can be linked to, and Back returns to it.

const FILTERS = ['state', 'search', 'subject', 'provider', 'type', 'eventId', 'scope', 'since'];

export function currentAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const filter = Object.fromEntries(
    [...fields].filter(([name, value]) => FILTERS.includes(name) && value !== ''),
  );
  return { filter, cursor: fields.get('cursor') || undefined, event: fields.get('event') || undefined };
}

export function linkTo({ filter, cursor, event }) {
  const fields = Object.entries({ ...filter, cursor, event }).filter(([, value]) => value);
  return `#${new URLSearchParams(fields)}`;
}

/**
 * Changes the given parts of the address. Steps of one `run`, such as the letters of a word, share one entry in
 * the history. `newer` holds the cursors of the pages before this one.
 */
export function go(parts, { run, newer = 'cursor' in parts ? [] : newerPages() } = {}) {
  const link = linkTo({ ...currentAddress(), ...parts });
  if (link === (location.hash || '#')) return;
  const goesOn = run !== undefined && history.state?.run === run;
  history[goesOn ? 'replaceState' : 'pushState']({ run, newer }, '', link);
  dispatchEvent(new Event('hashchange'));
}

export function newerPages() {
  return history.state?.newer ?? [];
}
