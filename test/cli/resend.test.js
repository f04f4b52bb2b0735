// `inbox show --payload` and `send --new-id`, which together run a stored event again somewhere else.
import { providers } from '@sealhook/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { showEvent } from '../../packages/cli/src/commands/inbox-show.ts';
import { adapters } from '../support/adapters.js';
import { savedFile, sealhook } from '../support/cli.js';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { flagsFor, HOSTILE, HOSTILE_AS_TEXT } from '../support/filled-inbox.js';
import { inboxKinds, route, SECRET, sqlitePlace } from '../support/inboxes.js';
import { reference } from '../support/reference-signers.js';

const { start } = adapters[0];
const BIG = 12345678901234567891n;
const parse = (text) =>
  JSON.parse(text.replaceAll(`${BIG}`, '"BIG"'), (_name, value) => (value === 'BIG' ? BIG : value));

const eventsOf = (app) =>
  app.deliveries.flatMap(({ events }) => events.map(({ id, type, payload }) => ({ id, type, payload })));
const show = (here, ...words) => ['inbox', 'show', '1', '--payload', ...flagsFor(here), ...words];
const send = (provider, app, body, words = [], secret = SECRET) =>
  sealhookInProcess(['send', provider, app.url, '--body', savedFile(body), ...words], { secret });

async function storing(provider, body, options) {
  const here = sqlitePlace();
  const inbox = here.open();
  expect(await route(inbox, { provider, ...options })(body)).toBe(200);
  return { here, inbox };
}

describe.each(inboxKinds)('from $name', ({ place }) => {
  test.each([
    ['spektr', 'id', 'eventType'],
    ['hopae', 'eventId', 'event'],
    ['buildworkpro', 'id', 'type'],
    ['tekmerion', 'delivery_record_id', 'notification_class'],
    ['approva', 'id', 'eventType'],
    ['stripe', 'id', 'type'],
  ])('a %s event reaches the next handler as it reached the first', async (provider, idField, typeField) => {
    const here = await place();
    const payload = { data: { id: 'evt_1', big: BIG, text: `${HOSTILE}\0\ud800é😀` }, [idField]: 'evt_1' };
    payload[typeField] = 'a.b';
    const entry = JSON.stringify(payload, (_name, value) => (value === BIG ? 'BIG' : value));
    const body = provider === 'spektr' ? `{"results":[${entry},{"id":"evt_2"}]}` : entry;
    await route(here.open(), { provider, parse })(body.replace('"BIG"', BIG));

    const shown = await sealhookInProcess(show(here));
    expect(shown).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining(HOSTILE_AS_TEXT) });

    const laptop = sqlitePlace().open();
    const app = await start({ provider, secret: SECRET, parse, inbox: laptop });
    for (const words of [[], [], ['--new-id'], ['--new-id']])
      expect((await send(provider, app, shown.stdout, words)).code).toBe(0);
    const handled = [];
    await laptop.workOnce({ provider, parse, on: { '*': (event) => void handled.push(event) } });
    expect(handled).toHaveLength(3);
    expect(handled.filter(({ id }) => id === 'evt_1')).toHaveLength(1);
    for (const { id, type, payload: got } of handled)
      expect({ type, got }).toEqual({ type: 'a.b', got: { ...payload, [idField]: id } });
  });
});

describe('every built-in provider that can have an inbox', () => {
  const STORABLE = Object.keys(providers).filter((name) => !providers[name].scheme.declaration.needsResult);
  const ID_IS_DATA = ['adyen', 'docusign', 'hubspot', 'sumsub', 'x'];
  /** What signing writes into the payload. */
  const RESIGNED = {
    linear: { webhookTimestamp: expect.any(Number) },
    wise: { sent_at: expect.any(String) },
  };

  test.each(STORABLE)('%s', async (provider) => {
    const { options, signingSecret: secret } = reference[provider];
    const here = sqlitePlace();
    const inbox = here.open();
    const production = await start({ ...options, inbox });
    expect((await sealhookInProcess(['send', provider, production.url], { secret })).code).toBe(0);
    const { eventId, type, payload } = await inbox.get('1');
    const { body, flags, notes } = (await sealhookInProcess(show(here, '--json'))).json;
    const isIdSigned = ['mailgun', 'mercadopago'].includes(provider);
    expect(notes).toEqual(isIdSigned ? [expect.stringContaining('makes the id as it signs')] : []);

    const app = await start(options);
    expect(await send(provider, app, body, flags, secret)).toMatchObject({ code: 0, stderr: '' });
    const id = provider === 'mercadopago' ? expect.stringContaining(eventId) : eventId;
    const same = { id, type, payload: RESIGNED[provider] ? { ...payload, ...RESIGNED[provider] } : payload };
    expect(eventsOf(app)).toEqual([same]);

    const others = flags.filter((word, index) => word !== '--id' && flags[index - 1] !== '--id');
    const renewed = await send(provider, app, body, [...others, '--new-id'], secret);
    if (eventId === undefined || ID_IS_DATA.includes(provider)) {
      const reason = eventId === undefined ? /ha(s|ve) no id/ : /is made from "\w+" and other data/;
      expect(renewed).toMatchObject({ code: 1, stderr: expect.stringMatching(reason) });
      expect(app.deliveries).toHaveLength(1);
      return;
    }
    expect(renewed.code).toBe(0);
    const [, newId] = /^New id: (.+)\n$/.exec(renewed.stderr);
    const [, again] = eventsOf(app);
    expect(again).toMatchObject({ id: expect.stringContaining(newId), type });
    expect(again.id).not.toBe(eventId);
    const withOldId = (_name, value) =>
      `${value}` === newId ? expect.toSatisfy((old) => `${old}` === eventId) : value;
    expect(payload).toEqual({
      ...JSON.parse(JSON.stringify(again.payload), withOldId),
      ...RESIGNED[provider],
    });
  });
});

describe('inbox show --payload', () => {
  test('feeds send through standard input', async () => {
    const { here } = await storing('spektr', { results: [{ id: 'evt_1', eventType: 'a' }] });
    const app = await start({ provider: 'spektr', secret: SECRET });
    const { stdout: input } = await sealhook(show(here));
    await sealhook(['send', 'spektr', app.url, '--body', '-', '--new-id'], { secret: SECRET, input });
    expect(eventsOf(app)).toMatchObject([{ id: expect.stringMatching(/^evt_\d{15}$/), type: 'a' }]);
  });

  test('names the flags for headers, quoted for a shell', async () => {
    const here = sqlitePlace();
    const headers = { 'x-github-event': 'issues', 'x-github-delivery': "a'$(b)" };
    await route(here.open(), { provider: 'github' })({ action: 'opened' }, headers);
    expect(await sealhookInProcess(show(here))).toMatchObject({
      stdout: '{"action": "opened"}\n',
      stderr: expect.stringContaining("give send: --event issues.opened --id 'a'\\''$(b)'\n"),
    });
  });

  test.each([
    ['slack', 'command=%2Fgo&text=a%20%1B%0A&n=1&n=2', 'command=%2Fgo&text=a%20%1B%0A&n=1&n=2'],
    ['slack', 'payload=%7B%22type%22%3A%22a%22%7D', '{"type": "a"}'],
    ['woocommerce', '"12"', '"12"'],
    ['spektr', '{"results":["text"]}', '{"results": ["text"]}'],
  ])('writes a %s body of %s', async (provider, sent, printed) => {
    const { here } = await storing(provider, sent);
    expect((await sealhookInProcess(show(here))).stdout).toBe(`${printed}\n`);
  });

  test.each([
    ['stripe', `{"id": ${HOSTILE}`],
    ['woocommerce', 'not JSON'],
    ['spektr', '{"no":"results"}'],
  ])('gives a pipe the very bytes of a %s body that was stored dead', async (provider, body) => {
    const { here } = await storing(provider, body);
    expect(await sealhook(show(here))).toMatchObject({ code: 0, stdout: body });
  });

  test('escapes such a body for a terminal', async () => {
    const { here } = await storing('stripe', HOSTILE);
    const { isTTY } = process.stdout;
    onTestFinished(() => void Object.assign(process.stdout, { isTTY }));
    process.stdout.isTTY = true;
    expect((await sealhookInProcess(show(here))).stdout).toBe(`${HOSTILE_AS_TEXT}\n`);
  });

  test('gives bytes that are not UTF-8 as base64 in JSON', async () => {
    const { here } = await storing('stripe', Buffer.from([0xff, 0x41]));
    expect((await sealhookInProcess(show(here, '--json'))).json).toMatchObject({
      body: '/0E=',
      encoding: 'base64',
    });
  });

  test('says what a schema has changed', async () => {
    const schema = { '~standard': { version: 1, validate: () => ({ value: { at: new Date(0) } }) } };
    const { here } = await storing('stripe', { id: 'evt_1', type: 'a' }, { schema });
    expect((await sealhookInProcess(show(here))).stderr).toMatch(/JSON lacks.*stored type.*stored id/s);
  });

  test('never runs a stored provider name as a module', async () => {
    const { here } = await storing('stripe', { id: 'evt_1' });
    await here.sql("UPDATE events SET provider = './acme.mjs'");
    expect(await sealhookInProcess(show(here))).toEqual({
      code: 0,
      stdout: '{"id": "evt_1"}\n',
      stderr: expect.stringContaining('is not built in'),
    });
  });

  test('fails for an erased payload', async () => {
    const { here } = await storing('stripe', { id: 'evt_1' });
    await sealhookInProcess(['inbox', 'erase', '1', '--yes', ...flagsFor(here)]);
    expect(await sealhookInProcess(show(here))).toEqual({
      code: 1,
      stdout: '',
      stderr: 'sealhook: the payload of event 1 was erased\n',
    });
  });

  test.each([
    [{}, 'is no longer kept'],
    [{ isUndecryptable: true }, 'is encrypted; put its key in the variable SEALHOOK_ENCRYPTION_KEY'],
  ])('with no payload and %o, says that it %s', async (marks, reason) => {
    const details = await (await storing('stripe', { id: 'evt_1' })).inbox.get('1');
    const open = { inbox: { get: async () => ({ ...details, payload: undefined, ...marks }) } };
    await expect(showEvent(open, '1', { payload: true })).rejects.toThrow(reason);
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    await showEvent(open, '1', {});
    expect(log).toHaveBeenCalledWith(expect.stringContaining(`The payload ${reason}.`));
  });
});

describe('send --new-id', () => {
  test.each([
    [
      'spektr',
      (a, b) => `{ "results":[{"of":"e_1","id" : "${a}","n":${BIG},"x":1.50},\n{"id":"${b}"},{"id":"${a}"}]}`,
    ],
    ['vercel', (a, b) => `{"id":"${a}","q":"\\"id\\":\\u00e9"}\n{"id":"${b}"}\n`],
  ])('changes only the ids of a %s batch', async (provider, bodyWith) => {
    const app = await start({ provider, secret: SECRET });
    await send(provider, app, bodyWith('e_1', 'e_2'), ['--new-id']);
    const [a, b] = eventsOf(app).map(({ id }) => id);
    expect(new Set([a, b, 'e_1', 'e_2']).size).toBe(4);
    expect(app.deliveries[0].rawBody.toString()).toBe(bodyWith(a, b));
  });

  test.each([
    ['github', 'x-github-delivery: old'],
    ['shopify', 'shopify-webhook-id: old'],
    ['svix', 'svix-id: old'],
    ['stripe', 'x-other: 1'],
  ])('renews a saved %s request', async (provider, header) => {
    const { options, signingSecret: secret } = reference[provider];
    const app = await start(options);
    const words = [
      'send',
      provider,
      app.url,
      '--request',
      savedFile(`POST / HTTP/1.1\r\n${header}\r\n\r\n{"id":"old"}`),
    ];
    await sealhookInProcess(words, { secret });
    await sealhookInProcess([...words, '--new-id'], { secret });
    expect(eventsOf(app).map(({ id }) => id)).toEqual(['old', expect.stringMatching(/^[\da-f-]{15,}$/)]);
  });

  test.each([
    ['stripe', '', [], 'the body is empty'],
    ['stripe', '{"id":', [], 'cannot be parsed'],
    ['spektr', '{"id":"a"}', [], 'holds no event'],
    ['spektr', '{"results":[{"id":"a"},{}]}', [], 'event 2 of the batch has no id'],
    ['slack', 'event_id=a', [], 'not JSON'],
    ['linear', `{"n":${BIG}}`, [], 'rounds a big number'],
    ['github', '{}', ['-H', 'X-GitHub-Delivery: old'], 'a header from -H'],
    ['github', '{}', ['--id', 'old'], 'cannot be used with'],
  ])('sends nothing for %s with %j %j', async (provider, body, words, reason) => {
    const app = await start({ provider, secret: SECRET });
    const { code, stderr } = await send(provider, app, body, [...words, '--new-id']);
    expect(stderr).toContain(reason);
    expect(code).not.toBe(0);
    expect([...app.deliveries, ...app.rejections]).toEqual([]);
  });
});
