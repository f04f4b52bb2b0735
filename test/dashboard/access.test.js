import { describe, expect, test } from 'vitest';
import { fill } from '../support/filled-inbox.js';
import { sqlitePlace } from '../support/inboxes.js';
import { apps, CHANGES, contentsOf, FILES, READS, serveApp } from './support/apps.js';

// What a real browser sends from another origin is in slow/page/in-apps.test.js.

const EVERY_ROUTE = [...FILES, ...READS, ...CHANGES];

async function start(app, options) {
  const inbox = await fill(sqlitePlace());
  const before = await contentsOf(inbox);
  const client = await serveApp(app, { inbox, ...options });

  async function expectRefused(methods, names, headers) {
    for (const method of methods) {
      for (const name of names) {
        const { status, text } = await client.call(method, name, headers);
        expect([status, text], `${method} ${name} ${JSON.stringify(headers)}`).toEqual([
          403,
          expect.not.stringMatching(/evt_|stripe|<html/),
        ]);
      }
    }
    expect(await contentsOf(inbox)).toEqual(before);
  }
  return { ...client, inbox, before, expectRefused };
}

test('the routes under test include those that the command line has always served', () => {
  expect(READS).toEqual(expect.arrayContaining(['api/events', 'api/event?id=2', 'api/matching?state=dead']));
  expect(CHANGES).toEqual(expect.arrayContaining(['api/replay-event?id=2', 'api/erase-matching?state=dead']));
});

describe.each(apps)('$name', (app) => {
  test('lets an admin read and change, with a strict policy in place of the app’s', async () => {
    const { get, post } = await start(app);
    for (const name of [...FILES, ...READS]) {
      const { status, headers } = await get(name);
      expect([status, headers['cache-control']], name).toEqual([200, 'no-store']);
      expect(headers['content-security-policy']).toMatch(/^default-src 'none';.*frame-ancestors 'none'/);
    }
    expect((await post('api/replay-event?id=2')).json).toEqual({ replayed: 1 });
    expect((await post('api/replay-matching?state=unhandled')).json).toEqual({ replayed: 1 });
    expect((await post('api/erase-event?id=1')).json).toEqual({ erased: 1 });
    expect((await post('api/erase-matching?eventId=evt_hostile')).json).toEqual({ erased: 1 });
  });

  test('names the actor in the audit trail, and refuses a change if that fails', async () => {
    let actor = () => Promise.reject(new Error('no session'));
    const { get, post, inbox, origin, expectRefused } = await start(app, {
      actor: (request) => actor(request),
    });
    await expectRefused(['POST'], CHANGES, { origin });
    expect((await get('api/events')).status).toBe(200);
    actor = async (request) => typeof request;
    await post('api/replay-event?id=2');
    await post('api/erase-matching?eventId=evt_hostile');
    expect((await inbox.audit({ limit: 2 })).entries).toMatchObject([
      { action: 'erase', actor: 'object' },
      { action: 'replay', actor: 'object' },
    ]);
  });

  test('gives a refused user nothing, on any route', async () => {
    const { origin, expectRefused } = await start(app);
    const headers = { origin, cookie: 'user=visitor' };
    await expectRefused(['GET'], [...EVERY_ROUTE, 'nothing'], headers);
    await expectRefused(['POST'], ['', ...READS, ...CHANGES], headers);
    await expectRefused(['HEAD', 'PUT', 'DELETE', 'OPTIONS'], [CHANGES[0]], { origin, cookie: '' });
  });

  test('takes only true and "read" for a yes, and asks about every request', async () => {
    let decide = async () => true;
    const { get, expectRefused } = await start(app, { decide: () => decide() });
    expect((await get('api/events')).status).toBe(200);
    const fail = () => {
      throw new Error('The session store is down, at stripe');
    };
    const truthy = [1, 'true', 'write', 'READ', {}, ['read']].map((value) => () => value);
    for (decide of [...truthy, () => {}, async () => false, fail, async () => fail()]) {
      await expectRefused(['GET'], ['api/activity']);
    }
  });

  test('lets a read-only user read everything and change nothing', async () => {
    const { origin, inbox, before, get, expectRefused } = await start(app);
    const headers = { origin, cookie: 'user=support' };
    for (const name of [...FILES, ...READS]) expect((await get(name, headers)).status, name).toBe(200);
    expect((await get('api/overview', headers)).json.canChange).toBe(false);
    await expectRefused(['POST'], ['', ...READS, ...CHANGES], headers);
    await expectRefused(['PUT', 'PATCH', 'DELETE'], CHANGES, headers);
    for (const name of CHANGES) {
      expect((await get(name, { ...headers, 'x-http-method-override': 'POST' })).status).toBe(404);
    }
    expect(await contentsOf(inbox)).toEqual(before);
  });

  test('refuses the API to other origins, though the cookie is an admin’s', async () => {
    const { origin, get, expectRefused } = await start(app);
    for (const headers of [
      { origin: 'https://other.test' },
      { origin: 'null' },
      { origin: 'http://127.0.0.1:1' },
      { origin: `${origin}.other.test` },
      { origin: 'http://other.test', 'x-forwarded-host': 'other.test' },
      { 'sec-fetch-site': 'cross-site' },
      { origin, 'sec-fetch-site': 'same-site' },
    ]) {
      await expectRefused(['GET'], READS, headers);
      await expectRefused(['POST'], CHANGES, headers);
    }
    await expectRefused(['POST'], CHANGES, {});
    await expectRefused(['POST'], CHANGES, { 'sec-fetch-site': 'none' });
    expect((await get('', { 'sec-fetch-site': 'cross-site' })).status).toBe(200);
  });

  test('takes a change through a proxy that rewrites Host', async () => {
    const { post } = await start(app, { trustProxy: true });
    const overHttps = { origin: 'https://shop.test', 'sec-fetch-site': 'same-origin' };
    expect((await post(CHANGES[0], overHttps)).status).toBe(200);
    const overHttp = { origin: 'http://shop.test:8080', 'x-forwarded-host': 'shop.test:8080' };
    // Fetch has no setting by which to trust a proxy.
    expect((await post(CHANGES[0], overHttp)).status).toBe(app.name.startsWith('Fetch') ? 403 : 200);
  });
});
