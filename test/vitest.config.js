import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defaultExclude, defineConfig } from 'vitest/config';
import { pageFiles } from '../packages/dashboard/page-files.mjs';

/** These limits only end a test that hangs. No machine should be slow enough to reach them. */
export const PATIENCE = {
  testTimeout: 300_000,
  hookTimeout: 300_000,
  expect: { requireAssertions: true, poll: { timeout: 60_000, interval: 10 } },
};

const PACKAGES = join(import.meta.dirname, '../packages');

/** With `--mode source`, a test imports the TypeScript, so that it needs no build and is run again at each change. */
const SOURCES = [
  { find: /^.*\/cli\/dist\/run\.mjs$/, replacement: join(PACKAGES, 'cli/src/run.ts') },
  { find: '@sealhook/core/inbox', replacement: join(PACKAGES, 'inbox/src/index.ts') },
  { find: /^@sealhook\/(\w+)$/, replacement: join(PACKAGES, '$1/src/index.ts') },
  { find: /^@sealhook\/(\w+)\/(\w+)$/, replacement: join(PACKAGES, '$1/src/$2.ts') },
];

export default defineConfig(({ mode }) => ({
  plugins: mode === 'source' ? [pageFiles] : [],
  resolve: { alias: mode === 'source' ? SOURCES : [] },
  test: {
    ...PATIENCE,
    ...(mode === 'long' && { testTimeout: 1_800_000 }),
    exclude: [...defaultExclude, 'platforms/**'],
    // One more than the cores, because a worker often waits for a server or a child process.
    maxWorkers: availableParallelism() + 1,
    globalSetup: './support/global-setup.js',
    // Many tests provoke sealhook's warnings on purpose.
    execArgv: ['--disable-warning=SealhookWarning'],
    // Node loads the built packages itself, exactly as it does for a user.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
}));
