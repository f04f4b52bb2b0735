import { PermanentError } from '@sealhook/core';
import { parse } from 'lossless-json';
import { countsBecome, route, spektrEntry } from './inboxes.js';

/** Markup, a terminal's escapes, and a character that reverses the text after it. */
export const HOSTILE = '<img src=x onerror=alert(1)><b>bold</b>\x1b[2J\x9b\u202e';
export const HOSTILE_AS_TEXT = '<img src=x onerror=alert(1)><b>bold</b>\\u001b[2J\\u009b\\u202e';

export const FILLED = { pending: 1, running: 0, done: 1, dead: 2, unhandled: 1 };

/** Fills a place through a real route and worker. The events get the ids 1 to 5, and no worker is left running. */
export async function fill(place) {
  const inbox = place.open();
  const deliver = route(inbox, { parse });
  await deliver('{"id":"evt_paid","type":"invoice.paid","data":{"amount":12345678901234567890}}');
  await deliver({ id: 'evt_failed', type: 'charge.failed', reason: 'The ledger is closed' });
  await deliver({ id: 'evt_hostile', type: 'charge.failed', reason: HOSTILE });
  await deliver({ id: 'evt_unhandled', type: HOSTILE });
  const worker = await inbox.work({
    provider: 'stripe',
    on: {
      'invoice.paid'() {},
      'charge.failed'({ payload }) {
        throw new PermanentError(payload.reason);
      },
    },
  });
  await countsBecome(inbox, { ...FILLED, pending: 0 });
  await worker.stop();
  await route(inbox, { provider: 'hopae', scope: 'eu' })({ event: 'verification.completed' });
  return inbox;
}

/** Stores many pending Spektr events, whose ids in the inbox follow on from those that it has. */
export async function fillWithMany(inbox, count, fields) {
  for (let first = 0; first < count; first += 500) {
    const entry = (_, index) => spektrEntry(`e${first + index}`, fields);
    await route(inbox, { provider: 'spektr' })({
      results: Array.from({ length: Math.min(500, count - first) }, entry),
    });
  }
  return inbox;
}

/** The flags that name a place on the command line. */
export function flagsFor({ config: { path, connectionString, table } }) {
  return path ? ['--db', path] : ['--db', connectionString, '--table', table];
}
