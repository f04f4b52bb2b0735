import { createHash } from 'node:crypto';
import { createVerifier, memoryStore } from '@sealhook/core';
import { describe, expect, test, vi } from 'vitest';
import {
  hmacHex,
  hopae,
  hopaeEvent,
  nowSeconds,
  SECRET,
  spektr,
  spektrBatch,
} from '../support/founding-five.js';
import { deferred } from '../support/http.js';
import { codeOf, useFakeTimers, watchWarnings } from '../support/outcomes.js';
import { recorded } from '../support/recorded.js';

const verifierFor = (provider, options) =>
  createVerifier({ provider, secret: SECRET, store: memoryStore(), ...options });
const batch = (...ids) => spektr(spektrBatch(...ids));
const sha256 = (content) => createHash('sha256').update(content).digest('base64url');
const fail = () => Promise.reject(new Error('failed'));

/** Handles each request in turn, and gives the ids that reached the handler each time. */
async function handled(verifier, ...requests) {
  const all = [];
  for (const request of requests) {
    const ids = [];
    await verifier.handle(request, ({ events }) => ids.push(...events.map(({ id }) => id)));
    all.push(ids);
  }
  return all;
}

test('leaves out events that are done, and repeats inside a batch', async () => {
  const result = await handled(verifierFor('spektr'), batch('a', 'b', 'a'), batch('b', 'c'), batch('c', 'a'));
  expect(result).toEqual([['a', 'b'], ['c'], []]);
});

test('handle releases when the handler throws', async () => {
  const verifier = verifierFor('spektr');
  await expect(verifier.handle(batch('a'), fail)).rejects.toThrow('failed');
  expect(await handled(verifier, batch('a'), batch('a'))).toEqual([['a'], []]);
});

test('a batch that overlaps a running one claims nothing', async () => {
  const verifier = verifierFor('spektr');
  await verifier.verify(batch('b'));
  expect(await codeOf(verifier.verify(batch('a', 'b')))).toBe('in_progress');
  expect(await handled(verifier, batch('a'))).toEqual([['a']]);
});

test('an event that failed under each stays undone even if the handler swallows the error', async () => {
  const verifier = verifierFor('spektr');
  await verifier.handle(batch('a', 'b'), ({ each }) =>
    each(({ id }) => id === 'a' && fail()).catch(() => {}),
  );
  expect(await handled(verifier, batch('a', 'b'))).toEqual([['a']]);
});

test('each commits an event before it starts the next', async () => {
  const store = recorded(memoryStore());
  const delivery = await verifierFor('spektr', { store }).verify(batch('a', 'b'));
  await delivery.each(({ id }) => store.calls.push(['handle', id]));
  expect(store.calls.join(' ')).toBe('claim,i:a,i:b handle,a commit,i:a handle,b commit,i:b');
});

test('a second each is refused, because the first has marked the events done', async () => {
  const delivery = await verifierFor('spektr').verify(batch('a'));
  await delivery.each(() => {});
  await expect(delivery.each(() => {})).rejects.toThrow('each() can run only once');
});

test('a success reported while each still runs commits nothing that then fails', async () => {
  const [verifier, gate] = [verifierFor('spektr'), deferred()];
  const delivery = await verifier.verify(batch('a', 'b'));
  const running = delivery.each(({ id }) => (id === 'a' ? gate.promise : undefined));
  await delivery.settle(true);
  gate.reject(new Error('failed'));
  await expect(running).rejects.toThrow('1 of 2 events failed');
  expect(await handled(verifier, batch('a', 'b'))).toEqual([['a']]);
});

test('a forged request claims nothing', async () => {
  const store = recorded(memoryStore());
  await codeOf(verifierFor('spektr', { store }).verify(spektr(spektrBatch('a'), { secret: 'another' })));
  expect(store.calls).toEqual([]);
});

test('ids that JSON would round to one number are two events', async () => {
  const request = spektr('{"results":[{"id":9007199254740992},{"id":9007199254740993}]}');
  expect(await handled(verifierFor('spektr'), request, request)).toEqual([[undefined, undefined], []]);
  const parse = (text) => JSON.parse(text.replace(/\d{16,}/g, '"$&"'));
  expect(await handled(verifierFor('spektr', { parse }), request)).toEqual([
    ['9007199254740992', '9007199254740993'],
  ]);
});

test.each([undefined, '', '  ', null, 1.5, {}])(
  'with the id %j, only an exact replay is absorbed',
  async (eventId) => {
    const body = JSON.stringify({ eventId });
    const [first, later] = [hopae(body, { ts: nowSeconds() - 9 }), hopae(body)];
    expect(await handled(verifierFor('hopae'), first, first, later)).toEqual([[undefined], [], [undefined]]);
  },
);

test('without an id or a signed time, nothing is absorbed', async () => {
  const request = { headers: { 'x-signature': hmacHex(SECRET, '{}') }, body: '{}' };
  expect(await handled(verifierFor('lemonsqueezy'), request, request)).toEqual([[undefined], [undefined]]);
});

test('eventId overrides the id', async () => {
  const verifier = verifierFor('hopae', { eventId: ({ payload }) => payload.data.order });
  const requests = [
    hopaeEvent('a', { order: 1 }),
    hopaeEvent('b', { order: 1 }),
    hopaeEvent('a', { order: 2 }),
  ];
  expect(await handled(verifier, ...requests.map((body) => hopae(body)))).toEqual([['1'], [], ['2']]);
});

describe('eventId, where the provider has an unsigned id', () => {
  const github = (body, id) => ({
    headers: { 'x-hub-signature-256': `sha256=${hmacHex(SECRET, body)}`, 'x-github-delivery': id },
    body,
  });

  test('suppresses no other event if it builds on that id', async () => {
    const verifier = verifierFor('github', { eventId: ({ id }) => `gh-${id}` });
    const requests = [github('{"n":1}', 'x'), github('{"n":2}', 'x'), github('{"n":2}', 'x')];
    expect(await handled(verifier, ...requests)).toEqual([['gh-x'], ['gh-x'], []]);
  });

  test('stops a replay with an edited header if it uses the payload alone', async () => {
    const verifier = verifierFor('github', { eventId: ({ payload }) => payload.n });
    expect(await handled(verifier, github('{"n":1}', 'x'), github('{"n":1}', 'y'))).toEqual([['1'], []]);
  });
});

test.each(['eventId', 'parse'])('an async %s is an error that names it', async (name) => {
  const verifier = verifierFor('spektr', { [name]: async () => 'a' });
  await expect(verifier.verify(batch('a'))).rejects.toThrow(`"${name}"`);
});

test('an unsigned id absorbs a retry with a new time, and suppresses no other event', async () => {
  const linear = (title, age) => {
    const body = JSON.stringify({ title, webhookTimestamp: Date.now() - age });
    return { headers: { 'linear-signature': hmacHex(SECRET, body), 'linear-delivery': 'same' }, body };
  };
  const result = await handled(
    verifierFor('linear'),
    linear('one', 9000),
    linear('one', 0),
    linear('two', 0),
  );
  expect(result).toEqual([['same'], [], ['same']]);
});

test('keys keep format 1', async () => {
  const batches = [];
  const store = recorded(memoryStore(), { commit: ({ group, keys }) => void batches.push([group, ...keys]) });
  const ts = nowSeconds();
  const github = { 'x-hub-signature-256': `sha256=${hmacHex(SECRET, '{}')}`, 'x-github-delivery': 'd-1' };
  await handled(verifierFor('spektr', { store }), batch('evt_1', 'a:b', 'x'.repeat(101)));
  await handled(verifierFor('hopae', { store, scope: 'acme' }), hopae('{}', { ts }));
  await handled(verifierFor('github', { store, scope: () => 'a b' }), { headers: github, body: '{}' });
  const hashed = (text) => `~${sha256(Buffer.from(text, 'utf16le'))}`;
  expect(batches).toEqual([
    ['spektr:', 'i:evt_1', `i:${hashed('a:b')}`, `i:${hashed('x'.repeat(101))}`],
    ['hopae:acme', `d:${sha256(`${ts}.{}`)}:0`],
    [`github:${hashed('a b')}`, `u:d-1:${sha256('{}')}`],
  ]);
});

describe('scope', () => {
  test('is required with a secret function', () => {
    expect(() => verifierFor('hopae', { secret: () => SECRET })).toThrow('"scope" is required');
  });

  test('is required for a second route with the same provider and store', async () => {
    const store = memoryStore();
    const first = verifierFor('spektr', { store });
    verifierFor('hopae', { store });
    expect(() => verifierFor('spektr', { store, secret: 'another' })).toThrow('"scope" is required');
    const second = verifierFor('spektr', { store, scope: 'audit' });
    expect([await handled(first, batch('a')), await handled(second, batch('a'))]).toEqual([[['a']], [['a']]]);
  });

  test.each([() => undefined, () => '', fail])('that is not found gives 503', async (scope) => {
    expect(await codeOf(verifierFor('spektr', { scope }).verify(batch('a')))).toBe('store_unavailable');
  });
});

test('renews a claim for 15 minutes, and then lets it run out', async () => {
  useFakeTimers();
  const verifier = verifierFor('spektr');
  await verifier.verify(batch('a'));
  await vi.advanceTimersByTimeAsync(15 * 60_000);
  expect(await codeOf(verifier.verify(batch('a')))).toBe('in_progress');
  await vi.advanceTimersByTimeAsync(30_000);
  expect(await handled(verifier, batch('a'))).toEqual([['a']]);
  expect(vi.getTimerCount()).toBe(0);
});

test('releases a claim that lands after its timeout', async () => {
  const [inner, slow] = [memoryStore(), deferred()];
  const store = recorded(inner, {
    timeout: 0.02,
    claim: (claimed) => slow.promise.then(() => inner.claim(claimed)),
  });
  const verifier = verifierFor('spektr', { store });
  expect(await codeOf(verifier.verify(batch('a')))).toBe('store_unavailable');
  slow.resolve();
  await expect.poll(() => store.calls.at(-1)).toEqual(['release', 'i:a']);
  expect(await handled(verifier, batch('a'))).toEqual([['a']]);
});

test('reports a commit that fails, and still succeeds', async () => {
  const warnings = watchWarnings();
  const verifier = verifierFor('spektr', { store: { ...memoryStore(), commit: fail } });
  expect(await verifier.handle(batch('a', 'b'), ({ each }) => each(() => {}))).toMatchObject({ status: 200 });
  expect(warnings).toEqual([
    { code: 'SEALHOOK_STORE_COMMIT', message: expect.stringContaining('handled twice') },
  ]);
});
