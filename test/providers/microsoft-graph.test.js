import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { diagnose } from '@sealhook/core';
import { webhook } from '@sealhook/fetch';
import { webhook as lambdaWebhook } from '@sealhook/lambda';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { adapters } from '../support/adapters.js';
import { sealhookInProcess, serveInProcess } from '../support/cli-in-process.js';
import { send } from '../support/http.js';
import { sqlitePlace, temporaryPath } from '../support/inboxes.js';
import { version2Event } from '../support/lambda.js';
import { refusalOf, watchWarnings } from '../support/outcomes.js';
import { outcome, verifierFor, verify } from '../support/provider-checks.js';

const provider = 'microsoft-graph';
const [OURS, OTHER] = ['state-of-ours', 'state-of-another'];
const options = { provider, secret: OURS };

const item = (clientState, fields) => ({
  changeType: 'updated',
  resource: 'me/messages/7',
  clientState,
  ...fields,
});
const post = (...value) => ({
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ value }),
});
const filesIn = (folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'));

function expectNoSecretIn(...outputs) {
  const text = inspect(outputs, { depth: null, maxStringLength: null });
  expect(text).not.toContain('state-of');
  expect(text).not.toContain('73 74 61 74 65 2d 6f 66');
}

test.each([
  ['an empty batch', post()],
  ['a wrong first item', post(item(OTHER), item(OURS))],
  ['a wrong last item', post(item(OURS), item(OURS), item(OTHER))],
  ['an item with no secret', post(item(OURS), item(undefined))],
  ['an empty secret', post(item(''))],
  ['a secret in a list', post(item([OURS]))],
  ['an item that is null', post(item(OURS), null)],
  ['a secret outside the items', { headers: {}, body: JSON.stringify({ clientState: OURS, value: [{}] }) }],
  ['one item that is no batch', { headers: {}, body: JSON.stringify({ value: item(OURS) }) }],
])('refuses %s', async (_what, request) => {
  expect(await outcome(provider, request, options)).toBe('signature_mismatch');
});

test('takes a batch that mixes its subscriptions, and types lifecycle items', async () => {
  const request = post(item(OURS, { id: 'a' }), { clientState: OTHER, lifecycleEvent: 'missed' });
  const { events } = await verify(provider, request, { secret: [OURS, OTHER] });
  expect(events).toEqual([
    { id: 'a', type: 'updated', payload: { id: 'a', changeType: 'updated', resource: 'me/messages/7' } },
    { id: undefined, type: 'missed', payload: { lifecycleEvent: 'missed' } },
  ]);
});

describe('the secret', () => {
  const escaped = { ...post(), body: `{"value":[{"changeType":"updated","client\\u0053tate":"${OURS}"}]}` };
  const zipped = { headers: { 'content-encoding': 'gzip' }, body: gzipSync(post(item(OURS)).body) };
  const genuine = [post(item(OURS, { resourceData: { clientState: OURS } })), escaped, zipped];
  const refused = [post(item(OURS), item(OTHER)), { ...post(), body: post(item(OURS)).body.slice(0, -1) }];

  test.each(adapters)('reaches no handler in $name', async ({ start }) => {
    const app = await start(options);
    for (const request of genuine) expect((await send(app.url, request)).status).toBe(200);
    expect(app.deliveries.map(({ rawBody }) => JSON.parse(rawBody))).toEqual(app.bodies);
    expectNoSecretIn(app.deliveries, app.bodies);
  });

  test('is not in the body that a Fetch handler reads again, nor given to parse', async () => {
    const seen = [];
    const parse = (text) => seen.push(text) && JSON.parse(text);
    const route = webhook({ ...options, parse }, async (request) => new Response(await request.text()));
    seen.push(
      await (await route(new Request('https://example.com/', { method: 'POST', ...genuine[0] }))).text(),
    );
    expect(seen).toEqual(Array(2).fill(expect.stringContaining('me/messages/7')));
    expectNoSecretIn(seen);
  });

  test('is not in the event that a Lambda handler gets', async () => {
    const events = [];
    const handler = lambdaWebhook(options, (event) => void events.push(event));
    for (const request of genuine) await handler(version2Event(request));
    expect(events.map(({ body }) => JSON.parse(body))).toEqual(events.map(({ webhook }) => webhook.body));
    expect(events.map(({ isBase64Encoded }) => isBase64Encoded)).toEqual([false, false, false]);
    expectNoSecretIn(events);
  });

  test('is in no error, warning or diagnosis, and is not given to onReject', async () => {
    const seen = [watchWarnings()];
    const onReject = (error, _request, refusedRequest) => seen.push([error, refusedRequest]);
    for (const request of refused) {
      await refusalOf(verify(provider, request, { ...options, onReject }));
      seen.push(
        await refusalOf(verify(provider, request, options)),
        await diagnose({ ...options, ...request }),
      );
    }
    expect(seen).toHaveLength(7);
    expectNoSecretIn(seen);
  });

  test('is in no inbox, even with an event that cannot be used', async () => {
    const place = sqlitePlace();
    const inbox = place.open();
    const failing = [
      { schema: z.object({ missing: z.string() }) },
      { parse: () => JSON.parse('{') },
      { parse: () => ({}) },
    ];
    for (const [index, more] of [{}, ...failing].entries()) {
      await verifierFor(provider, { ...options, inbox, scope: `${index}`, ...more }).handle(genuine[0]);
    }
    expect(await inbox.counts()).toMatchObject({ pending: 1, dead: 3 });
    expect(filesIn(dirname(place.path)).join()).toContain('me/messages/7');
    expectNoSecretIn(filesIn(dirname(place.path)));
  });

  test('is neither printed nor saved by listen, right or wrong', async () => {
    const folder = temporaryPath('saved');
    const { url, stop } = await serveInProcess(['listen', provider, '--save', folder], options);
    const statuses = [];
    for (const request of [...genuine, ...refused]) statuses.push((await send(url, request)).status);
    expectNoSecretIn(await stop(), filesIn(folder));
    expect(statuses).toEqual([202, 202, 202, 401, 401]);
    const bodies = filesIn(folder).map((file) => file.split('\r\n\r\n')[1]);
    expect(bodies.map((body) => body.includes('changeType') || body)).toEqual([true, true, '', true, '']);

    const words = ['verify', provider, '--request', join(folder, readdirSync(folder)[0])];
    expect((await sealhookInProcess(words, options)).stderr).toContain('clientState field was not saved');
  });
});
