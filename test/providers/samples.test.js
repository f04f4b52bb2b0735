import { readFileSync } from 'node:fs';
import { catalogue, sampleOf } from '@sealhook/core/catalogue';
import { expect, test } from 'vitest';

const sample = (provider, type) => sampleOf(catalogue[provider], type).body;

test.each([
  ['invoice.paid', 'invoice', 'in_', 'paid'],
  ['invoice.payment_failed', 'invoice', 'in_', 'open'],
  ['payment_intent.succeeded', 'payment_intent', 'pi_', 'succeeded'],
  ['checkout.session.completed', 'checkout.session', 'cs_', 'complete'],
  ['customer.subscription.deleted', 'subscription', 'sub_', 'canceled'],
  ['customer.created', 'customer', 'cus_', undefined],
  ['charge.dispute.created', 'dispute', 'du_', 'needs_response'],
])("Stripe's sample of %s holds a fitting %s", (type, kind, prefix, status) => {
  const { object } = sample('stripe', type).data;
  expect([object.object, object.id.slice(0, prefix.length), object.status]).toEqual([kind, prefix, status]);
});

test("each of Stripe's samples holds the kind of object that its SDK gives that type", () => {
  const types = readFileSync(
    new URL('../node_modules/stripe/esm/resources/Events.d.ts', import.meta.url),
    'utf8',
  );
  const rows = [...types.matchAll(/type: '([\w.]+)';\s+data: [^}]+}[^}]+?object: (.+);/g)];
  const unions = { ExternalAccount: 'BankAccount', CustomerSource: 'Card' };
  const letters = (name) => name.toLowerCase().replace(/[._]/g, '');
  const misfits = rows.filter(
    ([, type, kind]) => letters(sample('stripe', type).data.object.object) !== letters(unions[kind] ?? kind),
  );
  expect(rows.length).toBeGreaterThan(200);
  expect(misfits.map(([, type, kind]) => [type, kind])).toEqual([]);
});

test("Clerk's sample has a time in milliseconds, and the object of its type", () => {
  const before = Date.now();
  const { timestamp, data } = sample('clerk', 'organization.deleted');
  expect(timestamp).toBeGreaterThanOrEqual(before);
  expect(data).toMatchObject({ id: expect.stringMatching(/^org_/), object: 'organization', deleted: true });
});

test("Paddle's sample has the entity of its type", () => {
  expect(sample('paddle', 'subscription.canceled').data).toEqual({
    id: expect.stringMatching(/^sub_/),
    status: 'canceled',
  });
});
