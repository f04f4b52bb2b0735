import { toBullMq, toPgBoss } from '@sealhook/queues';
import { Queue } from 'bullmq';
import { PgBoss } from 'pg-boss';
import { onTestFinished } from 'vitest';
import { newDatabase, postgresPlace, sqlitePlace } from './inboxes.js';
import { orSkip } from './shared-servers.js';
import { uniqueName, urls } from './stores.js';

export const QUEUES = ['billing', 'email'];

// A destination has the queues in `QUEUES` until the test ends. `handler(settings, names)` makes a handler for them,
// `jobs(name)` lists what one holds, and `config` tells another process where they are.

export async function pgBossQueues(connectionString, { Boss = PgBoss, ...bossOptions } = {}) {
  const boss = new Boss({ connectionString, supervise: false, schedule: false, ...bossOptions });
  onTestFinished(() => boss.stop());
  await boss.start();
  for (const name of QUEUES) await boss.createQueue(name);
  return {
    boss,
    config: { connectionString },
    handler: (settings, names = QUEUES) => toPgBoss(boss, names, settings),
    jobs: (name) => boss.findJobs(name, { ...(Boss === PgBoss && { limit: 10_000 }) }),
  };
}

export function bullMqQueues({ Class = Queue, ...queueOptions } = {}) {
  const { hostname: host, port } = new URL(orSkip(urls.redis));
  const config = { connection: { host, port: Number(port) }, prefix: uniqueName() };
  const queues = Object.fromEntries(
    QUEUES.map((name) => [name, new Class(name, { ...config, ...queueOptions })]),
  );
  onTestFinished(() =>
    Promise.all(Object.values(queues).map((queue) => queue.waitUntilReady().then(() => queue.close()))),
  );
  return {
    queues,
    config,
    handler: (settings, names = QUEUES) =>
      toBullMq(
        names.map((name) => queues[name]),
        settings,
      ),
    jobs: (name) => queues[name].getJobs(['waiting', 'delayed', 'prioritized']),
  };
}

export async function pgBossBesideInbox(options) {
  const url = await newDatabase();
  return { here: await postgresPlace({ url }), there: await pgBossQueues(url, options) };
}

/** The inbox's database has queues of the same names, which must stay empty. */
export async function pgBossElsewhere() {
  const { here, there: decoy } = await pgBossBesideInbox();
  return { here, decoy, there: await pgBossQueues(await newDatabase()) };
}

/** Each `setUp()` gives an inbox's place as `here`, and a destination as `there`. */
export const pairings = [
  { name: "pg-boss in the inbox's database", setUp: pgBossBesideInbox, commitsTogether: true },
  { name: 'pg-boss in another database', setUp: pgBossElsewhere },
  {
    name: 'pg-boss with SQLite',
    setUp: async () => ({ here: sqlitePlace(), there: await pgBossQueues(await newDatabase()) }),
  },
  { name: 'BullMQ with SQLite', setUp: async () => ({ here: sqlitePlace(), there: bullMqQueues() }) },
  {
    name: 'BullMQ with PostgreSQL',
    setUp: async () => ({ here: await postgresPlace(), there: bullMqQueues() }),
  },
];
