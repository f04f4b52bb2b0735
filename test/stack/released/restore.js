import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { newDatabase, postgresPlace, sqlitePlace } from '../../support/inboxes.js';

const read = (name) => readFileSync(new URL(name, import.meta.url));

// Each gives a place that holds what the released code wrote, and the `details` that it showed of each event.

export function releasedSqlite() {
  const here = sqlitePlace();
  writeFileSync(here.path, gunzipSync(read('sqlite.db.gz')), { mode: 0o600 });
  return { here, details: JSON.parse(read('sqlite.json')).details };
}

export async function releasedPostgres() {
  const { details, schema, lastId, events, queues, jobs } = JSON.parse(read('postgres.json'));
  const here = await postgresPlace({ url: await newDatabase(), table: 'sealhook_inbox' });
  const insert = (table, rows) =>
    here.pool.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, $1)`, [
      JSON.stringify(rows),
    ]);
  await here.boss.start();
  await here.pool.query(`${schema} SELECT setval('sealhook_inbox_id_seq', ${lastId})`);
  await insert('sealhook_inbox', events);
  await insert(
    'pgboss.queue',
    queues.filter(({ name }) => name.startsWith('sealhook')),
  );
  await insert('pgboss.job', jobs);
  // The jobs have the database's times, which must be as long past as those of the events.
  await here.pool.query(`UPDATE pgboss.job SET start_after = '2025-01-01',
    heartbeat_on = CASE WHEN state = 'active' THEN timestamptz '2025-01-01' END`);
  return { here, details };
}
