import { expect, onTestFinished, vi } from 'vitest';
import { run } from '../../packages/cli/dist/run.mjs';
import { SECRET } from './founding-five.js';

// Starting Node is most of what a command costs. These share one console, so run one command at a time.

function start(words, { secret = SECRET, env } = {}) {
  const output = { stdout: '', stderr: '' };
  const collect = (method, stream) =>
    vi.spyOn(console, method).mockImplementation((line) => {
      output[stream] += `${line}\n`;
    });
  const spies = [collect('log', 'stdout'), collect('error', 'stderr')];
  for (const [name, value] of Object.entries({ SEALHOOK_SECRET: secret, ...env })) vi.stubEnv(name, value);
  const ended = run(words).then(() => {
    const code = process.exitCode ?? 0;
    process.exitCode = undefined;
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
    return { code, ...output };
  });
  return { output, ended };
}

/** Like `sealhook` in cli.js, without standard input. */
export async function sealhookInProcess(words, options) {
  const result = await start(words, options).ended;
  return { ...result, json: words.includes('--json') ? JSON.parse(result.stdout) : undefined };
}

/** Starts `listen` or `inbox ui` on a free port, or on `port`. `stop` is Ctrl+C, and gives all that was printed. */
export async function serveInProcess(words, options) {
  const others = process.listeners('SIGINT');
  const { output, ended } = start([...words, '--port', options?.port ?? '0'], options);
  function stop() {
    for (const listener of process.listeners('SIGINT')) if (!others.includes(listener)) listener();
    return ended;
  }
  onTestFinished(stop);
  await expect.poll(() => output.stdout + output.stderr).not.toBe('');
  const [url] = /http:\/\/127\.0\.0\.1:\d+[\w/-]*/.exec(output.stdout) ?? [];
  if (url === undefined) throw new Error(output.stdout + output.stderr);
  return { url, output, stop };
}
