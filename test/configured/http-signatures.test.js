import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { createVerifier, memoryStore } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { createSigner, httpbis, createVerifier as theirVerifier } from 'http-message-signatures';
import { describe, expect, test } from 'vitest';
import { watchWarnings } from '../support/outcomes.js';
import { privateKey, publicJwk, publicPem } from './support/keys.js';
import { outcome, serve, verify } from './support/routes.js';
import { HOOK_URL, httpSignatures, seconds, sha256, withHeaders } from './support/senders.js';

const { route, request, key: sharedKey } = httpSignatures;
const BODY = '{"id":"evt_1"}';
const DIGEST = `sha-256=:${sha256(BODY, 'base64')}:`;
const created = () => `;created=${seconds(Date.now())}`;

/** A request that the http-message-signatures package has signed. */
async function signedByLibrary(
  fields,
  { algorithm = 'hmac-sha256', key = sharedKey(), url = HOOK_URL } = {},
) {
  const headers = { 'content-digest': DIGEST, 'x-list': 'a=1,   b=(x  y);z' };
  const config = { key: createSigner(key, algorithm, 'key-1'), fields };
  return { ...(await httpbis.signMessage(config, { method: 'POST', url, headers })), body: BODY };
}

describe.each([
  ['hmac-sha256', undefined],
  ['ed25519', 'ed25519'],
  ['ecdsa-p256-sha256', 'p256'],
  ['ecdsa-p384-sha384', 'p384'],
  ['rsa-v1_5-sha256', 'rsa'],
  ['rsa-pss-sha512', 'rsa'],
])('%s', (algorithm, kind) => {
  const key = kind ? privateKey(kind) : sharedKey();
  const secret = kind ? publicPem(key) : key;
  const options = () => ({ ...route({ algorithm, components: ['@method', '@target-uri'] }), secret });

  test("we accept the library's signature, and refuse it on another body or URL", async () => {
    const sent = await signedByLibrary(['@method', '@target-uri', 'content-digest'], { algorithm, key });
    expect(await outcome(options(), sent)).toBe('verified');
    const other = withHeaders(
      { ...sent, body: '{}' },
      { 'content-digest': `sha-256=:${sha256('{}', 'base64')}:` },
    );
    for (const forged of [{ ...sent, body: '{}' }, other, { ...sent, url: `${HOOK_URL}8` }]) {
      expect(await outcome(options(), forged)).toBe('signature_mismatch');
    }
  });

  test('the library accepts ours', async () => {
    const { headers } = sign({ ...options(), secret: key, body: BODY, url: HOOK_URL });
    const keyLookup = async () => ({ verify: theirVerifier(secret, algorithm) });
    const check = (url) => httpbis.verifyMessage({ keyLookup }, { method: 'POST', url, headers });
    expect([await check(HOOK_URL), await check(`${HOOK_URL}8`)]).toEqual([true, false]);
  });

  if (kind) {
    test('takes the key as a JWK', async () => {
      const sent = sign({ ...options(), secret: key, body: BODY, url: HOOK_URL });
      expect(await outcome({ ...options(), secret: publicJwk(key) }, { ...sent, url: HOOK_URL })).toBe(
        'verified',
      );
    });

    test('refuses an HMAC under the public key, whether or not it says so', async () => {
      const plain = { ...route({ algorithm }), secret };
      const saying = (alg) => outcome(plain, request({ key: secret, parameters: created() + alg }));
      expect(await saying(';alg="hmac-sha256"')).toBe('unsupported_scheme');
      expect(await saying('')).toBe('signature_mismatch');
    });

    test('throws at start-up for a key of another kind', () => {
      const others = ['ed25519', 'p256', 'p384', 'rsa', 'shortRsa'].filter((other) => other !== kind);
      for (const other of [sharedKey(), ...others.map((name) => publicPem(privateKey(name)))]) {
        expect(() => createVerifier({ ...options(), secret: other })).toThrow('public key');
      }
    });
  }
});

test('hmac-sha256 does not take a public key for a shared secret', () => {
  expect(() => createVerifier({ ...route(), secret: publicPem(privateKey('ed25519')) })).toThrow('"secret"');
});

test('ed25519 does not take a key of zeros, for which anyone can sign', () => {
  const secret = { kty: 'OKP', crv: 'Ed25519', x: Buffer.alloc(32).toString('base64url') };
  expect(() => createVerifier({ ...route({ algorithm: 'ed25519' }), secret })).toThrow('public key');
});

test.each([
  ['@authority', { url: 'https://example.org/a/b?q=1&r=x%20y' }],
  ['@scheme', { url: 'http://example.com/a/b?q=1&r=x%20y' }],
  ['@path', { url: 'https://example.com/a/c/../b?q=1&r=x%20y' }],
  ['@query', { url: 'https://example.com/a/b?q=2&r=x%20y' }],
  ['@request-target', { url: 'https://example.com/a/b' }],
  ['@query-param;name="r"', { url: 'https://example.com/a/b?q=1&r=x%20y&r=z' }],
  ['@method', { method: 'PUT' }],
  ['x-list', { list: 'a=1, b=(x y);z' }],
  ['x-list;sf', { list: 'a=2, b=(x y);z' }],
  ['x-list;bs', { list: 'a=1' }],
  ['x-list;key="b"', { list: 'a=1, b=(x)' }],
])('reads %s as the library does, and notices %j', async (field, { list, ...change }) => {
  const sent = await signedByLibrary([field, 'content-digest'], {
    url: 'https://example.com/a/b?q=1&r=x%20y',
  });
  expect(await outcome(route(), sent)).toBe('verified');
  const changed = withHeaders({ ...sent, ...change }, list && { 'x-list': list });
  expect(await outcome(route(), changed)).toBe('signature_mismatch');
});

const MD5 = `md5=:${createHash('md5').update(BODY).digest('base64')}:`;
const SHA512 = `sha-512=:${createHash('sha512').update(BODY).digest('base64')}:`;

test.each([
  ['covers nothing', { covered: {} }, 'unsupported_scheme'],
  ['does not cover the body', { covered: { '"@method"': 'POST' } }, 'unsupported_scheme'],
  ['has no time', { parameters: ';keyid="key-1"' }, 'unsupported_scheme'],
  ['has a time that is text', { parameters: ';created="now"' }, 'unsupported_scheme'],
  ['has expired', { parameters: `${created()};expires=1` }, 'stale_timestamp'],
  ['has an expiry that is text', { parameters: `${created()};expires="never"` }, 'stale_timestamp'],
  ['covers only an MD5 digest', { digest: MD5 }, 'signature_mismatch'],
  [
    'covers the MD5 digest, beside a strong one that anyone could add',
    { digest: `${MD5}, ${DIGEST}`, covered: { '"content-digest";key="md5"': MD5.slice(4) } },
    'unsupported_scheme',
  ],
  [
    "covers another body's digest, beside this one's",
    {
      digest: `sha-256=:${sha256('{}', 'base64')}:, ${SHA512}`,
      covered: { '"content-digest";key="sha-256"': `:${sha256('{}', 'base64')}:` },
    },
    'signature_mismatch',
  ],
  [
    'covers a header that is absent',
    { covered: { '"content-digest"': DIGEST, '"x-a"': '' } },
    'signature_mismatch',
  ],
  ['covers a SHA-512 digest', { digest: SHA512 }, 'verified'],
])('a good signature that %s', async (_name, parts, expected) => {
  const at = Date.now();
  const sent = request({ body: BODY, at, ...parts });
  expect(await outcome({ ...route(), tolerance: 1e6 }, sent)).toBe(expected);
});

test.each([
  [{ components: ['@path'] }, { covered: { '"@path"': '/hook', '"content-digest"': DIGEST } }],
  [{ label: 'ours' }, { label: 'ours' }],
  [{ tag: 'hook' }, { parameters: `${created()};tag="hook"` }],
])('holds a signature to %j', async (settings, parts) => {
  const options = { ...route(settings), tolerance: 1e6 };
  expect(await outcome(options, request({ body: BODY }))).toBe('unsupported_scheme');
  expect(await outcome(options, request({ body: BODY, ...parts }))).toBe('verified');
});

/** One request that has the signatures of all. */
function together(list) {
  const requests = list.map((parts, index) => request({ ...parts, label: `s${index}` }));
  const joined = (name) => requests.map(({ headers }) => headers[name]).join(', ');
  return withHeaders(requests[0], {
    signature: joined('signature'),
    'signature-input': joined('signature-input'),
  });
}

const FORGED = { key: sharedKey('stranger') };

test('one good signature among eight is enough, and nine are not tried', async () => {
  const sent = (count) => together([...Array(count - 2).fill(FORGED), { at: 0 }, {}]);
  expect(await outcome(route(), sent(8))).toBe('verified');
  expect(await outcome(route(), sent(9))).toBe('malformed_header');
});

test.each([
  ['its time to a stale one', { at: 0 }, 'stale_timestamp'],
  ['its cover of the body to one without', { covered: {} }, 'signature_mismatch'],
])('a forged signature does not lend %s', async (_name, genuine, code) => {
  expect(await outcome(route(), together([FORGED, genuine]))).toBe(code);
});

test('refuses over 64 components, or a header over 16 KiB, unread', async () => {
  const many = Object.fromEntries(Array.from({ length: 64 }, (_, n) => [`"x-${n}"`, '']));
  for (const parts of [
    { body: BODY, covered: { ...many, '"content-digest"': DIGEST } },
    { parameters: `${created()};nonce="${'x'.repeat(16 * 1024)}"` },
  ]) {
    expect(await outcome(route(), request(parts))).toBe('malformed_header');
  }
});

test('chooses a key of a record by keyid, and tries each during a rotation', async () => {
  const options = { ...route(), secret: { 'key-1': sharedKey(), 'key-2': sharedKey('next') } };
  const naming = (keyId, key) => ({ parameters: `${created()};keyid="${keyId}"`, key });
  expect(await outcome(options, request(naming('key-2')))).toBe('signature_mismatch');
  expect(await outcome(options, request(naming('key-3')))).toBe('unknown_key');
  const both = together([naming('key-3', sharedKey('stranger')), naming('key-2', sharedKey('next'))]);
  expect((await verify(options, both)).keyId).toBe('key-2');
});

test('behind a proxy, publicUrl gives the signed host', async () => {
  const sent = { ...(await signedByLibrary(['@authority', 'content-digest'])), url: 'http://app:3000/hook' };
  expect(await outcome(route(), sent)).toBe('signature_mismatch');
  expect(await outcome({ ...route(), publicUrl: 'https://example.com' }, sent)).toBe('verified');
});

test('the digest of a compressed body is that of the bytes as sent', async () => {
  const sent = withHeaders(request({ body: gzipSync(BODY) }), { 'content-encoding': 'gzip' });
  expect((await verify(route(), sent)).body).toEqual({ id: 'evt_1' });
});

test("finds the sender's ids, types and acknowledgement, and a borrowed id suppresses nothing", async () => {
  watchWarnings();
  const settings = { events: { id: { header: 'x-id' }, type: 'type' }, acknowledgement: { status: 202 } };
  const { post, handled } = serve({ ...route(settings), store: memoryStore() });
  for (const type of ['old', 'new', 'new']) {
    expect(await post(withHeaders(request({ body: JSON.stringify({ type }) }), { 'x-id': '2' }))).toBe(202);
  }
  expect(handled.map(({ type }) => type)).toEqual(['old', 'new']);
});

test('two events with one body and one time are told apart by a signed header', async () => {
  const { post, handled } = serve({ ...route({ events: undefined }), store: memoryStore() });
  const paramValues = { created: new Date() };
  const config = {
    key: createSigner(sharedKey(), 'hmac-sha256'),
    fields: ['content-digest', 'x-order'],
    paramValues,
  };
  for (const order of ['1', '2', '1']) {
    const headers = { 'content-digest': DIGEST, 'x-order': order };
    const signed = await httpbis.signMessage(config, { method: 'POST', url: HOOK_URL, headers });
    expect(await post({ ...signed, body: BODY })).toBe(200);
  }
  expect(handled).toHaveLength(2);
});

/** A request whose signature covers the header `x-a`, as `identifier` and with the value `signedAs`. */
const covering = (identifier, header, signedAs) =>
  withHeaders(request({ body: BODY, covered: { [identifier]: signedAs, '"content-digest"': DIGEST } }), {
    'x-a': header,
  });

test.each([
  [';sf', '"a",   "b"', '"a", "b"', '"b", "a"'],
  [';sf', '42', '42', '43'],
  [';sf', '?1;  x=:YQ==:', '?1;x=:YQ==:', '?0;x=:YQ==:'],
  [';sf', '(1  2);a,text/html', '(1 2);a, text/html', '(1), text/html'],
  [';sf', 'a,a', 'a, a', 'a'],
  [';sf', 'a;q=1,b', 'a;q=1, b', 'a;q=9, a;q=1, b'],
  [';sf', 'a;q=1.00,  "x 1.00 y", 2.50', 'a;q=1.0, "x 1.00 y", 2.5', 'a;q=1, "x 1.00 y", 2.5'],
  [';sf', '-1.0', '-1.0', '*-1.0'],
  [';key="b"', 'a=1, b=2.0', '2.0', 'a=1, b=2'],
  [';key="b";sf', 'a=1, b=(x   y)', '(x y)', 'b=(x)'],
])('%s of %s is signed as %s, and does not fit %s', async (parameters, header, signedAs, other) => {
  const sentAs = (value) => outcome(route(), covering(`"x-a"${parameters}`, value, signedAs));
  expect([await sentAs(header), await sentAs(other)]).toEqual(['verified', 'signature_mismatch']);
});

test.each([
  ['"x-a";bs', ['one', 'two'], ':b25l:, :dHdv:'],
  ['"x-a";tr', 'one', 'one'],
  ['"x-a";req', 'one', 'one'],
  ['"x-a";bs;sf', 'one', 'one'],
  ['"@status"', 'one', '200'],
])('does not blame the key for %s of %j', async (...parts) => {
  expect(await outcome(route(), covering(...parts))).toBe('unsupported_scheme');
});

describe('with the id and the type in headers', () => {
  const events = { id: { header: 'X-Id' }, type: { header: 'x-type' } };
  const named = (warnings) => warnings.map(({ code, message }) => [code, /header "(.*?)"/.exec(message)[1]]);
  const CODE = 'SEALHOOK_UNCOVERED_HEADER';

  test.each([
    [[], ['x-id', 'x-type']],
    [['x-id'], ['x-type']],
    [['x-id', 'x-type'], []],
  ])('the components %j get a warning for %j', (components, names) => {
    const warnings = watchWarnings();
    route({ events, components });
    expect(named(warnings)).toEqual(names.map((name) => [CODE, name]));
  });

  test('a header that a function reads is warned of once, and the delivery gets through', async () => {
    const warnings = watchWarnings();
    const options = route({ events: { type: ['kind', (_payload, { header }) => header('x-type')] } });
    for (const type of ['a', 'b']) {
      expect((await verify(options, withHeaders(request(), { 'x-type': type }))).event.type).toBe(type);
    }
    expect(named(warnings)).toEqual([[CODE, 'x-type']]);
  });

  test('sign sets and covers them, and any other header, as the library agrees', async () => {
    const options = route({ events, components: ['x-id', 'x-type', 'x-tenant', 'date'] });
    const parts = { ...options, body: BODY, id: 'm1', type: 'order.paid' };
    expect(() => sign(parts)).toThrow('"headers" must have x-tenant');
    const sent = sign({ ...parts, headers: { 'X-Tenant': '7' } });
    expect((await verify(options, sent)).event).toMatchObject({ id: 'm1', type: 'order.paid' });
    const keyLookup = async () => ({ verify: theirVerifier(sharedKey(), 'hmac-sha256') });
    expect(await httpbis.verifyMessage({ keyLookup }, { ...sent, method: 'POST', url: HOOK_URL })).toBe(true);
    for (const name of ['x-id', 'x-type', 'x-tenant', 'date']) {
      expect(await outcome(options, withHeaders(sent, { [name]: 'other' }))).toBe('signature_mismatch');
    }
  });
});
