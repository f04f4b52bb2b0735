import { createVerifier, memoryStore } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  countsBecome,
  inboxKinds,
  NO_EVENTS,
  route,
  SECRET,
  spektrEntry,
  sqlitePlace,
  stored,
  stripeEvent,
} from '../support/inboxes.js';

describe.each(inboxKinds)('$name', ({ place }) => {
  test('an acknowledged event is there for another process, with its record', async () => {
    const here = await place();
    const before = Date.now();
    expect(await route(here.open(), { scope: 'eu' })(stripeEvent('evt_1', { total: 7 }))).toBe(200);

    const details = await stored(here.open(), 'evt_1');
    expect(details).toEqual({
      id: '1',
      provider: 'stripe',
      scope: 'eu',
      eventId: 'evt_1',
      type: 'invoice.paid',
      state: 'pending',
      attempts: 0,
      error: undefined,
      receivedAt: expect.any(Date),
      payload: stripeEvent('evt_1', { total: 7 }),
      history: [],
      subject: undefined,
      isSuperseded: false,
      isRecovered: false,
      isReverified: false,
      isAdded: false,
      isErased: false,
      unsigned: {},
      dueAt: details.receivedAt,
      waitsFor: 'worker',
    });
    expect(details.receivedAt.getTime()).toBeGreaterThanOrEqual(before);
  });

  test('copies are stored once, whether they come at once, later or in the same batch', async () => {
    const here = await place();
    const senders = [here.open(), here.open()].map((inbox) =>
      route(inbox, { provider: 'spektr', scope: 'one' }),
    );
    const batch = (...ids) => ({ results: ids.map((id) => spektrEntry(id)) });
    const bodies = [batch('a', 'b', 'a'), batch('c', 'b', 'a'), batch('a', 'c')];
    const statuses = await Promise.all(senders.flatMap((send) => bodies.map((body) => send(body))));
    expect(new Set([...statuses, await senders[0](batch('b', 'd'))])).toEqual(new Set([200]));

    const { records } = await here.open().list();
    expect(records.map(({ eventId }) => eventId).sort()).toEqual(['a', 'b', 'c', 'd']);
  });

  test('scopes and providers keep the same id apart', async () => {
    const inbox = (await place()).open();
    const byTenant = route(inbox, { scope: ({ headers }) => headers.tenant });
    for (const tenant of ['one', 'two', 'one']) await byTenant(stripeEvent('same'), { tenant });
    await route(inbox, { provider: 'spektr' })({ results: [spektrEntry('same')] });
    const { records } = await inbox.list();
    expect(records.map(({ provider, scope }) => [provider, scope]).reverse()).toEqual([
      ['stripe', 'one'],
      ['stripe', 'two'],
      ['spektr', undefined],
    ]);
  });

  test("a route needs a scope where a store's would", async () => {
    const here = await place();
    route(here.open());
    expect(() => route(here.open(), { secret: 'whsec_other' })).toThrow(
      /"scope" is required for a second stripe route/,
    );
    expect(() => route(here.open(), { provider: 'spektr', secret: () => SECRET })).toThrow(
      /"scope" is required/,
    );
  });

  test('an event with no id and no signed time is stored every time', async () => {
    const inbox = (await place()).open();
    const send = route(inbox, { provider: 'github', eventId: () => undefined });
    await Promise.all([send({ zen: 'same' }), send({ zen: 'same' })]);
    await send({ zen: 'same' });
    expect(await inbox.counts()).toEqual({ ...NO_EVENTS, pending: 3 });
  });

  test('a batch that cannot be written whole gets 503 and leaves nothing, and its neighbours are stored', async () => {
    const here = await place();
    const inbox = here.open();
    const send = route(inbox, { provider: 'spektr' });
    await inbox.counts();
    await here.sql(
      here.path
        ? "CREATE TRIGGER refuse BEFORE INSERT ON events WHEN new.event_id = 'bad' BEGIN SELECT RAISE(ABORT, 'no'); END"
        : "ALTER TABLE events ADD CHECK (event_id <> 'bad')",
    );
    const batches = [['a'], ['b', 'bad', 'c'], ['d']];
    const statuses = await Promise.all(
      batches.map((ids) => send({ results: ids.map((id) => spektrEntry(id)) })),
    );
    expect(statuses).toEqual([200, 503, 200]);
    expect((await inbox.list()).records.map(({ eventId }) => eventId).sort()).toEqual(['a', 'd']);
  });

  test('a body in which no event can be found is kept as dead, and acknowledged', async () => {
    const inbox = (await place()).open();
    const send = route(inbox, { provider: 'spektr' });
    const bodies = ['{"results": [', Buffer.from([0xc3, 0x28, 0x00]), '{"other":1}'];
    for (const body of bodies) expect(await send(body)).toBe(200);

    const { records } = await inbox.list({ state: 'dead' });
    const details = await Promise.all(records.toReversed().map(({ id }) => inbox.get(id)));
    expect(details.map(({ payload }) => payload)).toEqual(bodies);
    expect(details.map(({ error }) => error)).toEqual([
      'The body is not valid JSON',
      'The body is not valid JSON',
      'The body has no results array',
    ]);
  });

  test('bad entries of a batch are dead, and the others are done', async () => {
    const inbox = (await place()).open();
    const schema = z.object({ id: z.string(), eventType: z.string(), score: z.number() });
    const send = route(inbox, { provider: 'spektr', schema, eventId: ({ payload }) => payload.id });
    const results = [
      spektrEntry('a', { score: 1 }),
      null,
      spektrEntry('b', { score: 'high' }),
      spektrEntry('c', { score: 3 }),
    ];
    expect(await send({ results })).toBe(200);

    const handled = [];
    await inbox.work({ provider: 'spektr', on: { '*': ({ id }) => handled.push(id) } });
    await countsBecome(inbox, { done: 2, dead: 2 });
    expect(handled).toEqual(['a', 'c']);
    const { records } = await inbox.list({ state: 'dead' });
    expect(records.map(({ error }) => error)).toEqual([
      'Event 2 fails the schema at "score"',
      'Event 1 is not an object',
    ]);
    expect((await inbox.get(records[0].id)).payload).toEqual(results[2]);
  });

  test('an unusable event is stored once, and does not suppress a corrected one with its id', async () => {
    const inbox = (await place()).open();
    const send = route(inbox, { schema: z.object({ total: z.number() }) });
    for (const total of ['seven', 'seven', 7]) await send(stripeEvent('evt_1', { total }));
    expect(await inbox.counts()).toEqual({ ...NO_EVENTS, dead: 1, pending: 1 });
  });

  test('a batch takes up about its own size, and nothing of the headers', async () => {
    const here = await place();
    const body = JSON.stringify({
      results: Array.from({ length: 300 }, (_, n) => spektrEntry(`e${n}`, { note: 'x'.repeat(200) })),
    });
    const signed = sign({ provider: 'spektr', secret: SECRET, body });
    const headers = { ...signed.headers, authorization: 'Bearer do-not-keep' };
    await createVerifier({ provider: 'spektr', secret: SECRET, inbox: here.open() }).handle({
      headers,
      body,
    });

    const rows = await here.sql('SELECT * FROM events');
    const text = rows.flatMap((row) => Object.values(row).map(String)).join(' ');
    expect(rows).toHaveLength(300);
    expect(text.length).toBeLessThan(body.length * 2);
    const longValues = Object.values(headers).filter((value) => value.length > 16);
    expect(longValues.length).toBeGreaterThan(1);
    expect(longValues.filter((value) => text.includes(value))).toEqual([]);
  });

  test('a closed inbox answers 503, after finishing the writes that had begun', async () => {
    const here = await place();
    const inbox = here.open();
    const accept = inbox.attach({ provider: 'stripe', scope: undefined });
    const arrival = { ...stripeEvent('early'), key: 'i:early', payload: {}, parsed: {} };
    const writing = accept({ group: 'stripe:', arrivals: [arrival] });
    await inbox.close();
    expect(await writing).toBe(1);
    expect(await route(inbox)(stripeEvent('late'))).toBe(503);
    expect(await here.open().counts()).toEqual({ ...NO_EVENTS, pending: 1 });
  });

  test('with create: false, an inbox is opened but never made', async () => {
    const here = await place();
    const look = async () => here.open({ create: false }).counts();
    await expect(look()).rejects.toThrow(/there is no inbox/);
    await expect(look()).rejects.toThrow(/there is no inbox/);
    await route(here.open())(stripeEvent('evt_1'));
    expect(await look()).toEqual({ ...NO_EVENTS, pending: 1 });
  });

  test.each([
    [{ lease: 0 }, /"lease" must be a number of seconds/],
    [{ retention: '30d' }, /"retention" must be/],
    [{ create: 'no' }, /"create" must be true or false/],
    [{ retension: 5 }, /"retension" is not known/],
  ])('%o is refused at start-up', async (options, message) => {
    const here = await place();
    expect(() => here.open(options)).toThrow(message);
  });
});

test.each([
  [{ store: memoryStore() }, /"store" cannot go with "inbox"/],
  [{ on: { '*': () => {} } }, /"on" cannot go with "inbox"/],
  [{ whenStoreFails: 'deliver' }, /"whenStoreFails" cannot go with "inbox"/],
  [{ inbox: memoryStore() }, /"inbox" must be an inbox/],
])('a route refuses what cannot go with an inbox (%#)', (options, message) => {
  expect(() => route(sqlitePlace().open(), options)).toThrow(message);
});
