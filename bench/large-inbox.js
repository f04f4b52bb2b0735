// An inbox with three million records against an empty one, while it prunes and someone looks at it.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { fetchDashboard } from '@sealhook/dashboard';
import { inboxIndexSql, upgradeInboxSql } from '@sealhook/postgres';
import { importRelease } from '../test/support/released.js';
import { openDatabase } from '../test/support/sqlite-file.js';
import { BODIES } from './lib/bodies.js';
import { inNewDatabase, withBackEnds } from './lib/databases.js';
import { interleave, median, printTable, ratio, whole } from './lib/measure.js';
import {
  CONCURRENCY,
  deliveries,
  field,
  measureDelivery,
  provider,
  RATE_COLUMNS,
  rateCells,
  routeTo,
  tally,
  timed,
} from './lib/traffic.js';

const RECORDS = 3_000_000;
const SCOPES = 2000;
const EVENTS = 20_000;
const RARE_EVENTS = 60;
const DAYS = 30;
const DAY = 86_400;
const HEALTH_CALLS = 20;
// More often than the page refreshes itself.
const LOOK_EVERY_MS = 1000;

/**
 * Done events, spread evenly over the scopes and the last days. They are written in the released format, which SQL can fill quickly
 * and which does not change, so the inbox upgrades them as it opens. The newest hundredth have payloads.
 */
async function fill(database, records, days) {
  const released = await importRelease('2f4ad33', 'postgres', 'sqlite');
  const creator = database.open({}, released);
  await creator.counts();
  await creator.close();
  const time = `${Date.now()} - (${records} - n) * ${Math.floor((days * DAY * 1000) / records)}`;
  const insert = (
    table,
    numbers,
    key,
    payload,
  ) => `INSERT INTO ${table} (provider, scope, event_group, event_key,
      event_id, type, state, attempts, received_at, finished_at, payload)
    SELECT '${provider}', 'tenant_' || (n % ${SCOPES}), '${provider}:tenant_' || (n % ${SCOPES}), ${key}, 'evt_old_' || n,
      CASE WHEN n % ${Math.ceil(records / RARE_EVENTS)} = 0 THEN 'rare' ELSE 'invoice.paid' END, 'done', 1, ${time}, ${time},
      CASE WHEN n > ${records * 0.99} THEN ${payload} END FROM ${numbers}`;
  const payload = `{"json":${BODIES['1 kB']}}`;
  if (database.pool) {
    const numbers = `generate_series(1::bigint, ${records}) AS n`;
    await database.pool.query(insert('sealhook_inbox', numbers, "'old_' || n", '$1::bytea'), [
      Buffer.from(payload),
    ]);
    return;
  }
  const db = openDatabase(database.path);
  db.exec('PRAGMA synchronous = OFF; PRAGMA cache_size = -200000');
  const numbers = `(WITH RECURSIVE up (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < ${records}) SELECT n FROM up)`;
  db.prepare(insert('events', numbers, "'old_' || n", '?')).run(payload);
  db.close();
}

/** An inbox on PostgreSQL would build its indexes in the background, and be measured without them. */
async function upgrade({ pool, open }) {
  if (!pool) return open().close();
  for (const sql of [upgradeInboxSql(), ...inboxIndexSql()]) await pool.query(sql);
}

/** What the dashboard's page asks for while it is open, with a search each time. */
async function keepLooking(inbox, signal) {
  const dashboard = fetchDashboard({ inbox, prefix: '/admin', authorize: () => true });
  async function ask(path) {
    const response = await dashboard(new Request(`http://localhost/admin/api/${path}`));
    assert.equal(response.status, 200, await response.text());
  }
  for (let turn = 0; !signal.aborted; turn++) {
    const search = turn % 2 === 0 ? 'nowhere' : `evt_old_${turn}`;
    const paths = ['overview', 'activity', 'events?counts=no', `events?counts=no&search=${search}`];
    await Promise.all(paths.map(ask));
    await sleep(LOOK_EVERY_MS, undefined, { signal }).catch(() => {});
  }
}

async function receiveAndWork(database, { count, retention, isWatched }) {
  const inbox = database.open({ retention });
  const before = (await inbox.counts()).done;
  const handled = tally();
  const accept = routeTo(inbox);
  const requests = deliveries(count);
  const closing = new AbortController();
  await inbox.work({ provider, concurrency: CONCURRENCY, on: { '*': handled.add } });
  const background = isWatched && Promise.all([inbox.prune(), keepLooking(inbox, closing.signal)]);
  const sample = await measureDelivery(database, accept, requests, () => handled.more(count));
  closing.abort();
  const { done, running } = await inbox.counts();
  await background;
  await inbox.close();
  return { ...sample, pruned: before + count - done - running };
}

/** The milliseconds for a first page by state, and then each other filter's time as a multiple of that. */
async function firstPages(database) {
  const inbox = database.open();
  const filters = [{ state: 'done' }, { type: 'invoice.paid' }, { type: 'rare' }, { scope: 'tenant_7' }];
  const timers = filters.map((filter) => async () => {
    const { seconds } = await timed({}, async () => assert.ok((await inbox.list(filter)).records.length > 0));
    return seconds * 1000;
  });
  const [byState, ...others] = Object.values(await interleave({ ...timers }, HEALTH_CALLS));
  await inbox.close();
  return [median(byState).toFixed(1), ...others.map((times) => ratio(times, byState))];
}

/** With nothing waiting; then with an event waiting in each scope; then with all of those failing. */
async function healthMs(database) {
  const inbox = database.open();
  async function medianMs() {
    await database.pool?.query('VACUUM ANALYZE');
    const times = [];
    for (let call = 0; call < HEALTH_CALLS; call++) {
      const { seconds } = await timed({}, async () => assert.equal((await inbox.health()).ok, true));
      times.push(seconds * 1000);
    }
    return median(times).toFixed(1);
  }
  await inbox.workOnce({ provider, on: { '*': () => {} } });
  const idle = await medianMs();
  let turn = 0;
  await Promise.all(deliveries(SCOPES).map(routeTo(inbox, { scope: () => `tenant_${turn++}` })));
  const waiting = await medianMs();
  await inbox.workOnce({
    provider,
    backoff: DAY,
    onError() {},
    on: { '*': () => Promise.reject(new Error('no')) },
  });
  const failing = await medianMs();
  await inbox.close();
  return [idle, waiting, failing];
}

export async function run({ chooseRows, scaled, rounds }) {
  const chosen = chooseRows(['sqlite', 'postgres']);
  const [records, count] = [scaled(RECORDS), scaled(EVENTS)];
  const rates = [['', 'Records', ...RATE_COLUMNS, 'Pruned meanwhile', 'Ratio']];
  const others = [
    [
      '',
      'Seconds to upgrade',
      '`health()` in ms, idle',
      'An event due in each scope',
      'All of those failing',
    ],
  ];

  const pages = [['', 'By `state`, in ms', 'By a common `type`', 'By a rare `type`', 'By `scope`']];

  async function measure(backEnd, large) {
    // Each round has one more day's records to prune, and the last leaves the full number.
    let days = DAYS + rounds;
    await fill(large, Math.round((records * days) / DAYS), days);
    const { seconds } = await timed({}, () => upgrade(large));
    await large.pool?.query('VACUUM ANALYZE');
    pages.push([backEnd.name, ...(await firstPages(large))]);
    const { empty, full } = await interleave(
      {
        empty: () => inNewDatabase(backEnd, (database) => receiveAndWork(database, { count })),
        full: () => receiveAndWork(large, { count, retention: --days * DAY, isWatched: true }),
      },
      rounds,
    );
    const pruned = whole(median(field(full, 'pruned')));
    rates.push(
      [backEnd.name, 0, ...rateCells(empty), '', ''],
      [
        backEnd.name,
        whole(records),
        ...rateCells(full),
        pruned,
        ratio(field(full, 'rate'), field(empty, 'rate')),
      ],
    );
    others.push([backEnd.name, seconds.toFixed(1), ...(await healthMs(large))]);
  }

  await withBackEnds(async (backEnds) => {
    for (const name of chosen) await inNewDatabase(backEnds[name], (large) => measure(backEnds[name], large));
    printTable('Receiving and working. The full inbox also prunes, and is looked at and searched', rates);
    printTable(`An inbox with ${whole(records)} records in ${whole(SCOPES)} scopes`, others);
    printTable('A first page of those records, as a multiple of the time by `state`', pages);
  });
}
