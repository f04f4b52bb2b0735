import { badOption } from '@sealhook/core/portable';
import { createDashboard } from '../http/create-dashboard.js';
import { nameReader } from '../http/names.js';
import type { DashboardOptions, PrefixOption } from '../options.js';

/** The dashboard as a handler. Give it the GET and POST requests for its path, and for all paths below that. */
export function fetchDashboard<AppRequest extends Request = Request>(
  options: DashboardOptions<AppRequest> & PrefixOption,
): (request: AppRequest) => Promise<Response> {
  const answer = createDashboard(options, ['prefix']);
  const nameIn = nameReader(options.prefix);
  return async (request) => {
    if (typeof request?.headers?.get !== 'function') {
      throw badOption('request', "must be a Fetch Request, such as Hono's c.req.raw");
    }
    const { pathname, search, host } = new URL(request.url);
    const { status, headers, text } = await answer(request, {
      method: request.method,
      name: nameIn(pathname) ?? pathname,
      query: search,
      host,
      header: (header) => request.headers.get(header) ?? undefined,
    });
    return new Response(request.method === 'HEAD' ? null : text, { status, headers });
  };
}
