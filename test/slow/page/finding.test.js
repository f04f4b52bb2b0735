import { afterAll, expect, test } from 'vitest';
import { containing, openInApp } from '../../dashboard/support/page.js';
import { launchChromium } from '../../support/browser.js';
import { fill, fillWithMany } from '../../support/filled-inbox.js';
import { countsBecome, gate, route, spektrEntry, sqlitePlace, stripeEvent } from '../../support/inboxes.js';

const browser = await launchChromium();
afterAll(() => browser?.close());

const range = (from, to) =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => from + Math.sign(to - from) * step);

test('keeps one order through a search, though the oldest events have the text as their subject', async () => {
  const place = sqlitePlace();
  const inbox = await fillWithMany(place.open(), 75, { customer: 'cus_1' });
  await place.sql("UPDATE events SET subject = 'cus_1' WHERE id <= 3");
  const { seesIds, click } = await openInApp(browser, inbox, '#search=cus_1');
  await seesIds(...range(75, 26));
  await click('Search older');
  await seesIds(...range(25, 1));
  await click('Newer');
  await seesIds(...range(75, 26));
});

test('says what a search has not read', async () => {
  const place = sqlitePlace();
  const inbox = await fill(place);
  await place.sql('UPDATE events SET payload = NULL');
  for (const [mask, note] of [
    [undefined, 'Payloads that were pruned or erased'],
    [() => ({}), 'Values that the app hides are not searched'],
  ]) {
    const { sees } = await openInApp(browser, inbox, '#search=ledger', { app: { mask } });
    await sees('#empty', ['No event matches.']);
    await sees('#list .note', containing(note));
  }
});

test('starts a long subject at its first event', async () => {
  const place = sqlitePlace();
  const inbox = await fillWithMany(place.open(), 67);
  await place.sql("UPDATE events SET subject = 'sub_1'");
  const { seesIds, click } = await openInApp(browser, inbox, '#subject=sub_1');
  await seesIds(...range(1, 50));
  await click('Newer');
  await seesIds(...range(51, 67));
  await click('Older');
  await seesIds(...range(1, 50));
});

test('goes from a link to page 96 back to page 95', async () => {
  const inbox = await fillWithMany(sqlitePlace().open(), 5000);
  let cursor;
  for (let pages = 0; pages < 95; pages++) ({ cursor } = await inbox.list({ cursor }));
  const { page, seesIds, click } = await openInApp(browser, inbox, `#cursor=${cursor}`);
  await seesIds(...range(250, 201));
  await click('Newer');
  await seesIds(...range(300, 251));
  await page.reload();
  await click('Newer');
  await seesIds(...range(350, 301));
  await click('Older');
  await seesIds(...range(300, 251));
});

test('has the row of a search follow its event, without searching again', async () => {
  const inbox = await fill(sqlitePlace());
  const { opened, open } = gate();
  const { page, sees, click } = await openInApp(browser, inbox, '#search=ledger&event=2');
  await inbox.work({ provider: 'stripe', on: { 'charge.failed': () => opened } });
  await click('Replay…');
  await click('Replay');
  await sees('#notice', ['Event 2 was replayed.']);
  await sees('#rows .badge', ['running']);
  await page.waitForRequest(/api\/events\?ids=2/);
  open();
  await sees('#rows .badge', ['done']);
});

test('finds a record by its own number, but does not change it for that', async () => {
  const inbox = await fill(sqlitePlace());
  await route(inbox)(stripeEvent('evt_other'));
  const { sees, seesIds, click } = await openInApp(browser, inbox, '#search=6&type=invoice.paid');
  await seesIds(6, 1);
  await sees('tr[data-id="6"] .tag', ['exact match']);
  await click('Erase matching…');
  await sees('#question', ['Erase 1 event?']);
  await sees('#consequence', containing('Event 6 is listed only for its number'));
});

test('shows an event with exactly that id at once, though the search has not got back to it', async () => {
  const inbox = sqlitePlace().open();
  await route(inbox)(stripeEvent('evt_old'));
  // Each request of this search reads nothing, as in an inbox with millions of newer events.
  const list = async (query) => (query.search ? { records: [], cursor: '1-1' } : inbox.list(query));
  const { sees, seesIds } = await openInApp(browser, { ...inbox, list }, '#search=evt_old');
  await seesIds(1);
  await sees('#list .note', containing('Older events have not been searched yet'));
});

test('filters by failing and by a time, in the reader’s own zone', async () => {
  const place = sqlitePlace();
  const inbox = await fill(place);
  await inbox.workOnce({
    provider: 'hopae',
    backoff: 3600,
    on: { '*': () => Promise.reject(new Error('Down')) },
  });
  await place.sql(`UPDATE events SET received_at = ${Date.parse('2026-03-02T09:00Z')} + id * 3600000`);
  const { page, seesIds } = await openInApp(browser, inbox, '', { timezoneId: 'Asia/Tokyo' });
  await page.getByLabel('Failing').check();
  await seesIds(5);
  await page.getByLabel('Failing').uncheck();
  await page.getByLabel('Until').fill('2026-03-02T22:00');
  await seesIds(3, 2, 1);
  await page.getByLabel('Received').selectOption({ label: 'from a time…' });
  await page.getByLabel('Received from').fill('2026-03-02T20:00');
  await seesIds(3, 2);
  expect(decodeURIComponent(page.url())).toContain('until=2026-03-02T13:00:00.000Z&since=2026-03-02T11:00');
});

test('lets a time be typed over, and drops one that is left half typed', async () => {
  const address = '#state=dead&since=2026-05-02T00:00:00.000Z';
  const { page, seesIds, press } = await openInApp(browser, await fill(sqlitePlace()), address, {
    timezoneId: 'UTC',
  });
  await page.getByLabel('Received from').focus();
  await press('0', '3');
  expect(decodeURIComponent(page.url())).toMatch(/#state=dead&since=2026-(03-02|05-03)T/);
  await page.getByLabel('Until').focus();
  await press('0', '3');
  await page.getByRole('searchbox').focus();
  expect(await page.getByLabel('Until').evaluate(({ validity }) => validity.badInput)).toBe(false);
  await seesIds(3, 2);
});

test('keeps the spaces and the caret of what is being typed', async () => {
  const { page, seesIds, press } = await openInApp(browser, await fill(sqlitePlace()));
  await page.getByRole('searchbox').pressSequentially(' ledger closed');
  await press(...Array(6).fill('ArrowLeft'), 'i', 's', 'Space');
  expect(await page.getByRole('searchbox').inputValue()).toBe(' ledger is closed');
  await seesIds(2);
});

test.each([
  ['leaves out the id', ({ type }) => ({ type })],
  ['keeps the id', ({ iban, ...rest }) => rest],
])('with a mask that %s, hides a value that the id holds without its spaces', async (_name, mask) => {
  const inbox = sqlitePlace().open();
  await route(inbox)(stripeEvent('pay_DE89370400440532013000', { iban: 'DE89 3704 0044 0532 0130 00' }));
  const { page, sees, url } = await openInApp(browser, inbox, '#event=1', { app: { mask } });
  await sees('#payload', containing('invoice.paid'));
  await sees('#rows td:first-child', ['1']);
  expect(await page.content()).not.toMatch(/DE89/i);
  for (const filter of [
    'search=DE89370400440532013000',
    'search=pay_DE89370400440532013000',
    'eventId=pay_DE89370400440532013000',
  ]) {
    await page.goto(`${url}/#${filter}`);
    await sees('#empty', ['No event matches.']);
  }
});

test('with a mask, lets deliveries in while it reads large payloads, and does not read them at each refresh', async () => {
  const inbox = sqlitePlace().open();
  const lines = Array.from({ length: 12_000 }, (_, line) => ({
    sku: `item ${line}`,
    note: `for customer number ${line * 7}`,
  }));
  for (let index = 0; index < 12; index++) await route(inbox)(stripeEvent(`evt_${index}`, { lines }));
  const happened = [];
  function mask({ id, type }) {
    happened.push('masked');
    // A timer stands for a request: neither is served while the thread is busy.
    setTimeout(async () =>
      happened.push(await route(inbox, { provider: 'spektr' })({ results: [spektrEntry(id)] })),
    );
    return { id, type };
  }
  const { page, seesIds } = await openInApp(browser, inbox, '#provider=stripe', { app: { mask } });
  await seesIds(...range(12, 1));
  await page.waitForResponse(/api\/events/);
  await countsBecome(inbox, { pending: 24 });
  expect(happened).toEqual(Array(12).fill(['masked', 200]).flat());
});

test('tells the owner of an empty inbox how to send a first event, and then shows it with its card', async () => {
  const inbox = sqlitePlace().open();
  const { sees, seesIds } = await openInApp(browser, inbox);
  await sees('#empty pre', containing('npx sealhook send stripe'));
  await fillWithMany(inbox, 15);
  await seesIds(...range(15, 1));
  await sees('#providers a > div:first-child', ['spektr15']);
});

test('gives no card a zero beside events that are older than its chart', async () => {
  const place = sqlitePlace();
  const inbox = await fillWithMany(place.open(), 15);
  await place.sql('UPDATE events SET received_at = received_at - 2 * 86400000');
  await (await openInApp(browser, inbox)).sees('#providers a > div:first-child', ['spektrall earlier']);
});

test('copies, links a row with its filter, and says what became of an event in its own words', async () => {
  const place = sqlitePlace();
  const inbox = await fill(place);
  await inbox.erase('3');
  await place.sql('UPDATE events SET is_superseded = 1 WHERE id = 1');
  await place.sql('INSERT INTO redeliveries SELECT event_group, event_id, 1, 1 FROM events WHERE id = 2');
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page, sees, click, row, url } = await openInApp(browser, inbox, '#provider=stripe&event=1', {
    permissions,
  });
  const copied = (what) =>
    click(`Copy ${what}`)
      .then(() => sees('#notice', containing(what)))
      .then(() => page.evaluate(() => navigator.clipboard.readText()));
  expect(await copied('payload')).toContain('"amount": 12345678901234567890');
  expect(await copied('link')).toBe(`${url}/#event=1`);
  await sees('#attempts span', ['Skipped, as superseded']);
  expect(await row(2).locator('a').getAttribute('href')).toBe('#provider=stripe&event=2');
  await sees('tr[data-id="3"] .badge', ['erased']);
  await row(2).click();
  await sees('#standing', containing('had the provider send it again'));
  await click('Remove…');
  await click('Remove');
  await sees('#notice', ['Event 2 was removed.']);
  expect(await inbox.get('2')).toBeUndefined();
});
