import { memoryStore, RetryLater } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { NEVER } from '../support/clock.js';
import { SECRET, spektr, spektrBatch } from '../support/founding-five.js';
import { send } from '../support/http.js';
import { watchChannel, watchWarnings } from '../support/outcomes.js';
import { reference } from '../support/reference-signers.js';

const { zendesk } = reference;
const answerOf = ({ status, headers }) => [status, headers['retry-after']];
const fail = (error) => () => Promise.reject(error);

describe.each(adapters)('$name', ({ start }) => {
  const startSpektr = (handler) =>
    start({ provider: 'spektr', secret: SECRET, store: memoryStore({ lease: NEVER }), on: { '*': handler } });

  test('RetryLater gives 503 with the longest wait, tells of no failure, and frees its events', async () => {
    const reports = [
      watchWarnings(),
      watchChannel('sealhook:handler-failure'),
      watchChannel('sealhook:refused'),
    ];
    const waits = [29.2, undefined, 10];
    const seen = [];
    const app = await startSpektr(({ id }) => {
      const wait = waits[seen.push(id) - 1];
      if (wait) throw new RetryLater(wait);
    });
    const post = async () => answerOf(await send(app.url, spektr(spektrBatch('a', 'b', 'c'))));
    expect([await post(), await post()]).toEqual([
      [503, '30'],
      [200, undefined],
    ]);
    expect(seen).toEqual(['a', 'b', 'c', 'a', 'c']);
    expect([...reports, app.faults, app.rejections].flat()).toEqual([]);
  });

  test.each([
    [0, '1'],
    [-5, '1'],
    [new Date(0), '1'],
    [1e30, '2147483647'],
  ])('RetryLater(%s) asks for %s s', async (when, wait) => {
    const app = await startSpektr(fail(new RetryLater(when)));
    expect(answerOf(await send(app.url, spektr(spektrBatch('a'))))).toEqual([503, wait]);
  });

  test('RetryLater does not hide the failure of another event in the batch', async () => {
    const app = await startSpektr(({ id }) =>
      Promise.reject(id === 'a' ? new RetryLater(9) : new Error('broken')),
    );
    expect((await send(app.url, spektr(spektrBatch('a', 'b')))).status).toBe(500);
    expect(app.faults).toHaveLength(1);
  });

  test('Zendesk gets an answer that it retries when a handler throws, and the app hears of it', async () => {
    const warnings = watchWarnings();
    const app = await start({ ...zendesk.options, on: { '*': fail(new Error('no database')) } });
    expect(answerOf(await send(app.url, zendesk.signed()))).toEqual([503, '5']);
    const heard = [...app.faults.map(({ cause }) => cause), ...warnings];
    expect(heard).toMatchObject([{ message: expect.stringContaining('no database') }]);
  });

  test('Zendesk gets the same when a function in the options throws', async () => {
    watchWarnings();
    const app = await start({ ...zendesk.options, eventId: ({ payload }) => payload.absent.id });
    expect(answerOf(await send(app.url, zendesk.signed()))).toEqual([503, '5']);
  });

  test('Zendesk is never asked to wait for longer than it will', async () => {
    const app = await start({ ...zendesk.options, on: { '*': fail(new RetryLater(600)) } });
    expect(answerOf(await send(app.url, zendesk.signed()))).toEqual([503, '59']);
  });
});
