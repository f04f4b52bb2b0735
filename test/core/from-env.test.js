import { createVerifier, diagnose, fromEnv, memoryStore } from '@sealhook/core';
import { webhook } from '@sealhook/fetch';
import { afterEach, expect, test, vi } from 'vitest';
import { hopae, hopaeEvent, SECRET, spektr, spektrBatch } from '../support/founding-five.js';
import { codeOf, refusalOf, watchWarnings } from '../support/outcomes.js';

afterEach(() => vi.unstubAllEnvs());

const verifierOn = (secret, provider = 'hopae') => createVerifier({ provider, secret, store: memoryStore() });
const signedWith = (secret) => hopae(hopaeEvent(secret), { secret });

test.each([undefined, '', ' '])(
  'a variable that is %j gives 503 and a warning that names it',
  async (value) => {
    vi.stubEnv('HOOK_SECRET', value);
    const warnings = watchWarnings();
    const verifier = verifierOn(fromEnv('HOOK_SECRET'));
    expect(await refusalOf(verifier.verify(signedWith(SECRET)))).toMatchObject({
      code: 'secret_unavailable',
      status: 503,
    });
    expect(warnings).toEqual([
      { code: 'SEALHOOK_SECRET_UNSET', message: expect.stringContaining('HOOK_SECRET') },
    ]);

    vi.stubEnv('HOOK_SECRET', SECRET);
    expect(await codeOf(verifier.verify(signedWith(SECRET)))).toBe('verified');
  },
);

test('a value in the wrong form gives 503, and the warning does not show it', async () => {
  vi.stubEnv('HOOK_SECRET', 'private value');
  const warnings = watchWarnings();
  const headers = {
    'x-signature-ed25519': 'ab'.repeat(64),
    'x-signature-timestamp': `${Date.now()}`.slice(0, -3),
  };
  const verifying = verifierOn(fromEnv('HOOK_SECRET'), 'discord').verify({ headers, body: '{}' });
  expect(await codeOf(verifying)).toBe('secret_unavailable');
  expect(warnings[0].message).toContain('"HOOK_SECRET" is not in a form that discord uses');
  expect(warnings[0].message).not.toContain('private value');
});

test('during a rotation any variable that is set may match, and one that is removed no longer does', async () => {
  vi.stubEnv('NEW_SECRET', 'new');
  vi.stubEnv('OLD_SECRET', 'old');
  const verifier = verifierOn(fromEnv('NEW_SECRET', 'OLD_SECRET'));
  const outcomes = () =>
    Promise.all(['new', 'old'].map((secret) => codeOf(verifier.verify(signedWith(secret)))));
  expect(await outcomes()).toEqual(['verified', 'verified']);
  vi.stubEnv('OLD_SECRET', undefined);
  expect((await outcomes())[1]).toBe('signature_mismatch');
});

test("the platform's env comes before process.env", async () => {
  vi.stubEnv('HOOK_SECRET', 'of the process');
  const route = webhook({ provider: 'hopae', secret: fromEnv('HOOK_SECRET') }, () => new Response());
  const statusOf = async (secret, ...args) =>
    (await route(new Request('https://example.com', { method: 'POST', ...signedWith(secret) }), ...args))
      .status;
  expect(await statusOf('of the worker', { HOOK_SECRET: 'of the worker' }, {})).toBe(200);
  expect(await statusOf('of the process', { HOOK_SECRET: 'of the worker' }, {})).toBe(401);
  expect(await statusOf('of the process', { params: {} })).toBe(200);
});

test.each([
  [[]],
  [[undefined]],
  [['']],
  [['whsec_abc']],
  [['a3f9c0de77b1a3f9c0de77b1a3f9c0de']],
  [['two words']],
])('refuses the names %j', (names) => {
  expect(() => fromEnv(...names)).toThrow('takes the names of environment variables');
});

const BY_KEY_ID = { key_new: fromEnv('NEW_SECRET'), key_old: fromEnv('OLD_SECRET') };
const fromSpektr = (keyId, secret) => spektr(spektrBatch(keyId), { keyId, secret });

test('variables that are listed by key id serve that key alone', async () => {
  vi.stubEnv('NEW_SECRET', 'new').stubEnv('OLD_SECRET', 'old');
  const verifier = createVerifier({ provider: 'spektr', secret: BY_KEY_ID });
  expect(await verifier.verify(fromSpektr('key_new', 'new'))).toMatchObject({ keyId: 'key_new' });
  expect(await verifier.verify(fromSpektr('key_old', 'old'))).toMatchObject({ keyId: 'key_old' });
  expect(await codeOf(verifier.verify(fromSpektr('key_new', 'old')))).toBe('signature_mismatch');
  expect(await codeOf(verifier.verify(fromSpektr('key_other', 'new')))).toBe('unknown_key');
  const diagnosis = await diagnose({
    provider: 'spektr',
    secret: BY_KEY_ID,
    ...fromSpektr('key_old', 'old'),
  });
  expect(diagnosis.authentic).toBe(true);
});

test('a listed key whose variable is unset gives 503, and the other keys still work', async () => {
  vi.stubEnv('NEW_SECRET', undefined).stubEnv('OLD_SECRET', 'old');
  const warnings = watchWarnings();
  const verifier = createVerifier({ provider: 'spektr', secret: BY_KEY_ID });
  expect(await codeOf(verifier.verify(fromSpektr('key_old', 'old')))).toBe('verified');
  expect(await codeOf(verifier.verify(fromSpektr('key_new', 'new')))).toBe('secret_unavailable');
  expect(warnings.at(-1).message).toContain(': NEW_SECRET is not set');
});

test('a record that mixes fromEnv with plain secrets is refused at start-up', () => {
  expect(() => verifierOn({ a: fromEnv('NEW_SECRET'), b: 'old' })).toThrow('fromEnv for every key id');
});
