import { createVerifier } from '@sealhook/core';
import { redisStore } from '@sealhook/redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { NEVER } from '../support/clock.js';
import { SECRET, spektr, spektrBatch } from '../support/founding-five.js';
import { canStartRedis, startRedis } from '../support/servers.js';
import { ioredis, nodeRedis, nodeRedis4, uniqueName, urls } from '../support/stores.js';

const verifierOn = (store, secret = SECRET) => createVerifier({ provider: 'spektr', secret, store });

describe.skipIf(!urls.redis)('redisStore', () => {
  test('writes format 1', async () => {
    const [client, prefix] = [ioredis(), `${uniqueName()}:`];
    const delivery = await verifierOn(redisStore({ client, prefix, timeout: NEVER })).verify(
      spektr(spektrBatch('evt_1')),
    );
    const key = `${prefix}v1:{spektr:}:i:evt_1`;
    expect(await client.get(key)).toMatch(/^claimed:[\w-]+$/);
    expect(Math.ceil((await client.ttl(key)) / 30)).toBe(1);
    await delivery.settle(true);
    expect(await client.get(key)).toBe('done');
    expect(Math.round((await client.ttl(key)) / 86_400)).toBe(7);
  });

  test('reads format 1', async () => {
    const [client, prefix] = [ioredis(), `${uniqueName()}:`];
    await client.set(`${prefix}v1:{spektr:}:i:old`, 'done', 'EX', 600);
    await client.set(`${prefix}v1:{spektr:}:i:held`, 'claimed:someone', 'EX', 600);
    const verifier = verifierOn(redisStore({ client, prefix, timeout: NEVER }));
    expect((await verifier.verify(spektr(spektrBatch('old')))).events).toEqual([]);
    await expect(verifier.verify(spektr(spektrBatch('held')))).rejects.toMatchObject({ code: 'in_progress' });
  });

  test('takes two round trips for a batch, and one more for each further event under each', async () => {
    const client = ioredis();
    const calls = vi.spyOn(client, 'eval');
    const verifier = verifierOn(redisStore({ client, prefix: uniqueName(), timeout: NEVER }));
    await verifier.handle(spektr(spektrBatch(...Array.from({ length: 500 }, uniqueName))), () => {});
    expect(calls).toHaveBeenCalledTimes(2);
    await verifier.handle(spektr(spektrBatch('a', 'b', 'c')), (delivery) => delivery.each(() => {}));
    expect(calls).toHaveBeenCalledTimes(2 + 4);
  });

  test('counts two store objects with one client and prefix as one store', () => {
    const client = ioredis();
    verifierOn(redisStore({ client }));
    verifierOn(redisStore({ client, prefix: 'other:' }));
    expect(() => verifierOn(redisStore({ client }), 'another')).toThrow(
      '"scope" is required for a second spektr route',
    );
  });

  test("works in redis 4's legacy mode, which session stores often need", async () => {
    const client = await nodeRedis4(urls.redis, { legacyMode: true });
    const verifier = verifierOn(redisStore({ client, prefix: uniqueName() }));
    const handler = vi.fn();
    for (const id of ['a', 'a']) await verifier.handle(spektr(spektrBatch(id)), handler);
    expect(handler).toHaveBeenCalledOnce();
  });

  test('names a bad option', () => {
    expect(() => redisStore({ client: urls.redis })).toThrow('"client" must be an ioredis or redis client');
    expect(() => redisStore({ client: ioredis(), prefix: '{}' })).toThrow('"prefix"');
  });
});

test.skipIf(!canStartRedis).each([
  ['ioredis', ioredis],
  ['redis', nodeRedis],
  ['redis 4', nodeRedis4],
])('%s refuses while the server is down, and recovers', async (_name, connect) => {
  const server = await startRedis();
  onTestFinished(() => server.close());
  const verifier = verifierOn(redisStore({ client: await connect(server.url), timeout: NEVER }));
  const attempt = (id) =>
    verifier
      .handle(spektr(spektrBatch(id)), () => {})
      .then(
        ({ status }) => status,
        ({ code }) => code,
      );
  expect(await attempt('before')).toBe(200);
  await server.stop();
  expect(await attempt('during')).toBe('store_unavailable');
  await server.start();
  await expect.poll(() => attempt('during')).toBe(200);
});
