import { RetryLater } from '@sealhook/core';
import { afterAll, expect, test } from 'vitest';
import { containing, newPage } from '../../dashboard/support/page.js';
import { launchChromium } from '../../support/browser.js';
import { serveInProcess } from '../../support/cli-in-process.js';
import { FILLED, fill, flagsFor, HOSTILE, HOSTILE_AS_TEXT } from '../../support/filled-inbox.js';
import { countsBecome, route, spektrEntry, sqlitePlace, stripeEvent } from '../../support/inboxes.js';

const browser = await launchChromium();
afterAll(() => browser?.close());

/** Opens the command line's page on a filled inbox. */
async function open(options) {
  const place = sqlitePlace();
  const inbox = await fill(place);
  const ui = await serveInProcess(['inbox', 'ui', ...flagsFor(place)]);
  const reader = await newPage(browser, ui.url, options);
  await reader.page.goto(ui.url);
  await reader.sees('#rows tr', Array(5).fill(expect.any(String)));
  return { ...reader, place, inbox, ui };
}

test("shows counts, and an event's attempts and exact payload", async () => {
  const { sees, row } = await open();
  await sees('#states label', ['All 5', 'Pending 1', 'Running 0', 'Done 1', 'Dead 2', 'Unhandled 1']);
  await row(2).click();
  await sees('#attempts .error', containing('The ledger is closed'));
  await row(1).click();
  await sees('#attempts span', ['Succeeded']);
  await sees('#payload', containing('"amount": 12345678901234567890'));
});

test("shows a stranger's text as text, wherever it is", async () => {
  const { page, inbox, sees, row } = await open();
  await route(inbox, { scope: () => '<b>scope</b>' })(stripeEvent('<b>id</b>', { [HOSTILE]: HOSTILE }));
  await sees('tr[data-id="4"] td:nth-child(3) a', [HOSTILE_AS_TEXT]);
  await row(4).click();
  await sees('#event-type', [HOSTILE_AS_TEXT]);
  await row(3).click();
  await sees('#attempts .error', containing('<img src=x onerror=alert(1)><b>bold</b>'));
  await row(6).click();
  await sees('#payload', containing(`"${HOSTILE_AS_TEXT}": "${HOSTILE_AS_TEXT}"`));
  await sees('#facts dd:is(:nth-of-type(4), :nth-of-type(5)) > bdi', ['<b>scope</b>', '<b>id</b>']);
  expect(await page.locator('main img, main b:text-is("bold"), datalist img').count()).toBe(0);
});

test('has a policy under which the browser makes no markup of text', async () => {
  const { page } = await open();
  const outcome = await page.evaluate(() => {
    try {
      document.querySelector('#rows').innerHTML = '<b>bold</b>';
      return 'markup';
    } catch (error) {
      return error.message;
    }
  });
  expect(outcome).toContain('TrustedHTML');
});

test('filters, and keeps the filter through a reload', async () => {
  const { page, sees, seesIds, click } = await open();
  await page.getByRole('radio', { name: /^Dead/ }).check();
  await seesIds(3, 2);
  await page.getByLabel('Event id').fill('evt_failed');
  await page.getByLabel('Received').selectOption('7d');
  await seesIds(2);
  await page.reload();
  await seesIds(2);
  await page.getByLabel('Provider').fill('hopae');
  await sees('#empty', ['No event matches.']);
  await click('Clear');
  await seesIds(5, 4, 3, 2, 1);
});

test('updates itself without moving the focus, and turns pages', async () => {
  const { page, inbox, sees, seesIds, row, click } = await open();
  await row(2).click();
  await route(inbox, { scope: 'later' })(stripeEvent('evt_new'));
  await seesIds(6, 5, 4, 3, 2, 1);
  expect(await page.locator(':focus').getAttribute('data-id')).toBe('2');
  await inbox.remove('2');
  await seesIds(6, 5, 4, 3, 1);
  await sees('#no-event', containing('may have been removed'));
  await page.keyboard.press('ArrowDown');
  await sees('#payload', containing('evt_paid'));

  const results = Array.from({ length: 47 }, (_, index) => spektrEntry(`e${index}`));
  await route(inbox, { provider: 'spektr' })({ results });
  await click('Older');
  await seesIds(3, 1);
  await click('Newer');
  await sees('#rows tr:first-child td:first-child', ['53']);
});

test('can be used by keyboard alone, up to a replay that a worker handles', async () => {
  const { inbox, sees, seesIds, press, page } = await open();
  await press('5');
  await seesIds(3, 2);
  await press('j', 'ArrowDown');
  await sees('#payload', containing('evt_failed'));
  await press('Enter');
  expect(await page.locator(':focus').getAttribute('id')).toBe('event');
  await press('Escape', 'r');
  await sees('#question', ['Replay event 2?']);
  await press('Enter');
  await sees('#notice', ['Event 2 was replayed.']);
  await seesIds(3);
  await press('1', '/');
  await page.keyboard.type('charge.failed');
  await seesIds(3, 2);
  await press('Escape', 'Home', 'End');
  await sees('#payload', containing('evt_failed'));
  await inbox.work({ provider: 'stripe', on: { '*'() {} } });
  await sees('#attempts span', [...containing('The ledger is closed'), 'Succeeded']);
});

test('replays by filter only after saying how many, and never without a filter', async () => {
  const { page, inbox, sees, seesIds, press, click } = await open();
  expect(await page.getByRole('button', { name: 'Replay matching…' }).isDisabled()).toBe(true);
  await page.getByLabel('Provider').fill('stripe');
  for (const key of ['Enter', 'Escape']) {
    await click('Replay matching…');
    await sees('#consequence', [expect.stringMatching(/1 unhandled, 2 dead, 1 done.*second time/)]);
    await press(key);
    await sees('#question', []);
  }
  await page.getByRole('radio', { name: /^Dead/ }).check();
  await seesIds(3, 2);
  expect(await inbox.counts()).toEqual(FILLED);
  await click('Replay matching…');
  await sees('#question', ['Replay 2 events?']);
  await click('Replay');
  await sees('#notice', ['Replayed 2 events.']);
  await countsBecome(inbox, { ...FILLED, dead: 0, pending: 3 });
});

test('offers no replay once the payload is gone, and says when the command has stopped', async () => {
  const { page, place, ui, sees, row } = await open();
  await place.sql('UPDATE events SET payload = NULL WHERE id = 1');
  await row(1).click();
  await sees('#payload-note', containing('no longer kept'));
  expect(await page.getByRole('button', { name: 'Replay…' }).isDisabled()).toBe(true);
  await ui.stop();
  expect(await page.getByRole('alert').textContent()).toContain('Is it still running?');
});

test('puts the problems at the top, with a way to their events, until they are mended', async () => {
  const { page, inbox, sees, seesIds } = await open();
  const [{ message }] = (await inbox.health()).problems;
  await sees('#problems span', [message]);
  await sees('#span', ['Arrivals, last 24 hours']);
  await sees('#providers li', [
    expect.stringMatching(/^hopae1/),
    expect.stringMatching(/^stripe4.*2 failed/),
  ]);
  await page.getByRole('link', { name: 'Show them' }).click();
  await seesIds(3, 2);
  await inbox.remove({ state: 'dead' });
  await sees('#verdict', ['Healthy']);
  await sees('#problems', []);
});

test('has an address for every filter and event, and Back goes through them', async () => {
  const { page, ui, sees, seesIds, row } = await open();
  await page.getByRole('radio', { name: /^Dead/ }).check();
  await page.getByRole('searchbox').pressSequentially('ledger is');
  await seesIds(2);
  await row(2).click();
  await sees('#payload', containing('evt_failed'));

  const colleague = await newPage(browser, ui.url);
  await colleague.page.goto(page.url());
  await colleague.seesIds(2);
  await colleague.sees('#payload', containing('evt_failed'));
  expect(await colleague.page.getByRole('searchbox').inputValue()).toBe('ledger is');

  await page.goBack();
  await sees('#payload', []);
  await page.goBack();
  await seesIds(3, 2);
  expect(await page.getByRole('searchbox').inputValue()).toBe('');
  await page.goBack();
  await seesIds(5, 4, 3, 2, 1);
  await page.goForward();
  await sees('#states label:has(:checked)', ['Dead 2']);
});

test('lists the events of a subject in order, and marks the superseded and the recovered ones', async () => {
  const { page, inbox, sees, seesIds, row } = await open();
  const events = [
    ['evt_new', 'sub_1', 2000],
    ['evt_other', 'sub_2', 1500],
    ['evt_old', 'sub_1', 1000],
  ];
  for (const [id, subject, created] of events) {
    await route(inbox)({
      id,
      type: 'customer.subscription.updated',
      created,
      data: { object: { id: subject } },
    });
    await inbox.workOnce({ provider: 'stripe', latest: { 'customer.*'() {} } });
  }
  const payload = {
    id: 'evt_missed',
    type: 'customer.subscription.deleted',
    data: { object: { id: 'sub_1' } },
  };
  const at = new Date(Date.now() - 600_000);
  // Recovery trusts only a list that has one of the inbox's events.
  const list = async () => ({ events: ['evt_new', payload.id].map((id) => ({ id, at, payload })) });
  await inbox.recover(
    { provider: 'stripe', window: 86_400, list },
    { since: new Date(Date.now() - 3_600_000) },
  );
  await row(8).click();
  await sees('#standing', containing('A newer event of its subject'));
  await page.locator('#facts').getByRole('link', { name: 'sub_1' }).click();
  await seesIds(6, 8, 9);
  await sees('#rows .tag', ['superseded', 'recovered']);
  await sees('tr[data-id="8"] .tag', ['superseded']);
});

test('says when an event runs next and why, with each attempt’s duration and causes', async () => {
  const { page, inbox, sees, row } = await open();
  await row(5).click();
  await sees('#standing', containing('waiting for a worker'));
  await inbox.workOnce({ provider: 'hopae', on: { '*': () => Promise.reject(new RetryLater(3 * 3600)) } });
  await sees('#standing', containing('RetryLater'));
  await sees('#facts', [expect.stringMatching(/Runs next.*in 3 hours/)]);

  await inbox.replay('5');
  const cause = Object.assign(new Error(HOSTILE), { code: 'ECONNREFUSED' });
  const on = { '*': () => Promise.reject(new TypeError('fetch failed', { cause })) };
  await inbox.workOnce({ provider: 'hopae', backoff: 3600, on });
  await sees('#standing', containing('waiting for a retry'));
  await sees('#attempts .duration', [expect.stringMatching(/^[\d.]+ m?s$/)]);
  await sees('#attempts summary', [
    'TypeError: fetch failed',
    `Caused by Error [ECONNREFUSED]: ${HOSTILE_AS_TEXT}`,
  ]);
  await page.locator('#attempts summary').last().click();
  await sees('#attempts pre', containing('browsing.test.js'));
  expect(await page.locator('main img').count()).toBe(0);
});

test('erases one event, or all that a search finds, only once that is confirmed', async () => {
  const { page, inbox, sees, seesIds, press, click, row } = await open();
  await row(1).click();
  await click('Erase…');
  await sees('#question', ['Erase event 1?']);
  await press('Enter');
  await sees('#question', []);
  expect((await inbox.get('1')).isErased).toBe(false);
  await click('Erase…');
  await click('Erase');
  await sees('#payload-note', ['It has been erased.']);
  await sees('tr[data-id="1"] .badge', ['erased']);

  await page.getByRole('searchbox').fill('charge.failed');
  await seesIds(3, 2);
  await click('Erase matching…');
  await sees('#question', ['Erase 2 events?']);
  await click('Erase');
  await sees('#notice', ['Erased 2 events.']);
  await seesIds();
  expect((await inbox.list()).records.map(({ isErased }) => isErased)).toEqual([
    false,
    false,
    true,
    true,
    true,
  ]);
});

test('fits a phone, where a chosen event opens in view and Back closes it', async () => {
  const viewport = { width: 375, height: 667 };
  const { page, sees, click, row } = await open({ viewport, isMobile: true, hasTouch: true });
  const widths = () => page.evaluate(() => [innerWidth, document.documentElement.scrollWidth]);
  await page.locator('#activity').waitFor();
  await click('Filters');
  expect(await widths()).toEqual([375, 375]);
  for (const close of [() => page.goBack(), () => click('‹ Events')]) {
    await row(4).tap();
    await sees('#event-type', [HOSTILE_AS_TEXT]);
    expect(await page.locator('#details').boundingBox()).toEqual({ x: 0, y: 0, ...viewport });
    expect(await page.locator('#event').evaluate((node) => node.scrollWidth)).toBe(375);
    await close();
    await sees('#event-type', []);
  }
});
