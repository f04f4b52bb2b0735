import { beforeAll, expect, test } from 'vitest';
import { hopae } from '../support/founding-five.js';
import { send } from '../support/http.js';
import { sharedServer } from '../support/shared-servers.js';
import { expectDashboardToWork } from './dashboard.js';
import { expectEachEventHandledOnce, expectSecretReportedMissing, WITH_SECRET } from './deliveries.js';
import { inApps, runNode, serve } from './harness.js';

const NEXT = inApps('node_modules/next/dist/bin/next');
const cwd = inApps('next');
const start = (options) =>
  serve(() => [process.execPath, NEXT, 'start', '--hostname', '127.0.0.1'], { cwd, ...options });

// The secret is not set here. The build also checks the route's types against what Next.js expects.
beforeAll(() => runNode([NEXT, 'build'], { cwd }));

test('handles each genuine event once', async () => expectEachEventHandledOnce(await start(WITH_SECRET)));
test('names a secret that is unset', async () => expectSecretReportedMissing(await start()));
test('serves the dashboard', () => expectDashboardToWork(start));

test('stores events in one route, and handles them when a scheduler calls another', async () => {
  const env = {
    ...WITH_SECRET.env,
    DATABASE_URL: await sharedServer('postgres'),
    CRON_SECRET: 'for the scheduler',
  };
  const [receiving, working] = await Promise.all([start({ env }), start({ env })]);
  const tick = (token) =>
    send(`${working.origin}/inbox/work`, { method: 'GET', headers: { authorization: `Bearer ${token}` } });
  for (const eventId of ['evt_1', 'evt_2', 'evt_1']) {
    const delivery = hopae(JSON.stringify({ event: 'verification.completed', eventId }));
    expect(await send(`${receiving.origin}/inbox/hopae`, delivery)).toMatchObject({ status: 200 });
  }
  expect(await tick('a guess')).toMatchObject({ status: 401 });
  expect((await tick(env.CRON_SECRET)).json).toEqual({ done: 2, failed: 0, remaining: 0 });
  expect((await tick(env.CRON_SECRET)).json).toEqual({ done: 0, failed: 0, remaining: 0 });
  await expect.poll(() => working.output.match(/(?<=handled )\w+/g)?.sort()).toEqual(['evt_1', 'evt_2']);
  expect(receiving.output).not.toContain('handled');
});
