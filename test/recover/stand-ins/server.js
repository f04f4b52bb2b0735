import { createHmac } from 'node:crypto';
import http from 'node:http';
import { listen } from '../../support/http.js';
import { SECRET } from '../../support/inboxes.js';

export const API_KEY = 'sk_test_key_that_must_not_leak';

export const minutesAgo = (minutes) => new Date(Date.now() - minutes * 60_000);
export const hmac = (text) => createHmac('sha256', SECRET).update(text).digest('hex');
export const unixTime = (time = new Date()) => Math.floor(time.getTime() / 1000);

export function reply(res, status, body, headers) {
  res.writeHead(status, { 'content-type': 'application/json', ...headers });
  res.end(typeof body === 'string' ? body : JSON.stringify(body));
}

/**
 * A vendor's API on loopback. `answer(request)` gives `[status, body, headers]`, or nothing for a 404.
 * A test may set `fault(request, res)`, which answers in its place if it gives something truthy, and
 * `app({ headers, body })`, which takes deliveries and gives their status. Without it, the app is down.
 */
export async function standIn(answer, errorBody) {
  const vendor = { requests: [], fault: undefined, app: undefined };
  const server = http.createServer((req, res) => {
    const { pathname: path, searchParams: query } = new URL(req.url, vendor.origin);
    const request = { method: req.method, path, query, headers: req.headers, at: performance.now() };
    vendor.requests.push(request);
    if (vendor.fault?.(request, res)) return;
    const { authorization } = req.headers;
    if (authorization !== `Bearer ${API_KEY}`) return reply(res, 401, errorBody(`Bad key: ${authorization}`));
    reply(res, ...(answer(request) ?? [404, errorBody('Not found')]));
  });
  return Object.assign(vendor, {
    origin: await listen(server),
    errorBody,
    posts: () => vendor.requests.filter(({ method }) => method === 'POST'),
    deliver: async (request) => (await vendor.app?.(request)) ?? 0,
  });
}
