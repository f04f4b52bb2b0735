// Makes docs/inbox-ui.png from a made-up day of events: node test/slow/page/screenshot.js
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createVerifier, PermanentError } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { sqliteInbox } from '@sealhook/sqlite';
import { launchChromium } from '../../support/browser.js';

const ROOT = join(import.meta.dirname, '../../..');
const MINUTE_MS = 60_000;
const secret = 'whsec_for_the_picture';

const folder = mkdtempSync(join(tmpdir(), 'sealhook-'));
const inbox = sqliteInbox({ path: join(folder, 'webhooks.db') });

const realNow = Date.now;
let minutesAgo = 0;
Date.now = () => realNow() - minutesAgo * MINUTE_MS;

let serial = 0;
const madeUpId = (kind) => `${kind}_${createHash('sha1').update(`${serial++}`).digest('hex').slice(0, 12)}`;

const deliver = (provider, body) =>
  createVerifier({ provider, secret, inbox }).handle(
    sign({ provider, secret, body, timestamp: new Date(Date.now()) }),
  );

function fromStripe(type, id = madeUpId('in'), ageInSeconds = 0) {
  const object = { id, customer: 'cus_T4kq8ZbW1x', amount: 4200, currency: 'eur' };
  const created = Math.floor(Date.now() / 1000) - ageInSeconds;
  return deliver('stripe', { id: madeUpId('evt'), type, created, data: { object } });
}

const fromHopae = () =>
  deliver('hopae', {
    event: 'verification.completed',
    eventId: madeUpId('evt'),
    data: { verificationId: madeUpId('ver') },
  });

async function recoverOne() {
  // Recovery trusts only a list that has one of the inbox's events.
  const [known] = (await inbox.list({ provider: 'stripe' })).records;
  const at = new Date(Date.now() - 20 * MINUTE_MS);
  const payload = { id: madeUpId('evt'), type: 'invoice.paid', data: { object: { id: madeUpId('in') } } };
  const list = async () => ({
    events: [known.eventId, payload.id].map((id) => ({ id, at, payload })),
  });
  return inbox.recover(
    { provider: 'stripe', window: 86_400, list },
    { since: new Date(Date.now() - 60 * MINUTE_MS) },
  );
}

async function work() {
  const refused = Object.assign(new Error('connect ECONNREFUSED 10.0.4.17:443'), { code: 'ECONNREFUSED' });
  await inbox.workOnce({ provider: 'hopae', on: { '*'() {} } });
  await inbox.workOnce({
    provider: 'stripe',
    backoff: 240,
    latest: { 'customer.subscription.*'() {} },
    on: {
      'invoice.*'() {},
      'customer.deleted': () => Promise.reject(new PermanentError('No account has this customer')),
      'charge.dispute.created': () =>
        sleep(200).then(() => Promise.reject(new TypeError('fetch failed', { cause: refused }))),
    },
  });
}

async function at(minutes, happen) {
  minutesAgo = minutes;
  await happen();
  await work();
}

for (let hour = 23; hour >= 0; hour--) {
  await at(hour * 60 + 40, async () => {
    const traffic = 7 + 4 * Math.cos(hour / 3.5) + ((hour * 7) % 4);
    for (let count = 0; count < traffic; count++) await fromStripe('invoice.paid');
    for (let count = 0; count < (hour * 5) % 7; count++) await fromHopae();
    if (hour === 6) for (let count = 0; count < 3; count++) await fromStripe('customer.deleted');
  });
}
await at(31, () => fromStripe('customer.deleted', madeUpId('cus')));
await at(24, () => fromStripe('payout.created', madeUpId('po')));
await at(17, () => fromStripe('customer.subscription.deleted', 'sub_1Qv8Lm'));
await at(16, () => fromStripe('customer.subscription.updated', 'sub_1Qv8Lm', 600));
await at(12, recoverOne);
await at(9, () => fromStripe('charge.dispute.created', madeUpId('dp')));
await at(3, fromHopae);
await at(1, () => fromStripe('invoice.paid'));
await inbox.close();
Date.now = realNow;

const words = [
  join(ROOT, 'packages/cli/bin/sealhook.js'),
  'inbox',
  'ui',
  '--db=webhooks.db',
  '--port=0',
  '--json',
];
const ui = spawn(process.execPath, words, { cwd: folder });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, locale: 'en-GB' });
  await page.goto(JSON.parse(await once(ui.stdout, 'data')).url);
  await page.getByRole('row', { name: 'charge.dispute.created' }).click();
  await Promise.all(['#payload', '#activity'].map((part) => page.locator(part).waitFor()));
  await page.screenshot({ path: join(ROOT, 'docs/inbox-ui.png') });
} finally {
  await browser.close();
  ui.kill();
  await once(ui, 'close');
  rmSync(folder, { recursive: true });
}
