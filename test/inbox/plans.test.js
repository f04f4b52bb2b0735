import { PermanentError } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import {
  countsBecome,
  filesOf,
  gate,
  inboxKinds,
  mismatched,
  NO_EVENTS,
  route,
  setClock,
  spektrEntry,
  sqlitePlace,
  stripeEvent,
} from '../support/inboxes.js';

const STRIPE = { provider: 'stripe' };
const succeed = (inbox) => inbox.workOnce({ ...STRIPE, on: { '*'() {} } });
const die = (inbox) =>
  inbox.workOnce({ ...STRIPE, on: { '*': () => Promise.reject(new PermanentError('No')) } });
const statesIn = async (inbox) =>
  (await inbox.list({ order: 'oldest' })).records.map(({ state, isErased }) => (isErased ? 'erased' : state));

async function deliver(inbox, ...ids) {
  for (const id of ids) await route(inbox)(stripeEvent(id, { customer: 'cus_1' }));
}

describe.each(inboxKinds)('on $name', ({ place: newPlace }) => {
  test.each([
    ['replay', ['pending', 'dead', 'dead']],
    ['erase', ['erased', 'dead', 'dead']],
    ['remove', ['dead', 'dead']],
  ])('a planned %s takes no event that has arrived or come to match since', async (change, states) => {
    const place = await newPlace();
    const inbox = place.open();
    await deliver(inbox, 'counted');
    await die(inbox);
    await deliver(inbox, 'dies later');
    const { counts, parts } = await inbox.plan(change, { state: 'dead' });
    await deliver(inbox, 'arrives later');
    await die(inbox);
    expect(counts).toEqual({ dead: 1 });
    expect(await place.open()[change]({ state: 'dead' }, { planned: parts })).toBe(1);
    expect(await statesIn(inbox)).toEqual(states);
  });

  test('a part runs once, though it is sent at once to two instances, and again after the event has run', async () => {
    const place = await newPlace();
    const inbox = place.open();
    await deliver(inbox, 'a');
    await succeed(inbox);
    const { parts: planned } = await inbox.plan('replay', '1');
    const counts = await Promise.all([inbox, place.open()].map((one) => one.replay('1', { planned })));
    expect(counts.sort()).toEqual([0, 1]);
    await succeed(inbox);
    expect(await inbox.replay('1', { planned })).toBe(0);
    expect(await inbox.get('1')).toMatchObject({ state: 'done', attempts: 2 });
    expect((await inbox.audit()).entries).toMatchObject([
      { action: 'replay', count: 1, filter: { id: '1' } },
    ]);
  });

  test('an event that has succeeded since the count is not run a second time', async () => {
    const inbox = (await newPlace()).open();
    await deliver(inbox, 'was done');
    await succeed(inbox);
    await deliver(inbox, 'was pending');
    const { counts, parts } = await inbox.plan('replay', STRIPE);
    await succeed(inbox);
    expect([counts, await inbox.replay(STRIPE, { planned: parts })]).toEqual([{ done: 1, pending: 1 }, 1]);
    expect(await statesIn(inbox)).toEqual(['pending', 'done']);
  });

  test.each(['erase', 'remove'])(
    '%s spares an event that someone has replayed since the count',
    async (change) => {
      const inbox = (await newPlace()).open();
      await deliver(inbox, 'replayed', 'stays dead');
      await die(inbox);
      await deliver(inbox, 'was pending');
      const { parts } = await inbox.plan(change, STRIPE);
      await inbox.replay('1');
      expect(await inbox[change](STRIPE, { planned: parts })).toBe(2);
      expect(await inbox.get('1')).toMatchObject({ state: 'pending', isErased: false });
    },
  );

  test('a plan cannot reach beyond the id or the filter that comes with it', async () => {
    const inbox = (await newPlace()).open();
    await deliver(inbox, 'a', 'b');
    const erase = async (which) => inbox.erase(which, { planned: (await inbox.plan('erase', STRIPE)).parts });
    for (const which of ['9', { provider: 'hopae' }, { scope: 'eu' }, { type: 'other' }])
      expect(await erase(which)).toBe(0);
    expect(await erase('2')).toBe(1);
  });

  test('counts only what each change can take, and says why not the rest', async () => {
    const place = await newPlace();
    const inbox = place.open();
    await deliver(inbox, 'done', 'pruned', 'erased', 'duplicate');
    await succeed(inbox);
    await place.sql('UPDATE events SET payload = NULL WHERE id = 2');
    await place.sql(
      "UPDATE events SET event_key = 'r:' || (SELECT event_key FROM events WHERE id = 1) WHERE id = 4",
    );
    await inbox.erase('3');
    await deliver(inbox, 'running');
    const { opened } = gate();
    await inbox.work({ ...STRIPE, on: { '*': () => opened } });
    await countsBecome(inbox, { done: 4, running: 1 });
    const plans = await Promise.all(
      ['replay', 'erase', 'remove'].map((change) => inbox.plan(change, STRIPE)),
    );
    expect(plans.map(({ counts, skipped }) => [counts, skipped])).toEqual([
      [{ done: 1 }, { withoutPayload: 1, erased: 1, duplicate: 1, running: 1 }],
      [{ done: 3, running: 1 }, { erased: 1 }],
      [{ done: 4 }, { running: 1 }],
    ]);
    expect((await inbox.audit()).entries).toHaveLength(1);
  });

  test('an erasure counts the kept requests that it would delete, and deletes no later one', async () => {
    const inbox = (await newPlace()).open({ quarantine: true });
    const refuse = async (id, kept) => {
      await route(inbox)(stripeEvent(id, { customer: 'cus_1' }), mismatched());
      await expect.poll(async () => (await inbox.listQuarantined()).requests).toHaveLength(kept);
    };
    await deliver(inbox, 'a');
    await refuse('counted', 1);
    const { counts, requests, parts } = await inbox.plan('erase', { search: 'cus_1' });
    await refuse('later', 2);
    expect([counts, requests]).toEqual([{ pending: 1 }, 1]);
    expect(await inbox.erase({ search: 'cus_1' }, { planned: parts })).toBe(1);
    expect((await inbox.listQuarantined()).requests).toMatchObject([{ id: 'q2' }]);
  });

  test('a large plan has short parts, which share one audit entry for each actor', async () => {
    const inbox = (await newPlace()).open();
    const results = Array.from({ length: 1600 }, (_, index) => spektrEntry(`e${index}`));
    await route(inbox, { provider: 'spektr' })({ results });
    const filter = { state: 'pending' };
    const { parts } = await inbox.plan('remove', filter);
    expect(parts.map((part) => encodeURIComponent(part).length < 1100)).toEqual([true, true, true, true]);
    for (const [index, part] of parts.entries()) {
      await inbox.remove(filter, { planned: [part], actor: index < 3 ? 'ops' : 'support' });
    }
    expect(await inbox.counts()).toEqual(NO_EVENTS);
    expect((await inbox.audit()).entries).toMatchObject([
      { actor: 'support', count: 100, filter },
      { actor: 'ops', count: 1500, filter },
    ]);
  });

  test('refuses the parts of another change, broken ones and old ones, and forgets the old', async () => {
    const place = await newPlace();
    const inbox = place.open();
    await deliver(inbox, 'a');
    const { parts } = await inbox.plan('replay', STRIPE);
    await expect(inbox.erase(STRIPE, { planned: parts })).rejects.toThrow('a plan to erase');
    for (const planned of [parts[0], [''], [`${parts[0]})`], [parts[0].replace('..1.', '..1--2.')]]) {
      await expect(inbox.replay(STRIPE, { planned })).rejects.toThrow('a plan to replay');
    }
    await expect(inbox.plan('delete', STRIPE)).rejects.toThrow('"change" must be');
    await expect(inbox.plan('erase', {})).rejects.toThrow('at least one field');
    expect(await inbox.erase(STRIPE, { planned: [] })).toBe(0);
    await inbox.replay(STRIPE, { planned: parts });

    setClock(49 * 3_600_000);
    await expect(inbox.replay(STRIPE, { planned: parts })).rejects.toThrow('Count again');
    await inbox.replay(STRIPE, { planned: (await inbox.plan('replay', STRIPE)).parts });
    const marks = await place.sql(`SELECT name FROM ${place.beside('marks')} WHERE name LIKE 'planned %'`);
    expect(marks).toHaveLength(2);
  });
});

test('an erasure that is stopped half way leaves nothing of the erased events in SQLite’s files', async () => {
  const place = sqlitePlace();
  const inbox = place.open();
  const results = Array.from({ length: 1100 }, (_, index) =>
    spektrEntry(`e${index}`, { note: `secret ${index + 1}.` }),
  );
  await route(inbox, { provider: 'spektr' })({ results });
  const { parts } = await inbox.plan('erase', { provider: 'spektr' });
  for (const part of parts.slice(0, 2)) await inbox.erase({ provider: 'spektr' }, { planned: [part] });
  const left = [...String(filesOf(place)).matchAll(/secret (\d+)\./g)].map(([, id]) => Number(id));
  expect(Math.min(...left)).toBe(1001);
});
