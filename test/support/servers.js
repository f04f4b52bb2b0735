import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// Real servers on free loopback ports. Each has `url` and `close`; `stop` and `start` keep its data.

export const canStartRedis = spawnSync('redis-server', ['--version']).status === 0;
export const hasRedis = canStartRedis || Boolean(process.env.REDIS_URL);

// Debian and Ubuntu keep PostgreSQL's server off the PATH, in a folder for each version.
const DEBIAN = '/usr/lib/postgresql';
const debianVersions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
const postgresFolder = [
  ...process.env.PATH.split(delimiter),
  ...debianVersions.map((version) => join(DEBIAN, version, 'bin')),
].find((folder) => ['postgres', 'postgres.exe'].some((name) => existsSync(join(folder, name))));

/** A table and those beside it, as a backup has them. The server's own pg_dump is beside it, and of its version. */
export function pgDump(url, table) {
  const folder = dirname(realpathSync(join(postgresFolder, 'initdb')));
  return execFileSync(join(folder, 'pg_dump'), ['--table', `${table}*`, url], { encoding: 'latin1' });
}

export const hasPostgres = postgresFolder !== undefined;

export async function freePort() {
  const server = net.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function startServer(url, command, words, options) {
  let child;
  const server = {
    url,
    start: () =>
      new Promise((resolve, reject) => {
        let log = '';
        const watch = (text) => {
          log = (log + text).slice(-2000);
          if (/ready to accept|process up/i.test(log)) resolve();
        };
        child = spawn(command, words, options);
        child.stdout.on('data', watch);
        child.stderr.on('data', watch);
        child.on('error', reject).on('exit', () => reject(new Error(`${command} exited:\n${log}`)));
      }),
    async stop() {
      if (child.kill('SIGINT')) await once(child, 'exit');
    },
    async close() {
      await server.stop();
      rmSync(options.cwd, { recursive: true });
    },
  };
  await server.start();
  return server;
}

export async function startRedis(settings = []) {
  if (!canStartRedis) return { url: process.env.REDIS_URL, close() {} };
  const port = await freePort();
  const words = ['--bind', '127.0.0.1', '--port', port, '--save', '', ...settings];
  const cwd = mkdtempSync(join(tmpdir(), 'sealhook-redis-'));
  return startServer(`redis://127.0.0.1:${port}`, 'redis-server', words, { cwd });
}

export async function startRedisCluster() {
  const nodes = [];
  while (nodes.length < 3) {
    nodes.push(await startRedis(['--cluster-enabled', 'yes', '--cluster-port', await freePort()]));
  }
  const cli = (...words) => execFileSync('redis-cli', words, { encoding: 'utf8', timeout: 120_000 });
  cli('--cluster', 'create', ...nodes.map(({ url }) => new URL(url).host), '--cluster-yes');
  for (const { url } of nodes) {
    for (let tries = 0; tries < 1200 && !cli('-u', url, 'cluster', 'info').includes('state:ok'); tries++) {
      await sleep(100);
    }
  }
  return { url: nodes[0].url, close: () => Promise.all(nodes.map((node) => node.close())) };
}

const NOBODY = { uid: 65_534, gid: 65_534 };

// PostgreSQL and PgBouncer refuse to run as root, and another user may be unable to enter root's temporary folder.
function unprivileged(name) {
  const isRoot = process.getuid?.() === 0;
  const cwd = mkdtempSync(join(isRoot ? '/tmp' : tmpdir(), `sealhook-${name}-`));
  if (isRoot) chownSync(cwd, NOBODY.uid, NOBODY.gid);
  return { cwd, env: { ...process.env, LC_ALL: 'C' }, ...(isRoot && NOBODY) };
}

export async function startPostgres() {
  if (!hasPostgres) return { url: '', close() {} };
  const [initdb, postgres] = ['initdb', 'postgres'].map((name) => join(postgresFolder, name));
  const options = unprivileged('postgres');
  execFileSync(initdb, ['-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync'], options);
  const port = await freePort();
  const words = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', ''];
  return startServer(`postgres://postgres@127.0.0.1:${port}/postgres`, postgres, words, options);
}

const pgbouncer = [...process.env.PATH.split(delimiter), '/usr/sbin']
  .map((folder) => join(folder, 'pgbouncer'))
  .find(existsSync);

/** PgBouncer in transaction mode, with this many connections to the database at `databaseUrl`. */
export async function startPgBouncer(databaseUrl, poolSize) {
  if (!pgbouncer) return { url: '', close() {} };
  const url = new URL(databaseUrl);
  const database = `${url.pathname.slice(1)} = host=127.0.0.1 port=${url.port} user=${url.username}`;
  url.port = await freePort();
  const settings = {
    listen_addr: '127.0.0.1',
    listen_port: url.port,
    unix_socket_dir: '',
    auth_type: 'any',
    pool_mode: 'transaction',
    default_pool_size: poolSize,
  };
  const lines = Object.entries(settings).map((setting) => setting.join(' = '));
  const options = unprivileged('pgbouncer');
  writeFileSync(
    join(options.cwd, 'pgbouncer.ini'),
    ['[databases]', database, '[pgbouncer]', ...lines, ''].join('\n'),
  );
  return startServer(url.href, pgbouncer, ['pgbouncer.ini'], options);
}
