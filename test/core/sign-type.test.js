import { createVerifier } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { expect, test } from 'vitest';
import { SECRET as secret } from '../support/founding-five.js';

test.each([
  ['github', 'issues.opened', { action: 'opened' }, { 'x-github-event': 'issues' }, 'issues.opened'],
  ['github', 'issues', { action: 'opened' }, { 'x-github-event': 'issues' }, 'issues.opened'],
  ['github', 'push', {}, { 'x-github-event': 'push' }, 'push'],
  ['shopify', 'orders/create', {}, { 'x-shopify-topic': 'orders/create' }, 'orders/create'],
  ['woocommerce', 'order.created', {}, { 'x-wc-webhook-topic': 'order.created' }, 'order.created'],
  ['sentry', 'issue.created', { action: 'created' }, { 'sentry-hook-resource': 'issue' }, 'issue.created'],
  ['stripe', 'invoice.paid', { type: 'invoice.paid' }, {}, 'invoice.paid'],
])('%s with the type %s', async (provider, type, body, headers, delivered) => {
  const request = sign({ provider, secret, body, type });
  expect(request.headers).toMatchObject(headers);
  expect((await createVerifier({ provider, secret }).verify(request)).event.type).toBe(delivered);
});

test.each([
  ['stripe', 'invoice.paid', { type: 'invoice.voided' }, 'the body has to say it'],
  ['github', 'issues.closed', { action: 'opened' }, 'the body has to say it'],
  ['github', 'push\r\nx: y', {}, 'printable ASCII'],
])('%s refuses the type %j', (provider, type, body, message) => {
  expect(() => sign({ provider, secret, body, type })).toThrow(message);
});

test('sends further headers, which give way to an id that is asked for', () => {
  const options = { provider: 'github', secret: 'secret', body: {} };
  const headers = { 'X-Tenant': '7', 'X-GitHub-Delivery': 'given' };
  expect(sign({ ...options, headers }).headers).toMatchObject({
    'x-tenant': '7',
    'x-github-delivery': 'given',
  });
  expect(sign({ ...options, headers, id: 'asked' }).headers['x-github-delivery']).toBe('asked');
  for (const bad of [{ a: 1 }, new Headers(), 'a: b']) {
    expect(() => sign({ ...options, headers: bad })).toThrow('"headers"');
  }
});
