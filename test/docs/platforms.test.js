import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pages, ROOT } from '../support/snippets.js';

const unindented = (code) => code.replace(/^ +/gm, '');

// Lambda's events are plain objects, so its section is tested with the other adapters.
const text = pages
  .find(({ path }) => path === 'docs/guides/platforms.md')
  .text.replace(/^## [^\n]*Lambda.*?(?=^## |$(?!\n))/ms, '');

/** Each block of code, with the app that the text before it links to. */
const blocks = Array.from(text.matchAll(/^```[jt]s\n(.*?)^```/gms), ({ 1: code, index }) => ({
  app: [...text.slice(0, index).matchAll(/\]\(\.\.\/\.\.\/(test\/platforms\/apps\/[^)]+)\)/g)].at(-1)[1],
  code,
}));

test.each(blocks)('docs/guides/platforms.md shows lines of $app', ({ app, code }) => {
  expect(unindented(readFileSync(join(ROOT, app), 'utf8'))).toContain(unindented(code));
});
