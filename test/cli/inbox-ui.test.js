import http from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sealhookInProcess, serveInProcess } from '../support/cli-in-process.js';
import { FILLED, fill, flagsFor } from '../support/filled-inbox.js';
import { listen, send } from '../support/http.js';
import { postgresPlace, route, sqlitePlace, stripeEvent } from '../support/inboxes.js';

// What the page does in a browser is in slow/page/browsing.test.js.

const READS = ['', 'main.js', 'api/events', 'api/event?id=2', 'api/matching?state=dead'];
const WRITES = ['api/replay-event?id=2', 'api/replay-matching?state=dead'];

async function start(place = sqlitePlace(), flags = flagsFor(place)) {
  const inbox = await fill(place);
  const ui = await serveInProcess(['inbox', 'ui', ...flags]);
  const { origin, port, pathname } = new URL(ui.url);
  const get = (name, headers, base = ui.url) => send(base + name, { method: 'GET', headers });
  const post = (name, headers = { origin }, base = ui.url) => send(base + name, { headers });

  async function expectAllRefused(headers, base) {
    for (const name of READS) expect((await get(name, headers, base)).status, name).toBe(403);
    for (const name of WRITES)
      expect((await post(name, { origin, ...headers }, base)).status, name).toBe(403);
    expect(await inbox.counts()).toEqual(FILLED);
  }
  return { ...ui, inbox, origin, port, token: pathname.slice(1, -1), get, post, expectAllRefused };
}

test('answers the page itself, under either name of this machine', async () => {
  const { get, post, port, inbox } = await start();
  for (const name of READS) expect((await get(name)).status).toBe(200);
  expect((await post(WRITES[0])).json).toEqual({ replayed: 1 });
  const host = `localhost:${port}`;
  expect((await post(WRITES[1], { host, origin: `http://${host}` })).json).toEqual({ replayed: 1 });
  expect(await inbox.counts()).toEqual({ ...FILLED, dead: 0, pending: 3 });
});

test('refuses everything without the whole token', async () => {
  const { origin, token, expectAllRefused } = await start();
  const lastChanged = token.slice(0, -1) + (token.endsWith('0') ? '1' : '0');
  await expectAllRefused({}, `${origin}/`);
  for (const wrong of ['', token.slice(0, -1), `${token}0`, lastChanged]) {
    await expectAllRefused({}, `${origin}/${wrong}/`);
  }
});

test('makes a new token each time', async () => {
  const first = await start();
  await first.stop();
  expect(first.token).toMatch(/^[0-9a-f]{48}$/);
  expect((await start()).token).not.toBe(first.token);
});

test('takes an earlier run’s token only for the same inbox', async () => {
  const place = sqlitePlace();
  const first = await start(place);
  await first.stop();
  const statusIn = async (ui) => {
    const { status } = await send(`${new URL(ui.url).origin}/${first.token}/api/events`, { method: 'GET' });
    return ui.stop().then(() => status);
  };
  expect(await statusIn(await start())).toBe(403);
  expect(await statusIn(await serveInProcess(['inbox', 'ui', ...flagsFor(place)]))).toBe(200);
});

test('takes an earlier run’s token from no other user, where the system says whose a connection is', async () => {
  const place = sqlitePlace();
  const first = await start(place);
  await first.stop();
  const { url } = await serveInProcess(['inbox', 'ui', ...flagsFor(place)]);
  const statusOf = async (address) => (await send(address, { method: 'GET' })).status;
  const asAnother = vi.spyOn(process, 'getuid').mockReturnValue(process.getuid() + 1);
  onTestFinished(() => asAnother.mockRestore());
  expect(await statusOf(`${new URL(url).origin}/${first.token}/`)).toBe(
    process.platform === 'linux' ? 403 : 200,
  );
  expect(await statusOf(url)).toBe(200);
});

test('refuses any other Host, even with the token', async () => {
  const { port, expectAllRefused } = await start();
  for (const host of [`other.test:${port}`, `localhost:${port}.other.test`, '127.0.0.1:1', 'localhost']) {
    await expectAllRefused({ host, origin: `http://${host}` });
  }
});

test('refuses any other Origin, and a replay that names none or comes by GET', async () => {
  const { origin, get, post, expectAllRefused } = await start();
  for (const name of WRITES)
    expect([(await post(name, {})).status, (await get(name)).status]).toEqual([403, 404]);
  for (const other of ['https://other.test', 'null', 'http://127.0.0.1:1', `${origin}.other.test`]) {
    await expectAllRefused({ origin: other });
  }
});

test('sends a strict policy with every answer, and serves nothing but its own files', async () => {
  const { get } = await start();
  const answers = await Promise.all([
    get(''),
    get('api/events'),
    get('../package.json'),
    get('', { host: 'a' }),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 404, 403]);
  for (const { headers } of answers) {
    expect(headers).toMatchObject({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
    expect(headers['content-security-policy']).toMatch(
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    );
  }
});

test('replays nothing for a filter that is missing, empty or misspelt', async () => {
  const { post, inbox } = await start();
  for (const query of [
    '',
    'state=dead&type=',
    'state=dead&typ=x',
    'state=ded',
    'since=soon',
    '__proto__=x',
  ]) {
    expect((await post(`api/replay-matching?${query}`)).status, query).toBe(400);
  }
  expect(await post('api/replay-event?id=99')).toMatchObject({
    status: 400,
    text: expect.stringContaining('no event 99'),
  });
  expect(await inbox.counts()).toEqual(FILLED);
});

test('gives only the start of a very large payload', async () => {
  const { get, inbox } = await start();
  await route(inbox, { scope: 'later' })(stripeEvent('evt_large', { text: 'x'.repeat(600_000) }));
  const { json } = await get('api/event?id=6');
  expect([json.payload.length, json.isCut]).toEqual([500_000, true]);
});

test('works on PostgreSQL, and shows its password nowhere', async () => {
  const place = await postgresPlace();
  const url = new URL(place.config.connectionString);
  url.password ||= 'hunter2';
  const { get, post, stop } = await start(place, ['--db', url.href, '--table', place.table]);
  const { json } = await get('api/events');
  const label = `${url.host}${url.pathname} (${place.table})`;
  expect(json).toMatchObject({ label, counts: FILLED });
  expect((await post(WRITES[1])).json).toEqual({ replayed: 2 });
  expect(await stop()).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`the inbox at ${label}.`),
    stderr: '',
  });
});

test('names a port that is taken', async () => {
  const place = sqlitePlace();
  place.open();
  const { port } = new URL(await listen(http.createServer()));
  const result = await sealhookInProcess(['inbox', 'ui', ...flagsFor(place), '--port', port]);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('Choose another --port') });
});
