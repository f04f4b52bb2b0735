// The released code, built from the repository's history, to run beside today's.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const RELEASE = '2f4ad33';

const ROOT = join(import.meta.dirname, '../..');
// From here it finds the tests' database drivers.
const BUILT = join(ROOT, 'test/node_modules/.cache', `sealhook-${RELEASE}`);

function build() {
  const cwd = mkdtempSync(join(tmpdir(), 'sealhook-release-'));
  const copy = `${BUILT}-${process.pid}`;
  try {
    execFileSync('git', ['archive', '--output', join(cwd, 'source.tar'), RELEASE], { cwd: ROOT });
    execFileSync('tar', ['-xf', 'source.tar'], { cwd });
    symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
    const tsdown = join(ROOT, 'node_modules/tsdown/dist/run.mjs');
    execFileSync(process.execPath, [tsdown, '--filter', 'sealhook', '--no-dts'], { cwd, stdio: 'pipe' });
    mkdirSync(dirname(BUILT), { recursive: true });
    cpSync(join(cwd, 'dist'), copy, { recursive: true });
    renameSync(copy, BUILT);
  } catch (error) {
    // Another process may have built it meanwhile.
    if (!existsSync(BUILT)) throw error;
  } finally {
    for (const folder of [cwd, copy]) rmSync(folder, { recursive: true, force: true });
  }
}

/** Imports entries of the released package, such as `index` and `sqlite`, as one object. */
export async function importReleased(...entries) {
  if (!existsSync(BUILT)) build();
  const urls = entries.map((entry) => pathToFileURL(join(BUILT, `${entry}.mjs`)).href);
  return Object.assign({}, ...(await Promise.all(urls.map((url) => import(url)))));
}
