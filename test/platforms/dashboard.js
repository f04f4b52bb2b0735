import { expect } from 'vitest';
import { FILLED, fill } from '../support/filled-inbox.js';
import { send } from '../support/http.js';
import { postgresPlace } from '../support/inboxes.js';

/** Starts apps/dashboard.js on a filled inbox, and uses it as its page does. */
export async function expectDashboardToWork(start) {
  const place = await postgresPlace();
  const inbox = await fill(place);
  const { origin } = await start({
    env: { DATABASE_URL: place.config.connectionString, TABLE: place.table },
  });
  const headers = { cookie: 'user=admin', origin, 'sec-fetch-site': 'same-origin' };
  const ask = (path, options) =>
    send(`${origin}/admin/webhooks${path}`, { method: 'GET', headers, ...options });

  expect((await ask('', { headers: {} })).status).toBe(403);
  expect((await ask('')).text).toContain('?file=main.js');
  for (const path of ['?file=main.js', '/main.js'])
    expect((await ask(path)).text).toContain('sealhook inbox');
  expect((await ask('/api/overview')).json.counts).toEqual(FILLED);
  const { json, text } = await ask('/api/event?id=2');
  expect([json.eventId, text]).toEqual(['evt_failed', expect.not.stringContaining('ledger')]);
  expect((await ask('/api/replay-event?id=2', { method: 'POST' })).json).toEqual({ replayed: 1 });
  expect((await inbox.get('2')).state).toBe('pending');
}
