import axe from 'axe-core';
import { afterAll, expect, test } from 'vitest';
import { containing, openInApp } from '../../dashboard/support/page.js';
import { launchChromium } from '../../support/browser.js';
import { fill, fillWithMany } from '../../support/filled-inbox.js';
import { mismatched, route, sqlitePlace, stripeEvent } from '../../support/inboxes.js';

const browser = await launchChromium();
afterAll(() => browser?.close());

const LONG_NAME = 'a-provider-whose-name-has-40-characters-';
const sized = (width) => ({ viewport: { width, height: 760 } });

/** An inbox with something of every kind, and long text wherever there can be some. */
async function crowded() {
  const place = sqlitePlace();
  await fill(place);
  const inbox = place.open({ quarantine: true });
  await fillWithMany(inbox, 60);
  await place.sql(
    `UPDATE events SET provider = '${LONG_NAME}', scope = '${'tenant'.repeat(12)}' WHERE id > 62`,
  );
  await route(inbox, { scope: 'eu' })(stripeEvent('evt_refused'), mismatched());
  await inbox.workOnce({
    provider: 'hopae',
    backoff: 3600,
    on: { '*': () => Promise.reject(new Error('Down')) },
  });
  await inbox.pause({ provider: LONG_NAME }, { actor: `${'someone'.repeat(8)}@example.test` });
  await inbox.erase('3');
  await expect.poll(async () => (await inbox.listQuarantined()).requests).toHaveLength(1);
  return inbox;
}

/** Each view: its address, what shows that it has loaded, and any button to press first. */
const VIEWS = [
  ['#state=', '#activity'],
  ['#search=evt&dueBefore=1s&until=2030-01-01', '.note', 'Filters'],
  ['#event=2', '#payload'],
  ['#state=dead', '#go-ahead', 'Filters', 'Erase matching…'],
  ['#state=done', '#go-ahead', 'Pause…'],
  ['#view=requests&provider=stripe', '[data-id="q1"]'],
  ['#view=requests&event=q1', '#payload'],
  ['#view=audit', '#rows tr'],
];

async function* eachView({ page, url, click }, views = VIEWS) {
  for (const [address, part, ...buttons] of views) {
    await page.goto(`${url}/${address}`);
    await page.reload();
    await page.locator('#verdict').waitFor({ state: 'attached' });
    const isNarrow = page.viewportSize().width < 860;
    for (const name of buttons) {
      if (name !== 'Filters') await click(name);
      else if (isNarrow) await page.locator('#toggle-fields').click();
    }
    await page.locator(part).first().waitFor();
    await page.locator('.loading').first().waitFor({ state: 'detached' });
    yield address;
  }
}

async function violationsIn(page) {
  // The page's policy allows no added script, and this is not one.
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => globalThis.axe.run());
  expect(passes.length).toBeGreaterThan(10);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target} ${failureSummary}`),
  );
}

const overflowsIn = (page) =>
  page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.scroller, dialog, #problems')]
      .filter((node) => node.scrollWidth > node.clientWidth)
      .map((node) => `${node.tagName} ${node.id} ${node.scrollWidth} > ${node.clientWidth}`),
  );

test.each([
  [320, 'light'],
  [390, 'dark'],
  [900, 'dark'],
  [1280, 'light'],
  [1280, 'dark'],
])('at %i px in %s, each view fits, and axe finds nothing in it', async (width, colorScheme) => {
  const reader = await openInApp(browser, await crowded(), '', { ...sized(width), colorScheme });
  for await (const address of eachView(reader)) {
    expect.soft(await overflowsIn(reader.page), address).toEqual([]);
    expect.soft(await violationsIn(reader.page), address).toEqual([]);
  }
});

test('so do an empty inbox’s views, with a reader’s header at 320 px, and when the session has ended', async () => {
  const options = { ...sized(320), user: 'support', mayFail: true };
  const reader = await openInApp(browser, sqlitePlace().open(), '', options);
  const { page, sees } = reader;
  const check = async (what) =>
    expect.soft([...(await overflowsIn(page)), ...(await violationsIn(page))], what).toEqual([]);
  for await (const address of eachView(
    reader,
    ['#state=', '#view=requests', '#view=audit'].map((one) => [one, '#empty']),
  ))
    await check(address);
  await page.context().clearCookies();
  await sees('#trouble', containing('Sign in again'));
  await check('signed out');
});

test.each([
  ['coloured', ''],
  ['too long to colour', 'x'.repeat(60_000)],
])('keeps a right-to-left key to the left of its value, in a payload that is %s', async (_name, filler) => {
  const inbox = sqlitePlace().open();
  await route(inbox)(stripeEvent('evt_1', { שם: 'דנה', מספר: 427, filler }));
  const { page, sees } = await openInApp(browser, inbox, '#event=1');
  await sees('#payload', containing('דנה'));
  const leftOf = (text) =>
    page.evaluate((text) => {
      const nodes = document.createNodeIterator(document.querySelector('#payload'), NodeFilter.SHOW_TEXT);
      let node = nodes.nextNode();
      while (!node.data.includes(text)) node = nodes.nextNode();
      const range = new Range();
      range.setStart(node, node.data.indexOf(text));
      range.setEnd(node, node.data.indexOf(text) + text.length);
      return range.getBoundingClientRect().left;
    }, text);
  expect(await leftOf('שם')).toBeLessThan(await leftOf('דנה'));
  expect(await leftOf('מספר')).toBeLessThan(await leftOf('427'));
});

test('moves the focus into an event on Enter, and back to its row however a phone closes it', async () => {
  const inbox = await fill(sqlitePlace());
  const wide = await openInApp(browser, inbox);
  await wide.row(4).focus();
  await wide.press('Enter');
  await wide.sees('#payload', containing('evt_unhandled'));
  expect(await wide.focused()).toBe('event');

  const { page, row, sees, click, press, focused } = await openInApp(browser, inbox, '', {
    ...sized(390),
    hasTouch: true,
  });
  for (const close of [() => click('‹ Events'), () => press('Escape'), () => page.goBack()]) {
    await row(2).tap();
    await sees('#payload', containing('evt_failed'));
    expect(await focused()).toBe('event');
    await close();
    await expect.poll(focused).toBe('2');
  }
});

test('keeps the focus in the event when a change takes its button away', async () => {
  const { sees, click, focused } = await openInApp(browser, await fill(sqlitePlace()), '#event=2');
  for (const [verb, part, text] of [
    ['Erase', '#payload-note', 'erased'],
    ['Remove', '#no-event', 'removed'],
  ]) {
    await click(`${verb}…`);
    await click(verb);
    await sees(part, containing(text));
    expect(await focused()).toBe('event');
  }
});
