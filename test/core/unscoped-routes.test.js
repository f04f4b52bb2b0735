import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { createVerifier, fromEnv, memoryStore } from '@sealhook/core';
import { webhookRoute } from '@sealhook/fastify';
import { webhook } from '@sealhook/fetch';
import { awsSns, googlePubSub, paypal, plaid } from '@sealhook/providers';
import fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { SECRET, spektr, spektrBatch } from '../support/founding-five.js';
import { inboxKinds, sqlitePlace } from '../support/inboxes.js';
import { watchWarnings } from '../support/outcomes.js';

const REQUIRED = '"scope" is required for a second';
const TOPIC = 'arn:aws:sns:eu-west-1:123456789012:';
const delivery = (id) => spektr(spektrBatch(id));

/** Declares a Fetch route, and gives a function that posts an event to it and resolves to the status. */
function declare(options) {
  const route = webhook({ provider: 'spektr', secret: SECRET, ...options });
  return async (id, url = 'https://example.com/hook') =>
    (await route(new Request(url, { method: 'POST', ...delivery(id) }))).status;
}

/** Each gives a route's options, and a function that counts the events that got through. */
const places = [
  {
    name: 'a store',
    open() {
      const handler = vi.fn();
      return [{ store: memoryStore(), on: { '*': handler } }, () => handler.mock.calls.length];
    },
  },
  ...inboxKinds.map(({ name, place }) => ({
    name: `an inbox on ${name}`,
    async open() {
      const inbox = (await place()).open();
      return [{ inbox }, async () => (await inbox.counts()).pending];
    },
  })),
];

describe.each(places)('with $name', ({ open }) => {
  test('a route can be declared again, and knows the events of its earlier self', async () => {
    const [[options, count], warnings] = [await open(), watchWarnings()];
    for (const [port, id] of ['a', 'a', 'b'].entries()) {
      expect(await declare(options)(id, `http://localhost:300${port}/hook/?try=${port}`)).toBe(200);
    }
    expect([await count(), warnings]).toEqual([2, []]);
  });

  test('another secret is another route, and the error says when to share a scope', async () => {
    const [options] = await open();
    declare(options);
    const second = () => declare({ ...options, secret: 'another' });
    expect(second).toThrow(REQUIRED);
    // A refused route is not remembered as a known one.
    expect(second).toThrow('give both the same scope');
  });

  test('two routes with the same scope take each event once', async () => {
    const [options, count] = await open();
    const [one, other] = [SECRET, [SECRET, 'next']].map((secret) =>
      declare({ ...options, secret, scope: 's' }),
    );
    expect([await one('a'), await other('a', 'https://example.com/other'), await count()]).toEqual([
      200, 200, 1,
    ]);
  });

  test('Fastify takes a route again at its path, and refuses it at another', async () => {
    const [options] = await open();
    const start = (path) => {
      const app = fastify();
      webhookRoute(app, path, { provider: 'spektr', secret: SECRET, ...options });
      return app.ready();
    };
    await start('/a');
    await start('/a');
    await expect(start('/b')).rejects.toThrow(REQUIRED);
  });
});

test("a second path on a store gets 503, so that the first route's record does not hide the event", async () => {
  const [store, handler, warnings] = [memoryStore(), vi.fn(), watchWarnings()];
  const [billing, audit] = [() => {}, handler].map((run) => declare({ store, on: { '*': run } }));
  expect(await billing('a', 'https://example.com/billing')).toBe(200);
  for (const id of ['a', 'b']) expect(await audit(id, 'https://example.com/audit')).toBe(503);
  expect(await billing('b', 'https://example.com/billing')).toBe(200);
  expect(handler).not.toHaveBeenCalled();
  expect(warnings).toContainEqual({
    code: 'SEALHOOK_SHARED_GUARD',
    message: expect.stringContaining(REQUIRED),
  });
});

test('two verifiers that use a store side by side are warned of, though they show no path', async () => {
  const [store, warnings] = [memoryStore(), watchWarnings()];
  const verifiers = [1, 2].map(() => createVerifier({ provider: 'spektr', secret: SECRET, store }));
  for (const verifier of verifiers) await verifier.handle(delivery('a'), () => {});
  expect(warnings).toMatchObject([{ code: 'SEALHOOK_SHARED_GUARD' }]);
});

test('verifiers that are made for each request, and show no path, are warned of', async () => {
  const [store, warnings] = [memoryStore(), watchWarnings()];
  const handleOnce = (id) =>
    createVerifier({ provider: 'spektr', secret: SECRET, store }).handle(delivery(id), () => {});
  for (const id of ['a', 'a', 'b', 'b', 'c']) await handleOnce(id);
  expect(warnings).toEqual([]);
  await handleOnce('c');
  expect(warnings).toMatchObject([{ code: 'SEALHOOK_SHARED_GUARD' }]);
});

test("a script's verifier feeds a route's inbox, and only a second path is warned of", async () => {
  const [inbox, warnings] = [sqlitePlace().open(), watchWarnings()];
  const post = declare({ inbox });
  const script = createVerifier({ provider: 'spektr', secret: SECRET, inbox });
  await post('a');
  for (const id of ['a', 'b']) await script.handle(delivery(id));
  expect([(await inbox.counts()).pending, warnings]).toEqual([2, []]);
  expect(await declare({ inbox })('c', 'https://example.com/other')).toBe(200);
  expect(warnings).toMatchObject([{ code: 'SEALHOOK_SHARED_GUARD' }]);
});

test('a SQLite inbox that was closed takes its route again', async () => {
  const place = sqlitePlace();
  for (const id of ['a', 'a', 'b']) {
    const inbox = place.open();
    expect(await declare({ inbox })(id)).toBe(200);
    await inbox.close();
  }
  expect((await place.open().counts()).pending).toBe(2);
});

const withSecret = (secret) => ({ provider: 'spektr', secret });
const sns = (...names) => ({ provider: awsSns({ topicArn: names.map((name) => TOPIC + name) }) });
const pubSub = (audience) => ({ provider: googlePubSub({ serviceAccount: 'push', audience }) });
const payPal = (webhookId) => ({ provider: paypal({ webhookId }) });

test.each([
  ['a rotation', withSecret('old'), withSecret(['new', 'old']), withSecret('other')],
  ['bytes and records', withSecret(Buffer.from('one')), withSecret({ k1: 'one' }), withSecret({ k1: 'two' })],
  [
    'unset variables',
    withSecret(fromEnv('UNSET_A')),
    withSecret(fromEnv('UNSET_A')),
    withSecret(fromEnv('UNSET_B')),
  ],
  ["a variable's value", withSecret(fromEnv('HOOK_SECRET')), withSecret('set'), withSecret('other')],
  ['topics', sns('a'), sns('a', 'b'), sns('c')],
  ['audiences', pubSub('a'), pubSub('a'), pubSub('b')],
  ['webhook ids', payPal('A'), payPal('A'), payPal('B')],
])('tells the same sender from another by %s', (_name, first, same, other) => {
  vi.stubEnv('HOOK_SECRET', 'set');
  onTestFinished(() => vi.unstubAllEnvs());
  const store = memoryStore();
  for (const options of [first, same]) createVerifier({ ...options, store });
  expect(() => createVerifier({ ...other, store })).toThrow(REQUIRED);
});

test("a route that looks up its vendor's keys can be declared again", () => {
  const store = memoryStore();
  const declarePlaid = () => createVerifier({ provider: plaid(), secret: () => undefined, store });
  declarePlaid();
  expect(declarePlaid).not.toThrow();
});

test("the CommonJS build knows the ES module's routes, by a registry that holds no secret", () => {
  const store = memoryStore();
  const options = { provider: 'spektr', secret: SECRET, store };
  const required = createRequire(import.meta.url)('@sealhook/core');
  createVerifier(options);
  required.createVerifier(options);
  expect(() => required.createVerifier({ ...options, secret: 'another' })).toThrow(REQUIRED);
  const registered = inspect(globalThis[Symbol.for('sealhook.unscopedRouteHistories')].get(store), {
    depth: null,
  });
  expect(registered).toContain('spektr');
  expect(registered).not.toContain(SECRET);
});
