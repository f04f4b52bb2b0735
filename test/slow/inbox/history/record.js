// Runs several instances on one inbox, through a list of faults, and records all that happened.
import { setTimeout as sleep } from 'node:timers/promises';
import { sign } from '@sealhook/core/testing';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { faultyProxy } from '../../../support/faulty-proxy.js';
import { SECRET } from '../../../support/founding-five.js';
import { send } from '../../../support/http.js';
import { ownPostgres, postgresPlace, sqlitePlace } from '../../../support/inboxes.js';
import { instancesOn } from '../instances.js';

const LEASE_SECONDS = 1.5;
const SKEWS_MS = [0, 20_000, -20_000];
const EVENTS_IN_A_ROUND = 100;
const SENDERS = 4;
const KEYS = 25;
const SUBJECTS = 30;
const BREAK_CODE = new URL('../../../mutants/apply.js', import.meta.url);

const SETTINGS = {
  program: 'history-worker',
  // The instance whose clock is ahead prunes events within a few seconds.
  options: { lease: LEASE_SECONDS, timeout: 3, payloadRetention: 22, retention: 25 },
  work: { concurrency: 6, attempts: 8, backoff: 0.002 },
  // As the guide advises, for the transactions of a machine that vanishes.
  pool: { idle_in_transaction_session_timeout: 30_000 },
};

/** Gives a function that draws a whole number below its argument, and draws the same ones for the same seed. */
function drawing(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 50_000 });
  return (limit) => numbers.pop() % limit;
}

function newEvent(n, draw, ways) {
  const subject = draw(2) === 0 ? draw(SUBJECTS) : undefined;
  return {
    id: `evt_${n}`,
    type: subject === undefined ? 'invoice.paid' : 'customer.subscription.updated',
    // Newer on the whole, but far from in order.
    created: 1_600_000_000 + (n + draw(300)) * 10_000 + n,
    data: subject === undefined ? undefined : { object: { id: `sub_${subject}`, object: 'subscription' } },
    customer: draw(2) === 0 ? `cus_${draw(KEYS)}` : undefined,
    // A subject's writes all go to one place, where their order can be read.
    way: ways[(subject ?? draw(ways.length)) % ways.length],
    ms: draw(50),
    failsOnce: draw(10) === 0,
    isPoison: n === 50 || undefined,
  };
}

async function openDatabase(name) {
  if (name === 'SQLite') return { here: sqlitePlace(), ways: ['plain'] };
  const server = await ownPostgres();
  const here = await postgresPlace(server);
  await here.sql('CREATE TABLE writes (position serial, entry json)');
  const proxy = await faultyProxy(server.url);
  const config = { ...here.config, connectionString: proxy.connectionString };
  return { here: { ...here, config }, server, proxy, ways: ['plain', 'tx', 'markDone'] };
}

/** The options that start a process with this mutant in its code. */
export const brokenBy = (mutant) =>
  mutant && {
    execArgv: ['--no-warnings', `--import=${BREAK_CODE}`],
    env: { ...process.env, MUTANT: JSON.stringify(mutant) },
  };

/** Keeps one instance running for each skew, as a process manager does. */
function supervise(instances, mutant) {
  const forkOptions = brokenBy(mutant);
  let isOver = false;
  const current = [];
  const stop = () => {
    isOver = true;
    return Promise.all(current.map(({ kill }) => kill()));
  };
  onTestFinished(stop);
  async function keepRunning(skewMs, slot) {
    while (!isOver) {
      current[slot] = instances.launch({
        ...SETTINGS,
        skewMs,
        forkOptions: { ...forkOptions, stdio: ['ignore', 'ignore', 'ignore', 'ipc'] },
      });
      current[slot].listening().catch(() => {});
      await current[slot].exited;
    }
  }
  SKEWS_MS.forEach(keepRunning);
  return { current, stop };
}

function faultsOn({ server, proxy }, instances, pick, draw) {
  return {
    kill: async () => (await pick()).kill(),
    async freeze() {
      const { child, exited } = await pick();
      const isFrozen = () =>
        instances.lines().some(({ step, pid }) => step === 'frozen' && pid === child.pid);
      let hasExited = false;
      void exited.then(() => (hasExited = true));
      child.send('freeze', () => {});
      while (!hasExited && !isFrozen()) await sleep(20);
      await sleep(LEASE_SECONDS * 2000);
      child.kill('SIGCONT');
      await sleep(100);
      child.kill('SIGCONT');
    },
    cut: () => proxy.cutAll(),
    silence: () => proxy.silenceAt(/COMMIT/, { arrives: draw(2) === 0 }),
    restart: () => server.stop().then(server.start),
  };
}

/** What a monitor is told. */
export async function lookAt(monitor, limits) {
  const { ok, problems } = await monitor.health(limits);
  return { ok, errors: problems.flatMap(({ severity, code }) => (severity === 'error' ? code : [])) };
}

/** One round for each fault, in which events are sent, replayed and erased while that fault happens. */
export async function recordHistory({ database, faults, seed, mutant }) {
  const [draw, drawForEvents] = [drawing(seed), drawing(seed + 1)];
  const opened = await openDatabase(database);
  const { here, ways } = opened;
  const instances = instancesOn(here);
  const { current, stop } = supervise(instances, mutant);
  const history = { acknowledged: [], resent: [], replayed: [], erased: [], leaseMs: LEASE_SECONDS * 1000 };
  const changed = { replay: 0, erase: 0 };

  let turn = 0;
  async function pick() {
    for (;;) {
      const instance = current[turn++ % current.length];
      if (instance.url && !instance.child.signalCode) return instance;
      await sleep(10);
    }
  }

  async function deliver(event) {
    const request = sign({ provider: 'stripe', secret: SECRET, body: event });
    const isAcknowledged = async () =>
      (await send((await pick()).url, request).catch(() => ({}))).status === 200;
    while (!(await isAcknowledged())) {
      history.resent.push(event.id);
      await sleep(50);
    }
    history.acknowledged.push(event);
  }

  /** Replays or erases an event whose handler has started lately, and may still be running. */
  async function meddle(method, asked) {
    const started = instances.idsAt('start');
    const id = started.at(method === 'erase' ? -1 : -1 - draw(40));
    if (id === undefined) return;
    asked.push(id);
    const { json } = await send(`${(await pick()).url}${method}/${id}`, { body: '' }).catch(() => ({}));
    if (json === 1) changed[method]++;
  }

  async function sendAll(events) {
    for (let event = events.shift(); event; event = events.shift())
      await deliver(event).then(() => sleep(20));
  }

  async function repeatedly(action) {
    for (let n = 0; n < 5; n++) await sleep(draw(200)).then(action);
  }

  const causes = faultsOn(opened, instances, pick, draw);
  const remaining = [...faults];
  await expect.poll(() => current.every(({ url }) => url)).toBe(true);
  for (let sent = 0; remaining.length > 0; sent += EVENTS_IN_A_ROUND) {
    const events = Array.from({ length: EVENTS_IN_A_ROUND }, (_, n) =>
      newEvent(sent + n, drawForEvents, ways),
    );
    const [fault] = remaining.splice(drawForEvents(remaining.length), 1);
    await Promise.all([
      sleep(200 + drawForEvents(400)).then(causes[fault]),
      repeatedly(() => meddle('replay', history.replayed)),
      repeatedly(() => meddle('erase', history.erased)),
      ...Array.from({ length: SENDERS }, () => sendAll(events)),
    ]);
  }

  const inbox = here.open();
  await expect
    .poll(() => inbox.counts(), { timeout: 240_000, interval: 200 })
    .toMatchObject({ pending: 0, running: 0 });
  await stop();
  const lines = instances.lines();
  const committed = here.pool ? await here.sql('SELECT entry FROM writes ORDER BY position') : [];
  return {
    ...history,
    changed,
    // The poison event never gets through.
    periods: [{ trouble: 'dead', answers: [await lookAt(inbox)] }],
    lines,
    writes: [...lines.filter(({ step }) => step === 'write'), ...committed].map(({ entry }) => entry),
    dead: (await inbox.list({ state: 'dead', limit: 1000 })).records.map(({ eventId }) => eventId),
    kept: (await inbox.counts()).done,
  };
}
