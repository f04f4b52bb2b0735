import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';
import { pages, ROOT, snippets } from '../support/snippets.js';

// What the snippets take as given.
const AMBIENT = `
declare const app: import('express').Express;
declare const pool: import('pg').Pool;
declare const inbox: ReturnType<typeof import('@sealhook/postgres').postgresInbox>;
declare const secret: string;
declare function save(value: unknown): Promise<void>;`;

test('every snippet compiles', () => {
  const files = snippets.map(({ path, heading, code }, index) => [
    `docs/${`${path} ${heading} ${index}`.replace(/\W+/g, '-')}.mts`,
    code,
  ]);
  expect(files.length).toBeGreaterThan(20);
  expect(typeErrors({ 'docs/ambient.d.ts': AMBIENT, ...Object.fromEntries(files) })).toEqual([]);
});

const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links in $path lead somewhere', ({ path, text }) => {
  const links = Array.from(text.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g));
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    if (!anchor) return !existsSync(join(ROOT, target));
    return !anchorsOf(pages.find((page) => page.path === target)?.text ?? '').includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('every warning that the library can emit is in the table of warnings', () => {
  const sources = readdirSync(join(ROOT, 'packages'))
    .filter((name) => name !== 'cli')
    .flatMap((name) =>
      readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true }).map((file) =>
        join(ROOT, 'packages', name, 'src', file),
      ),
    )
    .filter((file) => file.endsWith('.ts'));
  const codes = sources.flatMap((file) => readFileSync(file, 'utf8').match(/(?<=')SEALHOOK_\w+/g) ?? []);
  const { text } = pages.find(({ path }) => path === 'docs/reference/observability.md');
  expect(codes).toContain('SEALHOOK_UNREAD_EVENTS');
  expect(codes.filter((code) => !text.includes(code))).toEqual([]);
});

test("the README's count of providers is the table's", () => {
  const textOf = (path) => pages.find((page) => page.path === path).text;
  // sharedToken is a way to describe a sender, and not a sender.
  const rows = textOf('docs/reference/providers.md').match(
    /^\| \[`(?!sharedToken)[^`]+`\]\(provider-notes/gm,
  );
  expect(textOf('README.md')).toContain(`[${new Set(rows).size} providers]`);
});
