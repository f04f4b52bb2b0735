import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pages, ROOT } from '../support/snippets.js';

const unindented = (code) => code.replace(/^ +/gm, '');

/** Each block of code that a comment marks as part of an app of `npm run test:platforms`. */
const blocks = pages.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/^<!-- app: (\S+) -->\s+```[jt]s\n(.*?)^```/gms), ([, app, code]) => ({
    path,
    app,
    code,
  })),
);

test.each(blocks)('$path shows lines of $app', ({ app, code }) => {
  expect(unindented(readFileSync(join(ROOT, 'test/platforms/apps', app), 'utf8'))).toContain(
    unindented(code),
  );
});
