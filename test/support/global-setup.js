import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  canStartRedis,
  hasPostgres,
  hasRedis,
  startPostgres,
  startRedis,
  startRedisCluster,
} from './servers.js';

const STARTERS = { redis: startRedis, cluster: startRedisCluster, postgres: startPostgres };

/** Starts each shared server when a test file first asks for it, so that other runs pay for none. */
export default async function offerSharedServers({ provide }) {
  // The command line keeps a key and its last counts there, and tests must leave the user's own alone.
  const state = mkdtempSync(join(tmpdir(), 'sealhook-state-'));
  process.env.XDG_STATE_HOME = state;
  const started = {};
  const registry = http.createServer((req, res) => {
    const name = req.url.slice(1);
    started[name] ??= STARTERS[name]();
    started[name].then(
      ({ url }) => res.end(url),
      (error) => res.writeHead(500).end(error.stack),
    );
  });
  await once(registry.listen(0, '127.0.0.1'), 'listening');
  provide('serverRegistry', `http://127.0.0.1:${registry.address().port}`);

  return async () => {
    rmSync(state, { recursive: true, force: true });
    registry.close().closeAllConnections();
    await Promise.allSettled(Object.values(started).map(async (server) => (await server).close()));
    if (started.postgres && !hasPostgres) console.warn('SKIPPED every PostgreSQL test: install its server.');
    if (!started.redis) return;
    if (!hasRedis) console.warn('SKIPPED every Redis test: install redis-server, or set REDIS_URL.');
    else if (!canStartRedis)
      console.warn('SKIPPED the Redis Cluster and restart tests: they need redis-server.');
  };
}
