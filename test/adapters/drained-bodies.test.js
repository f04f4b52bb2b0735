import http from 'node:http';
import { createVerifier } from '@sealhook/core';
import { webhook } from '@sealhook/fetch';
import { webhook as forLambda } from '@sealhook/lambda';
import * as h3v2 from 'h3/node';
import * as h3v1 from 'h3v1';
import { beforeEach, describe, expect, test } from 'vitest';
import { nodeAdapters } from '../support/adapters.js';
import { hopae, hopaeEvent, SECRET } from '../support/founding-five.js';
import { listen, send } from '../support/http.js';
import { version2Event } from '../support/lambda.js';
import { codeOf, watchWarnings } from '../support/outcomes.js';

const OPTIONS = { provider: 'hopae', secret: SECRET, on: { '*': () => {} } };
const UNAVAILABLE = [500, 'raw_body_unavailable'];

beforeEach(() => void watchWarnings());

function declared() {
  const { headers, body } = hopae(hopaeEvent());
  return { method: 'POST', headers: { ...headers, 'content-length': `${Buffer.byteLength(body)}` }, body };
}

async function answerTo(init, options) {
  const request = new Request('https://example.com/', { duplex: 'half', ...init });
  const response = await webhook({ ...OPTIONS, ...options })(request);
  return [response.status, response.ok ? undefined : (await response.json()).error];
}

describe('a Fetch request with a Content-Length', () => {
  test.each([
    ['no body', () => null],
    ['an empty stream', () => ReadableStream.from([])],
    ['only the rest of its body', (body) => body.slice(10)],
  ])('and %s does not blame the secret', async (_name, leave) => {
    const request = declared();
    expect(await answerTo({ ...request, body: leave(request.body) })).toEqual(UNAVAILABLE);
  });

  test('is not acknowledged without its body, where a token is the proof', async () => {
    const headers = { 'x-gitlab-token': SECRET, 'content-length': '120' };
    expect(await answerTo({ method: 'POST', headers }, { provider: 'gitlab-token' })).toEqual(UNAVAILABLE);
  });

  test('is named where it may have been an unsigned handshake', async () => {
    const init = { method: 'POST', headers: { 'content-length': '12' } };
    expect(await answerTo(init, { provider: 'woocommerce' })).toEqual(UNAVAILABLE);
  });

  test('passes if a shorter body still holds, and is a forgery if it is whole or a GET', async () => {
    const request = declared();
    expect(await answerTo({ ...request, headers: { ...request.headers, 'content-length': '999' } })).toEqual([
      200,
      undefined,
    ]);
    for (const forged of [{ body: request.body.toUpperCase() }, { method: 'GET', body: null }]) {
      expect(await answerTo({ ...request, ...forged })).toEqual([401, 'signature_mismatch']);
    }
  });

  test('is taken as aborted if its sender has gone', async () => {
    const [, code] = await answerTo({ ...declared(), body: '{', signal: AbortSignal.abort() });
    expect(code).toBe('request_aborted');
  });
});

test('a verifier and Lambda name a body that was left out', async () => {
  const { body, ...head } = declared();
  expect(await codeOf(createVerifier(OPTIONS).handle(head))).toBe('raw_body_unavailable');
  const event = { ...version2Event(declared()), body: undefined };
  expect(await forLambda(OPTIONS)(event, {})).toMatchObject({ statusCode: 500 });
});

test.each(nodeAdapters)('$name names a raw body that was kept empty', async ({ start }) => {
  const before = async (req) => {
    await req.toArray();
    req.rawBody = Buffer.alloc(0);
  };
  const app = await start(OPTIONS, { before });
  expect((await send(app.url, declared())).status).toBe(500);
  expect(app.rejections).toMatchObject([{ code: 'raw_body_unavailable' }]);
});

describe.each([
  {
    name: 'h3 1',
    listener: (handle) => h3v1.toNodeListener(h3v1.createApp().use(h3v1.eventHandler(handle))),
    requestOf: h3v1.toWebRequest,
    readBody: h3v1.readBody,
    // It keeps the bytes that it has read.
    afterReading: [200, undefined],
    advice: 'route(toWebRequest(event))',
  },
  {
    name: 'h3 2',
    listener: (handle) => h3v2.toNodeHandler(new h3v2.H3().all('/', handle)),
    requestOf: (event) => event.req,
    readBody: h3v2.readBody,
    afterReading: UNAVAILABLE,
    advice: 'route(event.req)',
  },
])('$name', ({ listener, requestOf, readBody, afterReading, advice }) => {
  const route = webhook(OPTIONS);
  const post = async (handle) => send(`${await listen(http.createServer(listener(handle)))}/`, declared());

  test('passes its Request on', async () => {
    expect((await post((event) => route(requestOf(event)))).status).toBe(200);
  });

  test('does not blame the secret after readBody', async () => {
    const { status, json } = await post(async (event) => {
      await readBody(event);
      return route(requestOf(event));
    });
    expect([status, json?.error]).toEqual(afterReading);
  });

  test('is told how to pass its event', async () => {
    const { text } = await post((event) =>
      Promise.resolve(event)
        .then(route)
        .catch(({ message }) => message),
    );
    expect(text).toContain('was given an h3 event');
    expect(text).toContain(advice);
  });
});

test('sealhook/fetch names anything else that is not a Request', () => {
  for (const given of [undefined, {}]) expect(() => webhook(OPTIONS)(given)).toThrow('not a Request');
});
