// What many tenants need: a fair worker, and a quarantine that stands a flood.
import assert from 'node:assert/strict';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { BODIES, SECRET } from './lib/bodies.js';
import { inNewDatabase, withBackEnds } from './lib/databases.js';
import { interleave, median, printTable, ratio, whole } from './lib/measure.js';
import { CONCURRENCY, deliveries, field, measureDelivery, provider, routeTo, tally } from './lib/traffic.js';

const BACKLOG = 20_000;
const SCOPES = 2000;
const HANDLER_MS = 20;
const FORGERIES_A_SECOND = 2000;
const FLOOD_SECONDS = 20;
const GENUINE_AT_ONCE = 2000;
// So small that it is full, and making room, throughout.
const MAX_BYTES = 2_000_000;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const scope = ({ tenant }) => tenant;
const forTenant = (requests, tenantOf) => requests.map((request, n) => ({ ...request, tenant: tenantOf(n) }));
const store = (database, accept, requests) => measureDelivery(database, accept, requests, async () => {});

/** How long one tenant's event waits behind another's backlog, and how many handlers start meanwhile. */
async function waitBehindBacklog(database, count, options) {
  const inbox = database.open();
  const accept = routeTo(inbox, { scope });
  await store(
    database,
    accept,
    forTenant(deliveries(count, 200), () => 'big'),
  );
  let [started, serve] = [0, undefined];
  const served = new Promise((resolve) => (serve = resolve));
  const handler = (_event, context) => (context.scope === 'small' ? serve() : ++started && sleep(HANDLER_MS));
  await inbox.work({ provider, concurrency: CONCURRENCY, ...options(handler) });
  await sleep(2000);
  await accept(forTenant(deliveries(1), () => 'small')[0]);
  const [before, storedAt] = [started, performance.now()];
  await served;
  const sample = { ms: performance.now() - storedAt, passed: started - before };
  await inbox.close();
  return sample;
}

async function fairness(backEnds, { scaled, rounds }) {
  const ways = {
    plain: (handler) => ({ on: { '*': handler } }),
    '200 keys': (handler) => ({
      key: ({ payload }, context) => context.scope + payload.data.object.id,
      on: { '*': handler },
    }),
    '`latest`': (handler) => ({ version: () => 1, latest: { '*': handler } }),
  };
  const rows = [['', 'Handlers', 'Its wait, ms', "The other's events that started first"]];
  for (const backEnd of backEnds) {
    for (const [name, options] of Object.entries(ways)) {
      const sample = () =>
        inNewDatabase(backEnd, (database) => waitBehindBacklog(database, scaled(BACKLOG), options));
      const { samples } = await interleave({ samples: sample }, rounds);
      rows.push([backEnd.name, name, ...['ms', 'passed'].map((what) => whole(median(field(samples, what))))]);
    }
  }
  printTable(
    `One event behind another scope's ${whole(scaled(BACKLOG))}, which take ${HANDLER_MS} ms each`,
    rows,
  );
}

async function busyScopes(backEnds, { scaled, rounds }) {
  const count = scaled(BACKLOG);
  const sample = (backEnd, tenantOf) => () =>
    inNewDatabase(backEnd, async (database) => {
      const [inbox, handled] = [database.open(), tally()];
      await store(
        database,
        routeTo(inbox, { scope: tenantOf && scope }),
        forTenant(deliveries(count), tenantOf ?? String),
      );
      const [finished, startedAt] = [handled.more(count), performance.now()];
      await inbox.work({ provider, concurrency: CONCURRENCY, on: { '*': handled.add } });
      await finished;
      await inbox.close();
      return (count * 1000) / (performance.now() - startedAt);
    });
  const rows = [['', 'No scope', 'One scope', `${whole(SCOPES)} scopes`, 'Ratio to one scope']];
  for (const backEnd of backEnds) {
    const contenders = {
      none: sample(backEnd),
      one: sample(backEnd, () => 'one'),
      many: sample(backEnd, (n) => `tenant_${n % SCOPES}`),
    };
    const samples = await interleave(contenders, rounds);
    rows.push([
      backEnd.name,
      ...Object.values(samples).map((rates) => whole(median(rates))),
      ratio(samples.many, samples.one),
    ]);
  }
  printTable(`Events a second, working off ${whole(count)} with an empty handler`, rows);
}

/** Sends well-formed forgeries for made-up scopes at a steady rate, whether or not the earlier ones have been answered. */
async function flood(accept, signal) {
  const startedAt = performance.now();
  let sent = 0;
  while (!signal.aborted) {
    const headers = { 'stripe-signature': `t=${Math.floor(Date.now() / 1000)},v1=${'0'.repeat(64)}` };
    for (const due = ((performance.now() - startedAt) * FORGERIES_A_SECOND) / 1000; sent < due; sent++)
      void accept({ headers, body: Buffer.from(`${BODIES['1 kB']} ${sent}`), tenant: `made_up_${sent}` });
    await sleep(5);
  }
}

async function heapBytes() {
  await nextTurn();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function underFlood(database, quarantine, seconds) {
  const [inbox, handled, ending] = [database.open({ quarantine }), tally(), new AbortController()];
  const accept = routeTo(inbox, {
    scope,
    secret: ({ request }) => (request.tenant === 'real' ? SECRET : undefined),
    onReject() {},
  });
  await inbox.work({ provider, concurrency: CONCURRENCY, on: { '*': handled.add } });
  const flooding = flood(accept, ending.signal);
  const [rates, sizes, heaps] = [[], [], []];
  for (const end = performance.now() + seconds * 1000; performance.now() < end; ) {
    const requests = forTenant(deliveries(GENUINE_AT_ONCE), () => 'real');
    rates.push((await measureDelivery(database, accept, requests, () => handled.more(GENUINE_AT_ONCE))).rate);
    sizes.push(await database.quarantineBytes());
    heaps.push(await heapBytes());
  }
  ending.abort();
  await flooding;
  await inbox.close();
  assert.equal(Math.max(...sizes) > 0, Boolean(quarantine));
  const growth = heaps.at(-1) - heaps[heaps.length >> 2];
  return {
    rate: rates.length / rates.reduce((time, rate) => time + 1 / rate, 0),
    size: Math.max(...sizes),
    growth,
  };
}

async function floods(backEnds, { scaled, rounds }) {
  const rows = [['', 'Without it', 'With it', 'Ratio', 'Its largest size', 'Growth of the heap']];
  const maxBytes = Number(process.env.QUARANTINE_BYTES ?? MAX_BYTES);
  for (const backEnd of backEnds) {
    const sample = (quarantine) => () =>
      inNewDatabase(backEnd, (database) => underFlood(database, quarantine, scaled(FLOOD_SECONDS)));
    const { off, on } = await interleave({ off: sample(false), on: sample({ maxBytes }) }, rounds);
    const megabytes = (name) => `${(Math.max(...field(on, name)) / 1e6).toFixed(2)} MB`;
    const rates = [off, on].map((samples) => field(samples, 'rate'));
    rows.push([
      backEnd.name,
      ...rates.map((some) => whole(median(some))),
      ratio(rates[1], rates[0]),
      megabytes('size'),
      megabytes('growth'),
    ]);
  }
  printTable(
    `Genuine events a second, beside ${whole(FORGERIES_A_SECOND)} forgeries and a quarantine of ${maxBytes / 1e6} MB`,
    rows,
  );
}

const ROWS = { fairness, 'busy-scopes': busyScopes, flood: floods };

export async function run(settings) {
  const rows = settings.chooseRows(Object.keys(ROWS));
  await withBackEnds(async ({ sqlite, postgres }) => {
    for (const row of rows) await ROWS[row]([sqlite, postgres], settings);
  });
}
