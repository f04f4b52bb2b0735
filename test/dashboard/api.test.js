import { RetryLater } from '@sealhook/core';
import { toJson } from '@sealhook/dashboard/internal';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FILLED, fill } from '../support/filled-inbox.js';
import {
  countsBecome,
  inboxKinds,
  route,
  spektrEntry,
  sqlitePlace,
  stripeEvent,
} from '../support/inboxes.js';
import { apps, contentsOf, serveApp } from './support/apps.js';

const serve = (inbox, options) => serveApp(apps[1], { inbox, ...options });
const sum = (counts) => counts.reduce((total, count) => total + count);
const idsIn = ({ json }) => json.records.map(({ eventId }) => eventId);

/** The inbox, with a list of the calls that are made on it. */
function watched(inbox) {
  const calls = [];
  const watch = (name) => [
    name,
    (...given) => {
      calls.push(name);
      return inbox[name](...given);
    },
  ];
  return { calls, inbox: { ...inbox, ...Object.fromEntries(['list', 'get', 'counts'].map(watch)) } };
}

describe.each(inboxKinds)('on $name', ({ place }) => {
  test('gives health’s problems, by the limits that it was given, and the counts', async () => {
    const inbox = await fill(await place());
    const codesFor = async (options) => {
      const { json } = await (await serve(inbox, options)).get('api/overview');
      expect(json).toMatchObject({ ok: false, canChange: true, counts: FILLED, hasMoreDone: false });
      return json.problems.map(({ code, provider }) => `${code} ${provider}`).sort();
    };
    expect(await codesFor()).toEqual(['dead stripe']);
    await expect
      .poll(() => codesFor({ maxWait: 0.001, maxSilence: { stripe: 0.001 } }))
      .toEqual(['dead stripe', 'silent stripe', 'stalled hopae']);
  });

  test('searches, lists a subject, and erases what a search finds', async () => {
    const inbox = (await place()).open();
    const about = (id, object) => route(inbox)(stripeEvent(id, { data: { object } }));
    await about('evt_1', { id: 'in_1', note: '100% sure' });
    await about('evt_2', { id: 'in_2', note: '100 and sure' });
    await about('evt_3', { id: 'in_1' });
    const { get, post } = await serve(inbox);
    const subject = encodeURIComponent((await get('api/event?id=1')).json.subject);
    expect(idsIn(await get(`api/events?subject=${subject}`))).toEqual(['evt_3', 'evt_1']);
    expect(idsIn(await get('api/events?search=evt_2'))).toEqual(['evt_2']);
    expect((await get('api/matching?search=100%25+sure')).json).toEqual({ pending: 1 });
    expect((await post('api/erase-matching?search=100%25+sure')).json).toEqual({ erased: 1 });
    expect((await get('api/event?id=1')).json).toMatchObject({
      isErased: true,
      isPayloadKept: false,
      subject: null,
    });
    expect(await post('api/replay-event?id=1')).toMatchObject({
      status: 400,
      text: 'event 1 has been erased',
    });
    expect((await get('api/event?id=2')).json.payload).toContain('100 and sure');
  });

  test('says when an event runs next, why it waits, and what caused each failure', async () => {
    const inbox = (await place()).open();
    await route(inbox)(stripeEvent('evt_failing'));
    await route(inbox)(stripeEvent('evt_early', { type: 'invoice.sent' }));
    const { get } = await serve(inbox);
    const event = async (id) => (await get(`api/event?id=${id}`)).json;
    expect(await event(1)).toMatchObject({ waitsFor: 'worker', history: [] });
    const cause = Object.assign(new Error('refused'), { code: 'ECONNREFUSED' });
    const on = {
      'invoice.paid': () => Promise.reject(new TypeError('fetch failed', { cause })),
      'invoice.sent': () => Promise.reject(new RetryLater(3600)),
    };
    await inbox.work({ provider: 'stripe', backoff: 3600, on });
    await expect.poll(() => event(2)).toMatchObject({ waitsFor: 'later' });
    await expect.poll(() => event(1)).toMatchObject({ waitsFor: 'retry' });
    const { dueAt, history } = await event(1);
    expect(Date.parse(dueAt)).toBeGreaterThan(Date.now());
    expect(history).toMatchObject([
      {
        duration: expect.any(Number),
        causes: [
          { name: 'TypeError', message: 'fetch failed', stack: expect.stringContaining('api.test.js') },
          { message: 'refused', code: 'ECONNREFUSED' },
        ],
      },
    ]);
  });
});

test('charts a day’s arrivals and failures by provider, each in its hour', async () => {
  const place = sqlitePlace();
  const inbox = await fill(place);
  await place.sql('UPDATE events SET received_at = received_at - 5.5 * 3600000 WHERE id = 2');
  await place.sql('UPDATE events SET received_at = received_at - 25 * 3600000 WHERE id = 1');
  const { json } = await (await serve(inbox)).get('api/activity');
  const bars = (counts) => Object.assign(Array(24).fill(0), counts);
  expect(Date.parse(json.to) - Date.parse(json.from)).toBe(24 * 3_600_000);
  expect(json.providers).toEqual([
    { provider: 'hopae', arrived: bars({ 23: 1 }), failed: bars() },
    { provider: 'stripe', arrived: bars({ 18: 1, 23: 2 }), failed: bars({ 18: 1, 23: 1 }) },
  ]);
});

test('reads a bounded part of a large inbox, shares that between pages, and says what it covers', async () => {
  const place = sqlitePlace();
  const { inbox, calls } = watched(place.open());
  for (let batch = 0; batch < 12; batch++) {
    const results = Array.from({ length: 500 }, (_, index) => spektrEntry(`e${batch}-${index}`));
    await route(inbox, { provider: 'spektr' })({ results });
  }
  const now = Date.now();
  await place.sql(`UPDATE events SET state = 'done', received_at = ${now} - (6000 - id) * 1000`);
  vi.useFakeTimers({ toFake: ['Date'], now });
  onTestFinished(() => vi.useRealTimers());
  const { get } = await serve(inbox);
  const look = () =>
    Promise.all(['activity', 'overview', 'events?counts=no'].map((name) => get(`api/${name}`)));

  const [activity, overview] = (await look()).map(({ json }) => json);
  expect(sum(activity.providers[0].arrived)).toBe(5000);
  expect(now - Date.parse(activity.from)).toBe(4_999_000);
  expect(overview).toMatchObject({ counts: { done: 1000 }, hasMoreDone: true });
  expect(calls.splice(0)).toEqual(Array(7).fill('list'));
  await look();
  expect(calls.splice(0)).toEqual(['list']);
  vi.setSystemTime(now + 61_000);
  await look();
  expect(calls).toHaveLength(7);
});

test('changes nothing for a filter that is missing, empty, misspelt or given twice', async () => {
  const inbox = await fill(sqlitePlace());
  const before = await contentsOf(inbox);
  const { post } = await serve(inbox);
  for (const query of ['', 'search=', 'state=dead&serch=x', 'state=dead&state=done', 'cursor=1-1', 'id=2']) {
    for (const change of ['replay', 'erase']) {
      expect((await post(`api/${change}-matching?${query}`)).status, query).toBe(400);
    }
  }
  expect((await post('api/erase-event?state=dead')).status).toBe(400);
  expect(await contentsOf(inbox)).toEqual(before);
});

test('still gives the page and the problem when the inbox cannot be read', async () => {
  const inbox = sqlitePlace().open();
  const { get } = await serve(inbox);
  await countsBecome(inbox, {});
  await inbox.close();
  expect((await get('')).status).toBe(200);
  expect((await get('api/overview')).json).toMatchObject({ ok: false, problems: [{ code: 'unavailable' }] });
  expect(await get('api/events')).toMatchObject({ status: 503, text: 'the inbox is closed' });
});

test('shows a payload that is nested 500 deep in about its own length', async () => {
  const inbox = sqlitePlace().open();
  const body = `{"id":"evt_deep","type":"a","data":${'['.repeat(500)}${Array(25_000).fill(1)}${']'.repeat(500)}}`;
  expect(await route(inbox)(body)).toBe(200);
  const { json } = await (await serve(inbox)).get('api/event?id=1');
  expect(json.payload.replace(/\s/g, '')).toBe(body);
  expect(json.payload.length).toBeLessThan(body.length + 1000);
});

test('lays out shallow JSON exactly as JSON.stringify does', () => {
  const punctuation = fc.string({ unit: fc.constantFrom(...'{}[],:"\\ a\n') });
  const value = fc.oneof(fc.jsonValue({ maxDepth: 6 }), fc.dictionary(punctuation, fc.array(punctuation)));
  fc.assert(
    fc.property(value, (given) => {
      expect(toJson(given)).toBe(JSON.stringify(given, null, 2));
    }),
    { seed: 20, numRuns: 300 },
  );
});
