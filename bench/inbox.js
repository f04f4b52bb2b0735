import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createVerifier } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { postgresInbox } from '@sealhook/postgres';
import { sqliteInbox } from '@sealhook/sqlite';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import Stripe from 'stripe';
import { hasPostgres, startPostgres } from '../test/support/servers.js';
import { openDatabase } from '../test/support/sqlite-file.js';
import { BODIES, eventId, SECRET } from './lib/bodies.js';
import { interleave, median, printTable, ratio, whole } from './lib/measure.js';

const WARM_UP_ROUNDS = 2;
const ROUNDS = 9;
const WORKING_ROUNDS = 3;
const LOADS = [
  { atOnce: 32, count: 640 },
  { atOnce: 1, count: 300 },
];
const EVENTS_TO_WORK_OFF = 10_000;
const CONCURRENCIES = [10, 100];
const BACKLOGS = [1000, 100_000];
const DELAYS = 100;
const provider = 'stripe';

let lastNumber = 0;
const newName = () => `bench_${++lastNumber}`;

function newDelivery() {
  const body = Buffer.from(BODIES['1 kB']);
  body.write(eventId(++lastNumber), body.indexOf(eventId(0)));
  return sign({ provider, secret: SECRET, body });
}

const construct = ({ body, headers }) =>
  Stripe.webhooks.constructEvent(body, headers['stripe-signature'], SECRET);

function routeTo(inbox) {
  const verifier = createVerifier({ provider, secret: SECRET, inbox, scope: newName() });
  return async (request) => assert.equal((await verifier.handle(request)).status, 200);
}

async function perSecond(count, action) {
  const startedAt = performance.now();
  await action();
  return (count * 1000) / (performance.now() - startedAt);
}

function acceptRate(accept, { atOnce, count }) {
  const requests = Array.from({ length: count }, newDelivery).values();
  async function sender() {
    for (const request of requests) await accept(request);
  }
  return perSecond(count, () => Promise.all(Array.from({ length: atOnce }, sender)));
}

async function fill(accept, count) {
  for (let stored = 0; stored < count; stored += 1000) await acceptRate(accept, { atOnce: 250, count: 1000 });
}

/** `start` begins work with the given counter as its handler, and gives the function that stops it. */
function workRate(count, start) {
  return perSecond(count, async () => {
    let handled = 0;
    let finish;
    const finished = new Promise((resolve) => {
      finish = resolve;
    });
    const stop = await start((more) => {
      handled += more;
      if (handled >= count) finish();
    });
    await finished;
    await stop();
  });
}

const working = (inbox, concurrency) => async (tally) =>
  (await inbox.work({ provider, concurrency, on: { '*': () => tally(1) } })).stop;

function sqlite(folder) {
  // WAL is the fastest mode that syncs each commit, and is safe for the recipe's one process.
  const db = openDatabase(join(folder, 'recipe.db'));
  db.exec(
    'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE events (id TEXT PRIMARY KEY, body TEXT)',
  );
  const insert = db.prepare('INSERT INTO events VALUES (?, ?) ON CONFLICT DO NOTHING');
  return {
    name: '`sqliteInbox`',
    recipes: {
      'one synced `INSERT`': (request) =>
        assert.equal(insert.run(construct(request).id, request.body.toString()).changes, 1),
    },
    /** Each call of the result opens the same new inbox. */
    place(path = join(folder, newName())) {
      return () => sqliteInbox({ path, timeout: 60 });
    },
    tidy() {},
  };
}

async function postgres(pool, boss) {
  await boss.createQueue('recipe');
  await pool.query('CREATE TABLE events (id text PRIMARY KEY, body text)');
  async function insert(request) {
    const values = [construct(request).id, request.body.toString()];
    assert.equal(
      (await pool.query('INSERT INTO events VALUES ($1, $2) ON CONFLICT DO NOTHING', values)).rowCount,
      1,
    );
  }
  return {
    name: '`postgresInbox`',
    recipes: {
      'one `INSERT`': insert,
      '`boss.send`': async (request) => assert.ok(await boss.send('recipe', construct(request))),
    },
    place(table = newName()) {
      return () => postgresInbox({ pool, table, timeout: 60 });
    },
    // What autovacuum would do at a moment of its own choosing.
    tidy: () => pool.query('VACUUM ANALYZE'),
  };
}

async function accepting(kinds) {
  const rows = [['', 'At once', 'Against `stripe` and', 'Its rate', 'sealhook', 'Ratio']];
  for (const { name, recipes, place } of kinds) {
    const inbox = place()();
    const accept = routeTo(inbox);
    for (const load of LOADS) {
      const contenders = Object.fromEntries(
        Object.entries({ ...recipes, ours: accept }).map(([who, store]) => [
          who,
          () => acceptRate(store, load),
        ]),
      );
      await interleave(contenders, WARM_UP_ROUNDS);
      const { ours, ...others } = await interleave(contenders, ROUNDS);
      for (const [recipe, theirs] of Object.entries(others))
        rows.push([
          name,
          load.atOnce,
          recipe,
          whole(median(theirs)),
          whole(median(ours)),
          ratio(ours, theirs),
        ]);
    }
    const sent = LOADS.reduce((sum, { count }) => sum + count * (WARM_UP_ROUNDS + ROUNDS), 0);
    assert.equal((await inbox.counts()).pending, sent);
    await inbox.close();
  }
  printTable('Deliveries of 1 kB verified and stored, a second', rows);
}

async function workingOff({ place, tidy }, pool, boss) {
  const count = EVENTS_TO_WORK_OFF;
  const data = JSON.parse(BODIES['1 kB']);
  const rows = [['At once', 'pg-boss alone', '`postgresInbox`', 'Ratio']];
  for (const atOnce of CONCURRENCIES) {
    async function alone() {
      await pool.query('TRUNCATE pgboss.job CASCADE');
      const queue = newName();
      await boss.createQueue(queue);
      await boss.insert(
        queue,
        Array.from({ length: count }, () => ({ data })),
      );
      await tidy();
      return workRate(count, async (tally) => {
        const options = { batchSize: atOnce, burstWhenBatchFull: true, pollingIntervalSeconds: 0.5 };
        await boss.work(queue, options, async (jobs) => tally(jobs.length));
        return () => boss.offWork(queue, { wait: true });
      });
    }
    async function withInbox() {
      await pool.query('TRUNCATE pgboss.job CASCADE');
      const inbox = place()();
      await fill(routeTo(inbox), count);
      await tidy();
      const rate = await workRate(count, working(inbox, atOnce));
      assert.equal((await inbox.counts()).done, count);
      await inbox.close();
      return rate;
    }
    const { alone: theirs, withInbox: ours } = await interleave({ alone, withInbox }, WORKING_ROUNDS);
    rows.push([atOnce, whole(median(theirs)), whole(median(ours)), ratio(ours, theirs)]);
  }
  printTable(`Events a second, working off ${whole(count)} with an empty handler`, rows);
}

async function delays(kinds) {
  const rows = [['', 'The worker is on', 'Median', '95th percentile']];
  for (const { name, place } of kinds) {
    for (const where of ['the same inbox', 'another instance']) {
      const open = place();
      const front = open();
      const back = where === 'the same inbox' ? front : open();
      const accept = routeTo(front);
      const [answeredAt, handledAt] = [[], []];
      const note = ({ id }) => {
        handledAt[Number(id.slice(4))] = performance.now();
      };
      await back.work({ provider, on: { '*': note } });
      for (let sent = 0; sent < DELAYS; sent++) {
        await accept(newDelivery());
        answeredAt[lastNumber] = performance.now();
        await sleep(30);
      }
      while ((await front.counts()).done < DELAYS) await sleep(50);
      await Promise.all([front.close(), back.close()]);
      const times = answeredAt
        .flatMap((at, number) => handledAt[number] - at)
        .sort((one, other) => one - other);
      rows.push([name, where, median(times).toFixed(1), times[DELAYS * 0.95 - 1].toFixed(1)]);
    }
  }
  printTable('Milliseconds from the 200 to the handler', rows);
}

async function backlogs(kinds) {
  const rows = [['', 'A second', ...BACKLOGS.map((size) => `${whole(size)} waiting`), 'Ratio']];
  const count = 200;
  for (const { name, place, tidy } of kinds) {
    const contenders = {};
    const inboxes = BACKLOGS.map(() => place()());
    for (const [index, inbox] of inboxes.entries()) {
      const accept = routeTo(inbox);
      await fill(accept, BACKLOGS[index]);
      // A round takes away about as many events as it adds.
      contenders[index] = async () => ({
        'Events accepted': await acceptRate(accept, { atOnce: 32, count }),
        'Events handled': await workRate(count, working(inbox)),
        'Pages listed': await perSecond(50, async () => {
          for (let page = 0; page < 50; page++) await inbox.list({ state: 'pending' });
        }),
      });
    }
    await tidy();
    await interleave(contenders, WARM_UP_ROUNDS);
    const samples = await interleave(contenders, ROUNDS);
    for (const what of Object.keys(samples[0][0])) {
      const [small, large] = Object.values(samples).map((rounds) => rounds.map((round) => round[what]));
      rows.push([name, what, whole(median(small)), whole(median(large)), ratio(large, small)]);
    }
    await Promise.all(inboxes.map((inbox) => inbox.close()));
  }
  printTable('Rates with a backlog', rows);
}

export async function run({ chooseRows }) {
  const rows = chooseRows(['storing', 'working', 'delays', 'backlogs']);
  const folder = mkdtempSync(join(tmpdir(), 'sealhook-bench-'));
  const server = await startPostgres();
  const pool = new pg.Pool({ connectionString: server.url });
  const boss = hasPostgres ? new PgBoss(server.url) : undefined;
  try {
    const kinds = [sqlite(folder)];
    if (boss) kinds.push(await postgres(pool, await boss.start()));
    else console.log('\nPostgreSQL is not installed, so its rows are left out.');
    if (rows.includes('storing')) await accepting(kinds);
    if (rows.includes('working') && boss) await workingOff(kinds[1], pool, boss);
    if (rows.includes('delays')) await delays(kinds);
    if (rows.includes('backlogs')) await backlogs(kinds);
  } finally {
    await Promise.all([boss?.stop(), pool.end()]);
    // Connections that are still closing report that the server has gone.
    for (const client of [boss, pool]) client?.on('error', () => {});
    await server.close();
    rmSync(folder, { recursive: true });
  }
}
