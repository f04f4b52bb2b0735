import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { pages, snippets } from '../support/snippets.js';

const LISTEN = 'app.listen(3000);';
const ON_A_FREE_PORT = `const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));`;

/** Saves `code` as app.mjs, as the page says, and runs it until the test ends. */
async function start(code, env) {
  const cwd = mkdtempSync(join(import.meta.dirname, 'tmp-'));
  writeFileSync(join(cwd, 'app.mjs'), code.replace(LISTEN, ON_A_FREE_PORT));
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

test.each([
  ['README.md', 'sealhook', /^verified \w+$/m],
  ['README.md', 'The next step: an inbox', /^verified \w+$/m],
  ['docs/guides/spektr.md', 'The route', /^alert for \w+$/m],
  ['docs/guides/hopae.md', 'The route', /^verified \w+$/m],
  ['docs/guides/buildworkpro.md', 'The route', /^accepted \{.*status: 'accepted'/ms],
  ['docs/guides/tekmerion.md', 'The route', /^finalized as paid$/m],
  ['docs/guides/approva.md', 'The route', /^approved [\w-]+$/m],
])("%s: the app under '%s' handles the page's test delivery", async (path, heading, printed) => {
  const { text } = pages.find((page) => page.path === path);
  const { code } = snippets.find((snippet) => snippet.path === path && snippet.heading === heading);
  const [, variable, value] = /`(\w+)=(\w+) node app\.mjs`/.exec(text);
  const [, secret, command] = /^SEALHOOK_SECRET=(\w+) npx sealhook (.*)$/m.exec(text);

  const app = await start(code, { [variable]: value });
  const words = [...command.replace(':3000', `:${app.port}`).split(' '), '--timeout', '240'];
  expect((await sealhookInProcess(words, { secret })).code).toBe(0);
  await expect.poll(app.output).toMatch(printed);
});
