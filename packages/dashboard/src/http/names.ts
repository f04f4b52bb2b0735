import { ENDPOINTS } from '../api/endpoints.js';

// A name is the part of a path below the dashboard's own: `api/events`, `main.js`, or nothing for the page.

const HAS_EXTENSION = /\.[a-z]+$/;
const ENDPOINT_AT_END = /(?<=\/)api\/[^/]+$/;

/** For a dashboard that does not know its own path. That may itself look like an endpoint's, as `/api/webhooks` does. */
export function nameAtEnd(path: string): string {
  const [endpoint = ''] = ENDPOINT_AT_END.exec(path) ?? [];
  if (ENDPOINTS.has(endpoint)) return endpoint;
  const last = path.slice(path.lastIndexOf('/') + 1);
  return HAS_EXTENSION.test(last) ? last : '';
}

/** Its result gives no name for a path that is outside the prefix. */
export function nameReader(prefix: string | undefined): (path: string) => string | undefined {
  if (prefix === undefined) return nameAtEnd;
  const folder = `/${prefix}/`.replace(/\/+/g, '/');
  return (path) => (`${path}/`.startsWith(folder) ? path.slice(folder.length) : undefined);
}
