import { createVerifier, defineProvider, memoryStore } from '@sealhook/core';
import { expect, test } from 'vitest';
import { hmacHex, SECRET } from '../support/founding-five.js';

const declaration = { name: 'acme', signature: { header: 'x-signature' }, signed: '{body}' };
const acme = (aliases) =>
  defineProvider({ ...declaration, events: { batch: '', id: 'id', type: 'type', aliases } });
const listed = acme(({ payload }) => payload.also);

function signed(payload) {
  const body = JSON.stringify(payload);
  return { body, headers: { 'x-signature': hmacHex(SECRET, body) } };
}

function route(keys, options) {
  const ran = [];
  const on = Object.fromEntries(keys.map((key) => [key, () => ran.push(key)]));
  return { ran, verifier: createVerifier({ provider: listed, secret: SECRET, on, ...options }) };
}

test.each([
  [['x.y'], ['x.y', 'a.b'], ['a.b']],
  [['x.y'], ['x.y', 'a.*'], ['a.*']],
  [['x.y'], ['x.y', 'x.*', '*'], ['x.y']],
  [['x.y'], ['x.*', '*'], ['x.*']],
  [['x.y'], ['*'], ['*']],
  [['x.y', 'z'], ['z', 'x.*'], ['x.*']],
  [['*', 'z'], ['z', '*'], ['*']],
  [['*', 'z'], ['z'], ['z']],
  [['x.y'], ['x'], []],
])('a.b with the aliases %j and the keys %j runs %j', async (also, keys, expected) => {
  const { ran, verifier } = route(keys);
  await verifier.handle(signed({ type: 'a.b', also }));
  expect(ran).toEqual(expected);
});

test('aliases are read before the schema, and stay with their event when a repeat is left out', async () => {
  const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ value: {} }) } };
  const { ran, verifier } = route(['first', 'second'], { schema, store: memoryStore() });
  const first = { id: 1, also: ['first'] };
  await verifier.handle(signed([first]));
  await verifier.handle(signed([first, { id: 2, also: ['second'] }]));
  expect(ran).toEqual(['first', 'second']);
});

test('aliasesOf gives only usable names, and never throws', () => {
  const aliasesOf = (payload) => listed.scheme.aliasesOf({ type: 'a', payload });
  expect(aliasesOf({ also: ['x', undefined, '', false] })).toEqual(['x']);
  for (const payload of [null, {}, { also: 'x' }, { also: [] }]) expect(aliasesOf(payload)).toEqual([]);
});

test.each([
  ['events.aliases', { events: { aliases: ['x'] } }],
  ['subject', { subject: 'data.id' }],
  ['version', { version: 'created' }],
])('%s must be a function', (name, fields) => {
  expect(() => defineProvider({ ...declaration, ...fields })).toThrow(`"${name}" must be a function`);
});
