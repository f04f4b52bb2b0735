import { describe, test } from 'vitest';
import { hasRedis } from '../support/servers.js';
import { sharedServer } from '../support/shared-servers.js';
import { expectDashboardToWork } from './dashboard.js';
import { expectEachEventHandledOnce, WITH_SECRET } from './deliveries.js';
import { onBun, onDeno, onWorkerd } from './runtimes.js';

const withServer = async (server, SCOPE) => ({
  env: { ...WITH_SECRET.env, DATABASE_URL: await sharedServer(server), SCOPE },
});

describe.each([
  ['Bun', onBun],
  ['Deno', (app, options) => onDeno(app, options, '--allow-env', '--allow-net=127.0.0.1')],
])('%s', (name, start) => {
  test('keeps its records in PostgreSQL', async () =>
    expectEachEventHandledOnce(await start('shared-store.js', await withServer('postgres', name))));

  test('serves the dashboard', () => expectDashboardToWork((options) => start('dashboard.js', options)));

  test.skipIf(!hasRedis)('keeps its records in Redis', async () =>
    expectEachEventHandledOnce(await start('shared-store.js', await withServer('redis', name))),
  );
});

test('workerd keeps its records in PostgreSQL, with a pool for each request', async () =>
  expectEachEventHandledOnce(await onWorkerd('worker-postgres.js', await withServer('postgres', 'workerd'))));
