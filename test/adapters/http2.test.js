import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import http2 from 'node:http2';
import { webhook as forExpress } from '@sealhook/express';
import { webhookRoute } from '@sealhook/fastify';
import { webhook as forKoa } from '@sealhook/koa';
import { expect, onTestFinished, test } from 'vitest';
import { fastifyMajors, koaMajors } from '../support/frameworks.js';
import { listen } from '../support/http.js';

const OPTIONS = { provider: 'square', secret: 'signature-key', on: { '*': () => {} } };
const BODY = '{"event_id":"evt_1","type":"payment.updated"}';

test.each([
  // With no app to ask, the middleware takes it that a proxy has ended TLS.
  { name: "Express's middleware", scheme: 'https', server: () => http2.createServer(forExpress(OPTIONS)) },
  ...koaMajors.map(({ name, Koa }) => ({
    name,
    scheme: 'http',
    server: () => http2.createServer(new Koa().use(forKoa(OPTIONS)).callback()),
  })),
  ...fastifyMajors.map(({ name, fastify }) => ({
    name,
    scheme: 'http',
    async server() {
      const app = fastify({ http2: true });
      webhookRoute(app, '/hook', OPTIONS);
      await app.ready();
      return app.server;
    },
  })),
])('$name finds the signed host in :authority', async ({ scheme, server }) => {
  const session = http2.connect(await listen(await server()));
  onTestFinished(() => session.destroy());
  const signature = createHmac('sha256', OPTIONS.secret)
    .update(`${scheme}://example.com:8443/hook?a=1${BODY}`)
    .digest('base64');
  async function statusAt(authority) {
    const headers = { ':method': 'POST', ':path': '/hook?a=1', ':authority': authority };
    const stream = session.request({ ...headers, 'x-square-hmacsha256-signature': signature }).end(BODY);
    const [response] = await once(stream.resume(), 'response');
    return response[':status'];
  }
  expect([await statusAt('example.com:8443'), await statusAt('example.org:8443')]).toEqual([200, 401]);
});
