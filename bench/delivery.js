// The whole way from a signed delivery to its handler's row. Every sample has a database of its own.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { defineProvider } from '@sealhook/core';
import { Logger, run as runGraphile } from 'graphile-worker';
import pg from 'pg';
import Stripe from 'stripe';
import { importRelease, RELEASES } from '../test/support/released.js';
import { SECRET } from './lib/bodies.js';
import { inNewDatabase, TODAY, withBackEnds } from './lib/databases.js';
import { interleave, median, printTable, ratio } from './lib/measure.js';
import {
  CONCURRENCY,
  deliveries,
  field,
  measureDelivery,
  provider,
  RATE_COLUMNS,
  rateCells,
  routeTo,
  TYPE,
  tally,
  timed,
} from './lib/traffic.js';

const RELEASE = RELEASES.at(-1);
const EVENTS = 4000;
const KEYS = 200;
const HOT_EVENTS = 400;
const SCOPES = 2000;
const EVENTS_FOR_SCOPES = 2000;
const IDLE_PROVIDERS = 20;
const IDLE_MS = 5000;
const WARM_UP_SHARE = 0.15;

const objectOf = (payload) => payload.data.object.id;
const key = ({ payload }) => objectOf(payload);

// A contender starts its workers, which pass each event to `handle`, and gives its route and a way to stop.

function graphile({ isKeyed }) {
  // Its local queue does not suit named queues, which run one job at a time.
  const batching = { localQueue: { size: 500 }, completeJobBatchDelay: 0, failJobBatchDelay: 0 };
  return async ({ pool }, handle) => {
    const runner = await runGraphile({
      pgPool: pool,
      concurrency: CONCURRENCY,
      noHandleSignals: true,
      logger: new Logger(() => () => {}),
      preset: { worker: isKeyed ? {} : batching },
      taskList: { event: (event) => handle(event, pool) },
    });
    async function accept({ body, headers }) {
      const event = Stripe.webhooks.constructEvent(body, headers['stripe-signature'], SECRET);
      await runner.addJob('event', event, {
        jobKey: event.id,
        queueName: isKeyed ? objectOf(event) : undefined,
      });
      return 200;
    }
    return { accept, stop: () => runner.stop() };
  };
}

function sealhook({
  build = TODAY,
  inboxOptions,
  usesTx,
  handlers = 'on',
  scopes = [undefined],
  route,
  ...options
} = {}) {
  return async (database, handle) => {
    const inbox = database.open(inboxOptions, build);
    const handler = ({ payload }, { tx }) => handle(payload, usesTx ? tx : database.pool);
    const accept = routeTo(inbox, route, build);
    for (const scope of scopes) {
      await inbox.work({
        provider,
        scope,
        concurrency: CONCURRENCY,
        [handlers]: { [TYPE]: handler },
        ...options,
      });
    }
    return { accept, stop: () => inbox.close() };
  };
}

function sampler(backEnd, contender, { count, objects, writesRow }) {
  return () =>
    inNewDatabase(backEnd, async (database) => {
      const { pool } = database;
      if (writesRow) await pool.query('CREATE TABLE handled (id text PRIMARY KEY, object text)');
      const handled = tally();
      const { accept, stop } = await contender(database, async (payload, db) => {
        if (writesRow) await db.query('INSERT INTO handled VALUES ($1, $2)', [payload.id, objectOf(payload)]);
        handled.add();
      });
      let total = 0;
      const rows = async () => Number((await pool.query('SELECT count(*) FROM handled')).rows[0].count);
      const send = (events) =>
        measureDelivery(database, accept, deliveries(events, objects), async () => {
          total += events;
          await handled.more(events);
          // Rows written through `tx` count once they are committed.
          while (writesRow && (await rows()) < total) await sleep(2);
        });
      try {
        await send(Math.ceil(count * WARM_UP_SHARE));
        return await send(count);
      } finally {
        await stop();
      }
    });
}

/** `pairs` has what is measured, and what each is measured against. */
async function compare(title, contenders, pairs, rounds) {
  const names = [...new Set(pairs.flatMap((pair) => pair.toReversed()))];
  const samples = await interleave(Object.fromEntries(names.map((name) => [name, contenders[name]])), rounds);
  const rows = names.map((name) => {
    const [, base] = pairs.find(([measured]) => measured === name) ?? [];
    const share = base && ratio(field(samples[name], 'rate'), field(samples[base], 'rate'));
    return [name, ...rateCells(samples[name]), base ?? '', share ?? ''];
  });
  printTable(title, [['', ...RATE_COLUMNS, 'Against', 'Ratio'], ...rows]);
}

const TO_ROW = {
  plain: ['sealhook', 'graphile-worker'],
  released: [`sealhook ${RELEASE}`, 'graphile-worker'],
  tx: ['sealhook, through `tx`', 'graphile-worker'],
  keys: ['sealhook, 200 keys', 'graphile-worker, 200 queues'],
  latest: ['sealhook, `latest`', 'sealhook, 200 keys'],
  encrypted: ['sealhook, encrypted', 'sealhook'],
};

async function deliveryToRow({ postgres }, { scaled, rounds }, pairs) {
  const sample = (contender, objects) =>
    sampler(postgres, contender, { count: scaled(EVENTS), objects, writesRow: true });
  // A skipped event would never reach its row, and the senders' order is not kept. So all have one version.
  const latest = sealhook({ handlers: 'latest', version: () => 1 });
  const contenders = {
    'graphile-worker': sample(graphile({ isKeyed: false })),
    sealhook: sample(sealhook()),
    [`sealhook ${RELEASE}`]: sample(
      sealhook({ build: await importRelease(RELEASE, 'index', 'postgres', 'sqlite') }),
    ),
    'sealhook, through `tx`': sample(sealhook({ usesTx: true })),
    'sealhook, encrypted': sample(sealhook({ inboxOptions: { encryptionKey: randomBytes(32) } })),
    'graphile-worker, 200 queues': sample(graphile({ isKeyed: true }), KEYS),
    'sealhook, 200 keys': sample(sealhook({ key }), KEYS),
    'sealhook, `latest`': sample(latest, KEYS),
  };
  return compare('From a delivery of 1 kB to its row in PostgreSQL', contenders, pairs, rounds);
}

/** Compares two contenders, given by name, on each back end. */
function onBoth(title, backEnds, pair, load, rounds) {
  const contenders = {};
  const pairs = Object.values(backEnds).map((backEnd) =>
    Object.entries(pair).map(([name, contender]) => {
      contenders[`${backEnd.name}, ${name}`] = sampler(backEnd, contender, load);
      return `${backEnd.name}, ${name}`;
    }),
  );
  return compare(title, contenders, pairs, rounds);
}

async function hotKey(backEnds, { scaled, rounds }) {
  const build = await importRelease(RELEASE, 'index', 'postgres', 'sqlite');
  const pair = { today: sealhook({ key }), [RELEASE]: sealhook({ key, build }) };
  const load = { count: scaled(HOT_EVENTS), objects: 1 };
  await onBoth('One key for every event, with an empty handler', backEnds, pair, load, rounds);
}

async function manyScopes(backEnds, { scaled, rounds }) {
  const scopes = Array.from({ length: scaled(SCOPES) }, (_, n) => `tenant_${n}`);
  let turn = 0;
  const route = { scope: () => scopes[turn++ % scopes.length] };
  const pair = { 'a worker for each': sealhook({ route, scopes }), 'one worker': sealhook({ route }) };
  const title = `Events of ${scopes.length} scopes, with an empty handler`;
  await onBoth(title, backEnds, pair, { count: scaled(EVENTS_FOR_SCOPES) }, rounds);
}

/** The statements that every client of `pg` sends during `action`, those of pg-boss included. */
async function countStatements(action) {
  const { query } = pg.Client.prototype;
  let statements = 0;
  pg.Client.prototype.query = function (config, ...rest) {
    statements += (config.text ?? config).split(';').filter((part) => part.trim()).length;
    return query.call(this, config, ...rest);
  };
  try {
    return { ...(await action()), statements };
  } finally {
    pg.Client.prototype.query = query;
  }
}

async function idle({ postgres }, { scaled, rounds }) {
  const sample = (providers) => () =>
    inNewDatabase(postgres, async (database) => {
      const inbox = database.open();
      for (let n = 0; n < providers; n++) {
        const declaration = { name: `sender-${n}`, signature: { header: 'x-signature' }, signed: '{body}' };
        await inbox.work({ provider: defineProvider(declaration), on: { '*': () => {} } });
      }
      await sleep(1000);
      const measured = await countStatements(() =>
        timed(database, () => sleep(Math.max(2000, scaled(IDLE_MS)))),
      );
      await inbox.close();
      assert.ok(measured.statements > 0);
      const { statements, nodeMs, serverMs, seconds } = measured;
      return [statements / seconds, nodeMs / seconds, serverMs / seconds];
    });
  const samples = await interleave({ 1: sample(1), [IDLE_PROVIDERS]: sample(IDLE_PROVIDERS) }, rounds);
  printTable('Idle workers on PostgreSQL, in each second', [
    ['Providers', 'Statements', "Node's CPU ms", "PostgreSQL's CPU ms", 'Ratio of statements'],
    ...Object.entries(samples).map(([providers, taken]) => [
      providers,
      ...[0, 1, 2].map((column) => median(field(taken, column)).toFixed(1)),
      ratio(field(taken, 0), field(samples[1], 0)),
    ]),
  ]);
}

const OTHER_ROWS = { 'hot-key': hotKey, idle, scopes: manyScopes };

export async function run(settings) {
  const rows = settings.chooseRows([...Object.keys(TO_ROW), ...Object.keys(OTHER_ROWS)]);
  await withBackEnds(async (backEnds) => {
    const pairs = rows.flatMap((row) => (row in TO_ROW ? [TO_ROW[row]] : []));
    if (pairs.length > 0) await deliveryToRow(backEnds, settings, pairs);
    for (const row of rows) await OTHER_ROWS[row]?.(backEnds, settings);
  });
}
