import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { createVerifier, defineProvider, diagnose, fromEnv, memoryStore } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { sharedToken } from '@sealhook/providers';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { sealhookInProcess, serveInProcess } from '../support/cli-in-process.js';
import { send } from '../support/http.js';
import { sqlitePlace, temporaryPath } from '../support/inboxes.js';
import { refusalOf, watchChannel, watchWarnings } from '../support/outcomes.js';
import { hmac } from '../support/signing.js';
import { pages } from '../support/snippets.js';
import { outcome, verify } from './support/routes.js';

const [TOKEN, WRONG] = ['hooks:t0k3n+/right=', 'hooks:t0k3n+/wrong='];
const HOOK = 'https://example.com/hook';
const BODY = '{"id":"evt_1"}';

const inHeader =
  (name, before = '') =>
  (token) => ({ headers: { [name]: before + token } });
const inBasic = (token) => ({ headers: { authorization: `Basic ${btoa(token)}` } });
const inQuery = (token) => ({ query: `?a=1&${new URLSearchParams({ token })}` });
const bearer = inHeader('authorization', 'Bearer ');

const toRequest = ({ headers = {}, query = '' }, body = BODY, url = HOOK) => ({
  headers,
  url: url + query,
  body,
});
const filesIn = (folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'));

function expectNoTokenIn(...outputs) {
  const text = inspect(outputs, { depth: null, showHidden: true, maxStringLength: null });
  for (const spelling of ['t0k3n', btoa(TOKEN), btoa(WRONG)]) expect(text).not.toContain(spelling);
}

/** A module for the command line. */
function moduleOf(options) {
  const path = temporaryPath('provider.mjs');
  const from = new URL('../../packages/providers/dist/index.mjs', import.meta.url);
  writeFileSync(
    path,
    `import { sharedToken } from '${from}'; export default sharedToken(${JSON.stringify(options)});`,
  );
  return path;
}

describe.each([
  [{ header: 'X-Acme-Key' }, inHeader('x-acme-key')],
  [{ header: 'authorization', scheme: 'Bearer' }, bearer],
  [{ basic: true }, inBasic],
  [{ query: 'token' }, inQuery],
])('a token at %j', (location, carry) => {
  const declared = { name: 'acme', ...location, events: { id: 'id' } };
  const provider = sharedToken(declared);
  const route = { provider, secret: TOKEN };
  const requestWith = (token, ...rest) => toRequest(carry(token), ...rest);

  test.each(adapters)('lets only the sender in, in $name', async ({ start }) => {
    const app = await start(route);
    const statuses = [];
    for (const request of [
      requestWith(WRONG, BODY, app.url),
      toRequest({}, BODY, app.url),
      requestWith(TOKEN, BODY, app.url),
    ]) {
      statuses.push((await send(request.url, request)).status);
    }
    expect(statuses).toEqual([401, 401, 200]);
    expect(app.rejections.map(({ code }) => code)).toEqual(['signature_mismatch', 'missing_header']);
    expect(app.deliveries).toMatchObject([{ proof: 'sender', event: { id: 'evt_1' } }]);
    expectNoTokenIn(app.deliveries, app.rejections);
  });

  test('refuses a token that is nearly right, and takes either during a rotation', async () => {
    for (const token of ['', TOKEN.slice(0, -1), `${TOKEN}x`, TOKEN.toUpperCase()]) {
      expect(await outcome(route, requestWith(token))).toBe('signature_mismatch');
    }
    const rotating = { provider, secret: { old: WRONG, current: TOKEN } };
    expect((await verify(rotating, requestWith(WRONG))).keyId).toBe('old');
  });

  test('a missing or empty secret lets nothing in', async () => {
    for (const secret of [undefined, null, '', ' ', [], [''], {}, Buffer.alloc(0)]) {
      expect(() => createVerifier({ provider, secret })).toThrow('"secret');
    }
    for (const secret of [
      fromEnv('A_TOKEN_THAT_IS_UNSET'),
      () => '',
      () => undefined,
      () => [''],
      () => null,
    ]) {
      for (const request of [
        toRequest({}),
        ...['', ':', 'undefined', 'null'].map((token) => requestWith(token)),
      ]) {
        expect(await outcome({ provider, secret }, request)).not.toBe('verified');
      }
    }
  });

  test.each(['undefined', 'Bearer undefined', 'Bearer ', 'hook:undefined'])(
    'a template that made %j of an unset variable lets nothing in',
    async (secret) => {
      expect(() => createVerifier({ provider, secret })).toThrow('is its environment variable set?');
      expect(await outcome({ provider, secret: () => secret }, requestWith(secret))).toBe('unknown_key');
    },
  );

  test('a wrong token is never taken for an unsigned handshake', async () => {
    const answersAll = sharedToken({ ...declared, unsignedHandshake: () => ({}) });
    const verifier = createVerifier({ provider: answersAll, secret: TOKEN });
    expect((await refusalOf(verifier.handle(requestWith(WRONG), () => {}))).status).toBe(401);
    expect((await verifier.handle(toRequest({}), () => {})).status).toBe(200);
  });

  test('sign() puts it where the sender does', () => {
    const { headers, url } = requestWith(TOKEN);
    const signed = sign({ ...route, body: BODY, url: `${HOOK}?token=stale&a=1` });
    expect(signed.headers).toMatchObject(headers);
    expect(signed.url).toBe(location.query && url);
  });

  test('is in no error, warning, channel message, diagnosis or inbox', async () => {
    const seen = [watchWarnings(), watchChannel('sealhook:refused'), watchChannel('sealhook:verified')];
    for (const request of [requestWith(WRONG), requestWith(TOKEN, '{')]) {
      seen.push(await refusalOf(verify(route, request)), await diagnose({ ...route, ...request }));
    }
    await refusalOf(
      verify({ ...route, onReject: (_error, _request, { url }) => seen.push(url) }, requestWith(WRONG)),
    );
    const place = sqlitePlace();
    const inbox = place.open();
    const verifier = createVerifier({ ...route, inbox });
    for (const body of [BODY, '{', '{}']) await verifier.handle(requestWith(TOKEN, body));
    expect(await inbox.counts()).toMatchObject({ pending: 2, dead: 1 });
    expect(seen.slice(0, 3).map(({ length }) => length)).not.toContain(0);
    expectNoTokenIn(seen, filesIn(dirname(place.path)));
  });

  test('is neither printed nor saved by listen, and a saved request can be sent again', async () => {
    const [module, folder] = [moduleOf(declared), temporaryPath('saved')];
    const listener = await serveInProcess(['listen', module, '--save', folder], route);
    const statuses = [];
    for (const token of [TOKEN, WRONG]) {
      const { url, headers, body } = requestWith(token, BODY, `${listener.url}/hook`);
      const repeated = { 'x-original-uri': url, referer: `/?from=${encodeURIComponent(url)}` };
      statuses.push(
        (await send(url.replace('&token', '&%74oken'), { body, headers: { ...headers, ...repeated } }))
          .status,
      );
    }
    expectNoTokenIn(await listener.stop(), filesIn(folder));
    expect(statuses).toEqual([200, 401]);

    const saved = ['--request', join(folder, readdirSync(folder)[0])];
    const verdict = await sealhookInProcess(['verify', module, ...saved], route);
    expect(verdict).toMatchObject({ code: 2, stderr: expect.stringContaining('was not saved') });
    const app = await adapters[0].start(route);
    expect((await sealhookInProcess(['send', module, app.url, ...saved], route)).code).toBe(0);
    expect(app.deliveries).toMatchObject([{ event: { id: 'evt_1' } }]);
  });

  test('is not printed by send or check, even if the endpoint echoes it', async () => {
    const module = moduleOf(declared);
    const app = await adapters[0].start(route);
    const checked = await sealhookInProcess(['check', module, app.url], route);
    expect(checked.stdout).toContain('5 passed, 0 failed, 3 skipped');
    app.server
      .removeAllListeners('request')
      .on('request', (req, res) => res.end(`${req.url} ${inspect(req.headers)}`));
    const sent = await sealhookInProcess(['send', module, app.url], route);
    expect(sent.stdout).toContain('[secret]');
    expectNoTokenIn(checked, sent);
  });
});

test.each([
  [{ header: 'authorization', scheme: 'Bearer' }, inHeader('authorization', 'bearer  ')(TOKEN), 'verified'],
  [{ header: 'authorization', scheme: 'Bearer' }, inHeader('authorization')(TOKEN), 'signature_mismatch'],
  [
    { header: 'authorization', scheme: 'Bearer' },
    inHeader('authorization', 'Token ')(TOKEN),
    'signature_mismatch',
  ],
  [{ header: 'authorization' }, bearer(TOKEN), 'signature_mismatch'],
  [{ header: 'token' }, inQuery(TOKEN), 'missing_header'],
  [{ query: 'token' }, inHeader('token')(TOKEN), 'missing_header'],
  [{ query: 'token' }, { query: `?token=${TOKEN}` }, 'verified'],
  [{ query: 'token' }, { query: `?token=x&token=${TOKEN}` }, 'signature_mismatch'],
])('at %j, %j is %s', async (location, carried, expected) => {
  const provider = sharedToken({ name: 'acme', ...location });
  expect(await outcome({ provider, secret: TOKEN }, toRequest(carried))).toBe(expected);
});

test('an empty user name and password let nothing in', async () => {
  const provider = sharedToken({ name: 'acme', basic: true });
  expect(await outcome({ provider, secret: ':' }, toRequest(inBasic(':')))).toBe('signature_mismatch');
});

test.each([
  [{}, 'exactly one'],
  [{ basic: false }, 'exactly one'],
  [{ header: 'a', query: 'b' }, 'exactly one'],
  [{ header: 'authorization', basic: true }, 'exactly one'],
  [{ basic: 'yes' }, '"basic"'],
  [{ query: 'a', scheme: 'Bearer' }, '"scheme"'],
  [{ header: 'a', scheme: 'Bearer ' }, '"scheme"'],
  [{ header: '' }, '"header"'],
  [{ query: '' }, '"query"'],
  [{ basic: true, name: undefined }, '"name"'],
  [{ basic: true, event: {} }, '"event"'],
  [{ basic: true, keys: 'none' }, '"keys"'],
  [{ basic: true, verify: () => true }, '"verify"'],
  [{ header: 'a', credential: false }, '"credential"'],
  [{ header: 'a', unsigned: { token: 'A' } }, '"unsigned"'],
  [{ basic: true, events: { id: { header: 'authorization' } } }, '"events"'],
])('%o throws, and names %s', (options, message) => {
  expect(() => sharedToken({ name: 'acme', ...options })).toThrow(message);
});

describe("the guide's lines", () => {
  const { text } = pages.find(({ path }) => path === 'docs/guides/shared-token.md');
  const made = {};
  const keep = (make) => (options) => {
    made[options.name] = make(options);
  };
  for (const [, code] of text.matchAll(/^```js\n(.*?)^```/gms)) {
    new Function('sharedToken', 'defineProvider', code)(keep(sharedToken), keep(defineProvider));
  }
  const alert = { status: 'firing', alerts: [] };
  const signedAlert = (key) => inHeader('x-grafana-alerting-signature')(hmac(key, JSON.stringify(alert)));

  const DELIVERIES = [
    [
      'supabase-db',
      inHeader('x-webhook-token'),
      { type: 'INSERT', table: 'orders' },
      [[undefined, 'orders.INSERT']],
    ],
    [
      'asaas',
      inHeader('asaas-access-token'),
      { id: 'evt_1', event: 'PAYMENT_RECEIVED' },
      [['evt_1', 'PAYMENT_RECEIVED']],
    ],
    [
      'xendit',
      inHeader('x-callback-token'),
      { event: 'payment.succeeded' },
      [[undefined, 'payment.succeeded']],
    ],
    ['flutterwave', inHeader('verif-hash'), { event: 'charge.completed' }, [[undefined, 'charge.completed']]],
    [
      'brevo',
      inBasic,
      [{ event: 'delivered' }, { event: 'opened' }],
      [
        [undefined, 'delivered'],
        [undefined, 'opened'],
      ],
    ],
    ['grafana', bearer, alert, [[undefined, 'firing']]],
    ['alertmanager', bearer, alert, [[undefined, 'firing']]],
    ['event-grid', inQuery, [{ id: '1', eventType: 'Blob.Created' }], [['1', 'Blob.Created']]],
    ['cloud-events', inQuery, { id: '1', type: 'Blob.Created' }, [['1', 'Blob.Created']]],
    ['mailchimp-url', inQuery, 'type=subscribe&data%5Bid%5D=1', [[undefined, 'subscribe']]],
    ['grafana-signed', signedAlert, alert, [[undefined, undefined]]],
  ];

  test('are all here', () => {
    expect(Object.keys(made)).toEqual(DELIVERIES.map(([name]) => name));
  });

  test.each(DELIVERIES)('%s', async (name, carry, payload, expected) => {
    const body = typeof payload === 'string' ? payload : JSON.stringify(payload);
    const route = { provider: made[name], secret: TOKEN, store: memoryStore() };
    expect(await outcome({ ...route, store: undefined }, toRequest(carry(WRONG), body))).toBe(
      'signature_mismatch',
    );
    const seen = [];
    const on = { '*': ({ id, type }) => seen.push([id, type]) };
    expect((await createVerifier({ ...route, on }).handle(toRequest(carry(TOKEN), body))).status).toBe(200);
    expect(seen).toEqual(expected);
  });

  describe.each(adapters)('in $name', ({ start }) => {
    test.each([
      [
        'event-grid',
        {
          headers: { 'aeg-event-type': 'SubscriptionValidation' },
          body: '[{"data":{"validationCode":"512d"}}]',
        },
        { json: { validationResponse: '512d' } },
      ],
      [
        'cloud-events',
        { method: 'OPTIONS', headers: { 'webhook-request-origin': 'eventgrid.azure.net' } },
        { headers: { 'webhook-allowed-origin': 'eventgrid.azure.net' } },
      ],
      ['mailchimp-url', { method: 'GET' }, { text: '' }],
    ])("%s answers the sender's check, and nobody else's", async (name, request, answer) => {
      const app = await start({ provider: made[name], secret: TOKEN, on: { '*': expect.unreachable } });
      expect(await send(app.url + inQuery(TOKEN).query, request)).toMatchObject({ status: 200, ...answer });
      expect((await send(app.url + inQuery(WRONG).query, request)).status).toBe(401);
    });
  });
});
