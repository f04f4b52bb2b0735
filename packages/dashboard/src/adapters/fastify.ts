import { queryOf } from '@sealhook/core/portable';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { createDashboard } from '../http/create-dashboard.js';
import type { DashboardOptions } from '../options.js';

/** Fastify hands a plugin the options of `register` too. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers'];

/** The dashboard as a plugin: `fastify.register(fastifyDashboard, { prefix, inbox, authorize })`. */
export async function fastifyDashboard(
  scope: FastifyInstance,
  options: DashboardOptions<FastifyRequest>,
): Promise<void> {
  const answer = createDashboard(options, REGISTER_OPTIONS);

  // A handler runs after all of the app's hooks, so `authorize` sees what any of them has put on the request.
  async function handle(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const { '*': name = '' } = request.params as { '*'?: string };
    const { status, headers, text } = await answer(request, {
      method: request.method,
      name,
      query: queryOf(request.url),
      // Fastify 4 has no `host`; its `hostname` includes the port.
      host: request.host ?? request.hostname,
      header: (header) => request.headers[header]?.toString(),
    });
    return reply.code(status).headers(headers).send(text);
  }

  // In this scope only. A parser would read a stranger's body, and could answer before `authorize` is asked.
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (_request, _body, done) => done(null));
  // Under a prefix that ends in a slash, Fastify would leave out the address without it. The wildcard serves the other.
  const bare = scope.prefix.replace(/(?<=.)\/$/, '');
  scope.addHook('onRoute', (route) => {
    if (route.url === scope.prefix && !scope.hasRoute({ method: 'GET', url: bare })) route.url = bare;
  });
  scope.all('/', handle).all('/*', handle);
}
