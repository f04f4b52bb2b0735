import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { pages, snippets } from '../support/snippets.js';

// Whatever the framework, the app takes a free port on loopback in place of 3000, and reports it.
const ON_A_FREE_PORT = `import { Server } from 'node:net';
const { listen } = Server.prototype;
Server.prototype.listen = function () {
  return listen.call(this, 0, '127.0.0.1', () => process.send(this.address().port));
};
`;

/** Saves `code` as app.mjs, as the page says, and runs it until the test ends. */
async function start(code, env) {
  const cwd = mkdtempSync(join(import.meta.dirname, 'tmp-'));
  writeFileSync(join(cwd, 'app.mjs'), ON_A_FREE_PORT + code);
  const child = spawn(process.execPath, ['app.mjs'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exited;
    rmSync(cwd, { recursive: true });
  });
  let output = '';
  child.stdout.on('data', (text) => {
    output += text;
  });
  const [port] = await Promise.race([
    once(child, 'message'),
    exited.then(() => expect.fail('The app exited')),
  ]);
  return { port, output: () => output };
}

const PRINTED = {
  'README.md': /^paid evt_\w+$/m,
  'docs/guides/spektr.md': /^alert for \w+$/m,
  'docs/guides/hopae.md': /^verified \w+$/m,
  'docs/guides/buildworkpro.md': /^accepted \{.*status: 'accepted'/ms,
  'docs/guides/tekmerion.md': /^finalized as paid$/m,
  'docs/guides/approva.md': /^approved [\w-]+$/m,
};

const apps = snippets.filter(({ path, code }) => path in PRINTED && code.includes('.listen('));

test('the README has an app for each framework, and one with an inbox', () => {
  const adapters = apps
    .filter(({ path }) => path === 'README.md')
    .map(({ code }) => /@sealhook\/(\w+)/.exec(code)[1]);
  expect(adapters).toEqual(['express', 'fastify', 'koa', 'express']);
  expect(new Set(apps.map(({ path }) => path))).toEqual(new Set(Object.keys(PRINTED)));
});

test.each(apps)("$path: an app under $heading handles the page's test delivery", async ({ path, code }) => {
  const { text } = pages.find((page) => page.path === path);
  const [, variable, value] = /`(\w+)=(\w+) node app\.mjs`/.exec(text);
  const [, secret, command] = /^SEALHOOK_SECRET=(\w+) npx sealhook (.*)$/m.exec(text);

  const app = await start(code, { [variable]: value });
  const words = [...command.replace(':3000', `:${app.port}`).split(' '), '--timeout', '240'];
  expect((await sealhookInProcess(words, { secret })).code).toBe(0);
  await expect.poll(app.output).toMatch(PRINTED[path]);
});
