import { createVerifier, defineProvider, memoryStore } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { sqlitePlace } from '../support/inboxes.js';
import { watchWarnings } from '../support/outcomes.js';
import { hmac } from '../support/signing.js';

const secret = 'a shared secret';
const body = '{"id":"evt_1"}';
const request = { headers: { 'x-mac': hmac(secret, body) }, body };

const template = (more) =>
  defineProvider({ name: 'acme', signature: { header: 'x-mac' }, signed: '{body}', ...more });
const verifying = (id) =>
  defineProvider({
    name: 'acme',
    verify: (sent) => ({ proof: 'body', key: sent.signedBy(sent.body, sent.header('x-mac')), id }),
  });

async function warningsAfterThree(options) {
  const warnings = watchWarnings();
  const route = createVerifier({ secret, ...options });
  for (const _again of [1, 2, 3]) await route.handle(request);
  return warnings;
}

describe.each([
  ['a store', () => ({ store: memoryStore(), on: { '*': () => {} } })],
  ['an inbox', () => ({ inbox: sqlitePlace().open() })],
])('a route with %s', (_what, keeper) => {
  test.each([
    ['a template with no id', template()],
    ['a function that gives none', verifying()],
    ['a path that finds none', template({ events: { id: 'event_id' } })],
  ])('says once that repeats will run, for %s', async (_which, provider) => {
    expect(await warningsAfterThree({ provider, ...keeper() })).toEqual([
      { code: 'SEALHOOK_NO_EVENT_ID', message: expect.stringMatching(/acme.*repeats will run.*"eventId"/) },
    ]);
  });

  test.each([
    ['the provider', { provider: template({ events: { id: 'id' } }) }],
    ['its function', { provider: verifying('evt_1') }],
    ['eventId', { provider: template(), eventId: ({ payload }) => payload.id }],
  ])('says nothing where %s gives an id', async (_which, options) => {
    expect(await warningsAfterThree({ ...options, ...keeper() })).toEqual([]);
  });
});

test('a route that keeps nothing says nothing', async () => {
  expect(await warningsAfterThree({ provider: template(), on: { '*': () => {} } })).toEqual([]);
});
