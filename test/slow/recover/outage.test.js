import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { buildWorkProStandIn } from '../../recover/stand-ins/buildworkpro.js';
import { connect } from '../../recover/stand-ins/index.js';
import { API_KEY, minutesAgo, reply } from '../../recover/stand-ins/server.js';
import { stripeStandIn } from '../../recover/stand-ins/stripe.js';
import { send } from '../../support/http.js';
import { countsBecome, inboxKinds, SECRET, sqlitePlace, temporaryPath } from '../../support/inboxes.js';

const MIB = 2 ** 20;

/** Starts an instance, and sends the vendor's deliveries to it. */
async function startApp(place, vendor, options) {
  const settings = { place: place.config, vendor: vendor.origin, key: API_KEY, secret: SECRET, ...options };
  const child = fork(join(import.meta.dirname, 'app.js'), [JSON.stringify(settings)], {
    execArgv: ['--expose-gc', '--max-old-space-size=96', '--no-warnings'],
  });
  const exited = once(child, 'exit');
  const kill = () => {
    child.kill('SIGKILL');
    return exited;
  };
  onTestFinished(kill);
  const [port] = await Promise.race([
    once(child, 'message'),
    exited.then(() => expect.unreachable('It ended')),
  ]);
  const url = `http://127.0.0.1:${port}/`;
  vendor.app = async (request) => (await send(url, request)).status;
  return { url, kill };
}

describe.each(inboxKinds)('on $name', ({ place }) => {
  test('500 events from an outage are each handled once, and one of two instances asks for them', async () => {
    const [here, vendor, ledger] = [await place(), await stripeStandIn(), temporaryPath('ledger')];
    const before = await startApp(here, vendor, { ledger });
    const first = vendor.add({ at: minutesAgo(5000) });
    expect(await vendor.send(first)).toBe(200);
    const inbox = here.open({ create: false });
    await countsBecome(inbox, { done: 1 });

    await before.kill();
    vendor.app = undefined;
    const missed = Array.from({ length: 500 }, (_, index) => vendor.add({ at: minutesAgo(4990 - index) }));
    for (const event of missed) await vendor.send(event);

    await Promise.all([1, 2].map(() => startApp(here, vendor, { ledger, recovers: true })));
    await countsBecome(inbox, { done: 501 }, { interval: 200, timeout: 240_000 });
    // Someone also resends a few by hand.
    for (const event of missed.slice(0, 20)) expect(await vendor.send(event)).toBe(200);
    await countsBecome(inbox, { done: 501 });

    const handled = readFileSync(ledger, 'utf8').trim().split('\n');
    expect(handled.sort()).toEqual([first, ...missed].map(({ id }) => id).sort());
    const askers = vendor.requests.map(({ headers }) => /instance_\d+/.exec(headers['user-agent'])[0]);
    expect(new Set(askers).size).toBe(1);
    expect(vendor.requests.filter((request) => !vendor.isList(request))).toHaveLength(1);
    expect(await inbox.health()).toMatchObject({ ok: true, problems: [] });
  });

  test('a pass over 100,000 events keeps its memory flat, while deliveries are accepted', async ({
    annotate,
  }) => {
    const [here, vendor] = [await place(), await stripeStandIn()];
    const { url } = await startApp(here, vendor);
    const known = vendor.add({ at: minutesAgo(60) });
    await vendor.send(known);

    const PAGES = 1000;
    const [heaps, statuses] = [[], []];
    // Made as they are asked for.
    const created = known.body.created + 600;
    const made = (index) => ({
      ...known.body,
      created,
      id: `evt_made_${index}`,
      description: 'x'.repeat(200),
    });
    async function answerPage(after, res) {
      const page = after === null ? 0 : (Number(after.split('_').at(-1)) + 1) / 100;
      if (page % 100 === 99) heaps.push((await send(`${url}heap`, { method: 'GET' })).json);
      const data = Array.from({ length: 100 }, (_, index) => made(page * 100 + index));
      reply(res, 200, { data: page === 0 ? [known.body, ...data] : data, has_more: page < PAGES - 1 });
      return page;
    }
    // Every tenth page is sent along with a delivery, and the next is held until that has been answered.
    let delivered;
    vendor.fault = (request, res) =>
      vendor.isList(request) &&
      request.query.get('created[lte]') >= created &&
      Promise.resolve(delivered).then(async () => {
        const page = await answerPage(request.query.get('starting_after'), res);
        if (page % 10 !== 9) return;
        delivered = vendor.send(vendor.add({ at: new Date() })).then((status) => statuses.push(status));
      });

    const { json } = await send(`${url}recover`);
    await delivered;
    expect(json).toEqual({ checked: 100_001, missed: 100_000 });
    expect(statuses).toEqual(Array(100).fill(200));
    expect((await here.open({ create: false }).counts()).pending).toBe(100_101);
    await annotate(
      `Heap every 10,000 events, in MiB: ${heaps.map((bytes) => (bytes / MIB).toFixed(1)).join(', ')}`,
    );
    // A pass remembers up to 50,000 ids, so the heap rises and falls within each half.
    expect(Math.max(...heaps.slice(5)) - Math.max(...heaps.slice(0, 5))).toBeLessThan(2 * MIB);
  });
});

test('a broken route gets far fewer replays than the twenty for which BuildWorkPro would disable it', async () => {
  const [vendor, inbox] = [await buildWorkProStandIn(), sqlitePlace().open()];
  connect(vendor, inbox);
  await vendor.send(vendor.add({ at: minutesAgo(60) }));
  for (let count = 0; count < 30; count++) vendor.add();
  vendor.app = () => 401;
  await inbox.work({ provider: 'buildworkpro', on: { '*'() {} }, recover: vendor.source() });
  await expect.poll(() => vendor.posts()).toHaveLength(5);
  // Time enough for two more.
  await sleep(2500);
  expect(vendor.posts()).toHaveLength(5);
});
