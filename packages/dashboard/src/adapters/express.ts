import { queryOf } from '@sealhook/core/portable';
import type { Request, RequestHandler } from 'express';
import { createDashboard } from '../http/create-dashboard.js';
import { nameAtEnd } from '../http/names.js';
import type { DashboardOptions } from '../options.js';

/** The dashboard as middleware: `app.use('/admin/webhooks', expressDashboard({ inbox, authorize }))`. */
export function expressDashboard(options: DashboardOptions<Request>): RequestHandler {
  const answer = createDashboard(options);
  return (req, res, next) => {
    answer(req, {
      method: req.method,
      // Express takes its path off the URL for `use`, but not for a route.
      name: req.route ? nameAtEnd(req.path) : req.path.slice(1),
      query: queryOf(req.url),
      host: trustedHost(req),
      header: (name) => req.get(name),
    })
      .then(({ status, headers, text }) => res.writeHead(status, headers).end(text))
      .catch(next);
  };
}

// Express 4 has no accessor that keeps the port.
function trustedHost(req: Request): string | undefined {
  const forwarded = req.app.get('trust proxy fn')(req.socket.remoteAddress, 0) && req.get('x-forwarded-host');
  return forwarded ? forwarded.split(',')[0].trim() : req.get('host');
}
