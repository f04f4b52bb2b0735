// URLs are handled as text throughout: `new URL` would re-encode what the sender signed.
const ORIGIN = /^https?:\/\/[^/?#\s]+/i;

export function splitUrl(url: string): { origin: string | undefined; target: string } {
  const origin = ORIGIN.exec(url)?.[0];
  return { origin, target: url.slice(origin?.length ?? 0) };
}

/** With its question mark, or empty. */
export function queryOf(url: string): string {
  const at = url.indexOf('?');
  return at === -1 ? '' : url.slice(at);
}

export function withoutCredentials(url: string): string {
  return url.replace(/^(https?:\/\/)[^/?#]*@/i, '$1');
}

/** `url` without the query parameters of this name, however they are escaped. The rest stays as it is. */
export function withoutParameter(url: string, name: string): string {
  const query = queryOf(url);
  const kept = query
    .slice(1)
    .split('&')
    .filter((field) => field !== '' && !new URLSearchParams(field).has(name));
  return url.slice(0, url.length - query.length) + (kept.length > 0 ? `?${kept.join('&')}` : '');
}
