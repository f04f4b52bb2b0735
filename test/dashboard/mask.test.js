import { createHash } from 'node:crypto';
import { PermanentError } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import {
  countsBecome,
  inboxKinds,
  route,
  spektrEntry,
  sqlitePlace,
  stripeEvent,
} from '../support/inboxes.js';
import { apps, contentsOf, READS, serveApp } from './support/apps.js';

const EMAIL = 'Ada.Quill@lovelace.test';
const WRONG_GUESS = 'Bea.Quoll@lovelock.test';
const hashOf = (text) => createHash('sha256').update(text).digest('hex');
const base64 = (text) => Buffer.from(text).toString('base64');
const TRACES = new RegExp(`quill|lovelace|${hashOf(EMAIL)}|${base64(EMAIL).slice(0, 12)}`, 'i');

/** Event 5 has the address in its id too. */
const withoutEmail = ({ email, ...rest }) => (rest.id?.includes('@') ? { ...rest, id: 'x' } : rest);
const query = (fields) => new URLSearchParams(fields);
const idsIn = ({ json }) => json.records.map(({ id }) => id);

/** Events 1 to 5, which repeat the address wherever an app or a vendor might. Event 6 has no address. */
async function fillWithAddress(place) {
  const inbox = place.open();
  const events = [
    { id: 'evt_1', email: EMAIL, customer: 'cus_1', plan: 'gold' },
    { id: 'evt_2', email: EMAIL, subjectFrom: 'same' },
    { id: 'evt_3', email: EMAIL, subjectFrom: 'hash' },
    { id: 'evt_4', email: EMAIL, subjectFrom: 'domain' },
    { id: `signup:${EMAIL.toLowerCase()}`, email: EMAIL },
    { id: 'evt_6', customer: 'cus_1' },
  ];
  for (const event of events) await route(inbox)({ type: 'invoice.paid', ...event });
  const forms = { same: (email) => email, hash: hashOf, domain: (email) => `org/${email.split('@')[1]}` };
  const worker = await inbox.work({
    provider: 'stripe',
    subject: ({ payload }) => forms[payload.subjectFrom]?.(payload.email) ?? payload.customer,
    latest: {
      '*'({ payload: { email } }) {
        if (!email) throw new PermanentError('The ledger is closed');
        const inner = Object.assign(new Error(`GET /users/${base64(email)}`), { code: 'ECONNRESET' });
        const cause = Object.assign(new Error(email.slice(0, 9), { cause: inner }), {
          name: 'QuillError',
          code: 'QUILL',
        });
        throw new PermanentError(`No account for ${email.toUpperCase()}`, { cause });
      },
    },
  });
  await countsBecome(inbox, { dead: 6 });
  await worker.stop();
  return inbox;
}

/** All that the API says, on every route and of every event. */
async function everythingSaid({ get }) {
  const names = [...READS, ...[1, 2, 3, 4, 5, 6].map((id) => `api/event?id=${id}`), 'api/events?search=gold'];
  const answers = await Promise.all(names.map((name) => get(name)));
  expect(answers.map(({ status }) => status)).toEqual(names.map(() => 200));
  return answers.map(({ text }) => text).join('\n');
}

async function expectNoOracle(inbox, { get, post }, guesses) {
  const before = await contentsOf(inbox);
  for (const field of ['search', 'subject', 'eventId']) {
    const answersTo = async (guess) => {
      const filter = query({ [field]: guess });
      const reads = [await get(`api/events?${filter}`), await get(`api/matching?${filter}`)];
      const changes = [
        await post(`api/replay-matching?${filter}`),
        await post(`api/erase-matching?${filter}`),
      ];
      reads.push(await get(`api/plan?change=erase&${filter}`));
      return [...reads, ...changes].map(({ status, text }) => [status, text]);
    };
    const toWrongGuess = await answersTo(WRONG_GUESS);
    for (const guess of guesses) expect(await answersTo(guess), `${field} ${guess}`).toEqual(toWrongGuess);
  }
  expect(await contentsOf(inbox)).toEqual(before);
}

const GUESSES = [EMAIL, 'Ada.Q', hashOf(EMAIL), 'org/lovelace.test', `signup:${EMAIL.toLowerCase()}`];

test.each(apps)('$name gives no trace of a hidden value, and confirms no guess at it', async (app) => {
  const inbox = await fillWithAddress(sqlitePlace());
  const client = await serveApp(app, { inbox, mask: withoutEmail });
  expect(await everythingSaid(client)).not.toMatch(TRACES);
  await expectNoOracle(inbox, client, [EMAIL]);
});

describe.each(inboxKinds)('on $name', ({ place }) => {
  test('hides only what it must, and finds what it shows', async () => {
    const inbox = await fillWithAddress(await place());
    const unmasked = await serveApp(apps[1], { inbox });
    expect(idsIn(await unmasked.get(`api/events?${query({ subject: hashOf(EMAIL) })}`))).toEqual(['3']);
    expect(await everythingSaid(unmasked)).toMatch(TRACES);

    const client = await serveApp(apps[1], { inbox, mask: withoutEmail });
    const { get, post } = client;
    expect(await everythingSaid(client)).not.toMatch(TRACES);
    await expectNoOracle(inbox, client, GUESSES);
    const { json } = await get('api/event?id=1');
    expect(json).toMatchObject({ hidden: 'part', eventId: 'evt_1', subject: 'cus_1', error: '[hidden]' });
    expect(json.history[0].causes).toEqual([
      { name: 'PermanentError', message: '[hidden]' },
      { name: 'Error', message: '[hidden]' },
      { name: 'Error', message: '[hidden]', code: 'ECONNRESET' },
    ]);
    expect((await get('api/event?id=6')).json.error).toContain('The ledger is closed');
    expect(idsIn(await get('api/events?subject=cus_1'))).toEqual(['6', '1']);
    expect(idsIn(await get('api/events?eventId=evt_2'))).toEqual(['2']);
    expect((await get('api/matching?search=gold')).json).toEqual({ dead: 1 });
    expect((await post('api/replay-matching?search=gold')).json).toEqual({ replayed: 1 });
    expect((await post('api/erase-matching?subject=cus_1')).json).toEqual({ erased: 2 });
  });
});

test.each(['search', 'subject', 'eventId'])(
  'a plan that is sent with a guess at a hidden %s confirms nothing',
  async (field) => {
    const inbox = await fillWithAddress(sqlitePlace());
    const { get, post } = await serveApp(apps[1], { inbox, mask: withoutEmail });
    for (const guess of [WRONG_GUESS, ...GUESSES]) {
      const [planned] = (await get('api/plan?change=replay&provider=stripe')).json.parts;
      expect((await post(`api/replay-matching?${query({ [field]: guess, planned })}`)).json).toEqual({
        replayed: 6,
      });
    }
    expect((await get('api/audit')).text).not.toMatch(TRACES);
  },
);

test.each([
  ['ann.smith', 'login_ann.smith'],
  ['123-4567', 'ssn_1234567'],
  ['+44 20 7946 0958', 'call:442079460958'],
  ['123456789', 'n123456789'],
])('hides an id that is built from %s, though the mask keeps it', async (secret, id) => {
  const inbox = sqlitePlace().open();
  await route(inbox)(stripeEvent(id, { secret, memo: 'a\n123456789' }));
  const { get } = await serveApp(apps[1], { inbox, mask: ({ secret, ...rest }) => rest });
  const { json } = await get('api/event?id=1');
  expect([json.eventId, JSON.parse(json.payload).id]).toEqual([null, '[hidden]']);
  expect((await get(`api/matching?${query({ search: id })}`)).json).toEqual({});
});

function deleteEmail(payload) {
  delete payload.email;
  delete payload.id;
  return payload;
}

function complain({ email }) {
  throw new Error(`Cannot mask ${email}`);
}

test.each([
  ['is async', async (payload) => withoutEmail(payload), 'part'],
  ['changes its argument', deleteEmail, 'part'],
  ['keeps only some fields', ({ type, plan }) => ({ type, plan }), 'part'],
  ['keeps the value’s ends', (payload) => ({ ...payload, id: 'x', email: 'A***t' }), 'part'],
  ['returns null', () => null, 'part'],
  ['returns nothing', (payload) => void deleteEmail(payload), 'all'],
  ['throws', complain, 'all'],
  ['rejects', async (payload) => complain(payload), 'all'],
  ['returns what cannot be written', (payload) => Object.assign(payload, { self: payload }), 'all'],
])('a mask that %s gives nothing away', async (_name, mask, hidden) => {
  const inbox = await fillWithAddress(sqlitePlace());
  const client = await serveApp(apps[1], { inbox, mask });
  expect(await everythingSaid(client)).not.toMatch(TRACES);
  expect((await client.get('api/event?id=1')).json).toMatchObject({ hidden, isPayloadKept: true });
  for (const field of ['search', 'subject']) {
    expect((await client.get(`api/matching?${query({ [field]: EMAIL })}`)).json).toEqual({});
  }
});

// An authentic body that cannot be read is stored as it came, where a mask that looks for fields finds none.
test.each([
  ['copies the other fields', (payload) => ({ ...payload, email: '[hidden]' })],
  ['passes what has no such field', (payload) => (payload.email ? withoutEmail(payload) : payload)],
])('a mask that %s shows nothing of a body kept as text or bytes', async (_name, mask) => {
  const inbox = sqlitePlace().open();
  const cutShort = `{"id":"evt_1","email":"${EMAIL}`;
  for (const body of [cutShort, Buffer.from(`${cutShort}\xff`, 'latin1')]) await route(inbox)(body);
  await countsBecome(inbox, { dead: 2 });
  const client = await serveApp(apps[1], { inbox, mask });
  for (const id of ['1', '2']) {
    expect(String((await inbox.get(id)).payload)).toContain(EMAIL);
    const { json } = await client.get(`api/event?id=${id}`);
    expect([json.hidden, json.payload, json.error]).toEqual(['all', undefined, '[hidden]']);
  }
  await expectNoOracle(inbox, client, [EMAIL, 'Q']);
});

test('a mask may rewrite a body that is kept as text', async () => {
  const inbox = sqlitePlace().open();
  await route(inbox)(`to ${EMAIL}`);
  const { get } = await serveApp(apps[1], { inbox, mask: (text) => text.replace(/\S+@\S+/, 'someone') });
  expect((await get('api/event?id=1')).json).toMatchObject({ hidden: 'part', payload: '"to someone"' });
});

test('an event that cannot be written as JSON is hidden, and the others are still listed', async () => {
  const inbox = await fillWithAddress(sqlitePlace());
  // The depth at which a payload can be stored but not shown depends on the stack's size.
  const payload = JSON.parse('['.repeat(100_000) + ']'.repeat(100_000));
  const get = async (id) => ({ ...(await inbox.get(id)), ...(id === '2' && { payload }) });
  const client = await serveApp(apps[1], { inbox: { ...inbox, get }, mask: withoutEmail });
  expect(await everythingSaid(client)).not.toMatch(TRACES);
  expect(idsIn(await client.get('api/events'))).toHaveLength(6);
  expect((await client.get('api/event?id=2')).json.hidden).toBe('all');
});

test('once the payload is gone, shows nothing that came from it', async () => {
  const place = sqlitePlace();
  const inbox = await fillWithAddress(place);
  await inbox.replay({ state: 'dead' });
  await inbox.work({ provider: 'stripe', subject: ({ payload }) => payload.email, latest: { '*'() {} } });
  await countsBecome(inbox, { done: 6 });
  const pruner = place.open({ payloadRetention: 0.001 });
  await expect
    .poll(() => pruner.prune().then(() => contentsOf(inbox)))
    .toMatchObject(Array(6).fill({ payload: undefined }));
  expect(await everythingSaid(await serveApp(apps[1], { inbox }))).toMatch(TRACES);
  const client = await serveApp(apps[1], { inbox, mask: withoutEmail });
  expect(await everythingSaid(client)).not.toMatch(TRACES);
  await expectNoOracle(inbox, client, GUESSES);
});

test('hides a short subject that happens to equal a visible value', async () => {
  const inbox = sqlitePlace().open();
  await route(inbox)(stripeEvent('evt_a', { member: 42, amount: 42 }));
  await inbox.work({
    provider: 'stripe',
    subject: ({ payload }) => `${payload.member}`,
    latest: { '*'() {} },
  });
  await countsBecome(inbox, { done: 1 });
  expect((await inbox.get('1')).subject).toBe('42');
  const { get } = await serveApp(apps[1], { inbox, mask: ({ member, ...rest }) => rest });
  expect((await get('api/event?id=1')).json).toMatchObject({ eventId: 'evt_a', subject: null });
});

test('hides an unsigned header that repeats a hidden value', async () => {
  const inbox = sqlitePlace().open();
  const headers = { 'x-shopify-shop-domain': 'quill.myshopify.com', 'x-shopify-topic': 'shop/update' };
  await route(inbox, { provider: 'shopify' })({ id: 7, domain: 'quill.myshopify.com' }, headers);
  expect(Object.values((await inbox.get('1')).unsigned)).toContain('quill.myshopify.com');
  const { get } = await serveApp(apps[1], { inbox, mask: ({ id }) => ({ id }) });
  const { json, text } = await get('api/event?id=1');
  expect(Object.values(json.unsigned)).toContain('[hidden]');
  expect(text).not.toMatch(TRACES);
});

test('searches a bounded part for each page, and asks the inbox the same whatever the guess', async () => {
  const inbox = sqlitePlace().open();
  const entry = (_, index) =>
    spektrEntry(`e${index}`, { email: EMAIL, note: index === 3 ? 'say "when"' : '' });
  await route(inbox, { provider: 'spektr' })({ results: Array.from({ length: 600 }, entry) });
  const asked = [];
  const list = (given) => asked.push(given) && inbox.list(given);
  const { get } = await serveApp(apps[1], { inbox: { ...inbox, list }, mask: withoutEmail });
  const search = async (fields) => [(await get(`api/events?${query(fields)}`)).json, asked.splice(0)];

  for (const field of ['search', 'subject', 'eventId']) {
    expect(await search({ [field]: EMAIL })).toEqual(await search({ [field]: WRONG_GUESS }));
  }
  const [first] = await search({ search: 'say "when"' });
  expect(first).toMatchObject({ records: [], cursor: expect.any(String) });
  const [second] = await search({ search: 'say "when"', cursor: first.cursor });
  expect([second.records.map(({ eventId }) => eventId), second.cursor]).toEqual([['e3'], undefined]);
});

test('keeps the inbox’s own errors to the log, since they can quote a payload', async () => {
  const inbox = await fillWithAddress(sqlitePlace());
  const get = () => Promise.reject(new SyntaxError(`Unexpected token in "${EMAIL}"`));
  const client = await serveApp(apps[1], { inbox: { ...inbox, get }, mask: withoutEmail });
  for (const name of ['api/event?id=1', 'api/events']) {
    expect(await client.get(name)).toMatchObject({ status: 503, text: expect.not.stringMatching(TRACES) });
  }
});

test('keeps what a vendor answered out of the problems', async () => {
  const inbox = sqlitePlace().open();
  await route(inbox)(stripeEvent('evt_1'));
  const list = () => Promise.reject(new Error(`Cannot read "${EMAIL}"`));
  const recover = { provider: 'stripe', window: 86_400, list, endpoint: list };
  await inbox.workOnce({ provider: 'stripe', on: { '*'() {} }, recover });
  const problemsWith = async (options) =>
    (await (await serveApp(apps[1], { inbox, ...options })).get('api/overview')).json.problems;
  expect(await problemsWith()).toMatchObject([{ message: expect.stringMatching(TRACES) }]);
  expect(await problemsWith({ mask: withoutEmail })).toMatchObject([
    { code: 'recovery_failing', message: expect.not.stringMatching(TRACES) },
  ]);
});

test('keeps what the database answered out of the problems', async () => {
  const problem = { code: 'unavailable', severity: 'error', message: `Cannot read "${EMAIL}"` };
  const health = async () => ({ ok: false, problems: [problem], providers: [] });
  const inbox = { ...sqlitePlace().open(), health };
  const { get } = await serveApp(apps[1], { inbox, mask: withoutEmail });
  expect((await get('api/overview')).json.problems).toEqual([
    { ...problem, message: expect.not.stringMatching(TRACES) },
  ]);
});
