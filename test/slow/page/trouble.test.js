import { afterAll, expect, test } from 'vitest';
import { containing, newPage, openInApp } from '../../dashboard/support/page.js';
import { launchChromium } from '../../support/browser.js';
import { serveInProcess } from '../../support/cli-in-process.js';
import { fill, fillWithMany, flagsFor } from '../../support/filled-inbox.js';
import { temporaryFolder } from '../../support/folders.js';
import { route, sqlitePlace, stripeEvent } from '../../support/inboxes.js';

const browser = await launchChromium();
afterAll(() => browser?.close());

test('says what fails, since when and for whom, and links to just those events', async () => {
  const place = sqlitePlace();
  const inbox = place.open();
  const deliver = route(inbox, { scope: 'acme' });
  for (let index = 0; index < 12; index++) await deliver(stripeEvent(`evt_${index}`));
  await inbox.workOnce({
    provider: 'stripe',
    backoff: 3600,
    on: { '*': () => Promise.reject(new Error('The ledger is down')) },
  });
  await place.sql('UPDATE events SET failing_since = failing_since - 16 * 60000');
  await deliver(stripeEvent('evt_waiting'));
  const { sees, seesIds, follow } = await openInApp(browser, inbox);
  await sees('#verdict[data-severity="error"]', ['1 problem']);
  await sees('#problems p', [
    expect.stringMatching(/^12 stripe events in the scope "acme".*The ledger is down.*since .* minutes ago/),
  ]);
  await follow('Show them');
  await seesIds(12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1);
});

test('shows the events of a worker that has died, and not those that have only just come', async () => {
  const place = sqlitePlace();
  const inbox = await fillWithMany(place.open(), 4);
  await place.sql(`UPDATE events SET state = 'running', ${place.endedLease} WHERE id IN (1, 2)`);
  const { sees, seesIds, follow } = await openInApp(browser, inbox);
  await sees('#problems .badge', ['stalled']);
  await follow('Show them');
  await seesIds(2, 1);
});

test('marks what it shows while the server stalls, gives up on the request, and soon asks again', async () => {
  const inbox = await fillWithMany(sqlitePlace().open(), 1);
  let isStalled = false;
  const { page, sees, seesIds } = await openInApp(browser, inbox, '', {
    app: { before: () => isStalled },
    mayFail: true,
  });
  await page.clock.install();
  await page.reload();
  await sees('#verdict', ['Healthy']);
  isStalled = true;
  await sees('#trouble', [expect.stringMatching(/^What you see is from .* slow to answer/)]);
  await sees('#verdict', ['Unknown']);
  await page.clock.runFor(21_000);
  await sees('#trouble', containing('has not answered within 20 seconds'));
  await route(inbox)(stripeEvent('evt_2'));
  isStalled = false;
  await page.clock.runFor(30_000);
  await seesIds(2, 1);
  await sees('#trouble', []);
});

test('works again after `inbox ui` is restarted, but not for another user’s', async () => {
  const place = sqlitePlace();
  await fill(place);
  const words = ['inbox', 'ui', ...flagsFor(place)];
  const first = await serveInProcess(words);
  const { port } = new URL(first.url);
  const { page, sees } = await newPage(browser, first.url, { mayFail: true });
  await page.goto(`${first.url}#event=2`);
  await sees('#verdict', ['1 problem']);
  await first.stop();
  await sees('#trouble', containing('Is it still running?'));

  const strangers = await serveInProcess(words, { port, env: { XDG_STATE_HOME: temporaryFolder() } });
  await sees('#trouble', containing('Open the whole address'));
  await strangers.stop();
  await serveInProcess(words, { port });
  await sees('#trouble', []);
  await page.reload();
  await sees('#payload', containing('evt_failed'));
});

test.each([
  ['its sign-in page', 200, { 'content-type': 'text/html' }, '<!doctype html><h1>Sign in</h1>'],
  ['a JSON 401', 401, { 'content-type': 'application/json' }, '{"error":"unauthorized"}'],
  ['a redirect', 302, { location: '/sign-in' }, ''],
])(
  'when the app answers with %s, says to sign in again, in view, and shows no event for another',
  async (_name, status, headers, body) => {
    const inbox = await fillWithMany(sqlitePlace().open(), 50);
    let hasEnded = false;
    const before = (_request, response) => hasEnded && response.writeHead(status, headers).end(body);
    for (const width of [390, 1280]) {
      hasEnded = false;
      const options = { app: { before }, mayFail: true, viewport: { width, height: 700 } };
      const { page, sees, row, press, complaints } = await openInApp(browser, inbox, '#event=1', options);
      await sees('#payload', containing('"e0"'));
      hasEnded = true;
      await press('Escape');
      await row(1).scrollIntoViewIfNeeded();
      await page.locator('#trouble').getByRole('button', { name: 'Sign in again' }).waitFor();
      expect((await page.locator('#trouble').boundingBox()).y).toBe(0);
      // The browser lists a redirect that it does not follow.
      complaints.length = 0;
      await row(2).click();
      await page.locator('#event').getByText('Your session has ended').waitFor();
      expect(await page.locator('#payload').count()).toBe(0);
      await page.close();
    }
  },
);

test('explains a bad filter in the list, and does not blame the server', async () => {
  const { sees } = await openInApp(browser, await fill(sqlitePlace()), '#since=soon', { mayFail: true });
  await sees('#list .hint', containing('Give an age such as'));
  await sees('#trouble', []);
});
