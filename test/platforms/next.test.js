import { beforeAll, test } from 'vitest';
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
