import { inspect } from 'node:util';
import { createVerifier, memoryStore } from '@sealhook/core';
import { sampleOf } from '@sealhook/core/catalogue';
import { sign } from '@sealhook/core/testing';
import * as providers from '@sealhook/providers';
import { catalogue } from '@sealhook/providers/catalogue';
import { fakeAppleRoot, fakeKeyHost } from '@sealhook/providers/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { runs } from '../support/depth.js';
import { send } from '../support/http.js';
import { refusalOf, watchChannel, watchWarnings } from '../support/outcomes.js';
import { privateKey } from './support/keys.js';
import { forbidNetwork, outcome, serve, verify } from './support/routes.js';
import {
  appleAppStore,
  awsSns,
  DAY,
  fal,
  googlePubSub,
  httpSignatures,
  netlify,
  paypal,
  plaid,
  replacing,
  senders,
  tokenIn,
  vonage,
  withHeaders,
} from './support/senders.js';
import { withStandIns } from './support/stand-ins.js';

const NOW = Date.UTC(2026, 2, 4, 5, 6, 7);
const clock = { now: () => NOW };

forbidNetwork();

test('every provider has a sender here', () => {
  expect(senders.map(({ name }) => name)).toEqual(Object.keys(catalogue));
  expect(senders.map(({ name }) => catalogue[name].call.split('(')[0])).toEqual(
    Object.keys(providers).sort(),
  );
});

describe.each(senders)('$name', (sender) => {
  const { name, request, tolerance, proof } = sender;
  const facts = catalogue[name];
  const route = () => ({ ...sender.route(), ...clock });

  test('gives the id, type, time and proof of a genuine delivery', async () => {
    const genuine = request({ at: NOW });
    const delivery = await verify(route(), genuine);
    expect(delivery).toMatchObject({ provider: name, proof, events: [sender.event] });
    expect(delivery.timestamp).toEqual(tolerance && new Date(NOW));
    expect(delivery.rawBody.toString()).toBe(genuine.body);
    expect(facts.proof).toBe(proof);
  });

  test('refuses a signature by another key', async () => {
    expect(await outcome(route(), request({ at: NOW, key: sender.key('stranger') }))).toBe(
      'signature_mismatch',
    );
  });

  test('refuses a delivery that lacks any one of its headers', async () => {
    const genuine = request({ at: NOW });
    const { 'content-type': _, ...proofHeaders } = genuine.headers;
    const lacking = Object.keys(proofHeaders).map((header) => withHeaders(genuine, { [header]: undefined }));
    for (const sent of [...lacking, { headers: {}, body: '{}' }, { headers: {}, body: '' }]) {
      expect(await outcome(route(), sent)).not.toBe('verified');
    }
  });

  if (tolerance) {
    test.each([-1, 1])(
      `accepts a time %i × ${tolerance} s away, and not a second more`,
      async (direction) => {
        const shiftedBy = (seconds) => outcome(route(), request({ at: NOW + direction * seconds * 1000 }));
        expect(await shiftedBy(tolerance)).toBe('verified');
        expect(await shiftedBy(tolerance + 1)).toBe('stale_timestamp');
      },
    );
  }

  test('acknowledges with 200, and with a store runs a repeat only if nothing can tell it is one', async () => {
    const { post, handled } = serve({ ...route(), store: memoryStore(), scope: 'ours' });
    const genuine = request({ at: NOW });
    expect([await post(genuine), await post(genuine)]).toEqual([200, 200]);
    expect(handled).toHaveLength(name === 'netlify' ? 2 : 1);
  });

  test.each(adapters)('only the genuine delivery reaches a handler in $name', async ({ start }) => {
    const app = await start(sender.route());
    expect((await send(app.url, request({ key: sender.key('stranger') }))).status).toBe(401);
    expect((await send(app.url, request())).status).toBe(200);
    expect(app.deliveries).toMatchObject([{ proof, events: [sender.event] }]);
  });

  test('sign() makes a sample of each type, with a new id each time', async () => {
    const { options, signingSecret } = withStandIns(sender);
    const types = [...facts.types, facts.types[0]];
    const events = [];
    for (const type of types) {
      const signed = sign({ ...options, secret: signingSecret, body: sampleOf(facts, type).body });
      events.push((await verify(options, signed)).event);
    }
    expect(events.map(({ type }) => type)).toEqual(types);
    const ids = new Set(events.map(({ id }) => id));
    expect(ids.size).toBe(sender.event.id === undefined ? 1 : types.length);
  });

  test.each([name, facts.call.split('(')[0]])('the string %s throws, and shows the call', (provider) => {
    expect(() => createVerifier({ provider, secret: 'any' })).toThrow(`provider: ${facts.call}`);
  });
});

describe.each([
  [paypal, 'webhookId'],
  [awsSns, 'topicArn'],
  [fal, 'userId'],
  [googlePubSub, 'serviceAccount'],
  [googlePubSub, 'audience'],
  [appleAppStore, 'bundleId'],
  [appleAppStore, 'environment'],
  [appleAppStore, 'appAppleId'],
  [appleAppStore, 'rootCertificates'],
  [httpSignatures, 'algorithm'],
])('a required setting, %$', (sender, option) => {
  test.each([[undefined], [null], [''], [' x'], [[]], [[undefined]]])(`${option}: %j throws`, (value) => {
    expect(() => sender.route({ [option]: value })).toThrow(`"${option}"`);
  });

  test(`${option} misspelt throws`, () => {
    expect(() => sender.route({ [`${option}z`]: 'x' })).toThrow(`${option}z`);
  });
});

test.each([paypal, awsSns, fal, googlePubSub, appleAppStore])('$name takes no secret', async (sender) => {
  expect(() => createVerifier({ ...sender.route(), secret: 'any' })).toThrow('"secret"');
  const { hint } = await refusalOf(verify(sender.route(), sender.request({ key: sender.key('stranger') })));
  expect(hint).not.toContain('secret');
});

test.each(Object.entries(providers).filter(([, make]) => make.length > 0))(
  '%s() with no settings says what it needs',
  (_name, make) => {
    expect(() => make()).toThrow(/^sealhook: /);
  },
);

test('the stand-ins and sign() refuse a key of the wrong kind', () => {
  expect(() => fakeKeyHost(privateKey('p256'))).toThrow('RSA');
  expect(() => fakeAppleRoot('not a key')).toThrow('P-256');
  const { provider } = paypal.route();
  expect(() => sign({ provider, secret: privateKey('p256'), body: {} })).toThrow('RSA');
});

describe.each([appleAppStore, googlePubSub, netlify, plaid, vonage])("$name's token", (sender) => {
  test('appears in no error, warning or channel message', async () => {
    const seen = [watchWarnings(), watchChannel('sealhook:refused')];
    const late = { now: () => Date.now() + 30 * DAY * 1000 };
    const genuine = sender.request();
    const [, claims, signature] = tokenIn(genuine).split('.');
    const spoilt = [`${signature}!`, `${signature}.x`, `AAAA${signature.slice(4)}`];
    for (const [options, sent] of [
      ...spoilt.map((other) => [{}, replacing(genuine, signature, other)]),
      ...(sender.tolerance ? [[late, genuine]] : []),
    ]) {
      const error = await refusalOf(verify({ ...sender.route(), ...options }, sent));
      seen.push(error.hint, error.message, error.cause);
    }
    expect(seen[1]).not.toEqual([]);
    seen[1] = seen[1].map(({ request: _, ...message }) => message);
    const text = inspect(seen, { depth: 8, maxStringLength: null });
    expect(text).not.toContain(signature.slice(8));
    expect(text).not.toContain(claims);
  });
});

describe.each(senders)('$name, as a property', (sender) => {
  const options = () => ({ ...sender.route(), ...clock, onReject() {} });
  const anyEdit = fc.record({
    at: fc.nat(),
    removed: fc.nat(2),
    added: fc.string({ unit: fc.constantFrom(...'019aAzZ_-+/=.:;,|"(){}é'), maxLength: 2 }),
  });
  const edited = (text, { at, removed, added }) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + added + text.slice(start + removed);
  };

  /** For each signed part of a request: its text, and a function that gives the request with another. */
  function signedParts(genuine) {
    const header = (name) => [genuine.headers[name], (text) => withHeaders(genuine, { [name]: text })];
    const body = [genuine.body, (text) => ({ ...genuine, body: text })];
    const field = (name) => {
      const fields = JSON.parse(genuine.body);
      return [fields[name], (text) => ({ ...genuine, body: JSON.stringify({ ...fields, [name]: text }) })];
    };
    const inside = (text) => [text, (other) => replacing(genuine, JSON.stringify(text).slice(1, -1), other)];
    const token = () => inside(tokenIn(genuine));
    return (
      {
        paypal: () => [body, ...['id', 'time', 'sig'].map((part) => header(`paypal-transmission-${part}`))],
        'aws-sns': () =>
          ['Type', 'MessageId', 'TopicArn', 'Subject', 'Message', 'Timestamp', 'Signature'].map(field),
        fal: () => [
          body,
          ...['request-id', 'user-id', 'timestamp'].map((part) => header(`x-fal-webhook-${part}`)),
        ],
        'shared-token': () => [header('x-token')],
        'google-pubsub': () => [token()],
        'apple-app-store': () => [token()],
        // The last character before the padding has bits to spare, which RFC 9651 tells a parser to ignore.
        'http-signatures': () => [
          body,
          header('content-digest'),
          inside(genuine.headers['signature-input'].slice('sig1='.length, -1)),
          inside(genuine.headers.signature.slice('sig1=:'.length, -4)),
        ],
      }[sender.name]?.() ?? [body, token()]
    );
  }

  test('any change to what is signed is refused', async () => {
    const genuine = sender.request({ at: NOW });
    const [parts, verifier] = [signedParts(genuine), createVerifier(options())];
    await verifier.verify(genuine);
    const property = fc.asyncProperty(fc.constantFrom(...parts), anyEdit, async ([text, rebuild], edit) => {
      fc.pre(edited(text, edit) !== text);
      expect((await refusalOf(verifier.verify(rebuild(edited(text, edit)))))?.status).toBe(401);
    });
    await fc.assert(property, runs(150));
  });

  test('any value in any place is refused as such, and throws nothing else', async () => {
    const forged = sender.request({ at: NOW, key: sender.key('stranger') });
    const verifier = createVerifier(options());
    const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
    const withField = (fields, at, value) => ({
      ...fields,
      [Object.keys(fields)[at % Object.keys(fields).length]]: value,
    });
    const inToken = (part) => (at, value) => {
      const text = tokenIn(forged).split('.')[part];
      return replacing(
        forged,
        text,
        encode(withField(JSON.parse(Buffer.from(text, 'base64url')), at, value)),
      );
    };
    const places = [
      (at, value) => ({ ...forged, body: JSON.stringify(withField(JSON.parse(forged.body), at, value)) }),
      (at, value) => ({ ...forged, headers: withField(forged.headers, at, JSON.stringify(value)) }),
      ...(/eyJ[\w-]+\./.test(JSON.stringify(forged)) ? [inToken(0), inToken(1)] : []),
    ];
    const anyValue = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constant({ toString: 0 }));
    const property = fc.asyncProperty(
      fc.constantFrom(...places),
      fc.nat(),
      anyValue,
      async (put, at, value) => {
        expect((await refusalOf(verifier.verify(put(at, value))))?.status).toBe(401);
      },
    );
    await fc.assert(property, runs(100));
  });
});
