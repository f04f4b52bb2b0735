import { ENDPOINTS } from '../api/endpoints.js';

// A name is the part of a path below the dashboard's own: `api/events`, `main.js`, or nothing for the page.

/** Any other dot belongs to the dashboard's own path, as in `/org/7/web.hooks`. */
const IS_A_FILE = /\.(js|json|map|css|svg|ico|png)$/;
const ENDPOINT_AT_END = /(?<=\/)api\/[^/]+$/;

/** For a dashboard that does not know its own path. That may itself look like an endpoint's, as `/api/webhooks` does. */
export function nameAtEnd(path: string): string {
  const [endpoint = ''] = ENDPOINT_AT_END.exec(path) ?? [];
  if (ENDPOINTS.has(endpoint)) return endpoint;
  const last = path.slice(path.lastIndexOf('/') + 1);
  return IS_A_FILE.test(last) ? last : '';
}

/** Its result gives no name for a path that is outside the prefix. */
export function nameReader(prefix: string | undefined): (path: string) => string | undefined {
  if (prefix === undefined) return nameAtEnd;
  // A request's path is percent-encoded, and a prefix may or may not be.
  const folder = new URL(`http://localhost${`/${prefix}/`.replace(/\/+/g, '/')}`).pathname;
  return (path) => (`${path}/`.startsWith(folder) ? path.slice(folder.length) : undefined);
}
