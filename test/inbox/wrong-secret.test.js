// The whole story, over real sockets: a wrong secret, deliveries among forgeries, a deploy, and each event once.
import { gzipSync } from 'node:zlib';
import { fromEnv } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { nodeAdapters } from '../support/adapters.js';
import { foundingFive, nowSeconds, SECRET, spektr, spektrBatch } from '../support/founding-five.js';
import { send } from '../support/http.js';
import { countsBecome, inboxKinds } from '../support/inboxes.js';
import { reference } from '../support/reference-signers.js';

const NEWEST = nodeAdapters.filter(({ name }) => ['Express 5', 'Fastify 5', 'Koa 3'].includes(name));
const MISTAKES = [
  { secret: 'the-wrong-secret', status: 401 },
  { secret: fromEnv('A_VARIABLE_THAT_IS_NOT_SET'), status: 503 },
];

const quarantined = async (inbox) => (await inbox.health()).providers[0].quarantined;

describe.each(inboxKinds)('$name', ({ place }) => {
  describe.each(NEWEST)('on $name', (adapter) => {
    /** Each deploy is another inbox object, as another process would have, and stops the one before it. */
    async function deploys(provider) {
      const here = await place();
      const handled = [];
      let inbox;
      async function deploy(options) {
        await inbox?.close();
        inbox = here.open({ quarantine: true });
        await inbox.work({ provider, on: { '*': ({ id }) => handled.push(id) } });
        // A route of a process that has ended does not count as a second route.
        return { inbox, ...(await adapter.start({ provider, inbox, scope: 'main', ...options })) };
      }
      return { deploy, handled };
    }

    test.each(foundingFive)('$provider loses nothing', async ({ provider, signed, body }) => {
      const { deploy, handled } = await deploys(provider);
      const event = (id, options) => signed(body.replace('evt_1', id), options);
      const genuine = [];

      for (const [round, { secret, status }] of MISTAKES.entries()) {
        const { url, inbox } = await deploy({ secret });
        const id = (name) => `${name}_${round}`;
        const zipped = event(id('zipped'), { headers: { 'content-encoding': 'gzip' } });
        const requests = [
          event(id('forged'), { secret: 'a-guess' }),
          // A forged copy of a genuine body comes before it, and another after it.
          event(id('copied'), { secret: 'a-guess' }),
          event(id('copied')),
          event(id('copied'), { secret: 'another-guess' }),
          { ...event(id('copied')), body: event(id('altered')).body },
          { ...zipped, body: gzipSync(zipped.body) },
          ...[0, 1, 2].map((age) => event(id('retried'), { ts: nowSeconds() - age })),
        ];
        for (const request of requests) expect((await send(url, request)).status).toBe(status);
        expect((await send(url, event(id('stale'), { ts: nowSeconds() - 3600 }))).status).toBe(401);
        genuine.push(id('copied'), id('zipped'), id('retried'));
        expect(await quarantined(inbox)).toBe(5 * (round + 1));
        await countsBecome(inbox, {});
      }

      const { url, inbox } = await deploy({ secret: SECRET });
      expect((await send(url, event('retried_0'))).status).toBe(200);
      await expect.poll(() => quarantined(inbox)).toBe(4);
      expect((await send(url, event('retried_1'))).status).toBe(200);
      await countsBecome(inbox, { done: 6 });
      expect(handled.sort()).toEqual(genuine.sort());
    });

    test('a Spektr batch under a key id that was not yet configured', async () => {
      const { deploy, handled } = await deploys('spektr');
      const before = await deploy({ secret: { key_1: 'the-old-secret' } });
      expect((await send(before.url, spektr(spektrBatch('a', 'b'), { keyId: 'key_2' }))).json.error).toBe(
        'unknown_key',
      );
      // The right secret under the other key's name is a forgery.
      await send(before.url, spektr(spektrBatch('c'), { keyId: 'key_1' }));

      const { inbox } = await deploy({ secret: { key_1: 'the-old-secret', key_2: SECRET } });
      await countsBecome(inbox, { done: 2 });
      expect(handled.sort()).toEqual(['a', 'b']);
      expect((await inbox.list()).records).toMatchObject([{ isReverified: true }, { isReverified: true }]);
    });

    test.each([undefined, 'https://hooks.example.com'])(
      'a provider that signs the URL, with publicUrl %s',
      async (publicUrl) => {
        const { signed, secret } = reference.square;
        const { deploy, handled } = await deploys('square');
        const before = await deploy({ secret: 'the-wrong-secret', publicUrl });
        const signedFor = (query, id) =>
          signed({
            url: `${publicUrl ?? before.origin}/hook${query}`,
            body: { event_id: id, type: 'payment.created' },
          });
        await send(`${before.url}?a=%7e`, signedFor('?a=%7e', 'genuine'));
        await send(`${before.url}?a=2`, signedFor('?a=1', 'moved'));
        expect(await quarantined(before.inbox)).toBe(2);

        const { inbox } = await deploy({ secret, publicUrl });
        await countsBecome(inbox, { done: 1 });
        await expect.poll(() => quarantined(inbox)).toBe(1);
        expect(handled).toEqual(['genuine']);
      },
    );
  });
});
