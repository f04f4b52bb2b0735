import { readFileSync } from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Router from '@koa/router';
import { expressDashboard, fastifyDashboard, fetchDashboard, koaDashboard } from '@sealhook/dashboard';
import express from 'express';
import fastify from 'fastify';
import Koa from 'koa';
import mount from 'koa-mount';
import { expect, test } from 'vitest';
import { fill } from '../support/filled-inbox.js';
import { listen, send } from '../support/http.js';
import { sqlitePlace } from '../support/inboxes.js';
import { ROOT } from '../support/snippets.js';
import { apps, clientOf, serveApp } from './support/apps.js';

async function expectToWork({ url, get, post }) {
  for (const page of [`${url}/`, url.replace(/\d$/, '$&/')]) {
    expect((await send(page, { method: 'GET', headers: { cookie: 'user=admin' } })).text).toContain('<html');
  }
  expect((await get('main.js')).headers['content-type']).toMatch(/^text\/javascript/);
  expect((await get('api/events?state=dead')).json.records).toHaveLength(2);
  expect((await post('api/replay-event?id=2')).json).toEqual({ replayed: 1 });
  for (const name of ['../package.json', '?file=../package.json']) expect((await get(name)).status).toBe(404);
}

test.each(apps)(
  '$name serves it with and without a trailing slash, and beside a body parser',
  async (app) => {
    const client = await serveApp(app, { inbox: await fill(sqlitePlace()) });
    await expectToWork(client);
    const headers = { origin: client.origin, cookie: 'user=admin', 'content-type': 'application/json' };
    const answer = await send(`${client.url}/api/replay-event?id=3`, { headers, body: '{"id":"1"}' });
    expect(answer.json).toEqual({ replayed: 1 });
    expect((await client.get('api/event?id=1')).json.state).toBe('done');
  },
);

const routerWith = (path, options) => new Router().all(`${path}{/*rest}`, koaDashboard(options)).routes();

async function onFastify(prefix, options, settings) {
  const app = fastify(settings);
  app.register(async (scope) => scope.register(fastifyDashboard, { prefix, ...options }), {
    prefix: '/t/:tenant',
  });
  return (await app.ready()).routing;
}

test.each([
  ['an Express router', '/a/b', (o) => express().use('/a', express.Router().use('/b', expressDashboard(o)))],
  ['an Express route', '/hooks', (o) => express().all('/hooks{/*rest}', expressDashboard(o))],
  ['the root of Express', '', (o) => express().use(expressDashboard(o))],
  ['koa-mount', '/a/b', (o) => new Koa().use(mount('/a/b', koaDashboard(o))).callback()],
  [
    'a Koa router, under /api',
    '/api/webhooks',
    (o) => new Koa().use(routerWith('/api/webhooks', o)).callback(),
  ],
  ['a nested Fastify prefix', '/t/acme/hooks', (o) => onFastify('/hooks', o)],
  [
    'Fastify, ignoring slashes',
    '/t/a/b',
    (o) => onFastify('/b', o, { routerOptions: { ignoreTrailingSlash: true } }),
  ],
])('works in %s', async (_name, prefix, build) => {
  const listener = await build({ inbox: await fill(sqlitePlace()), authorize: () => true });
  await expectToWork(clientOf(await listen(http.createServer(listener)), prefix));
});

test('with a prefix, leaves other paths alone', async () => {
  const options = { inbox: sqlitePlace().open(), authorize: () => true, prefix: '/api/events/' };
  const app = new Koa().use(koaDashboard(options)).use((ctx) => Object.assign(ctx, { body: 'the app' }));
  const origin = await listen(http.createServer(app.callback()));
  const inKoa = async (path) => (await fetch(origin + path)).text();
  const inFetch = async (path) => (await fetchDashboard(options)(new Request(origin + path))).text();
  for (const [read, otherwise] of [
    [inKoa, 'the app'],
    [inFetch, 'There is nothing here.'],
  ]) {
    expect(await read('/api/events')).toContain('<html');
    expect(await read('/api/events/api/events')).toContain('"records":[]');
    for (const path of ['/', '/main.js', '/api/events2']) expect(await read(path)).toBe(otherwise);
  }
});

test.each([
  [{ authorize: undefined }, '"authorize" is required'],
  [{ authorize: true }, '"authorize" is required'],
  [{ inbox: {} }, '"inbox" must be'],
  [{ mask: ['email'] }, '"mask" must be a function'],
  [{ mask: null }, '"mask" must be a function'],
  [{ masks() {} }, '"masks" is not known'],
  [{ maxWait: '5m' }, '"maxWait" must be'],
  [{ maxSilence: 3600 }, '"maxSilence" must'],
  [{ maxSilence: { stripe: '1d' } }, '"maxSilence" must'],
])('refuses %o at start-up', async (bad, message) => {
  const options = { inbox: sqlitePlace().open(), authorize: () => true, ...bad };
  for (const create of [expressDashboard, koaDashboard, fetchDashboard]) {
    expect(() => create(options)).toThrow(message);
  }
  await expect(fastify().register(fastifyDashboard, options).ready()).rejects.toThrow(message);
});

test('names the mistake of passing a framework’s context for a Request', async () => {
  const dashboard = fetchDashboard({ inbox: sqlitePlace().open(), authorize: () => true });
  await expect(dashboard({ req: {} })).rejects.toThrow('must be a Fetch Request');
});

test.each(['dist/dashboard', 'packages/dashboard/dist/index'])('%s needs no framework', async (path) => {
  const read = (ending) => readFileSync(join(ROOT, path + ending), 'utf8');
  const loaded = [
    await import(join(ROOT, `${path}.mjs`)),
    createRequire(import.meta.url)(join(ROOT, `${path}.cjs`)),
  ];
  for (const exported of loaded) {
    expect(Object.keys(exported).sort().join()).toBe(
      'expressDashboard,fastifyDashboard,fetchDashboard,koaDashboard',
    );
  }
  expect(read('.mjs') + read('.cjs')).not.toMatch(/"(express|fastify|koa)[\w-]*"/);
  for (const ending of ['.d.mts', '.d.cts']) {
    expect(read(ending).match(/@ts-ignore\nimport .*"(express|fastify|koa)"/g)).toHaveLength(3);
  }
});

test('leaves the body parsers of the rest of a Fastify app alone', async () => {
  const app = fastify().register(fastifyDashboard, {
    prefix: '/a',
    inbox: sqlitePlace().open(),
    authorize: () => false,
  });
  app.post('/echo', async ({ body }) => body);
  const post = (url, payload) =>
    app.inject({ method: 'POST', url, payload, headers: { 'content-type': 'application/json' } });
  expect((await post('/echo', '{"a":1}')).json()).toEqual({ a: 1 });
  expect((await post('/a/api/erase-event?id=1', '{')).statusCode).toBe(403);
});
