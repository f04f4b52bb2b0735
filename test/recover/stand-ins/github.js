// Follows the hooks' `deliveries` and `attempts` routes in GitHub's OpenAPI file.
import { randomUUID } from 'node:crypto';
import { githubDeliveries } from '@sealhook/recover';
import { API_KEY, hmac, minutesAgo, standIn } from './server.js';

const FIRST_ID = 3804004623172239361n;

const errorBody = (message) => ({ message, documentation_url: 'https://docs.github.com/rest' });

export async function githubStandIn({ hook = '/repos/acme/shop/hooks/1', prefix = '' } = {}) {
  const attempts = [];
  const settings = { active: true, events: ['issues'], config: { secret: '********' } };

  function record(event, at, statusCode, redelivery) {
    const attempt = { id: FIRST_ID + BigInt(attempts.length), event, at, statusCode, redelivery };
    attempts.push(attempt);
    return attempt;
  }

  function toJson({ id, event, at, statusCode, redelivery }) {
    const failure = statusCode === 0 ? 'timed out' : `Invalid HTTP Response: ${statusCode}`;
    const status = statusCode >= 200 && statusCode < 300 ? 'OK' : failure;
    const rest = {
      guid: event.id,
      delivered_at: at,
      redelivery,
      status,
      status_code: statusCode,
      event: 'issues',
    };
    return `{"id":${id},${JSON.stringify(rest).slice(1)}`;
  }

  function list({ query }) {
    const size = Math.min(Number(query.get('per_page') ?? 30), 100);
    const newestFirst = attempts.toReversed().sort((a, b) => b.at - a.at);
    const rest = newestFirst.slice(
      newestFirst.findIndex(({ id }) => `v1_${id}=` === query.get('cursor')) + 1,
    );
    const page = rest.slice(0, size);
    const next = `${vendor.linkOrigin}/repositories/9/hooks/1/deliveries?per_page=${size}&cursor=v1_${page.at(-1)?.id}%3D`;
    const headers = rest.length > size && {
      link: `<${vendor.origin}/?cursor=x>; rel="prev", <${next}>; rel="next"`,
    };
    return [200, `[${page.map(toJson)}]`, headers];
  }

  function redeliver(id) {
    const { event } = attempts.find((attempt) => `${attempt.id}` === id) ?? {};
    if (event === undefined) return undefined;
    post(event).then((status) => record(event, new Date(), status, true));
    return [202, {}];
  }

  function post({ id, body }) {
    const text = JSON.stringify(body);
    const headers = {
      'x-github-delivery': id,
      'x-github-event': 'issues',
      'x-hub-signature-256': `sha256=${hmac(text)}`,
    };
    return vendor.deliver({ body: text, headers });
  }

  const vendor = await standIn((request) => {
    if (!request.headers['user-agent']) return [403, errorBody('A User-Agent header is required')];
    const path = request.path.replace(prefix + hook, '');
    if (path === '' && hook !== '/app/hook') return [200, settings];
    if (path === '/deliveries') return list(request);
    if (request.method === 'POST') return redeliver(/^\/deliveries\/(\d+)\/attempts$/.exec(path)?.[1]);
  }, errorBody);

  return Object.assign(vendor, {
    provider: 'github',
    pageSize: 100,
    linkOrigin: vendor.origin,
    isList: ({ path }) => path.endsWith('/deliveries'),
    source: ({ key = API_KEY, ...options } = {}) =>
      githubDeliveries({ hook, token: key, baseUrl: vendor.origin + prefix, ...options }),
    disable: () => Object.assign(settings, { active: false }),
    record,
    add({ at = minutesAgo(30), statusCode = 0 } = {}) {
      const event = { id: randomUUID(), body: { action: 'opened', issue: { number: attempts.length } } };
      return Object.assign(event, { first: record(event, at, statusCode, false) });
    },
    async send(event) {
      event.first.statusCode = await post(event);
      return event.first.statusCode;
    },
  });
}
