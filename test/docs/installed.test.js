import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { manifest } from '../support/packages.js';
import { pages, ROOT } from '../support/snippets.js';

// These are for people who change sealhook, and so have the source that they link to.
const FOR_A_CLONE = ['docs/architecture.md', 'docs/reference/benchmarks.md'];

/** Those of `paths` that npm packs. It packs a copy, since in the checkout some versions would rebuild under the other tests. */
function packedOf(paths) {
  const cwd = mkdtempSync(join(tmpdir(), 'sealhook-pack-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const path of paths) cpSync(join(ROOT, path), join(cwd, path));
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ files }] = JSON.parse(execSync('npm pack --dry-run --json', { cwd, encoding: 'utf8' }));
  return files.map(({ path }) => path);
}

test('the package holds whatever the README and the manual link to', () => {
  const linked = pages
    .filter(({ path }) => !FOR_A_CLONE.includes(path))
    .flatMap(({ path, text }) =>
      Array.from(text.matchAll(/\]\((?!https:)([^)#]+)/g), ([, file]) =>
        posix.join(posix.dirname(path), file),
      ),
    );
  const packed = packedOf(new Set(linked));
  expect(linked).toContain('docs/README.md');
  expect(linked.filter((path) => !packed.includes(path))).toEqual([]);
});
