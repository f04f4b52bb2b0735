import { createPublicKey, createSecretKey, generateKeyPairSync, sign as signBytes } from 'node:crypto';
import { setImmediate as tick } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { createVerifier, defineProvider, fromEnv, memoryStore, WebhookError } from '@sealhook/core';
import { generateSecret, sign } from '@sealhook/core/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { adapters } from '../support/adapters.js';
import { toJavaScript } from '../support/compile.js';
import { send } from '../support/http.js';
import { codeOf, refusalOf } from '../support/outcomes.js';
import { hmac } from '../support/signing.js';
import { snippets } from '../support/snippets.js';

const SECRET = 'a secret for acme';
const NOW = Date.UTC(2026, 2, 4, 5, 6, 7);

const byHmac = ({ header, body, signedBy }) => ({ proof: 'body', key: signedBy(body, header('x-acme')) });
const acme = (fields) => defineProvider({ name: 'acme', verify: byHmac, ...fields });
const route = (fields, options) =>
  createVerifier({ provider: acme(fields), secret: SECRET, now: () => NOW, ...options });
const request = (body = '{"id":"evt_1"}', key = SECRET) => ({ headers: { 'x-acme': hmac(key, body) }, body });
/** A function that proves the request, with these changes to its proof. */
const proving = (changes) => ({ verify: (given) => ({ ...byHmac(given), ...changes }) });

describe('fails closed', () => {
  test.each([undefined, null, false, 0, ''])('%j refuses', async (result) => {
    expect(await codeOf(route({ verify: () => result }).verify(request()))).toBe('signature_mismatch');
    expect(await codeOf(route({ verify: async () => result }).verify(request()))).toBe('signature_mismatch');
  });

  test.each([true, 1, 'body', [[]], {}, { proof: true }, { proof: 'all' }])(
    '%j is a bug, with or without keys',
    async (result) => {
      const verify = async () => result;
      for (const verifier of [route({ verify }), route({ verify, keys: 'none' }, { secret: undefined })])
        await expect(verifier.verify(request())).rejects.toThrow(
          '"verify" must return nothing, or an object',
        );
    },
  );

  test.each([
    { time: '1' },
    { time: new Date(NOW) },
    { id: 7 },
    { keyId: {} },
    { content: {} },
    { content: ['a'] },
    { fingerprint: [1] },
  ])('a proof with %j is a bug', async (changes) => {
    await expect(route(proving(changes)).verify(request())).rejects.toThrow('"verify" must return');
  });

  test.each([undefined, true, createSecretKey(Buffer.from(SECRET))])(
    "a proof needs one of the route's own keys (%#)",
    async (key) => {
      expect(await codeOf(route(proving({ key })).verify(request()))).toBe('signature_mismatch');
    },
  );

  test.each([undefined, null, '', [], [[]], {}, 7, 'zz', '00'])(
    'the signature or token %j matches no key',
    async (given) => {
      const verify = ({ body, signedBy, keyEqualTo }) => ({
        proof: 'body',
        key: signedBy(body, given) ?? keyEqualTo(given),
      });
      expect(await codeOf(route({ verify }).verify(request()))).toBe('signature_mismatch');
    },
  );

  test('a public key is never an HMAC key or a token', async () => {
    const { publicKey } = generateKeyPairSync('ed25519');
    const secret = publicKey.export({ format: 'pem', type: 'spki' });
    const verify = (given) => ({ proof: 'body', key: byHmac(given).key ?? given.keyEqualTo(secret) });
    const verifier = route({ verify, importKey: createPublicKey }, { secret });
    expect(await codeOf(verifier.verify(request('{}', secret)))).toBe('signature_mismatch');
  });

  describe.each(adapters)('on $name', ({ start }) => {
    test('no handler runs after true, a throw or a rejection', async () => {
      const results = {
        yes: () => true,
        throws() {
          throw new Error('bug');
        },
        rejects: () => Promise.reject(new Error('bug')),
        refuses: () => Promise.reject(new WebhookError('unsupported_scheme', 'No', { hint: 'None' })),
        async proves(given) {
          await tick();
          return byHmac(given);
        },
      };
      const provider = acme({ verify: (given) => results[given.query.get('result')](given) });
      const app = await start({ provider, secret: SECRET });
      const statuses = [];
      for (const name of Object.keys(results))
        statuses.push((await send(`${app.url}?result=${name}`, request())).status);
      expect(statuses).toEqual([500, 500, 500, 401, 200]);
      expect(app.deliveries).toHaveLength(1);
    });
  });
});

describe('a declaration', () => {
  test.each([
    [{ verify: true }, '"verify" must be a function'],
    [{ sign: 'x' }, '"sign" must be a function'],
    [{ signed: '{body}' }, '"signed" is not known here'],
    [{ timestamp: { header: 'x-time' } }, '"header" is not known here'],
    [{ credential: true }, '"credential" needs "header"'],
    [{ acknowledgement: { status: 302 } }, 'must be a 2xx'],
  ])('is refused with %j', (fields, message) => {
    expect(() => acme(fields)).toThrow(message);
  });

  test("takes a secret unless its keys are 'none'", async () => {
    const keyless = { keys: 'none', verify: ({ keys }) => keys.length === 0 && { proof: 'sender' } };
    expect(() => route({}, { secret: undefined })).toThrow('"secret" is undefined');
    expect(() => route(keyless)).toThrow('"secret" is not used by acme');
    expect((await route(keyless, { secret: undefined }).verify(request())).proof).toBe('sender');
  });
});

describe('freshness', () => {
  const at = (time, options) =>
    codeOf(route({ timestamp: { tolerance: 60 }, ...proving({ time }) }, options).verify(request()));

  test.each([
    [NOW - 60_000, 'verified'],
    [NOW + 60_000, 'verified'],
    [NOW - 60_001, 'stale_timestamp'],
    [NOW + 60_001, 'stale_timestamp'],
    [NOW / 1000, 'stale_timestamp'],
    [Number.NaN, 'stale_timestamp'],
  ])('the time %d is %s', async (time, expected) => {
    expect(await at(time)).toBe(expected);
  });

  test("the route's tolerance wins", async () => {
    expect(await at(NOW - 90_000, { tolerance: 90 })).toBe('verified');
  });

  test('a declared time cannot be left out, and an undeclared one is checked too', async () => {
    await expect(at(undefined)).rejects.toThrow('must return the signed time');
    expect(await codeOf(route(proving({ time: NOW - 301_000 })).verify(request()))).toBe('stale_timestamp');
  });

  test('checkTime stops the function there', async () => {
    const costly = vi.fn();
    const verify = ({ checkTime, now }) => costly(checkTime(now - 301_000));
    expect(await codeOf(route({ verify }).verify(request()))).toBe('stale_timestamp');
    expect(costly).not.toHaveBeenCalled();
  });
});

describe('limits', () => {
  const sized = (bytes) => request(`{"a":"${'x'.repeat(bytes - 8)}"}`);
  const nested = (depth) => request(`${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`);
  const parsing = route({ verify: (given) => given.json() && byHmac(given) });

  test('a missing header and a large body are refused before the secret is looked up', async () => {
    const [verify, secret] = [vi.fn(), vi.fn()];
    const verifier = route({ verify, header: 'X-Acme' }, { secret, limit: 100 });
    expect(await codeOf(verifier.verify({ headers: {}, body: '{}' }))).toBe('missing_header');
    expect(await codeOf(verifier.verify(sized(101)))).toBe('body_too_large');
    expect([verify.mock.calls, secret.mock.calls]).toEqual([[], []]);
  });

  test.each([
    ['1 MiB', sized(1024 * 1024), 'verified'],
    ['a byte more', sized(1024 * 1024 + 1), 'body_too_large'],
    ['64 levels', nested(64), 'verified'],
    ['a level more', nested(65), 'body_too_large'],
    ['what is not JSON', request('{'), 'signature_mismatch'],
  ])('json() with %s', async (_what, sent, expected) => {
    expect(await codeOf(parsing.verify(sent))).toBe(expected);
  });

  test('a compressed body is inflated, within the limit', async () => {
    const zipped = ({ headers, body }) => ({
      headers: { ...headers, 'content-encoding': 'gzip' },
      body: gzipSync(body),
    });
    const verifier = route({}, { limit: 1000 });
    expect(await codeOf(verifier.verify(zipped(sized(1000))))).toBe('verified');
    expect(await codeOf(verifier.verify(zipped(sized(1001))))).toBe('body_too_large');
  });

  test.each([
    [16, 'verified'],
    [17, 'signature_mismatch'],
  ])('a list of %i signatures', async (count, expected) => {
    const verify = ({ body, header, signedBy }) => ({
      proof: 'body',
      key: signedBy(body, Array(count).fill(header('x-acme'))),
    });
    expect(await codeOf(route({ verify }).verify(request()))).toBe(expected);
  });
});

describe('secrets', () => {
  const named = { keyId: ({ query }) => query.get('key') ?? undefined };
  const withKeyId = (id, key) => ({ ...request('{}', key), url: `/?key=${id}` });

  test('any of a list will do during a rotation', async () => {
    const verifier = route({}, { secret: ['old', 'new'] });
    const codes = await Promise.all(
      ['old', 'new', 'other'].map((key) => codeOf(verifier.verify(request('{}', key)))),
    );
    expect(codes).toEqual(['verified', 'verified', 'signature_mismatch']);
  });

  test('a key id picks one secret of a record', async () => {
    const verifier = route(named, { secret: { a: 'first', b: 'second' } });
    expect((await verifier.verify(withKeyId('b', 'second'))).keyId).toBe('b');
    expect(await codeOf(verifier.verify(withKeyId('a', 'second')))).toBe('signature_mismatch');
    expect(await codeOf(verifier.verify(withKeyId('c', 'second')))).toBe('unknown_key');
    expect(await codeOf(verifier.verify(withKeyId('a%0Ab', 'first')))).toBe('malformed_header');
  });

  test('a function gets the key id, and its failure is not a forgery', async () => {
    const secret = async ({ keyId }) =>
      keyId === 'down' ? Promise.reject(new Error('down')) : { a: 'first' }[keyId];
    const verifier = route(named, { secret });
    const codes = await Promise.all(
      ['a', 'b', 'down'].map((id) => codeOf(verifier.verify(withKeyId(id, 'first')))),
    );
    expect(codes).toEqual(['verified', 'unknown_key', 'secret_unavailable']);
  });

  test('fromEnv is read when the request comes', async () => {
    onTestFinished(() => vi.unstubAllEnvs());
    const verifier = route({}, { secret: fromEnv('ACME_SECRET') });
    vi.stubEnv('ACME_SECRET', SECRET);
    expect(await codeOf(verifier.verify(request()))).toBe('verified');
  });
});

describe('events', () => {
  async function counts(fields, ...bodies) {
    const [verifier, found] = [route(fields, { store: memoryStore() }), []];
    for (const body of bodies) {
      const delivery = await verifier.verify(request(JSON.stringify(body)));
      found.push(delivery.events.length);
      await delivery.settle(true);
    }
    return found;
  }
  const sameId = [
    { id: 'a', n: 1 },
    { id: 'a', n: 1 },
    { id: 'a', n: 2 },
  ];

  test('come from the content, while rawBody stays as it was sent', async () => {
    const delivery = await route(proving({ content: '{"inner":1}', id: 'msg_1', time: NOW })).verify(
      request(),
    );
    expect(delivery).toMatchObject({
      event: { id: 'msg_1', payload: { inner: 1 } },
      timestamp: new Date(NOW),
    });
    expect(`${delivery.rawBody}`).toBe(request().body);
  });

  test.each([
    [{ proof: 'body' }, {}, [1, 0, 0]],
    [{ proof: 'fields' }, {}, [1, 0, 1]],
    [{ proof: 'sender' }, {}, [1, 0, 1]],
    [{ proof: 'fields' }, { idIsSigned: true }, [1, 0, 0]],
    [{ proof: 'sender', fingerprint: 'same' }, {}, [1, 0, 0]],
  ])('under %j and %j, one id is handled %j', async (changes, events, expected) => {
    expect(await counts({ ...proving(changes), events: { id: 'id', ...events } }, ...sameId)).toEqual(
      expected,
    );
  });

  test('a handshake is answered only once it is proved', async () => {
    const verifier = route({ handshake: ({ body }) => body.challenge && { text: body.challenge } });
    const body = '{"challenge":"abc"}';
    expect((await verifier.verify(request(body))).reply.body).toBe('abc');
    expect(await codeOf(verifier.verify(request(body, 'other')))).toBe('signature_mismatch');
  });

  test('the URL is the public one, and is needed only if it is read', async () => {
    const urls = [];
    const fields = { verify: (given) => urls.push(given.url) && byHmac(given) };
    await route(fields, { publicUrl: 'https://example.com' }).verify({ ...request(), url: '/in?a=1' });
    expect(urls).toEqual(['https://example.com/in?a=1']);
    await expect(route(fields).verify(request())).rejects.toThrow('"url" must be absolute');
  });
});

describe('sign', () => {
  test('says so if the provider cannot', () => {
    expect(() => sign({ provider: acme(), secret: SECRET, body: {} })).toThrow('acme has no "sign" function');
  });

  test('passes on the request, and keeps bytes as bytes', () => {
    const provider = acme({
      sign: ({ body, id, method, timestamp, url, signature }) => ({
        headers: {
          'x-acme': signature([id, method, `${+timestamp}`, body], {
            algorithm: 'hmac-sha512',
            encoding: 'base64',
          }),
        },
        body: `[${body}]`,
        url: `${url}?signed`,
      }),
    });
    expect(
      sign({
        provider,
        secret: SECRET,
        body: Buffer.from('{}'),
        id: 'm',
        url: '/in',
        timestamp: new Date(5),
      }),
    ).toEqual({
      headers: { 'content-type': 'application/json', 'x-acme': hmac(SECRET, 'mPOST5{}', 'base64', 'sha512') },
      body: Buffer.from('[{}]'),
      url: '/in?signed',
    });
  });

  test('works with a key pair that the provider makes', async () => {
    const provider = acme({
      importKey: createPublicKey,
      generateKey: () => generateKeyPairSync('ed25519').privateKey,
      verify: ({ body, header, signedBy }) => ({
        proof: 'body',
        key: signedBy(body, header('x-acme'), { algorithm: 'ed25519' }),
      }),
      sign: ({ body, key }) => ({ headers: { 'x-acme': signBytes(null, body, key).toString('hex') } }),
    });
    const [ours, theirs] = [generateSecret(provider), generateSecret(provider)];
    const check = ({ signingSecret: secret }) =>
      codeOf(createVerifier({ provider, secret: ours.secret }).verify(sign({ provider, secret, body: {} })));
    expect([await check(ours), await check(theirs)]).toEqual(['verified', 'signature_mismatch']);
  });
});

describe("the docs' examples", () => {
  function example(heading, name) {
    const { code } = snippets.find(
      (snippet) => snippet.path === 'docs/guides/custom-providers.md' && snippet.heading === heading,
    );
    const script = toJavaScript(code).replace(/^import .*$|^export /gm, '');
    const provider = new Function('defineProvider', `${script}; return ${name};`)(defineProvider);
    return { provider, verifier: createVerifier({ provider, secret: SECRET, now: () => NOW }) };
  }

  test('the template takes the header that the page shows', async () => {
    const { verifier } = example('A template', 'acme');
    const body = '{"id":"evt_1","type":"order.paid"}';
    const headers = { 'x-acme-signature': `t=${NOW / 1000},v1=${hmac(SECRET, `${NOW / 1000}.${body}`)}` };
    expect((await verifier.verify({ headers, body })).event).toMatchObject({
      id: 'evt_1',
      type: 'order.paid',
    });
  });

  test('the verify function takes a genuine payment, and refuses the rest', async () => {
    const { provider, verifier } = example('A verify function', 'tillpay');
    const payment = (time = NOW / 1000) => ({
      id: 'pay_1',
      amount: 42,
      time,
      mac: hmac(SECRET, `pay_1|42|${time}`),
    });
    const sent = (value) => ({ headers: {}, body: JSON.stringify(value) });
    const payloads = [];
    const reply = await verifier.handle(sent({ ...payment(), extra: 1 }), ({ event }) =>
      payloads.push(event.payload),
    );
    expect([reply.body, payloads]).toEqual(['OK', [{ id: 'pay_1', amount: 42 }]]);

    for (const value of [
      { ...payment(), amount: 43 },
      { ...payment(), amount: '42' },
      { ...payment(), mac: undefined },
      null,
      7,
    ])
      expect(await codeOf(verifier.verify(sent(value)))).toBe('signature_mismatch');
    expect((await refusalOf(verifier.verify(sent(payment(1))))).code).toBe('stale_timestamp');

    const { body } = sign({
      provider,
      secret: SECRET,
      body: { id: 'pay_1', amount: 42 },
      timestamp: new Date(NOW),
    });
    expect(JSON.parse(body)).toEqual(payment());
  });
});
