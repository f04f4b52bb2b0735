import {
  type DashboardOptions,
  expressDashboard,
  fastifyDashboard,
  fetchDashboard,
  koaDashboard,
} from '@sealhook/dashboard';
import { postgresInbox } from '@sealhook/postgres';
import { sqliteInbox } from '@sealhook/sqlite';
import express from 'express';
import fastify from 'fastify';
import Koa from 'koa';
import pg from 'pg';

const inbox = sqliteInbox({ path: 'webhooks.db' });

express().use('/admin', expressDashboard({ inbox, authorize: (req) => req.ip === '::1' }));
expressDashboard({ inbox: postgresInbox({ pool: new pg.Pool() }), authorize: async () => 'read' });
fastify().register(fastifyDashboard, {
  prefix: '/admin',
  inbox,
  authorize: (request) => request.ip === '::1',
});
new Koa().use(koaDashboard({ prefix: '/admin', inbox, authorize: (ctx) => ctx.state.user?.isAdmin }));

const options: DashboardOptions<Request> = {
  inbox,
  authorize: async (request) => (request.headers.has('cookie') ? 'read' : false),
  mask: ({ email, ...rest }, record) => (record.provider === 'stripe' ? rest : null),
  maxSilence: { stripe: 86_400 },
};
export const GET: (request: Request) => Promise<Response> = fetchDashboard(options);

// @ts-expect-error: it is required
expressDashboard({ inbox });
// @ts-expect-error: a user is not a yes
expressDashboard({ inbox, authorize: () => ({ name: 'admin' }) });
// @ts-expect-error: the request has Express's type
expressDashboard({ inbox, authorize: (req) => req.nothing });
