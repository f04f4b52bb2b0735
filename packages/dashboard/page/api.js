/** A search reads a bounded part for each request. This many are made before the reader is asked to go on. */
const MOST_REQUESTS = 10;
const ENOUGH_RECORDS = 25;

async function ask(method, name, query) {
  const url = new URL(`api/${name}?${new URLSearchParams(query)}`, import.meta.url);
  // Under an app's `no-referrer` policy, a browser may hide the Origin that the server checks.
  const response = await fetch(url, { method, referrerPolicy: 'same-origin', redirect: 'manual' }).catch(
    () => {
      throw new Error('The server does not answer. Is it still running?');
    },
  );
  if (response.ok) return response.json();
  if (response.type === 'opaqueredirect') throw new Error('Reload the page to sign in again.');
  const isOurs = response.headers.get('content-type')?.startsWith('text/plain');
  throw new Error(isOurs ? await response.text() : `The server answered ${response.status}.`);
}

export const getOverview = () => ask('GET', 'overview');
export const getActivity = () => ask('GET', 'activity');
export const getEvent = (id) => ask('GET', 'event', { id });
export const countMatching = (filter) => ask('GET', 'matching', filter);
export const changeEvent = (change, id) => ask('POST', `${change}-event`, { id });
export const changeMatching = (change, filter) => ask('POST', `${change}-matching`, filter);

/** `isSearch` says that the page took a search through payloads, which is too costly to repeat unasked. */
export async function listEvents(filter, from, isWanted) {
  const records = [];
  let cursor = from;
  let requests = 0;
  do {
    const page = await ask('GET', 'events', { ...filter, ...(cursor && { cursor }), counts: 'no' });
    records.push(...page.records);
    cursor = page.cursor;
    requests++;
  } while (cursor && records.length < ENOUGH_RECORDS && requests < MOST_REQUESTS && isWanted());
  return { records, cursor, isSearch: 'search' in filter || requests > 1 };
}
