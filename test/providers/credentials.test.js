import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { createVerifier, diagnose, providers } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { serveInProcess } from '../support/cli-in-process.js';
import { handled } from '../support/handled.js';
import { send } from '../support/http.js';
import { sqlitePlace, temporaryPath } from '../support/inboxes.js';
import { refusalOf, watchChannel, watchWarnings } from '../support/outcomes.js';
import { outcome, verifierFor, verify, withHeader } from '../support/provider-checks.js';
import { reference } from '../support/reference-signers.js';

const SENDERS = ['auth0', 'chargebee', 'gitlab-token', 'okta', 'postmark', 'revenuecat', 'telegram'];

const filesIn = (folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name), 'latin1'));

test('these are all the providers whose header is a credential', () => {
  expect(
    Object.keys(providers)
      .filter((name) => providers[name].declaration.credential)
      .sort(),
  ).toEqual(SENDERS);
});

describe.each(SENDERS)('%s', (provider) => {
  const { secret, otherKey, signed, required } = reference[provider];
  const [header] = required;
  const [genuine, wrong] = [signed(), signed({ key: otherKey })];

  function expectNoCredentialIn(...outputs) {
    const text = inspect(outputs, { depth: null, showHidden: true, maxStringLength: null });
    for (const value of [secret, otherKey, genuine.headers[header], wrong.headers[header]])
      expect(text).not.toContain(value.split(' ').at(-1));
  }

  test('proves only the sender', async () => {
    expect((await verify(provider, genuine)).proof).toBe('sender');
  });

  test('refuses an empty secret at start-up, and a credential that is nearly right', async () => {
    expect(() => createVerifier({ provider, secret: '' })).toThrow('is undefined or empty');
    for (const key of ['', secret.slice(0, -1), `${secret}x`, secret.toUpperCase()])
      expect(await outcome(provider, signed({ key }))).toBe('signature_mismatch');
  });

  test('takes either secret during a rotation', async () => {
    const options = { secret: { old: otherKey, current: secret } };
    expect((await verify(provider, wrong, options)).keyId).toBe('old');
    expect((await verify(provider, genuine, options)).keyId).toBe('current');
  });

  test('shows the credential in no error, warning, channel message, diagnosis or delivery', async () => {
    const seen = [watchWarnings(), watchChannel('sealhook:refused'), watchChannel('sealhook:verified')];
    const errors = [
      await refusalOf(verify(provider, wrong)),
      await refusalOf(verify(provider, { ...genuine, body: '{' })),
    ];
    const results = [await verify(provider, genuine), await diagnose({ provider, secret, ...wrong })];
    expect([...errors.map(({ code }) => code), ...seen.map(({ length }) => length)]).toEqual([
      'signature_mismatch',
      'invalid_payload',
      2,
      2,
      1,
    ]);
    expectNoCredentialIn(errors, seen, results);
  });

  test('stores no credential in an inbox, even with an unusable event', async () => {
    const place = sqlitePlace();
    const inbox = place.open();
    const verifier = verifierFor(provider, { inbox });
    for (const request of [genuine, { ...genuine, body: '{' }]) await verifier.handle(request);
    expect(await inbox.counts()).toMatchObject({ pending: 1, dead: 1 });
    expectNoCredentialIn(filesIn(dirname(place.path)));
  });

  test('listen prints and saves no credential', async () => {
    const folder = temporaryPath('saved');
    const { url, stop } = await serveInProcess(['listen', provider, '--save', folder], { secret });
    expect([(await send(url, genuine)).status, (await send(url, wrong)).status]).toEqual([200, 401]);
    const printed = await stop();
    expect(filesIn(folder)).toEqual(Array(2).fill(expect.stringContaining(genuine.body)));
    expectNoCredentialIn(printed, filesIn(folder));
  });
});

test.each([
  ['basic', 'accepted'],
  ['Bearer', 'signature_mismatch'],
  ['', 'signature_mismatch'],
])('a Basic credential labelled %j is %s', async (word, expected) => {
  const request = withHeader(reference.postmark.signed(), 'authorization', (value) =>
    value.replace('Basic', word),
  );
  expect(await outcome('postmark', request)).toBe(expected);
});

test.each([
  ['telegram', (n) => ({ update_id: 1, message: { n } })],
  ['gitlab-token', (n) => ({ object_kind: 'push', n })],
  ['revenuecat', (n) => ({ event: { id: 'evt_1', n } })],
  ['chargebee', (n) => ({ id: 'ev_1', content: { n } })],
  ['postmark', (n) => ({ MessageID: 'mail_1', RecordType: ['Delivery', 'Open'][n] })],
])('%s does not let an unsigned id suppress another body', async (provider, body) => {
  expect(await handled(provider, { body: body(0) }, { body: body(1) })).toEqual([1, 1]);
});

test('chargebee knows a retry whose delivery status has changed', async () => {
  const attempt = (webhook_status) => ({
    body: { id: 'ev_1', webhook_status, webhooks: [{ webhook_status }] },
  });
  expect(await handled('chargebee', attempt('scheduled'), attempt('re_scheduled'))).toEqual([1, 0]);
});

test('postmark gives an inbound email a type', async () => {
  const request = reference.postmark.signed({ body: { FromFull: { Email: 'buyer@example.com' } } });
  expect((await verify('postmark', request)).event.type).toBe('Inbound');
});

test('telegram gets an empty answer, which it cannot take for a call', async () => {
  const request = reference.telegram.signed({ body: { update_id: 1, method: 'sendMessage' } });
  expect(await verifierFor('telegram').handle(request, () => {})).toMatchObject({ status: 200, body: '' });
});
