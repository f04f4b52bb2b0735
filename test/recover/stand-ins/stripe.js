// Follows the `events.list` and `webhookEndpoints.retrieve` of Stripe's API reference.
import { stripeEvents } from '@sealhook/recover';
import Stripe from 'stripe';
import { API_KEY, hmac, minutesAgo, standIn, unixTime } from './server.js';

export const API_VERSION = '2026-03-25.dahlia';

const errorBody = (message) => ({ error: { type: 'invalid_request_error', message } });

export function stripeClient(origin, key = API_KEY) {
  const { hostname: host, port } = new URL(origin);
  return new Stripe(key, { host, port, protocol: 'http', maxNetworkRetries: 0, telemetry: false });
}

export async function stripeStandIn() {
  const events = [];
  const settings = {
    id: 'we_1',
    object: 'webhook_endpoint',
    status: 'enabled',
    enabled_events: ['invoice.paid'],
    api_version: API_VERSION,
    application: null,
  };

  function list({ query, headers }) {
    const types = [...query].filter(([name]) => /^types\[\d*\]$/.test(name)).map(([, type]) => type);
    const limit = Number(query.get('limit') ?? 10);
    if (types.length > 20 || limit > 100) return [400, errorBody('Too many')];
    const own = events.filter(({ account }) => account === headers['stripe-account']);
    const newestFirst = own
      .map(({ body }) => body)
      .reverse()
      .sort((a, b) => b.created - a.created);
    const start = newestFirst.findIndex(({ id }) => id === query.get('starting_after')) + 1;
    if (query.has('starting_after') && start === 0) return [400, errorBody('No such event')];
    const rest = newestFirst
      .slice(start)
      .filter(({ created }) => created >= query.get('created[gte]') && created <= query.get('created[lte]'))
      .filter(({ type }) => types.length === 0 || types.includes(type));
    return [
      200,
      { object: 'list', url: '/v1/events', has_more: rest.length > limit, data: rest.slice(0, limit) },
    ];
  }

  const vendor = await standIn((request) => {
    if (request.path === '/v1/events') return list(request);
    if (request.path === '/v1/webhook_endpoints/we_1' && !request.headers['stripe-account'])
      return [200, settings];
  }, errorBody);

  return Object.assign(vendor, {
    provider: 'stripe',
    settings,
    pageSize: 100,
    isList: ({ path }) => path === '/v1/events',
    source: ({ key, ...options } = {}) =>
      stripeEvents({ client: stripeClient(vendor.origin, key), endpoint: 'we_1', ...options }),
    disable: () => Object.assign(settings, { status: 'disabled' }),
    add({ at = minutesAgo(30), account, ...fields } = {}) {
      const id = `evt_${events.length}`;
      const data = { object: { id: `in_${events.length}`, amount_paid: 4200 } };
      const made = {
        id,
        object: 'event',
        type: 'invoice.paid',
        created: unixTime(at),
        api_version: API_VERSION,
      };
      events.push({ id, account, body: { ...made, data, ...fields } });
      return events.at(-1);
    },
    send(event) {
      const [body, time] = [JSON.stringify({ ...event.body, account: event.account }, null, 2), unixTime()];
      return vendor.deliver({
        body,
        headers: { 'stripe-signature': `t=${time},v1=${hmac(`${time}.${body}`)}` },
      });
    },
  });
}
