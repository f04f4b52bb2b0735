// Follows `/webhook-deliveries` and `/webhook-endpoints/{id}` in BuildWorkPro's OpenAPI file.
import { buildWorkProDeliveries } from '@sealhook/recover';
import { API_KEY, hmac, minutesAgo, standIn, unixTime } from './server.js';

const errorBody = (detail) => ({ type: 'about:blank', title: 'Error', detail, request_id: 'req_1' });

export async function buildWorkProStandIn() {
  const events = [];
  const usedKeys = new Set();
  const settings = { id: 17, eventTypes: ['bid.accepted'], isActive: true, consecutiveFailures: 0 };

  // Oldest first, since the real order is not documented.
  function list({ query }) {
    const size = Math.min(Number(query.get('limit') ?? 25), 100);
    const [from, to] = ['dateFrom', 'dateTo'].map((name) => Date.parse(query.get(name)));
    const rest = events
      .map(({ row }) => row)
      .filter(({ id }) => id > Number(query.get('cursor')?.replace('signed+', '') ?? 0))
      .filter(({ endpointId }) => vendor.ignoresFilters || `${endpointId}` === query.get('endpointId'))
      .filter(({ createdAt }) => !(createdAt < from || createdAt > to));
    const data = rest.slice(0, size);
    const has_more = rest.length > size;
    const pagination = { cursor: has_more ? `signed+${data.at(-1).id}` : null, has_more, count: data.length };
    return [200, { data, meta: { pagination } }];
  }

  function replay(id, key) {
    const event = events.find(({ row }) => `${row.id}` === id);
    if (event === undefined) return undefined;
    if (!usedKeys.has(key)) vendor.send(event);
    if (key) usedKeys.add(key);
    return [200, { data: { ...event.row, status: 'pending' }, meta: {} }];
  }

  const vendor = await standIn((request) => {
    const { method, path, headers } = request;
    if (path === '/api/v1/webhook-endpoints/17') return [200, { data: settings, meta: {} }];
    if (path === '/api/v1/webhook-deliveries') return list(request);
    const [, id] = /^\/api\/v1\/webhook-deliveries\/(\d+)\/replay$/.exec(path) ?? [];
    if (method === 'POST') return replay(id, headers['idempotency-key']);
  }, errorBody);

  return Object.assign(vendor, {
    provider: 'buildworkpro',
    pageSize: 100,
    isList: ({ path }) => path.endsWith('/webhook-deliveries'),
    source: ({ key = API_KEY, ...options } = {}) =>
      buildWorkProDeliveries({ apiKey: key, endpoint: 17, baseUrl: `${vendor.origin}/api/v1`, ...options }),
    disable: () => Object.assign(settings, { isActive: false, disabledReason: 'consecutive_failures' }),
    add({ at = minutesAgo(30), status = 'exhausted', endpointId = 17 } = {}) {
      const id = `evt_${events.length}`;
      const body = { id, type: 'bid.accepted', created_at: at.toISOString(), tenant_id: 7, data: { id: 1 } };
      const row = {
        id: 9001 + events.length,
        eventId: id,
        endpointId,
        status,
        attemptCount: 7,
        createdAt: at,
      };
      events.push({ id, body, row });
      return events.at(-1);
    },
    async send(event) {
      const [body, time] = [JSON.stringify(event.body), unixTime()];
      const headers = { 'buildworkpro-signature': `t=${time},v1=${hmac(`${time}.${body}`)}` };
      const status = await vendor.deliver({ body, headers });
      event.row.status = status >= 200 && status < 300 ? 'succeeded' : 'exhausted';
      return status;
    },
  });
}
