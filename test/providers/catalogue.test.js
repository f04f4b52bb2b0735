import { createRequire } from 'node:module';
import { defineProvider, providers } from '@sealhook/core';
import { catalogue as builtIn, sampleOf } from '@sealhook/core/catalogue';
import { sign } from '@sealhook/core/testing';
import { describe, expect, test } from 'vitest';
import { catalogue } from '../support/catalogue.js';
import { verify } from '../support/provider-checks.js';
import { HOOK_URL, hmac, references } from '../support/reference-signers.js';

test('every provider file is in the index, under its own name', () => {
  expect(Object.keys(providers).sort()).toEqual(Object.keys(builtIn).sort());
});

test.each(Object.keys(providers))("%s's declaration passes defineProvider's checks", (name) => {
  expect(defineProvider(providers[name].declaration).name).toBe(name);
});

test.each([
  ['ES module', providers],
  ['CommonJS', createRequire(import.meta.url)('@sealhook/core').providers],
])("a provider of one's own can build on a declaration of the %s build", (_build, { gitea, spektr }) => {
  const { declaration } = gitea;
  for (const own of [{}, { sign: ({ body, signature }) => declaration.sign({ body, signature }) }]) {
    const provider = defineProvider({ ...declaration, name: 'forge', ...own });
    const { headers } = sign({ provider, secret: 'a secret', body: '{}' });
    expect(headers['x-gitea-signature']).toBe(hmac('a secret', '{}'));
  }
  expect(spektr.declaration.acknowledgement).toEqual({ status: 200 });
});

describe.each(references)('$provider', ({ provider, options, signingSecret, proof }) => {
  const facts = catalogue[provider];

  function deliver(type) {
    const { body, headers } = sampleOf(facts, type);
    const signed = sign({ provider: options.provider, secret: signingSecret, body, headers, url: HOOK_URL });
    return verify(provider, { url: HOOK_URL, ...signed });
  }

  test('its facts agree with its declaration and its reference', () => {
    const { declaration } = providers[provider] ?? options.provider;
    expect(facts.proof).toBe(proof);
    expect(Boolean(declaration.subject)).toBe(Boolean(facts.ordering));
    if (!declaration.version) expect(facts.ordering?.version ?? 'none').toMatch(/^none/);
    if (declaration.handshake || declaration.unsignedHandshake) expect(facts.handshake).toBeDefined();
  });

  test('has a sample of each type, with an id that is new each time', async () => {
    const types = facts.types.length === 0 ? [undefined] : facts.types;
    const events = [];
    for (const type of [...types, undefined]) events.push(...(await deliver(type)).events);
    expect(events.map(({ type }) => type)).toEqual([...types, types[0]]);
    const ids = events.map(({ id }) => id).filter(Boolean);
    expect(ids).toEqual([...new Set(ids)]);
  });

  if (!facts.typesAreComplete && facts.types.length > 0) {
    test('has a sample of a type that it does not list', async () => {
      const type = `${facts.types[0]}7`;
      expect((await deliver(type)).event.type).toBe(type);
    });
  }
});
