import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createVerifier } from '@sealhook/core';
import { postgresInbox } from '@sealhook/postgres';
import { sqliteInbox } from '@sealhook/sqlite';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { hasPostgres, startPostgres } from '../../test/support/servers.js';
import { openDatabase } from '../../test/support/sqlite-file.js';

const POOL_SIZE = 16;
const MS_IN_A_TICK = 10;
const KEPT_BYTES = 'SELECT sum(length(body) + length(heads) + length(scope)) AS bytes FROM';

export const TODAY = { createVerifier, postgresInbox, sqliteInbox };

/** The fields of a process's status in Linux, from its state on. */
function statusOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ').map(Number);
  } catch {
    return [];
  }
}

/** The CPU time of a process and its children, living or not. It is NaN outside Linux. */
function familyCpuMs(parent) {
  if (process.platform !== 'linux') return Number.NaN;
  const family = readdirSync('/proc')
    .map((pid) => ({ pid: Number(pid), status: statusOf(Number(pid)) }))
    .filter(({ pid, status }) => pid === parent || status[1] === parent);
  return family.flatMap(({ status }) => status.slice(11, 15)).reduce((a, b) => a + b, 0) * MS_IN_A_TICK;
}

function sqlite(folder) {
  let files = 0;
  return {
    name: 'SQLite',
    async create() {
      const path = join(folder, `${++files}.db`);
      return {
        path,
        open: (options, build = TODAY) => build.sqliteInbox({ path, ...options }),
        quarantineBytes() {
          const db = openDatabase(path);
          const [{ bytes }] = db.prepare(`${KEPT_BYTES} quarantine`).all();
          db.close();
          return Number(bytes);
        },
        drop() {},
      };
    },
  };
}

async function postgres(serverUrl, admin) {
  const { rows } = await admin.query('SELECT pg_backend_pid() AS pid');
  const [, serverPid] = statusOf(rows[0].pid);
  let databases = 0;
  return {
    name: 'PostgreSQL',
    async create() {
      const name = `bench_${++databases}`;
      await admin.query(`CREATE DATABASE ${name}`);
      const connectionString = new URL(name, serverUrl).href;
      const pool = new pg.Pool({ connectionString, max: POOL_SIZE });
      pool.on('error', console.error).on('connect', (client) => client.on('error', console.error));
      const boss = new PgBoss({ connectionString });
      return {
        pool,
        quarantineBytes: async () =>
          Number((await pool.query(`${KEPT_BYTES} sealhook_inbox_quarantine`)).rows[0].bytes),
        serverCpuMs: () => familyCpuMs(serverPid),
        // Only the earlier releases need pg-boss.
        open: (options, build = TODAY) =>
          build.postgresInbox({ pool, ...(build !== TODAY && { boss }), ...options }),
        async drop() {
          await Promise.all([boss.stop(), pool.end()]);
          await admin.query(`DROP DATABASE ${name}`);
        },
      };
    },
  };
}

/** Gives `use` both back ends. Each `create()` of one makes an empty database, in which `open()` opens an inbox. */
export async function withBackEnds(use) {
  if (!hasPostgres) return console.log('\nPostgreSQL is not installed, so this part is left out.');
  const folder = mkdtempSync(join(tmpdir(), 'sealhook-bench-'));
  const server = await startPostgres();
  const admin = new pg.Client(server.url);
  try {
    await admin.connect();
    await use({ postgres: await postgres(server.url, admin), sqlite: sqlite(folder) });
  } finally {
    await admin.end();
    await server.close();
    rmSync(folder, { recursive: true });
  }
}

export async function inNewDatabase(backEnd, use) {
  const database = await backEnd.create();
  try {
    return await use(database);
  } finally {
    await database.drop();
  }
}
