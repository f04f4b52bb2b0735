import { readdirSync, readFileSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import fastifyHelmet from '@fastify/helmet';
import { getRequestListener } from '@hono/node-server';
import { bodyParser } from '@koa/bodyparser';
import { expressDashboard, fastifyDashboard, fetchDashboard, koaDashboard } from '@sealhook/dashboard';
import helmet from 'helmet';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { expressMajors, fastifyMajors, koaMajors } from '../../support/frameworks.js';
import { listen, send } from '../../support/http.js';
import { ROOT } from '../../support/snippets.js';

export const PREFIX = '/admin/webhooks';

// The routes are read from the package, so that a new one is tested without being listed here.
const PACKAGE = join(ROOT, 'packages/dashboard');
const endpoints = (method) =>
  readFileSync(join(PACKAGE, 'src/api/endpoints.ts'), 'utf8').match(
    new RegExp(`api/[\\w-]+(?=', ${method}\\()`, 'g'),
  );
const QUERIES = {
  event: 'id=2',
  matching: 'state=dead',
  plan: 'change=erase&state=dead',
  request: 'id=q1',
  pause: 'provider=stripe',
  resume: 'provider=stripe',
};
const withQuery = (name) => [name, QUERIES[name.split(/[/-]/).at(-1)]].filter(Boolean).join('?');

export const FILES = [
  '',
  'icon.svg',
  'main.js',
  '?file=main.js',
  ...readdirSync(join(PACKAGE, 'page/styles')),
];
export const READS = endpoints('get').map(withQuery);
export const CHANGES = endpoints('post').map(withQuery);

// Each app has what real ones have before the dashboard: a body parser, helmet, and a step that finds the user.

const userOf = (cookie = '') => /\buser=(\w+)/.exec(cookie)?.[1];

const onExpress =
  (express) =>
  ({ decide, trustProxy = false, ...options }) =>
    express()
      .set('trust proxy', trustProxy)
      .use(helmet(), express.json(), express.urlencoded({ extended: false }), (req, _res, next) => {
        req.user = userOf(req.get('cookie'));
        next();
      })
      .use(PREFIX, expressDashboard({ ...options, authorize: (req) => decide(req.user) }));

const onFastify =
  (fastify, hasHelmetPlugin) =>
  async ({ decide, trustProxy = false, ...options }) => {
    const app = fastify({ trustProxy });
    if (hasHelmetPlugin) app.register(fastifyHelmet);
    else app.addHook('onRequest', (request, reply, done) => helmet()(request.raw, reply.raw, done));
    app.addHook('preHandler', async (request) => {
      request.user = userOf(request.headers.cookie);
    });
    app.register(fastifyDashboard, {
      prefix: PREFIX,
      ...options,
      authorize: (request) => decide(request.user),
    });
    await app.ready();
    return app.routing;
  };

const onKoa =
  (Koa) =>
  ({ decide, trustProxy = false, ...options }) =>
    new Koa({ proxy: trustProxy })
      .use(bodyParser())
      .use(async (ctx, next) => {
        await new Promise((resolve) => helmet()(ctx.req, ctx.res, resolve));
        ctx.state.user = userOf(ctx.get('cookie'));
        await next();
      })
      .use(koaDashboard({ prefix: PREFIX, ...options, authorize: (ctx) => decide(ctx.state.user) }))
      .callback();

function onHono({ decide, trustProxy, ...options }) {
  const authorize = (request) => decide(userOf(request.headers.get('cookie') ?? ''));
  const dashboard = fetchDashboard({ ...options, authorize });
  const app = new Hono().use(secureHeaders()).all(`${PREFIX}/*`, (c) => dashboard(c.req.raw));
  return getRequestListener(app.fetch, { overrideGlobalObjects: false });
}

export const apps = [
  ...expressMajors.map(({ name, express }) => ({ name, build: onExpress(express) })),
  ...fastifyMajors.map(({ name, fastify }) => ({ name, build: onFastify(fastify, name === 'Fastify 5') })),
  ...koaMajors.map(({ name, Koa }) => ({ name, build: onKoa(Koa) })),
  { name: 'Fetch under Hono', build: onHono },
];

const ROLES = { admin: true, support: 'read' };

/** Requests as the dashboard's own page makes them, for the user that `headers.cookie` names. */
export function clientOf(origin, prefix = PREFIX) {
  const call = (method, name, headers) =>
    send(`${origin}${prefix}/${name}`, { method, headers: { cookie: 'user=admin', ...headers } });
  return {
    origin,
    url: origin + prefix,
    call,
    get: (name, headers) => call('GET', name, headers),
    post: (name, headers) => call('POST', name, { origin, ...headers }),
  };
}

/** `before(request, response)` sees each request first, and returns true if it has answered. */
export async function serveApp({ build }, { before, ...options }) {
  const listener = await build({ decide: (user) => ROLES[user], ...options });
  const server = http.createServer(
    (request, response) => before?.(request, response) || listener(request, response),
  );
  return clientOf(await listen(server));
}

/** All that an inbox holds, to show that nothing has changed. */
export async function contentsOf(inbox) {
  const { records } = await inbox.list();
  return Promise.all(records.map(({ id }) => inbox.get(id)));
}
