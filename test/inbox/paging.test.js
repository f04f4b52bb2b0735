import { PermanentError } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { gate, inboxKinds, route, spektrEntry, stripeEvent } from '../support/inboxes.js';

const idsOf = ({ records }) => records.map(({ id }) => Number(id));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

async function allPages(inbox, query) {
  const pages = [await inbox.list(query)];
  while (pages.at(-1).cursor) pages.push(await inbox.list({ ...query, cursor: pages.at(-1).cursor }));
  return pages;
}

describe.each(inboxKinds)('on $name', ({ place: newPlace }) => {
  test('with an order, a search keeps it through its pages, wherever its exact matches are', async () => {
    const place = await newPlace();
    const inbox = place.open();
    const results = range(1, 75).map((index) => spektrEntry(`e${index}`, { customer: 'cus_1' }));
    await route(inbox, { provider: 'spektr' })({ results });
    await place.sql("UPDATE events SET subject = 'cus_1' WHERE id IN (1, 2, 3, 40, 75)");
    for (const limit of [1, 4, 50, 75]) {
      for (const order of ['newest', 'oldest']) {
        const ids = (await allPages(inbox, { search: 'cus_1', limit, order })).flatMap(idsOf);
        expect(ids, `${limit} ${order}`).toEqual(order === 'oldest' ? range(1, 75) : range(1, 75).reverse());
      }
    }
  });

  test('with an order, a search that stops short gives no old exact match before its turn', async () => {
    const place = await newPlace();
    const inbox = place.open();
    for (const id of ['wanted', 'mentions']) await route(inbox)(stripeEvent(id, { about: 'wanted' }));
    for (let index = 0; index < 21; index++) {
      await route(inbox, { limit: '2mb' })(stripeEvent(`large ${index}`, { text: 'x'.repeat(1_000_000) }));
    }
    expect((await allPages(inbox, { search: 'wanted' })).map(idsOf)).toEqual([[1], [2]]);
    expect((await allPages(inbox, { search: 'wanted', order: 'newest' })).map(idsOf)).toEqual([[], [2, 1]]);
  });

  test.each([
    ['newest', 'oldest'],
    ['oldest', 'newest'],
  ])('from any page of the %s, cursorBack leads to exactly the page before', async (order, other) => {
    const inbox = (await newPlace()).open();
    await route(inbox, { provider: 'spektr' })({
      results: range(1, 10).map((index) => spektrEntry(`e${index}`)),
    });
    for (const filter of [{}, { type: 'process_run_end' }, { search: 'process' }]) {
      const pages = await allPages(inbox, { ...filter, order, limit: 3 });
      expect([pages.length, pages[0].cursorBack]).toEqual([4, undefined]);
      for (const [index, { cursorBack: cursor }] of pages.slice(1).entries()) {
        const before = await inbox.list({ ...filter, order: other, cursor, limit: 3 });
        expect(idsOf(before).reverse()).toEqual(idsOf(pages[index]));
      }
    }
  });

  test('tells types and scopes apart by more than the start that their indexes hold', async () => {
    const inbox = (await newPlace()).open();
    const long = (end) => 'é'.repeat(220) + end;
    for (const end of 'ab')
      await route(inbox, { scope: () => long(end) })(stripeEvent(end, { type: long(end) }));
    for (const name of ['type', 'scope']) {
      for (const more of [{}, { state: 'pending' }, { provider: 'stripe' }, { search: 'b' }]) {
        expect(idsOf(await inbox.list({ [name]: long('b'), ...more }))).toEqual([2]);
      }
      expect(idsOf(await inbox.list({ [name]: long(''), state: 'done' }))).toEqual([]);
    }
  });

  test('filters by ids, and names a bad value of each such field', async () => {
    const inbox = (await newPlace()).open();
    for (const id of 'abc') await route(inbox)(stripeEvent(id));
    expect(idsOf(await inbox.list({ ids: ['1', '3', '9', '1) OR (true'] }))).toEqual([3, 1]);
    expect(idsOf(await inbox.list({ ids: ['1', '2'], search: 'b' }))).toEqual([2]);
    expect(await inbox.remove({ ids: [] })).toBe(0);
    expect(await inbox.remove({ ids: ['2', 'ada@example.test'] })).toBe(1);
    expect((await inbox.audit()).entries[0].filter).toEqual({ ids: '2,(invalid)' });
    for (const [name, value] of Object.entries({ ids: '1', order: 'up', hasScope: 'no', dueBefore: 5 })) {
      await expect(inbox.list({ [name]: value })).rejects.toThrow(`"${name}" must be`);
    }
  });

  test('the filter of each problem finds just its events', async () => {
    const place = await newPlace();
    const inbox = place.open();
    const deliver = (id, scope) => route(inbox, { scope })(stripeEvent(id, { type: id }));
    const on = {
      dead: () => Promise.reject(new PermanentError('No')),
      failing: () => Promise.reject(new Error('Not yet')),
      done() {},
    };
    for (const scope of [undefined, 'eu']) for (const id of Object.keys(on)) await deliver(id, scope);
    await inbox.workOnce({ provider: 'stripe', backoff: 3600, on });
    for (const id of ['abandoned', 'overdue', 'fresh']) await deliver(id, 'us');
    await place.sql(`UPDATE events SET state = 'running', ${place.endedLease} WHERE id = 7`);
    await place.sql('UPDATE events SET due_at = 1 WHERE id = 8');
    await deliver('paused', 'uk');
    await inbox.pause({ provider: 'stripe', scope: 'uk' });
    await deliver('stuck', 'ch');
    const { opened } = gate();
    await inbox.work({
      provider: 'stripe',
      scope: 'ch',
      timeout: 0.01,
      on: { '*': () => opened },
      key: () => 'k',
    });

    async function eventsByProblem() {
      const { problems } = await inbox.health();
      const found = problems.map(async ({ code, scope = '-', filter }) => [
        `${code} ${scope}`,
        idsOf(await inbox.list(filter)),
      ]);
      return Object.fromEntries(await Promise.all(found));
    }
    await expect.poll(eventsByProblem).toMatchObject({
      'dead -': [1],
      'failing -': [2],
      'dead eu': [4],
      'failing eu': [5],
      'stalled us': [8, 7],
      'paused uk': [10],
      'stuck ch': [11],
    });
  });
});
