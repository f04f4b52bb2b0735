import { memoryStore } from '@sealhook/core';
import { expect, test } from 'vitest';
import { keyThatRuns } from '../support/handled.js';
import { watchWarnings } from '../support/outcomes.js';
import { forbidNetwork, serve, verify } from './support/routes.js';
import { appleAppStore, googlePubSub } from './support/senders.js';

forbidNetwork();

const renewal = (subtype) => appleAppStore.request({ claims: { notificationType: 'DID_RENEW', subtype } });

test.each([
  ['BILLING_RECOVERY', ['DID_RENEW'], 'DID_RENEW'],
  [undefined, ['DID_RENEW.*'], 'DID_RENEW.*'],
  ['BILLING_RECOVERY', ['DID_RENEW', 'DID_RENEW.*'], 'DID_RENEW.*'],
  ['BILLING_RECOVERY', ['DID_RENEW', '*'], '*'],
  [undefined, ['DID_RENEW.*', '*'], '*'],
  [undefined, ['DID_RENEW.BILLING_RECOVERY'], undefined],
])("Apple's renewal with the subtype %s, and the keys %j, runs %s", async (subtype, keys, expected) => {
  expect(await keyThatRuns(appleAppStore.route(), renewal(subtype), keys)).toBe(expected);
});

test("Apple's type keeps its subtype", async () => {
  const { event } = await verify(appleAppStore.route(), renewal('BILLING_RECOVERY'));
  expect(event.type).toBe('DID_RENEW.BILLING_RECOVERY');
});

test('an unwrapped Pub/Sub message with no data runs once, with the id from its header', async () => {
  const warnings = watchWarnings();
  const parse = () => expect.unreachable();
  const { post, handled } = serve({ ...googlePubSub.route(), store: memoryStore(), parse });
  const request = googlePubSub.request({ body: '' });
  for (const id of ['7', '7', '8']) {
    const headers = { ...request.headers, 'x-goog-pubsub-message-id': id };
    expect(await post({ ...request, headers })).toBe(200);
  }
  expect(handled).toEqual(['7', '8'].map((id) => ({ id, type: undefined, payload: {} })));
  expect(warnings).toEqual([]);
});

test('without metadata, it causes a warning', async () => {
  const warnings = watchWarnings();
  const { post, handled } = serve(googlePubSub.route());
  expect([await post(googlePubSub.request({ body: '' })), handled]).toEqual([200, []]);
  expect(warnings).toEqual([{ code: 'SEALHOOK_EMPTY_BODY', message: expect.stringContaining('metadata') }]);
});
