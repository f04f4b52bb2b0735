import http from 'node:http';
import { getTestServer } from '@google-cloud/functions-framework/testing';
import { webhook } from '@sealhook/express';
import express from 'express';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { hopae, SECRET, spektr } from '../support/founding-five.js';
import { listen, sendOnceSettled } from '../support/http.js';
import { codeUnder, runSnippet } from './run-snippet.js';

const SPACED = '{ "eventId" : "evt_1" }';
let app;
let saved;

beforeEach(() => {
  [app, saved] = [express().set('env', 'test'), []];
  vi.stubGlobal('app', app).stubGlobal('secret', SECRET);
  vi.stubGlobal('save', async (value) => saved.push(value));
});
afterEach(() => vi.unstubAllEnvs());

const runRecipe = (title, change = (code) => code) => runSnippet(change(codeUnder(title)[0]));

async function serve(server = http.createServer(app)) {
  const origin = await listen(server);
  return async (path, request) => (await sendOnceSettled(origin + path, request)).status;
}

test('NestJS', async () => {
  const { nest } = await runRecipe('A NestJS controller');
  nest.useLogger(false);
  const post = await serve((await nest.init()).getHttpServer());
  expect(await post('/hooks/hopae', hopae(SPACED.padEnd(500_000)))).toBe(200);
  expect(await post('/hooks/hopae', hopae(SPACED, { headers: { 'content-type': 'text/plain' } }))).toBe(200);
  for (const path of ['/hooks/hopae', '/hooks/hopae/', '/Hooks/Hopae?a=1']) {
    expect(await post(path, hopae(SPACED, { secret: 'another' }))).toBe(401);
  }
  expect(saved).toMatchObject([{ id: 'evt_1' }, { id: 'evt_1' }]);
});

test('NestJS on Fastify, set up like that, fails at once and names the right adapter', async () => {
  const onFastify = (code) =>
    `import { FastifyAdapter } from '@nestjs/platform-fastify';\n${code}`
      .replace('(AppModule, {', '(AppModule, new FastifyAdapter(), {')
      .replace(/^nest.useBodyParser.*$/m, '');
  const { nest } = await runRecipe('A NestJS controller', onFastify);
  const logged = [];
  nest.useLogger({ log() {}, warn() {}, error: (error) => logged.push(String(error)) });
  await (await nest.init()).getHttpAdapter().getInstance().ready();
  const post = await serve(nest.getHttpServer());
  expect(await post('/hooks/hopae', hopae(SPACED))).toBe(500);
  expect(logged).toEqual([expect.stringContaining('sealhook/fastify')]);
  expect(saved).toEqual([]);
});

test('Cloud Functions', async () => {
  await runRecipe('Cloud Functions');
  const post = await serve(getTestServer('hopae'));
  expect(await post('/', hopae(SPACED))).toBe(200);
  expect(await post('/', { ...hopae(SPACED), body: '{"eventId":"evt_1"}' })).toBe(401);
  expect(saved).toMatchObject([{ id: 'evt_1' }]);
});

test('Key rotation', async () => {
  vi.stubEnv('HOPAE_SECRET_PREVIOUS', 'old').stubEnv('HOPAE_SECRET', 'new');
  await runRecipe('Key rotation');
  const post = await serve();
  for (const secret of ['old', 'another', 'new']) await post('/hooks/hopae', hopae(SPACED, { secret }));
  expect(saved.map(({ signedWith }) => signedWith)).toEqual(['previous', 'current']);
});

test('64-bit ids', async () => {
  await runRecipe('64-bit ids');
  const post = await serve();
  await post(
    '/hooks/spektr',
    spektr('{"results":[{"id":9007199254740992},{"id":9007199254740993,"n":1.5}]}'),
  );
  expect(saved).toMatchObject([
    { id: '9007199254740992' },
    { id: '9007199254740993', payload: { id: 9007199254740993n, n: 1.5 } },
  ]);
});

test('Testing your own route', async () => {
  app.post('/hooks/hopae', webhook({ provider: 'hopae', secret: SECRET }), (req, res) => {
    saved.push(req.webhook.event);
    res.sendStatus(200);
  });
  await runRecipe('In your tests');
  expect(saved).toMatchObject([{ id: 'evt_1', type: 'verification.completed' }]);
});
