/** Addresses are relative, so each request carries the token that is in the page's own. */
async function ask(method, name, query) {
  const response = await fetch(`api/${name}?${new URLSearchParams(query)}`, { method }).catch(() => {
    throw new Error('`sealhook inbox ui` does not answer. Is it still running?');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const listEvents = (filter, cursor) => ask('GET', 'events', { ...filter, ...(cursor && { cursor }) });
export const getEvent = (id) => ask('GET', 'event', { id });
export const countMatching = (filter) => ask('GET', 'matching', filter);
export const replayEvent = (id) => ask('POST', 'replay-event', { id });
export const replayMatching = (filter) => ask('POST', 'replay-matching', filter);
