// Puts an app through one trouble after another, and records what a monitor in another process says meanwhile.
import { rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect } from 'vitest';
import {
  newDatabase,
  postgresPlace,
  spektrEntry,
  sqlitePlace,
  temporaryPath,
} from '../../../support/inboxes.js';
import { instancesOn } from '../instances.js';
import { brokenBy, lookAt } from './record.js';

const LOOKS = 25;
/** Any trouble is soon over these. In calm times the usual limits hold, which no machine is slow enough to reach. */
const SHORT_LIMITS = { maxWait: 0.5, maxFailing: 0.5 };
const CANNOT_GROW = ['-c', 'ulimit -f 2000 && exec "$0" "$@"', process.execPath, '--no-warnings'];

/** Each trouble begins in its function, which gives the one that mends it. */
function troublesOf({ here, restart, deliver, hasStarted }) {
  const whileFileExists = (field) => async () => {
    const file = temporaryPath('trouble');
    writeFileSync(file, '');
    await hasStarted(await deliver({ [field]: file }));
    return () => rmSync(file);
  };

  async function setReadOnly(value) {
    const name = new URL(here.config.connectionString).pathname.slice(1);
    const admin = await postgresPlace();
    await admin.sql(`ALTER DATABASE ${name} SET default_transaction_read_only = ${value}`);
    await admin.sql(
      `SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = '${name}'`,
    );
  }

  return {
    failing: whileFileExists('failsWhile'),
    stuck: whileFileExists('hangsWhile'),
    async stalled() {
      await restart({ work: false });
      await deliver();
      return restart;
    },
    async unavailable() {
      if (here.pool) await setReadOnly('on');
      else await restart({ work: false, forkOptions: { execPath: 'sh', execArgv: CANNOT_GROW } });
      await deliver({ note: 'x'.repeat(3_000_000) }, 503);
      return () => (here.pool ? setReadOnly('off') : restart());
    },
  };
}

/** `patienceMs` is how long the monitor may take to change its answer. */
export async function recordHealth({ database, seed, mutant, only, patienceMs = 40_000 }) {
  const here = database === 'SQLite' ? sqlitePlace() : await postgresPlace({ url: await newDatabase() });
  const [instances, monitor] = [instancesOn(here), here.open()];
  let [app, sent] = [undefined, 0];

  async function restart(settings) {
    await app?.kill();
    const forkOptions = {
      ...brokenBy(mutant),
      ...settings?.forkOptions,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    };
    app = await instances.start({
      program: 'troubled',
      options: { lease: 3, timeout: 60 },
      ...settings,
      forkOptions,
    });
  }

  async function deliver(fields, status = 200) {
    const entry = spektrEntry(`evt_${++sent}`, fields);
    await expect.poll(() => app.deliver(entry)).toBe(status);
    return entry.id;
  }

  /** Waits for the answer to be as expected, and then records the next answers, whatever they are. */
  async function watch(trouble, limits, between) {
    const look = () => lookAt(monitor, limits);
    const isExpected = ({ ok, errors }) => (trouble ? errors.includes(trouble) : ok);
    for (const end = Date.now() + patienceMs; !isExpected(await look()) && Date.now() < end; )
      await sleep(20);
    const answers = [];
    while (answers.length < LOOKS) answers.push(await between().then(look));
    return { trouble, answers };
  }

  const hasStarted = (id) => expect.poll(() => instances.idsAt('start')).toContain(id);
  const troubles = troublesOf({ here, restart, deliver, hasStarted });
  const names = only ?? Object.keys(troubles);
  const [order] = fc.sample(fc.shuffledSubarray(names, { minLength: names.length }), { seed, numRuns: 1 });
  const periods = [];
  await restart();
  for (const name of order) {
    const mend = await troubles[name]();
    periods.push(await watch(name, SHORT_LIMITS, () => sleep(40)));
    await mend();
    await deliver();
    await expect.poll(() => monitor.counts().catch(() => {})).toMatchObject({ pending: 0, running: 0 });
    periods.push(await watch(undefined, {}, () => deliver({ failsOnce: sent % 3 === 0 })));
  }
  return { periods };
}
