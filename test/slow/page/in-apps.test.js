import http from 'node:http';
import Router from '@koa/router';
import { fastifyDashboard, koaDashboard } from '@sealhook/dashboard';
import cors from 'cors';
import Koa from 'koa';
import { afterAll, describe, expect, test } from 'vitest';
import { apps, CHANGES, contentsOf, PREFIX, READS, serveApp } from '../../dashboard/support/apps.js';
import { containing, newPage } from '../../dashboard/support/page.js';
import { launchChromium } from '../../support/browser.js';
import { fill, HOSTILE_AS_TEXT } from '../../support/filled-inbox.js';
import { fastifyMajors } from '../../support/frameworks.js';
import { listen } from '../../support/http.js';
import { route, spektrEntry, sqlitePlace } from '../../support/inboxes.js';

const browser = await launchChromium();
afterAll(() => browser?.close());

/** A browser sends no Sec-Fetch-Site to a named host over plain HTTP, as it does to 127.0.0.1. */
const named = (url) => url.replace('127.0.0.1', 'shop.test');

async function signedIn(user, home) {
  const reader = await newPage(browser, home);
  await reader.page.context().addCookies([{ name: 'user', value: user, url: new URL(home).origin }]);
  // Chromium reports that plain HTTP cannot have this protection.
  reader.page.on('console', (message) => message.text().includes('Opener-Policy') && reader.complaints.pop());
  return reader;
}

/** Shows the app's dashboard at /ops, and gives the app its own Host and a path that always ends in a slash. */
function proxyTo(origin) {
  const proxy = http.createServer((request, response) => {
    const url = origin + request.url.replace(/^\/ops\/?/, `${PREFIX}/`);
    const headers = { ...request.headers, host: new URL(origin).host };
    const forwarded = http.request(url, { method: request.method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(forwarded.on('error', () => response.destroy()));
  });
  return listen(proxy);
}

// The older majors share these adapters, and dashboard/access.test.js covers them.
describe.each(apps.filter(({ name }) => !/Express 4|Fastify 4|Koa 2/.test(name)))('$name', (app) => {
  test('works with or without a slash, by name, and behind a proxy, and keeps payloads as text', async () => {
    const inbox = await fill(sqlitePlace());
    const { url, origin } = await serveApp(app, { inbox });
    for (const address of [url, `${named(url)}/`, `${await proxyTo(origin)}/ops`]) {
      const { page, sees, click } = await signedIn('admin', address);
      await page.goto(`${address}#event=3`);
      await sees('#payload', containing(HOSTILE_AS_TEXT));
      expect(await page.locator('main img').count()).toBe(0);
      expect(await page.locator('main').evaluate((node) => getComputedStyle(node).display)).toBe('grid');
      await click('Replay…');
      await click('Replay');
      await sees('#notice', ['Event 3 was replayed.']);
      await page.close();
    }
  });

  test.each([
    ['with Sec-Fetch-Site', (url) => url],
    ['without it', named],
  ])(
    'gives nothing to a page on another origin, %s, though CORS and the cookie allow it',
    async (_name, at) => {
      const inbox = await fill(sqlitePlace());
      const before = await contentsOf(inbox);
      const arrived = [];
      const allowEveryone = cors({ origin: true, credentials: true });
      const served = await serveApp(app, {
        inbox,
        before(request, response) {
          allowEveryone(request, response, () => {});
          const { method, headers } = request;
          if (method === 'POST')
            response.on('finish', () => arrived.push([headers.cookie, response.statusCode]));
          return response.writableEnded;
        },
      });
      const url = at(served.url);
      // Another port is the same site, so the browser sends even a SameSite cookie.
      const other = at(await listen(http.createServer((_request, response) => response.end('Another page'))));
      const { page } = await signedIn('admin', url);
      await page.goto(other);

      const read = await page.evaluate(
        async ({ url, reads, changes }) => {
          const ask = (name, options) => fetch(`${url}/${name}`, { credentials: 'include', ...options });
          for (const name of changes) {
            const headers = { 'x-forwarded-host': location.host };
            for (const options of [{}, { mode: 'no-cors' }, { headers }]) {
              await ask(name, { method: 'POST', ...options }).catch(() => {});
            }
            const frame = Object.assign(document.createElement('iframe'), { name });
            const form = Object.assign(document.createElement('form'), { method: 'POST', target: name });
            Object.assign(form, {
              action: `${url}/${name}`,
              rel: name.includes('erase') ? 'noreferrer opener' : '',
            });
            document.body.append(frame, form);
            form.submit();
          }
          return Promise.all(reads.map(async (name) => (await ask(name)).status));
        },
        { url, reads: READS, changes: CHANGES },
      );
      expect(read).toEqual(READS.map(() => 403));
      await expect.poll(() => arrived).toHaveLength(CHANGES.length * 4);
      expect(arrived).toEqual(arrived.map(() => ['user=admin', 403]));
      expect(await contentsOf(inbox)).toEqual(before);
    },
  );
});

test('cannot be put in a frame, where a click could be stolen', async () => {
  const { url } = await serveApp(apps[1], { inbox: await fill(sqlitePlace()) });
  const framing = http.createServer((_request, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<iframe src="${url}/"></iframe>`),
  );
  const { page, complaints } = await signedIn('admin', url);
  await page.goto(await listen(framing));
  await expect.poll(() => complaints.join()).toContain('frame-ancestors');
});

test('offers a read-only user no change, and says when the session has ended', async () => {
  const { url } = await serveApp(apps[1], { inbox: await fill(sqlitePlace()) });
  const { page, sees, press } = await signedIn('support', url);
  await page.goto(`${url}#state=dead&event=2`);
  await sees('#access', ['read only']);
  await sees('#payload', containing('evt_failed'));
  await press('r');
  await sees('button:not(.copy)', ['Clear']);
  await page.context().clearCookies();
  await expect.poll(() => page.locator('#trouble').textContent()).toContain('Are you signed in?');
});

test('with a mask, shows what is left, and offers to search older events', async () => {
  const inbox = sqlitePlace().open();
  for (let batch = 0; batch < 11; batch++) {
    const entry = (_, index) => spektrEntry(`e${batch}-${index}`, { email: 'ada@example.test' });
    await route(inbox, { provider: 'spektr' })({ results: Array.from({ length: 500 }, entry) });
  }
  const { url } = await serveApp(apps[1], { inbox, mask: ({ email, ...rest }) => rest });
  const { page, sees, seesIds, click, row } = await signedIn('admin', url);
  await page.goto(`${url}#search=e0-0`);
  await sees('#list .note', containing('have not been searched yet'));
  await click('Search older');
  await seesIds(1);
  await row(1).click();
  await sees('#payload-note', containing('hides part of it'));
  expect(await page.content()).not.toContain('ada@');
});

const inKoa = (middleware) => new Koa().use(middleware).callback();
const inFastify = (create, prefix) => async (options) =>
  (
    await create()
      .register(fastifyDashboard, { prefix, ...options })
      .ready()
  ).routing;

test.each([
  ...fastifyMajors.map(({ name, fastify }) => [
    `a ${name} prefix that ends in a slash`,
    '/hooks',
    inFastify(fastify, '/hooks/'),
  ]),
  [
    'a Koa prefix with é',
    '/cr%C3%A9dit',
    (options) => inKoa(koaDashboard({ prefix: '/crédit', ...options })),
  ],
  [
    'a Koa router whose path has a dot',
    '/org/7/web.hooks',
    (options) => inKoa(new Router().all('/org/:id/web.hooks{/*rest}', koaDashboard(options)).routes()),
  ],
])('loads under %s, with and without the last slash', async (_name, path, build) => {
  const listener = await build({ inbox: await fill(sqlitePlace()), authorize: () => true });
  const url = (await listen(http.createServer(listener))) + path;
  for (const address of [url, `${url}/`]) {
    const { page, seesIds } = await newPage(browser, url);
    await page.goto(address);
    await seesIds(5, 4, 3, 2, 1);
  }
});
