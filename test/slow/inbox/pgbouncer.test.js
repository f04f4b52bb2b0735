// PgBouncer in transaction mode gives each transaction whichever server connection is free.
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { countsBecome, gate, newDatabase, postgresPlace } from '../../support/inboxes.js';
import { startPgBouncer } from '../../support/servers.js';
import { orSkip } from '../../support/shared-servers.js';
import { idsUpTo, storerFor } from './instances.js';

const SERVER_CONNECTIONS = 6;

async function behindPgBouncer() {
  const bouncer = await startPgBouncer(await newDatabase(), SERVER_CONNECTIONS);
  onTestFinished(() => bouncer.close());
  const here = await postgresPlace({ url: orSkip(bouncer.url), max: SERVER_CONNECTIONS });
  await here.sql('CREATE TABLE effects (id text)');
  return here;
}

/**
 * What sessions have left on the server connections, where PgBouncer itself sets `application_name`.
 * Holding them all at once makes sure of seeing each.
 */
async function leftBehind({ config: { connectionString } }) {
  const clients = Array.from({ length: SERVER_CONNECTIONS }, () => new pg.Client({ connectionString }));
  const found = [];
  for (const client of clients) {
    await client.connect();
    await client.query('BEGIN');
    const { rows } = await client.query(`SELECT 'LISTEN ' || pg_listening_channels() AS what
      UNION ALL SELECT 'SET ' || name FROM pg_settings WHERE source = 'session' AND name <> 'application_name'
      UNION ALL SELECT 'PREPARE ' || name FROM pg_prepared_statements
      UNION ALL SELECT 'advisory lock' FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()`);
    found.push(...rows.map(({ what }) => what));
  }
  for (const client of clients) await client.query('COMMIT').then(() => client.end());
  return found;
}

test('events are handled once, and no server connection is left with a LISTEN or any other state', async () => {
  const here = await behindPgBouncer();
  const [front, back, ids] = [here.open(), here.open(), idsUpTo(200)];
  const write = ({ id }, { tx }) => tx.query('INSERT INTO effects VALUES ($1)', [id]);
  await back.work({ provider: 'spektr', key: ({ payload }) => payload.n % 5, on: { '*': write } });
  const store = storerFor(front);
  await Promise.all(ids.map((id, n) => store([id], () => ({ n }))));
  await countsBecome(front, { done: ids.length }, { interval: 100 });
  expect((await here.sql('SELECT id FROM effects')).map(({ id }) => id).sort()).toEqual(ids.toSorted());
  expect(await leftBehind(here)).toEqual([]);
  await Promise.all([front.close(), back.close()]);
  expect(await leftBehind(here)).toEqual([]);
});

test("routes keep a way in while slow handlers hold tx, if the pool's max is within PgBouncer's", async () => {
  const here = await behindPgBouncer();
  const inbox = here.open({ timeout: 30 });
  const [store, slow] = [storerFor(inbox), gate()];
  let holders = 0;
  async function hold({ id }, { tx }) {
    await tx.query('INSERT INTO effects VALUES ($1)', [id]);
    holders++;
    await slow.opened;
  }
  await store(idsUpTo(30));
  await inbox.work({ provider: 'spektr', concurrency: 20, on: { '*': hold } });
  await expect.poll(() => holders).toBeGreaterThanOrEqual(SERVER_CONNECTIONS / 2);
  for (const id of idsUpTo(20, 'late_')) await store([id]);
  slow.open();
  await countsBecome(inbox, { done: 50 }, { interval: 100 });
});
