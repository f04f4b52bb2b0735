import { readFileSync } from 'node:fs';
import { providers } from '@sealhook/core';
import { expect, test } from 'vitest';
import { pages } from './pages/render.js';

test.each(pages)('$name is what `npm run docs:providers` writes', ({ saved, fresh }) => {
  expect(saved).toContain('<!-- generated: ');
  expect(saved.split('\n')).toEqual(fresh.split('\n'));
});

test('the pages on custom providers name every field that a built-in declaration uses', () => {
  const page = ['guides/custom-providers.md', 'reference/define-provider.md']
    .map((path) => readFileSync(new URL(`../../docs/${path}`, import.meta.url), 'utf8'))
    .join('');
  const used = new Set(Object.values(providers).flatMap(({ declaration }) => Object.keys(declaration)));
  expect([...used].filter((field) => !page.includes(`\`${field}\``))).toEqual([]);
});
