import { createVerifier, memoryStore } from '@sealhook/core';
import { beforeEach, expect, test } from 'vitest';
import { z } from 'zod';
import { SECRET, spektr } from '../support/founding-five.js';
import { refusalOf, watchChannel, watchWarnings } from '../support/outcomes.js';

const schema = z.object({ id: z.string(), spektrId: z.string() });
const good = (id) => ({ id, spektrId: 'customer' });
const batch = (...results) => spektr(JSON.stringify({ results }));

function route(options, handler = () => {}) {
  const ran = [];
  const on = { '*': (event, context) => ran.push(event.id) && handler(event, context) };
  return { ran, verifier: createVerifier({ provider: 'spektr', secret: SECRET, schema, on, ...options }) };
}

let warnings;
beforeEach(() => {
  warnings = watchWarnings();
});

test('with on, the good entries run, and then the first bad one is reported', async () => {
  const duplicates = watchChannel('sealhook:duplicate');
  const rejected = [];
  const visible = new Set();
  const { ran, verifier } = route({ onReject: (error) => rejected.push(error) }, (_event, { delivery }) => {
    for (const { id } of delivery.events) visible.add(id);
  });
  const refusal = await refusalOf(verifier.handle(batch(good('a'), { id: 'b' }, good('c'), { id: 'd' })));
  expect(refusal).toMatchObject({
    code: 'invalid_payload',
    status: 400,
    issue: { index: 1, path: ['spektrId'] },
  });
  expect([ran, [...visible]]).toEqual([
    ['a', 'c'],
    ['a', 'c'],
  ]);
  expect([rejected, duplicates]).toEqual([[refusal], []]);
  expect(warnings).toMatchObject([{ code: 'SEALHOOK_AUTHENTIC_REFUSED' }]);
});

test('an entry that is not an object is treated in the same way', async () => {
  const { ran, verifier } = route({ schema: undefined });
  expect((await refusalOf(verifier.handle(batch(null, good('a'))))).message).toBe('Event 0 is not an object');
  expect(ran).toEqual(['a']);
});

test('with a store, each retry is refused and repeats nothing, and a bad entry uses up no id', async () => {
  const { ran, verifier } = route({ store: memoryStore() });
  const request = batch({ id: 'a' }, good('a'), { id: 'b' });
  for (const _try of [1, 2]) expect((await refusalOf(verifier.handle(request))).status).toBe(400);
  expect((await verifier.handle(batch(good('a'), good('b')))).status).toBe(200);
  expect(ran).toEqual(['a', 'b']);
});

test("a handler's failure comes before the refusal, since a 400 could end the retries", async () => {
  const { verifier } = route({}, () => Promise.reject(new Error('down')));
  await expect(verifier.handle(batch({ id: 'a' }, good('b')))).rejects.toThrow('1 of 1 events failed');
});

test('a route that reads the batch itself gets none of it', async () => {
  const { verifier } = route({ on: undefined });
  const refusal = await refusalOf(verifier.handle(batch(good('a'), { id: 'b' }), () => expect.unreachable()));
  expect(refusal.issue.index).toBe(1);
});
