import { describe, expect, test, vi } from 'vitest';
import {
  subscriptionEvent as change,
  countsBecome,
  filesOf,
  gate,
  inboxKinds,
  route,
  setClock,
  spektrEntry,
  sqlitePlace,
  stored,
  stripeEvent,
} from '../support/inboxes.js';

const provider = 'stripe';
const DAY_MS = 86_400_000;
const ADDRESS = 'someone@example.com';
const idsOf = ({ records }) => records.map(({ eventId }) => eventId);

/** Everything that the database has of the inbox, as text. */
async function contentsOf(here) {
  if (here.path) return filesOf(here).join();
  const tables = await here.sql(`SELECT tablename FROM pg_tables WHERE tablename LIKE '${here.table}%'`);
  const rows = await Promise.all(tables.map(({ tablename }) => here.sql(`TABLE ${tablename}`)));
  return rows.flat().flatMap(Object.values).join();
}

async function searchAll(inbox, query) {
  const pages = [];
  let cursor;
  do {
    const page = await inbox.list({ ...query, cursor });
    pages.push(idsOf(page));
    cursor = page.cursor;
  } while (cursor);
  return pages;
}

describe.each(inboxKinds)('$name', ({ place }) => {
  async function start(events, options) {
    const here = await place();
    const inbox = here.open(options);
    const send = route(inbox, { tolerance: 1e9 });
    for (const event of events) await send(event);
    return { here, inbox, send };
  }

  test('a search finds ids, subjects and text, and its text stays text', async () => {
    const notes = [
      '100%',
      'a_b',
      'axb',
      "o'brien?",
      'say "hi"',
      'back\\slash',
      'line\nend',
      'Zoë 🙂',
      'nul\0',
      '{events}',
    ];
    const { inbox } = await start([
      ...notes.map((note, n) => stripeEvent(`evt_${n}`, { deep: [{ note: `<${note}>` }] })),
      change('about', 'sub_1', 1_234_567),
    ]);
    const found = async (search) => idsOf(await inbox.list({ search }));
    for (const [n, note] of notes.entries()) expect(await found(note)).toEqual([`evt_${n}`]);
    for (const search of ['about', 'sub_1', '23456']) expect(await found(search)).toEqual(['about']);
    for (const search of ['%a%', 'json', 'nend', '":"', "' OR 1=1 --"])
      expect(await found(search)).toEqual([]);
    expect(idsOf(await inbox.list({ subject: 'sub_1' }))).toEqual(['about']);
    expect(idsOf(await inbox.list({ search: 'sub_1', state: 'done' }))).toEqual([]);
    await expect(inbox.erase({ search: '' })).rejects.toThrow(/"search" must be text/);
  });

  test('its pages give each match once, and the exact ones first, even without their payloads', async () => {
    const { here, inbox } = await start([
      ...['s1', 's2', 's3'].map((id) => change(id, 'sub_1', 1)),
      ...['t1', 't2', 't3'].map((id) => stripeEvent(id, { subscription: 'sub_1' })),
    ]);
    await here.sql('UPDATE events SET payload = NULL WHERE id = 1');
    expect(await searchAll(inbox, { search: 'sub_1', limit: 2 })).toEqual([
      ['s3', 's2'],
      ['t3', 's1'],
      ['t2', 't1'],
    ]);
    expect(await searchAll(inbox, { search: 'sub_1', limit: 3 })).toEqual([
      ['s3', 's2', 's1'],
      ['t3', 't2', 't1'],
    ]);
  });

  test('a page of a search reads a bounded part, while other filters and erase reach everything', async () => {
    const inbox = (await place()).open();
    const send = route(inbox, { provider: 'spektr' });
    await send({ results: [spektrEntry('oldest', { eventType: 'rare', email: ADDRESS })] });
    await send({ results: Array.from({ length: 10_100 }, (_, n) => spektrEntry(`e${n}`)) });
    expect(await searchAll(inbox, { search: ADDRESS })).toEqual([[], ['oldest']]);
    expect(idsOf(await inbox.list({ search: 'oldest' }))).toEqual(['oldest']);
    expect(await searchAll(inbox, { type: 'rare' })).toEqual([['oldest']]);
    expect(await inbox.erase({ search: ADDRESS })).toBe(1);
  });

  test('erase leaves nothing of an event in any state, and no repeat or replay brings it back', async () => {
    const states = ['done', 'dead', 'unhandled', 'running', 'pending'];
    const events = states.map((id) => ({ ...change(id, `sub_${ADDRESS}`, 1), type: id, email: ADDRESS }));
    const { here, inbox, send } = await start([...events, stripeEvent('kept')]);
    const [started, running] = [gate(), gate()];
    const fail = () => Promise.reject(new Error(`No ${ADDRESS}`, { cause: new Error(ADDRESS) }));
    await inbox.workOnce({ provider, attempts: 1, on: { done: () => {}, dead: fail } });
    await inbox.replay({ eventId: 'running' });
    const worker = await inbox.work({
      provider,
      on: { '*': () => started.open() ?? running.opened.then(fail) },
    });
    await started.opened;
    const stopping = worker.stop();
    await inbox.replay({ eventId: 'pending' });
    expect(await contentsOf(here)).toContain(ADDRESS);

    expect([await inbox.erase({ search: ADDRESS }), await inbox.erase('1')]).toEqual([5, 0]);
    running.open();
    await stopping;
    for (const event of events) await send(event);
    expect(await inbox.replay({ state: 'done' })).toBe(0);
    await countsBecome(inbox, { done: 5, unhandled: 1 });
    expect(await stored(inbox, 'dead')).toMatchObject({
      isErased: true,
      payload: undefined,
      error: undefined,
      subject: undefined,
    });
    expect(await contentsOf(here)).not.toContain(ADDRESS);
  });

  test('no handler starts for an erased event, though it had been claimed ahead', async () => {
    const inbox = (await place()).open();
    const results = Array.from({ length: 600 }, (_, n) => spektrEntry(`e${n}`));
    await route(inbox, { provider: 'spektr' })({ results });
    const [full, slow] = [gate(), gate()];
    const handler = vi.fn(() => handler.mock.calls.length > 300 && (full.open() ?? slow.opened));
    const worker = await inbox.work({ provider: 'spektr', concurrency: 1, on: { '*': handler } });
    await full.opened;
    expect(await inbox.erase({ provider: 'spektr' })).toBe(600);
    slow.open();
    await new Promise(setImmediate);
    await worker.stop();
    expect(handler).toHaveBeenCalledTimes(301);
  });

  test("an error's causes are kept within a bound, and go when the payload does", async () => {
    const { here, inbox } = await start([stripeEvent('evt_1')]);
    const refused = Object.assign(new Error(`connect ${ADDRESS}`), { code: 'ECONNREFUSED' });
    const error = new TypeError('fetch failed', {
      cause: new AggregateError([refused, 'x'.repeat(1e6)], 'both'),
    });
    refused.cause = error;
    const on = { '*': (_event, { attempt }) => attempt < 8 && Promise.reject(error) };
    const worker = await inbox.work({ provider, backoff: 0.001, onError: () => {}, on });
    await countsBecome(inbox, { done: 1 });
    await worker.stop();
    const { history } = await inbox.get('1');
    expect(history.map(({ causes }) => causes.length)).toEqual([0, 0, 4, 4, 4, 4, 4, 0]);
    expect(history[6]).toMatchObject({
      error: 'fetch failed',
      duration: expect.any(Number),
      causes: [
        {
          name: 'TypeError',
          message: 'fetch failed',
          stack: expect.stringContaining('personal-data.test.js'),
        },
        { name: 'AggregateError' },
        { code: 'ECONNREFUSED' },
        { message: 'x'.repeat(2000) },
      ],
    });

    setClock(4 * DAY_MS);
    await inbox.prune();
    expect((await inbox.get('1')).history.map((attempt) => attempt.startedAt)).toEqual(
      history.map((attempt) => attempt.startedAt),
    );
    expect(await contentsOf(here)).not.toContain(ADDRESS);
  });

  test('unhandledRetention deletes old unhandled events, and no others', async () => {
    const { inbox, send } = await start([stripeEvent('old')], { unhandledRetention: 3600 });
    const pass = () => inbox.workOnce({ provider, on: { other: vi.fn() } });
    await pass();
    setClock(DAY_MS);
    await send(stripeEvent('new'));
    await pass();
    await inbox.prune();
    expect(idsOf(await inbox.list())).toEqual(['new']);
  });

  test('an id or a subject of any length is stored and found', async () => {
    const long = Array.from({ length: 2000 }, (_, n) => ((n * 7919) % 10_007).toString(36)).join('é');
    const { inbox } = await start([change(long, `${long}1`, 1), change('other', `${long}2`, 1)]);
    expect(idsOf(await inbox.list({ subject: `${long}1` }))).toEqual([long]);
    expect(idsOf(await inbox.list({ eventId: long }))).toEqual([long]);
  });
});

test("erased data is in none of SQLite's files, however its pages were split and merged", async () => {
  const here = sqlitePlace();
  const inbox = here.open();
  const send = route(inbox);
  const customer = (n) => `sub_${(n * 7) % 20}_secret`;
  const event = (n) => change(`evt_${n}`, customer(n), 1, { note: `${customer(n)} `.repeat(n % 37) });
  await Promise.all(Array.from({ length: 2000 }, (_, n) => send(event(n))));
  const on = {
    '*': ({ payload }) => payload.note.length % 3 === 0 && Promise.reject(new Error(payload.note)),
  };
  await inbox.workOnce({ provider, attempts: 1, concurrency: 100, on });
  for (let n = 0; n < 20; n++) {
    expect(await inbox.erase({ subject: customer(n) })).toBe(100);
    expect(filesOf(here).filter((text) => text.includes(customer(n))).length).toBe(0);
  }
});
