import { createHash } from 'node:crypto';
import { deflateRawSync } from 'node:zlib';
import { createVerifier, defineProvider, fromEnv } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { adapters } from '../support/adapters.js';
import { runs } from '../support/depth.js';
import { send } from '../support/http.js';
import { NO_EVENTS, sqlitePlace } from '../support/inboxes.js';
import { codeOf, refusalOf } from '../support/outcomes.js';
import { outcome, verifierFor } from '../support/provider-checks.js';
import { HOOK_URL, hmac, reference } from '../support/reference-signers.js';

const MARKUP = '<script>alert(1)</script> & more';
const TOKEN = 'MmVhZmJlNTUtNjJmYS00YzVi+/_-0w==';
const X_HEADER = 'x-twitter-webhooks-signature';
const UNSET = fromEnv('A_SECRET_THAT_IS_UNSET');

const get = (fields, headers = {}) => ({
  method: 'GET',
  url: `${HOOK_URL}&${new URLSearchParams(fields)}`,
  headers,
});
const answerOf = (verifier, request) =>
  verifier.handle(request, expect.unreachable).catch((error) => verifier.replyTo(error));

// From the tests of Braintree's own SDK.
const PUBLISHED = {
  secret: { integration_public_key: 'integration_private_key' },
  challenge: '20f9f8ed05f77439fe955c977e4c8a53',
  answer: 'integration_public_key|d9b899556c966b3f06945ec21311865d35df3ce4',
};

const CHECKS = [
  ['intercom', { method: 'HEAD' }, ''],
  ['mandrill', { method: 'HEAD' }, ''],
  ['mailchimp', { method: 'GET' }, ''],
  [
    'x',
    { method: 'GET', query: { crc_token: TOKEN, nonce: '1' } },
    JSON.stringify({ response_token: `sha256=${hmac(reference.x.key, TOKEN, 'base64')}` }),
  ],
  [
    'braintree',
    { method: 'GET', query: { bt_challenge: PUBLISHED.challenge }, secret: PUBLISHED.secret },
    PUBLISHED.answer,
  ],
  [
    'microsoft-graph',
    { query: { validationToken: MARKUP }, headers: { 'content-type': 'text/plain' } },
    MARKUP,
  ],
  [
    'okta',
    {
      method: 'GET',
      headers: { authorization: reference.okta.secret, 'x-okta-verification-challenge': MARKUP },
    },
    JSON.stringify({ verification: MARKUP }),
  ],
];

describe.each(adapters)('$name', ({ start }) => {
  describe.each(['a handler', 'on'])('with %s', (style) => {
    test.each(CHECKS)(
      '%s: answers the check, and still refuses an unsigned POST',
      async (provider, check, text) => {
        const { query, secret = reference[provider].secret, ...request } = check;
        const handler = vi.fn();
        const app = await start(
          { provider, secret, ...(style === 'on' && { on: { '*': handler } }) },
          { handler },
        );
        const answer = await send(`${app.url}?${new URLSearchParams(query)}`, request);
        expect(answer).toMatchObject({ status: 200, text });
        if (text !== '') {
          expect(answer.headers['content-type']).toMatch(/^(text\/plain|application\/json)/);
          expect(answer.headers['x-content-type-options']).toBe('nosniff');
        }
        expect(app.rejections).toEqual([]);
        expect((await send(app.url, { body: '{"type":"forged"}' })).status).toBe(401);
        expect(handler).not.toHaveBeenCalled();
      },
    );
  });
});

test.each(CHECKS.filter(([provider]) => provider !== 'okta'))(
  '%s: verify() never resolves for the check',
  async (provider, { query, secret = reference[provider].secret, ...request }) => {
    const url = `${HOOK_URL}&${new URLSearchParams(query)}`;
    const refusal = await refusalOf(
      verifierFor(provider, { secret }).verify({ headers: {}, ...request, url }),
    );
    expect(refusal).toMatchObject({ status: 401, hint: expect.stringContaining('handle()') });
  },
);

describe('x', () => {
  const signatureOf = async (token) => {
    const { status, body } = await answerOf(verifierFor('x'), get({ crc_token: token }));
    return status === 200 ? JSON.parse(body).response_token : undefined;
  };

  test.each(['', '{"for_user_id":"7"}', '[]', '"a"', 'a b', 'abc\n', 'a&b=c', 'é', 'a'.repeat(129)])(
    'signs no token such as %j',
    async (token) => {
      expect(await signatureOf(token)).toBeUndefined();
    },
  );

  test('no answer is a good signature, however the route would read the body', async () => {
    const inbox = sqlitePlace().open();
    const routes = [{}, { parse: (text) => ({ text }) }, { inbox }].map((options) =>
      verifierFor('x', options),
    );
    const anyToken = fc.oneof(
      fc.constantFrom('12345', 'null', 'a=b'),
      fc.base64String({ minLength: 4, maxLength: 128 }),
    );
    const property = fc.asyncProperty(anyToken, async (body) => {
      const headers = { [X_HEADER]: await signatureOf(body) };
      expect(headers[X_HEADER]).toBe(`sha256=${hmac(reference.x.key, body, 'base64')}`);
      for (const [index, route] of routes.entries()) {
        const handler = index === 2 ? undefined : expect.unreachable;
        expect(await codeOf(route.handle({ headers, body }, handler))).toBe('signature_mismatch');
      }
    });
    await fc.assert(property, runs(40));
    expect(await inbox.counts()).toEqual(NO_EVENTS);
  });

  test('nor is it one for the token compressed', async () => {
    const headers = { [X_HEADER]: await signatureOf(TOKEN), 'content-encoding': 'deflate' };
    const options = { parse: (text) => ({ text }) };
    expect(await outcome('x', { headers, body: deflateRawSync(TOKEN) }, options)).toBe('signature_mismatch');
  });

  test('answers a check that has a signature of its own, under the first secret', async () => {
    const request = get(
      { crc_token: TOKEN },
      { [X_HEADER]: `sha256=${hmac('new', 'crc_token=…', 'base64')}` },
    );
    for (const secret of [['new', 'old'], async () => 'new']) {
      const { body } = await answerOf(verifierFor('x', { secret }), request);
      expect(JSON.parse(body)).toEqual({ response_token: `sha256=${hmac('new', TOKEN, 'base64')}` });
    }
  });

  test('signs nothing for a POST, or while it has no secret', async () => {
    expect((await answerOf(verifierFor('x'), { ...get({ crc_token: TOKEN }), method: 'POST' })).status).toBe(
      401,
    );
    expect((await answerOf(verifierFor('x', { secret: UNSET }), get({ crc_token: TOKEN }))).status).toBe(503);
  });
});

describe('braintree', () => {
  const route = (options) => verifierFor('braintree', { secret: PUBLISHED.secret, ...options });

  test.each([
    'a'.repeat(19),
    'a'.repeat(33),
    'A'.repeat(20),
    `${'a'.repeat(20)}\n`,
    btoa('<notification/>'),
    '',
  ])('signs no challenge such as %j', async (bt_challenge) => {
    expect((await answerOf(route(), get({ bt_challenge }))).status).toBe(401);
  });

  test('the answer is no signature for the challenge as a payload', async () => {
    for (const bt_payload of [PUBLISHED.challenge, `${PUBLISHED.challenge}\n`]) {
      const body = `${new URLSearchParams({ bt_signature: PUBLISHED.answer, bt_payload })}`;
      expect(await codeOf(route().verify({ headers: {}, body }))).toBe('signature_mismatch');
    }
  });

  test('without the public key, says how to give it', async () => {
    const request = get({ bt_challenge: PUBLISHED.challenge });
    const refusal = await refusalOf(route({ secret: 'private' }).handle(request, expect.unreachable));
    expect(refusal.hint).toContain('{ [publicKey]: privateKey }');
  });
});

describe('mandrill', () => {
  const { signed, otherKey } = reference.mandrill;

  test('takes the well-known key for an empty batch, even before the route has a key', async () => {
    for (const options of [{}, { secret: UNSET }]) {
      const answer = await answerOf(
        verifierFor('mandrill', options),
        signed({ key: 'test-webhook', body: [] }),
      );
      expect(answer).toMatchObject({ status: 200, body: '' });
    }
  });

  test.each([
    ['an event under the well-known key', signed({ key: 'test-webhook' })],
    [
      "an event under the empty batch's signature",
      { ...signed({ key: 'test-webhook', body: [] }), body: signed().body },
    ],
    ['a second field', signed({ key: 'test-webhook', body: 'mandrill_events=%5B%5D&more=1' })],
    ['an empty batch under any other key', signed({ key: otherKey, body: [] })],
  ])('refuses %s', async (_what, request) => {
    expect((await answerOf(verifierFor('mandrill'), request)).status).toBe(401);
  });
});

test('okta echoes a challenge only to a GET with the secret', async () => {
  const challenge = { 'x-okta-verification-challenge': 'abc' };
  for (const headers of [challenge, { ...challenge, authorization: 'wrong' }]) {
    expect((await answerOf(verifierFor('okta'), get({}, headers))).status).toBe(401);
  }
  const { event } = await verifierFor('okta').verify(reference.okta.signed({ headers: challenge }));
  expect(event.id).toBe('evt_1');
});

test('microsoft-graph never takes an authentic notification for a check', async () => {
  const request = reference['microsoft-graph'].signed({ url: `${HOOK_URL}&validationToken=abc` });
  const handler = vi.fn();
  expect(await verifierFor('microsoft-graph').handle(request, handler)).toMatchObject({
    status: 202,
    body: '',
  });
  expect(handler).toHaveBeenCalledOnce();
});

describe("a provider of one's own", () => {
  const SECRET = 'a secret of our own';
  const KEY = createHash('sha256').update(SECRET).digest();
  const CHALLENGE = 'ab'.repeat(16);
  const declaration = {
    name: 'formpay',
    keys: [{ encoding: 'text', derive: (secret) => createHash('sha256').update(secret).digest() }],
    methods: ['POST', 'GET', 'HEAD'],
    verify({ form, signedBy }) {
      const content = form().get('event') ?? '';
      return { proof: 'fields', key: signedBy(Buffer.from(content), form().get('mac')), content };
    },
    sign: ({ body, signature }) => ({
      body: `${new URLSearchParams({ event: body, mac: signature(body) })}`,
    }),
    challenge: /[0-9a-f]{32}/g,
    async unsignedHandshake({ method, query, signChallenge }) {
      if (method === 'HEAD') return {};
      return method === 'GET' ? { text: (await signChallenge(query.get('challenge'))).signature } : undefined;
    },
  };
  const route = (changes, options) =>
    createVerifier({ provider: defineProvider({ ...declaration, ...changes }), secret: SECRET, ...options });
  const post = (event, mac = hmac(KEY, event)) => ({
    headers: {},
    body: `${new URLSearchParams({ event, mac })}`,
  });

  test.each(adapters)(
    'answers GET and HEAD in $name, though its proof is in no header',
    async ({ start }) => {
      const app = await start({
        provider: defineProvider(declaration),
        secret: SECRET,
        on: { '*': expect.unreachable },
      });
      expect(await send(app.url, { method: 'HEAD' })).toMatchObject({ status: 200, text: '' });
      for (const _again of [1, 2]) {
        expect((await send(`${app.url}?challenge=${CHALLENGE}`, { method: 'GET' })).text).toBe(
          hmac(KEY, CHALLENGE),
        );
      }
      expect((await send(`${app.url}?challenge={${CHALLENGE}}`, { method: 'GET' })).status).toBe(401);
    },
  );

  test('reads its form, and derives one key for verify and sign', async () => {
    const genuine = post('{"note":"Zoë + 1"}');
    for (const secret of [SECRET, Buffer.from(SECRET)]) {
      expect((await route({}, { secret }).verify(genuine)).event.payload).toEqual({ note: 'Zoë + 1' });
      expect(sign({ provider: defineProvider(declaration), secret, body: { note: 'Zoë + 1' } }).body).toBe(
        genuine.body,
      );
    }
    expect(await codeOf(route().verify(post('{}', hmac(SECRET, '{}'))))).toBe('signature_mismatch');
    expect(await codeOf(route().verify({ headers: {}, body: 'a&'.repeat(1001) }))).toBe('body_too_large');
  });

  test('never verifies what it would sign, and without a pattern signs nothing', async () => {
    const options = { parse: (text) => ({ text }) };
    expect(await codeOf(route({}, options).verify(post(CHALLENGE)))).toBe('signature_mismatch');
    expect(await codeOf(route({}, options).verify(post(`${CHALLENGE}0`)))).toBe('verified');
    expect((await answerOf(route({ challenge: undefined }), get({ challenge: CHALLENGE }))).status).toBe(401);
  });

  test('with a pattern that fits anything, signs nothing that it would verify', async () => {
    const loose = route({ challenge: /.*/s }, { parse: (text) => ({ text }) });
    for (const challenge of [
      '{"paid":true}',
      '{"paid":"é"}',
      '{\n}',
      'é'.repeat(200),
      'a'.repeat(256),
      'a'.repeat(257),
    ]) {
      const isSigned = (await answerOf(loose, get({ challenge }))).status === 200;
      expect(await codeOf(loose.verify(post(challenge)))).toBe(isSigned ? 'signature_mismatch' : 'verified');
    }
  });

  test.each([
    [{ challenge: 'abc' }, '"challenge" must be a regular expression'],
    [{ keys: [{ encoding: 'text', derive: 'sha1' }] }, '"derive" must be a function'],
    [{ keys: [{ encoding: 'text', derive: () => Buffer.alloc(0) }] }, '"derive" must return'],
    [{ keys: [{ encoding: 'text', derive: async (secret) => secret }] }, '"derive" must return'],
  ])('refuses the mistake in %o', (changes, message) => {
    expect(() => route(changes)).toThrow(message);
  });

  test.each([
    ['wrong', 'another', 401],
    ['unset', UNSET, 503],
  ])(
    'with its proof in the body and a %s secret, takes no event for a handshake',
    async (_how, secret, status) => {
      const verifier = route({ unsignedHandshake: () => ({}) }, { secret });
      expect((await answerOf(verifier, post('{}'))).status).toBe(status);
      expect((await answerOf(verifier, get({}))).status).toBe(200);
    },
  );

  test('keeps a wrong signature from an unsigned handshake, unless it asks for it', async () => {
    const template = {
      name: 'acme',
      signature: { header: 'x-mac' },
      signed: '{body}',
      unsignedHandshake: () => ({}),
    };
    const request = { headers: { 'x-mac': hmac('wrong', '{}') }, body: '{}' };
    const statusWith = async (more) =>
      (
        await answerOf(
          createVerifier({ provider: defineProvider({ ...template, ...more }), secret: SECRET }),
          request,
        )
      ).status;
    expect([await statusWith({}), await statusWith({ handshakeOnMismatch: true })]).toEqual([401, 200]);
  });
});
