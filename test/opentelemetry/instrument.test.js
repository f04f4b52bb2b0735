import { execFile } from 'node:child_process';
import { channel } from 'node:diagnostics_channel';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { createVerifier, memoryStore, PermanentError, RetryLater } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { instrument } from '@sealhook/opentelemetry';
import { expect, onTestFinished, test, vi } from 'vitest';
import { countsBecome, inboxKinds, route, SECRET, sqlitePlace, stripeEvent } from '../support/inboxes.js';
import { startSdk } from './sdk.js';

function setUp(options) {
  const sdk = startSdk();
  const undo = instrument(options);
  onTestFinished(() => {
    undo();
    return sdk.stop();
  });
  /** The values of one metric, by one of its labels. */
  async function by(name, label) {
    const series = (await sdk.series()).filter((each) => each.name === name);
    return Object.fromEntries(series.map(({ labels, value }) => [labels[label], value.count ?? value]));
  }
  const attempts = (count) =>
    expect
      .poll(() => sdk.spans('process stripe'))
      .toHaveLength(count)
      .then(() => sdk.spans('process stripe'));
  return { sdk, undo, by, attempts };
}

const inSpan = (name, work) =>
  trace
    .getTracer('app')
    .startActiveSpan(name, (span) => Promise.resolve(work(span)).finally(() => span.end()));

test.each(inboxKinds)(
  'each attempt is linked to the request that another process stored, on $name',
  async ({ place }) => {
    const where = await place();
    const inbox = where.open();
    const hook = vi.spyOn(inbox, 'trace');
    const { sdk, attempts } = setUp({ inbox });
    const around = vi.spyOn(hook.mock.calls[0][0], 'around');
    const script = join(import.meta.dirname, 'receiver.js');
    const { stdout } = await promisify(execFile)(process.execPath, [script, JSON.stringify(where.config)]);
    const request = JSON.parse(stdout);

    async function handler(_event, { attempt }) {
      await new Promise(setImmediate);
      await inSpan('query', () => {});
      if (attempt === 1) throw new RangeError('The ledger is closed');
    }
    await inSpan('start-up', () => inbox.work({ provider: 'stripe', backoff: 0.01, on: { '*': handler } }));

    const [first, second] = await attempts(2);
    // The request had baggage and a trace state too.
    expect(around.mock.calls[0][0].carrier).toEqual({
      traceparent: `00-${request.traceId}-${request.spanId}-01`,
    });
    for (const [index, span] of [first, second].entries()) {
      expect(span).toMatchObject({
        kind: SpanKind.CONSUMER,
        parentSpanContext: undefined,
        links: [{ context: request }],
      });
      expect(span.attributes).toMatchObject({
        'messaging.system': 'sealhook',
        'messaging.operation.type': 'process',
        'messaging.destination.name': 'stripe',
        'messaging.message.id': 'evt_1',
        'sealhook.event.type': 'invoice.paid',
        'sealhook.attempt': index + 1,
      });
      expect(sdk.spans('query')[index].parentSpanContext.spanId).toBe(span.spanContext().spanId);
    }
    expect(first).toMatchObject({
      status: { code: SpanStatusCode.ERROR, message: 'The ledger is closed' },
      attributes: { 'sealhook.outcome': 'retry', 'error.type': 'RangeError' },
      events: [{ name: 'exception' }],
    });
    expect(second).toMatchObject({
      status: { code: SpanStatusCode.UNSET },
      attributes: { 'sealhook.outcome': 'done' },
    });
  },
);

test.each(inboxKinds)('requests that share a write keep their own links, on $name', async ({ place }) => {
  const inbox = (await place()).open();
  const { attempts } = setUp({ inbox });
  const deliver = route(inbox);
  const sent = ['a', 'b', 'c', 'd'].map((id) =>
    inSpan('POST', (span) => deliver(stripeEvent(id)).then(() => [id, [span.spanContext().spanId]])),
  );
  const expected = { ...Object.fromEntries(await Promise.all(sent)), untraced: [] };
  await deliver(stripeEvent('untraced'));
  await inbox.work({ provider: 'stripe', on: { '*'() {} } });
  const links = (await attempts(5)).map(({ attributes, links }) => [
    attributes['messaging.message.id'],
    links.map(({ context }) => context.spanId),
  ]);
  expect(Object.fromEntries(links)).toEqual(expected);
});

test('counts deliveries, events and attempts, with no label that a request chose', async () => {
  const inbox = sqlitePlace().open();
  const { sdk, by, attempts } = setUp({ inbox });
  const deliver = route(inbox, { scope: 'chosen_scope' });
  const on = {
    chosen_ok() {},
    chosen_early: () => Promise.reject(new RetryLater(3600)),
    chosen_bad: ({ id }) => Promise.reject(Object.assign(new PermanentError(id), { name: id, code: id })),
  };
  for (const type of [...Object.keys(on), 'chosen_ok']) await deliver({ id: type, type });
  await deliver(
    { id: 'chosen_forged' },
    { 'stripe-signature': `t=${Math.floor(Date.now() / 1000)},v1=${'0'.repeat(64)}` },
  );
  await inbox.work({ provider: 'stripe', on });
  const postponed = (await attempts(3)).find(
    ({ attributes }) => attributes['sealhook.outcome'] === 'postponed',
  );
  expect(postponed.status.code).toBe(SpanStatusCode.UNSET);

  expect(await by('sealhook.deliveries', 'sealhook.outcome')).toMatchObject({ refused: 1 });
  expect(await by('sealhook.delivery.duration', 'error.type')).toMatchObject({ signature_mismatch: 1 });
  expect(await by('sealhook.events', 'sealhook.outcome')).toEqual({
    verified: 3,
    duplicate: 1,
    handler_failed: 1,
    dead: 1,
  });
  expect(await by('messaging.client.consumed.messages', 'messaging.destination.name')).toEqual({ stripe: 3 });
  expect(await by('messaging.process.duration', 'sealhook.outcome')).toEqual({
    done: 1,
    postponed: 1,
    dead: 1,
  });
  expect(await by('messaging.process.duration', 'error.type')).toMatchObject({ PermanentError: 1 });
  expect(await by('sealhook.inbox.wait.duration', 'messaging.destination.name')).toEqual({ stripe: 3 });
  expect(JSON.stringify(await sdk.series())).not.toContain('chosen_');
});

test('counts a missed event', async () => {
  const inbox = sqlitePlace().open();
  const { by } = setUp({ inbox });
  await route(inbox)(stripeEvent('came'));
  const listed = (id, minutes) => ({
    id,
    at: new Date(Date.now() - minutes * 60_000),
    payload: stripeEvent(id),
  });
  const list = async () => ({ events: [listed('missed', 10), listed('came', 20)] });
  await inbox.recover({ provider: 'stripe', window: 86_400, list });
  expect(await by('sealhook.events', 'sealhook.outcome')).toMatchObject({ missed: 1 });
});

test('the gauges follow the backlog and the problems, down to zero', async () => {
  const inbox = sqlitePlace().open();
  const { by } = setUp({ inbox, health: { maxWait: 0.001 } });
  for (const id of ['a', 'b']) await route(inbox)(stripeEvent(id));
  await expect.poll(() => by('sealhook.inbox.problems', 'sealhook.problem')).toEqual({ stalled: 1 });
  expect(await by('sealhook.inbox.ok', 'messaging.system')).toEqual({ sealhook: 0 });
  expect(await by('sealhook.inbox.backlog', 'sealhook.state')).toEqual({
    pending: 2,
    running: 0,
    dead: 0,
    unhandled: 0,
  });
  for (const name of ['oldest_due', 'last_received']) {
    expect((await by(`sealhook.inbox.${name}.age`, 'messaging.destination.name')).stripe).toBeGreaterThan(0);
  }

  await inbox.remove({ state: 'pending' });
  expect(await by('sealhook.inbox.problems', 'sealhook.problem')).toEqual({ stalled: 0 });
  expect(await by('sealhook.inbox.ok', 'messaging.system')).toEqual({ sealhook: 1 });
  expect(await by('sealhook.inbox.backlog', 'sealhook.state')).toMatchObject({ pending: 0 });
  expect(await by('sealhook.inbox.oldest_due.age', 'messaging.destination.name')).toEqual({ stripe: 0 });
});

test('an inbox that cannot be read is a problem, and not an empty backlog', async () => {
  const inbox = sqlitePlace().open();
  const { by } = setUp({ inbox });
  await route(inbox)(stripeEvent('a'));
  expect(await by('sealhook.inbox.backlog', 'sealhook.state')).toMatchObject({ pending: 1 });
  await inbox.close();
  expect(await route(inbox)(stripeEvent('b'))).toBe(503);
  expect(await by('sealhook.inbox.problems', 'sealhook.problem')).toEqual({ unavailable: 1 });
  expect((await by('sealhook.inbox.backlog', 'sealhook.state')).pending).not.toBe(0);
  expect(await by('sealhook.store.failures', 'sealhook.operation')).toEqual({ accept: 1 });
});

test('two inboxes are told apart, and each delivery is counted once', async () => {
  const [eu, us] = [sqlitePlace().open(), sqlitePlace().open()];
  const { by, undo } = setUp({ inbox: eu, name: 'eu' });
  onTestFinished(instrument({ inbox: us, name: 'us' }));
  await route(eu)(stripeEvent('a'));
  expect(await by('sealhook.inbox.ok', 'sealhook.inbox.name')).toEqual({ eu: 1, us: 1 });
  undo();
  undo();
  await route(us)(stripeEvent('b'));
  expect(await by('sealhook.deliveries', 'sealhook.outcome')).toEqual({ verified: 2 });
});

test('counts a route that has no inbox', async () => {
  const { by } = setUp();
  const options = { provider: 'stripe', secret: SECRET };
  const verifier = createVerifier({ ...options, store: memoryStore(), on: { 'charge.failed'() {} } });
  await verifier.handle(sign({ ...options, body: stripeEvent('a') }));
  expect(await by('sealhook.events', 'sealhook.outcome')).toMatchObject({ unhandled: 1 });
});

test('what it gives undoes all of it', async () => {
  const inbox = sqlitePlace().open();
  const { sdk, undo } = setUp({ inbox });
  undo();
  await route(inbox)(stripeEvent('a'));
  await inbox.work({ provider: 'stripe', on: { '*'() {} } });
  await countsBecome(inbox, { done: 1 });
  expect([sdk.spans('process stripe'), await sdk.series()]).toEqual([[], []]);
  expect(channel('sealhook:verified').hasSubscribers).toBe(false);
});

test('events are handled as usual when no SDK is registered', async () => {
  const inbox = sqlitePlace().open();
  onTestFinished(instrument({ inbox }));
  await route(inbox)(stripeEvent('a'));
  await inbox.work({ provider: 'stripe', on: { '*'() {} } });
  await countsBecome(inbox, { done: 1 });
});

test.each([{ inbox: {} }, { inbox: null }, { name: 7 }, { inboxes: [] }])(
  '%j is refused by name',
  (options) => {
    expect(() => instrument(options)).toThrow(`sealhook: "${Object.keys(options)[0]}"`);
  },
);
