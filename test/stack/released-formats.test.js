// What the released code wrote, with events in every state. test/slow/inbox runs that code itself.
import { randomUUID } from 'node:crypto';
import * as postgres from '@sealhook/postgres';
import { describe, expect, test } from 'vitest';
import { countsBecome, postgresPlace, route, stored, stripeEvent } from '../support/inboxes.js';
import { asJson } from './released/as-json.js';
import { releasedPostgres, releasedSqlite } from './released/restore.js';

const provider = 'stripe';
const TEN_YEARS = 3650 * 86_400;
const KEEP_ALL = { retention: TEN_YEARS, payloadRetention: TEN_YEARS };
const UNFINISHED = ['pending', 'replayed', 'retrying', 'running', 'scoped', 'typed', 'waiting for its key'];

/** An inbox that is opened with `options` does all that the released code did with these events. */
async function expectWhole({ here, details }, options) {
  const inbox = here.open({ ...KEEP_ALL, lease: 2, ...options });
  const { records } = await inbox.list();
  const shown = asJson(await Promise.all(records.map(({ id }) => inbox.get(id))));
  expect(shown).toMatchObject(details);
  expect(shown.find(({ eventId }) => eventId === 'pruned').payload).toBeUndefined();

  const [send, sendScoped] = [route(inbox), route(inbox, { scope: 'tenant é' })];
  for (const id of ['pruned', 'done', 'dead', 'pending', 'removed'])
    expect(await send(stripeEvent(id))).toBe(200);
  expect(await sendScoped(stripeEvent('scoped'))).toBe(200);
  // The id that the removed event had is not given again.
  expect(Number((await stored(inbox, 'removed')).id)).toBeGreaterThan(details.length + 1);

  const payloads = {};
  function handler({ id, payload }) {
    payloads[id] = [...(payloads[id] ?? []), payload];
  }
  const key = ({ payload }) => payload.customer;
  await inbox.work({ provider, key, backoff: 0.001, onError() {}, on: { 'invoice.paid': handler } });
  await countsBecome(inbox, { done: 10, dead: 2, unhandled: 1 });
  const storedPayload = (id) => details.find(({ eventId }) => eventId === id).payload;
  expect(asJson(payloads)).toEqual({
    ...Object.fromEntries(UNFINISHED.map((id) => [id, [storedPayload(id)]])),
    removed: [stripeEvent('removed')],
  });

  expect(await inbox.replay({ eventId: 'pruned' })).toBe(0);
  expect(await inbox.replay({ eventId: 'dead' })).toBe(1);
  expect(await inbox.remove({ state: 'unhandled' })).toBe(1);
  await countsBecome(inbox, { done: 11, dead: 1 });
  await inbox.close();

  const pruner = here.open(options);
  await pruner.prune();
  expect((await pruner.list({ eventId: 'done' })).records).toEqual([]);
  expect((await stored(pruner, 'pending')).payload).toBeDefined();
}

describe.each([
  ['SQLite', releasedSqlite],
  ['PostgreSQL', releasedPostgres],
])('%s', (_name, restore) => {
  test('opens whole, and every unfinished event runs once', async () => expectWhole(await restore()));

  test('has the new features for the old events', async () => {
    const inbox = (await restore()).here.open(KEEP_ALL);
    const found = async (search) => (await inbox.list({ search })).records.map(({ eventId }) => eventId);
    expect([await found('retrying'), await found('seal 🦭')]).toEqual([['retrying'], ['pending']]);
    expect((await inbox.health()).providers).toMatchObject([
      { provider, pending: 6, running: 1, dead: 2, unhandled: 1 },
    ]);
    expect(await inbox.erase({ eventId: 'dead' })).toBe(1);
    expect((await stored(inbox, 'dead')).payload).toBeUndefined();
  });
});

describe('PostgreSQL, with `create: false` and a role that cannot change the tables', () => {
  async function restoreForApp() {
    const { here: owner, details } = await releasedPostgres();
    const url = new URL(owner.config.connectionString);
    url.username = `app_${randomUUID().replaceAll('-', '')}`;
    const grant = () =>
      owner.pool.query(`GRANT USAGE ON SCHEMA pgboss TO ${url.username};
        GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public, pgboss TO ${url.username};
        GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO ${url.username}`);
    await owner.pool.query(`CREATE ROLE ${url.username} LOGIN`);
    await grant();
    return { owner, grant, details, here: await postgresPlace({ url: url.href, table: owner.table }) };
  }

  test('keeps all that it did', async () => expectWhole(await restoreForApp(), { create: false }));

  test('names the upgrade when a new feature is used, and has that feature after it', async () => {
    const { owner, grant, here } = await restoreForApp();
    const options = { ...KEEP_ALL, create: false };
    const latest = { provider, scope: 'typed', latest: { '*': () => {} } };
    const before = here.open(options);
    await expect(before.work(latest)).rejects.toThrow(/upgradeInboxSql\(\)/);
    await expect(before.erase({ eventId: 'dead' })).rejects.toThrow(/upgradeInboxSql\(\)/);
    await before.close();

    await owner.pool.query(postgres.upgradeInboxSql());
    await grant();
    const after = here.open(options);
    await after.work(latest);
    await expect.poll(async () => (await stored(after, 'typed')).state).toBe('done');
    expect(await after.erase({ eventId: 'dead' })).toBe(1);
  });
});
