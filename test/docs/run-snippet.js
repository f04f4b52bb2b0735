import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { toJavaScript } from '../support/compile.js';
import { snippets } from '../support/snippets.js';

/** The blocks of code under a heading of the docs. */
export const codeUnder = (title) =>
  snippets.filter(({ heading }) => heading === title).map(({ code }) => code);

/** Runs `code` in this process, and gives its exports. */
export function runSnippet(code) {
  const folder = mkdtempSync(join(import.meta.dirname, 'tmp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'snippet.js'), toJavaScript(code));
  return import(join(folder, 'snippet.js'));
}

// Whatever the framework, the app takes a free port on loopback in place of 3000, and reports it.
const ON_A_FREE_PORT = `import { Server } from 'node:net';
const { listen } = Server.prototype;
Server.prototype.listen = function () {
  return listen.call(this, 0, '127.0.0.1', () => process.send(this.address().port));
};
`;

/** Saves `code` as app.mjs, and runs it until the test ends. */
export async function startApp(code, env) {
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
