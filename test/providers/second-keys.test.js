import { expect, test } from 'vitest';
import { keyThatRuns } from '../support/handled.js';
import { verify } from '../support/provider-checks.js';
import { reference } from '../support/reference-signers.js';

const run = (provider, parts, keys) =>
  keyThatRuns(reference[provider].options, reference[provider].signed(parts), keys);

const subscription = { body: { type: 'subscription_preapproval', action: 'updated', data: { id: 'pay1' } } };

test.each([
  [['subscription_preapproval.updated', '*'], 'subscription_preapproval.updated'],
  [['subscription_preapproval.*'], 'subscription_preapproval.*'],
  [['subscription_preapproval.updated', 'updated', '*'], 'updated'],
  [['subscription_preapproval_plan.updated', '*'], '*'],
])("Mercado Pago's bare action, with the keys %j, runs %s", async (keys, expected) => {
  expect(await run('mercadopago', subscription, keys)).toBe(expected);
});

test("Mercado Pago's types stay as they are sent, and one with a dot has no second key", async () => {
  expect((await verify('mercadopago', reference.mercadopago.signed(subscription))).event.type).toBe(
    'updated',
  );
  const body = { type: 'topic', action: 'payment.updated', data: { id: 'pay1' } };
  expect(await run('mercadopago', { body }, ['topic.*'])).toBeUndefined();
});

test.each([
  ['github', 'x-github-event'],
  ['gitea', 'x-gitea-event'],
  ['sentry', 'sentry-hook-resource'],
])('%s: either spelling of a kind catches what no other key does', async (provider, header) => {
  const sent = (action) => ({ body: { action }, headers: { [header]: 'deployment' } });
  expect(await run(provider, sent('created'), ['deployment'])).toBe('deployment');
  expect(await run(provider, sent(undefined), ['deployment.*'])).toBe('deployment.*');
  expect(await run(provider, sent('created'), ['deployment', '*'])).toBe('*');
  expect(await run(provider, sent('created'), ['deployment.deleted', 'deploy'])).toBeUndefined();
});

test.each([
  [{ eventType: 'ACCOUNT_CREATED' }, ['ACCOUNT_CREATED', '*'], 'ACCOUNT_CREATED'],
  [{ eventType: 'ACCOUNT_CREATED' }, ['*'], '*'],
  [{ type: 'merchant.created', eventType: 'OTHER' }, ['OTHER', 'merchant.created'], 'merchant.created'],
])('adyen-platform gives %j, with the keys %j, to %s', async (body, keys, expected) => {
  expect(await run('adyen-platform', { body }, keys)).toBe(expected);
});
