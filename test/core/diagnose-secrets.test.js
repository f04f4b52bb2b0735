import { diagnose, fromEnv } from '@sealhook/core';
import { afterEach, expect, test, vi } from 'vitest';
import { plaid } from '../configured/support/senders.js';
import { hopae, SECRET, spektr, spektrBatch } from '../support/founding-five.js';

afterEach(() => vi.unstubAllEnvs());

const sent = () => ({ provider: 'spektr', ...spektr(spektrBatch('a'), { headers: { tenant: 'acme' } }) });
const codesOf = async (options) => (await diagnose(options)).causes.map(({ code }) => code);

test.each([
  ['a variable', { secret: fromEnv('UNSET_SECRET', 'HOOK_SECRET') }],
  ["a platform's variable", { secret: fromEnv('BOUND_SECRET'), args: [{ BOUND_SECRET: SECRET }] }],
  ['a function of the key id', { secret: async ({ keyId }) => ({ key_1: SECRET })[keyId] }],
  ['a function that gives a record', { secret: () => ({ key_1: SECRET, key_2: undefined }) }],
  ['a function of the headers', { secret: ({ request }) => ({ acme: SECRET })[request.headers.tenant] }],
  [
    "a function of the framework's request",
    { secret: ({ request }) => request.own, request: { own: SECRET } },
  ],
  ["a function of the platform's arguments", { secret: ({ args }) => args[0], args: [SECRET] }],
])('takes %s', async (_name, options) => {
  vi.stubEnv('HOOK_SECRET', SECRET);
  const request = sent();
  expect(await diagnose({ ...request, ...options })).toMatchObject({ authentic: true, causes: [] });
  expect(await codesOf({ ...request, ...options, body: `${request.body}\n` })).toEqual(['body_newline']);
});

test('finds the mistakes in a secret that it looked up', async () => {
  vi.stubEnv('HOOK_SECRET', `${SECRET}\n`);
  for (const secret of [fromEnv('HOOK_SECRET'), () => `"${SECRET}"`]) {
    expect(await codesOf({ ...sent(), secret })).toEqual(['secret_whitespace']);
  }
});

test.each([
  ['an unset variable', fromEnv('UNSET_SECRET'), 'secret_unavailable', 'UNSET_SECRET is not set'],
  ['a function that finds nothing', () => null, 'unknown_key', '"key_1"'],
  ['a function that throws', () => Promise.reject(new Error(SECRET)), 'secret_unavailable', 'threw'],
])('names %s as the cause', async (_name, secret, code, words) => {
  const diagnosis = await diagnose({ ...sent(), secret });
  expect(diagnosis).toMatchObject({
    authentic: false,
    causes: [{ code, message: expect.stringContaining(words) }],
  });
  expect(JSON.stringify(diagnosis)).not.toContain(SECRET);
});

test("names another provider's headers before a missing secret", async () => {
  expect(await codesOf({ ...hopae('{}'), provider: 'spektr', secret: () => undefined })).toEqual([
    'other_provider',
  ]);
});

test("looks up Plaid's key, but not for a key id that a route would refuse", async () => {
  const { provider, secret: lookUp } = plaid.route();
  const secret = vi.fn(lookUp);
  expect(await diagnose({ provider, secret, ...plaid.request() })).toMatchObject({ authentic: true });
  expect(await codesOf({ provider, secret, ...plaid.request({ keyAt: '../keys' }) })).toEqual([
    'malformed_header',
  ]);
  expect(secret).toHaveBeenCalledTimes(1);
  expect(await codesOf({ provider, secret: () => undefined, ...plaid.request() })).toEqual(['unknown_key']);
});
