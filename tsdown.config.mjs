import { resolve } from 'node:path';
import { defineConfig } from 'tsdown';
import { inlineRawBody } from './packages/core/inline-raw-body.mjs';
import { optionalTypes } from './packages/dashboard/optional-types.mjs';
import { pageFiles } from './packages/dashboard/page-files.mjs';
import { inlineJose } from './packages/providers/inline-jose.mjs';

const ADAPTERS = ['express', 'fastify', 'koa', 'fetch', 'lambda'];
const STORES = ['redis', 'postgres', 'sqlite'];
const INBOX_ADD_ONS = ['recover', 'opentelemetry', 'queues'];
const CORE_ENTRIES = ['index', 'adapter', 'testing'];

const WITH_RAW_BODY = { esm: inlineRawBody, cjs: {} };
const WITH_JOSE = { esm: {}, cjs: inlineJose };

// A format's plugins replace the build's own.
const withDashboard = (format) => ({ ...format, plugins: [...format.plugins, pageFiles] });

const source = (name, entry = 'index') => resolve(import.meta.dirname, `packages/${name}/src/${entry}.ts`);

const library = {
  format: ['esm', 'cjs'],
  target: 'node20.19',
  dts: { oxc: true },
  outputOptions: { exports: 'named', plugins: [optionalTypes] },
  checks: { legacyCjs: false, pluginTimings: false },
};

function workspacePackage(name, entries, overrides = {}) {
  return {
    ...library,
    name: `@sealhook/${name}`,
    cwd: resolve(import.meta.dirname, 'packages', name),
    entry: Object.fromEntries(entries.map((entry) => [entry, source(name, entry)])),
    // Its paths would bundle a private copy of core into each package.
    tsconfig: resolve(import.meta.dirname, 'tsconfig.base.json'),
    ...overrides,
  };
}

const withEntry = (build, name, path) => ({ ...build, entry: { ...build.entry, [name]: path } });

export default defineConfig([
  withEntry(
    workspacePackage('core', [...CORE_ENTRIES, 'portable'], { format: WITH_RAW_BODY }),
    'inbox',
    source('inbox'),
  ),
  // A build of its own shares no chunk with the other entries, which then hold no sample and no prose.
  workspacePackage('core', ['catalogue']),
  ...ADAPTERS.map((name) => workspacePackage(name, ['index', 'testing'])),
  ...[...STORES, ...INBOX_ADD_ONS].map((name) => workspacePackage(name, ['index'])),
  workspacePackage('providers', ['index', 'testing'], { format: WITH_JOSE }),
  workspacePackage('providers', ['catalogue'], { format: WITH_JOSE }),
  workspacePackage('dashboard', ['index', 'internal'], { plugins: [pageFiles] }),
  workspacePackage('cli', ['main', 'run'], { format: 'esm', dts: false }),
  // The umbrella finds core through tsconfig paths, because an install from git has no workspace links.
  {
    ...library,
    name: 'sealhook',
    format: { esm: withDashboard(inlineRawBody), cjs: withDashboard(inlineJose) },
    entry: {
      ...Object.fromEntries(CORE_ENTRIES.map((entry) => [entry, source('core', entry)])),
      ...Object.fromEntries([...ADAPTERS, ...STORES, ...INBOX_ADD_ONS].map((name) => [name, source(name)])),
      dashboard: source('dashboard'),
      providers: source('providers'),
      'providers-testing': source('providers', 'testing'),
    },
  },
  // The command line reads the catalogue, so it too is built apart.
  {
    ...library,
    name: 'sealhook',
    entry: { cli: source('cli', 'main') },
    format: 'esm',
    dts: false,
    plugins: [pageFiles],
  },
]);
