// A worker that copies the state of Stripe's subscriptions into the ledger, where the last line counts.
import { setTimeout as sleep } from 'node:timers/promises';
import { PermanentError } from '@sealhook/core';
import { loadInbox, note, settings } from './parts.js';

const { inbox } = (await loadInbox())();

async function copy({ id, payload }, { attempt, scope, isTied }) {
  const { act, account, data } = payload;
  if (act === 'fail once' && attempt === 1) throw new Error('not yet');
  if (act === 'die once' && attempt === 1) throw new PermanentError('not until it is replayed');
  const subject = [scope, account, data.object.id].join('/');
  note('start', { id, subject });
  await sleep(10);
  // `atVendor` stands for asking the vendor, which has made its last change by now.
  note('end', { id, subject, isTied, status: isTied ? payload.atVendor : data.object.status });
}

await inbox.work({ provider: 'stripe', latest: { 'customer.subscription.*': copy }, ...settings.work });
