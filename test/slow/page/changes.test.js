import { afterAll, expect, test } from 'vitest';
import { containing, openInApp } from '../../dashboard/support/page.js';
import { launchChromium } from '../../support/browser.js';
import { FILLED, fill, fillWithMany } from '../../support/filled-inbox.js';
import { gate, mismatched, route, SECRET, sqlitePlace, stripeEvent } from '../../support/inboxes.js';

const browser = await launchChromium();
afterAll(() => browser?.close());

const succeed = (inbox) => inbox.workOnce({ provider: 'stripe', on: { '*'() {} } });
const trail = async (inbox) => (await inbox.audit()).entries.map(({ action, count }) => `${action} ${count}`);

/** Holds back the page's requests for this endpoint, until `open` is called. */
async function holdBack(page, name) {
  const { opened, open } = gate();
  await page.route(`**/api/${name}?*`, (request) => opened.then(() => request.continue()));
  return open;
}

function postsOf(page) {
  const urls = [];
  page.on('request', (request) => request.method() === 'POST' && urls.push(request.url()));
  return urls;
}

test('asks one question at a time, and a count that comes late cannot answer for another', async () => {
  const inbox = await fill(sqlitePlace());
  const { page, sees, click } = await openInApp(browser, inbox, '#state=dead');
  const letThrough = await holdBack(page, 'plan');
  await click('Erase matching…');
  await page.locator('button:text-is("Replay matching…")').dispatchEvent('click');
  await sees('#question', ['Counting…']);
  await sees('#go-ahead', []);
  await click('Cancel');
  await click('Replay matching…');
  letThrough();
  await sees('#question', ['Replay 2 events?']);
  await click('Replay');
  await sees('#notice', ['Replayed 2 events.']);
  expect(await trail(inbox)).toEqual(['replay 2']);
});

test.each([
  ['#state=done', 'Replay matching…', 'replay-matching'],
  ['#event=1', 'Replay…', 'replay-event'],
])(
  'at %s, a double click sends one request, which changes nothing if it comes again',
  async (address, button, name) => {
    const inbox = await fill(sqlitePlace());
    const { page, sees, click, post, url } = await openInApp(browser, inbox, address);
    const [posts, letThrough] = [postsOf(page), await holdBack(page, name)];
    await click(button);
    await sees('#consequence', containing('a second time'));
    await page.locator('#go-ahead').dblclick();
    letThrough();
    await sees('#notice', [expect.stringMatching(/replayed/i)]);
    await succeed(inbox);
    expect(posts).toHaveLength(1);
    expect((await post(posts[0].slice(url.length + 1))).json).toEqual({ replayed: 0 });
    expect(await inbox.get('1')).toMatchObject({ state: 'done', attempts: 2 });
    expect(await trail(inbox)).toEqual(['replay 1']);
  },
);

test.each([
  ['Erase', undefined],
  ['Replay', undefined],
  ['Remove', undefined],
  ['Erase', ({ email, ...rest }) => rest],
])('%s takes only the event that it counted, though three more come (mask: %s)', async (verb, mask) => {
  const inbox = sqlitePlace().open();
  const pay = (id) => route(inbox)(stripeEvent(id, { customer: 'cus_1', email: 'ada@example.test' }));
  await pay('evt_1');
  await succeed(inbox);
  const { sees, click } = await openInApp(browser, inbox, '#search=cus_1', { app: { mask } });
  await click(`${verb} matching…`);
  await sees('#question', [`${verb} 1 event?`]);
  for (const id of ['evt_2', 'evt_3', 'evt_4']) await pay(id);
  const later = () => Promise.all(['2', '3', '4'].map((id) => inbox.get(id)));
  const before = await later();
  await click(verb);
  await sees(
    '#notice',
    containing(verb === 'Erase' ? 'More match now, and were not erased: 3 events.' : 'd 1 event.'),
  );
  expect(await later()).toEqual(before);
  expect((await inbox.audit()).entries).toMatchObject([{ count: 1, filter: { search: '(hidden)' } }]);
});

test('counts what can be changed, and says why not the rest', async () => {
  const place = sqlitePlace();
  const inbox = await fill(place);
  await place.sql('UPDATE events SET payload = NULL WHERE id IN (1, 2)');
  await inbox.erase('3');
  const { page, sees, click } = await openInApp(browser, inbox, '#provider=stripe');
  await click('Replay matching…');
  await sees('#question', ['Replay 1 event?']);
  await sees(
    '#consequence',
    containing('It leaves out 1 erased already; 2 whose payload is no longer kept.'),
  );
  await click('Cancel');
  await page.getByRole('radio', { name: /^Done/ }).check();
  await click('Replay matching…');
  await sees('#question', ['Nothing that matches can be replayed']);
  await sees('dialog button', ['Close']);
});

test('says so when some events have changed since the count', async () => {
  const inbox = await fill(sqlitePlace());
  const { sees, click } = await openInApp(browser, inbox, '#state=dead');
  await click('Remove matching…');
  await sees('#question', ['Remove 2 events?']);
  await inbox.replay('2');
  await click('Remove');
  await sees('#notice', ['Removed 1 event. The other 1 had changed since the count.']);
  expect(await inbox.counts()).toEqual({ ...FILLED, dead: 0, pending: 2 });
});

test('goes on after the answer to a part of a large change is lost, and does nothing twice', async () => {
  const inbox = await fillWithMany(sqlitePlace().open(), 1200);
  const { page, sees, click } = await openInApp(browser, inbox, '#provider=spektr', { mayFail: true });
  let requests = 0;
  await page.route('**/api/remove-matching?*', (request) =>
    ++requests === 2 ? request.fetch().then(() => request.abort()) : request.continue(),
  );
  await click('Remove matching…');
  await sees('#consequence', containing('1,200 events have not been handled yet'));
  await click('Remove');
  await sees('dialog .error', containing('Some of it may have been done'));
  await click('Try again');
  await sees('#notice', containing('It is done'));
  expect(await trail(inbox)).toEqual(['remove 1200']);
});

test('shows the filter in force in its controls and its question, after Back and Clear too', async () => {
  const { page, sees, seesIds, click, url } = await openInApp(
    browser,
    await fill(sqlitePlace()),
    '#provider=stripe',
  );
  for (const [undo, ids] of [
    [() => page.goBack(), [4, 3, 2, 1]],
    [() => click('Clear'), [5, 4, 3, 2, 1]],
  ]) {
    await page.getByRole('radio', { name: /^Dead/ }).check();
    await click('Replay matching…');
    await sees('#chosen > *', ['Provider', 'stripe', 'State', 'dead']);
    await click('Cancel');
    await undo();
    await seesIds(...ids);
    await sees('#states label:has(:checked)', ['All 5']);
  }
  expect(await page.getByLabel('Provider').inputValue()).toBe('');

  await page.goto(`${url}/#ids=2,3&hasScope=false&until=1s&isFailing=false`);
  await sees('.chips bdi', ['ID: 2,3', 'Has a scope: no', 'Received before: 1s ago', 'Failing: no']);
  await click('Erase matching…');
  await sees('#chosen dt', ['ID', 'Has a scope', 'Received before', 'Failing']);
  await page.goBack();
  await sees('#question', []);
});

test('pauses a failing tenant and resumes it, and the audit trail says who did', async () => {
  const inbox = await fill(sqlitePlace());
  await inbox.workOnce({
    provider: 'hopae',
    backoff: 3600,
    on: { '*': () => Promise.reject(new Error('Down')) },
  });
  const { page, sees, click, follow } = await openInApp(browser, inbox, '', {
    app: { actor: (req) => req.user },
  });
  await click('Pause them…');
  await sees('#question', ['Pause the hopae events in the scope "eu"?']);
  await page.getByLabel('How long').selectOption('1');
  await click('Pause');
  await sees('#problems .badge', ['dead', 'paused']);
  await click('Resume…');
  await click('Resume');
  await sees('#problems .badge', ['dead', 'failing']);

  await click('Pause…');
  await page.locator('dialog').getByLabel('Provider').selectOption('stripe');
  await sees('#question', ['Pause the stripe events of every scope?']);
  await click('Cancel');
  await follow('Audit trail');
  await sees('#rows tr', [
    expect.stringMatching(/resume1adminprovider=hopae scope=eu $/),
    expect.stringMatching(/pause1adminprovider=hopae scope=eu until=20/),
  ]);
});

async function withKeptRequest() {
  const inbox = sqlitePlace().open({ quarantine: true });
  await route(inbox)(stripeEvent('evt_1', { customer: 'cus_1' }));
  await route(inbox)(stripeEvent('evt_2', { customer: 'cus_1', note: '<b>bold</b>' }), mismatched());
  await expect.poll(async () => (await inbox.listQuarantined()).requests).toHaveLength(1);
  return inbox;
}

test('shows kept requests as unverified, counts them in an erasure, and erases one', async () => {
  const inbox = await withKeptRequest();
  const { sees, click, follow, row } = await openInApp(browser, inbox, '#search=cus_1');
  await click('Erase matching…');
  await sees('#question', ['Erase 1 event and 1 kept request?']);
  await click('Cancel');
  await follow('Show kept requests');
  await sees('#rows .badge', ['unverified']);
  await row('q1').click();
  await sees('#event-type', ['Unverified request q1']);
  await sees('#payload', containing('"note":"<b>bold</b>"'));
  await sees('#event-head button', ['Erase…']);
  await click('Erase…');
  await click('Erase');
  await sees('#empty', containing('No request is kept'));
  expect((await inbox.get('1')).isErased).toBe(false);
});

test('says so if a kept request has become an event while its erasure was being confirmed', async () => {
  const inbox = sqlitePlace().open({ quarantine: true });
  await route(inbox, { secret: 'whsec_wrong' })(stripeEvent('evt_1', { customer: 'cus_1' }));
  await expect.poll(async () => (await inbox.listQuarantined()).requests).toHaveLength(1);
  const { sees, click } = await openInApp(browser, inbox, '#search=cus_1');
  await click('Erase matching…');
  await sees('#question', ['Erase 0 events and 1 kept request?']);
  await inbox.reverify({ provider: 'stripe', secret: SECRET });
  await click('Erase');
  await sees('#notice', containing('were not erased: 1 event.'));
});

test('offers a reader no change in any view, and a mask covers them all', async () => {
  const inbox = await withKeptRequest();
  await inbox.replay({ eventId: 'cus_1' });
  await inbox.workOnce({
    provider: 'stripe',
    backoff: 3600,
    on: { '*': () => Promise.reject(new Error('No cus_1')) },
  });
  await inbox.pause({ provider: 'hopae' });
  const app = { mask: ({ type }) => ({ type }) };
  const { page, sees, url } = await openInApp(browser, inbox, '', { user: 'support', app });
  await sees('#problems .badge', ['paused', 'failing', 'refusing']);
  for (const [address, part, text] of [
    ['#provider=stripe&event=1', '#payload-note', 'hides part of it'],
    ['#view=requests&event=q1', '#payload-note', 'headers and body are hidden'],
    ['#view=audit', '#rows tr:last-child', 'eventId=[hidden]'],
  ]) {
    await page.goto(`${url}/${address}`);
    await sees(part, containing(text));
    await sees('button:has-text("…")', []);
    expect(await page.content()).not.toContain('cus_1');
  }
});
