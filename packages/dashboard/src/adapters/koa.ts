import type { Context, Middleware } from 'koa';
import { createDashboard } from '../http/create-dashboard.js';
import { nameReader } from '../http/names.js';
import type { DashboardOptions, PrefixOption } from '../options.js';

/** The dashboard as middleware. Give it a `prefix`, or mount it with a router or `koa-mount`. */
export function koaDashboard(options: DashboardOptions<Context> & PrefixOption): Middleware {
  const answer = createDashboard(options, ['prefix']);
  const nameIn = nameReader(options.prefix);
  return async (ctx, next) => {
    const name = nameIn(ctx.path);
    if (name === undefined) return next();
    const { status, headers, text } = await answer(ctx as Context, {
      method: ctx.method,
      name,
      query: ctx.search,
      host: ctx.host,
      header: (header) => ctx.get(header) || undefined,
    });
    ctx.status = status;
    ctx.set(headers);
    ctx.body = text;
  };
}
