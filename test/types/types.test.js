import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';

const source = (name) => [`types/${name}`, readFileSync(new URL(name, import.meta.url), 'utf8')];

// One program, because an app can load both sets of declarations.
test('the types hold in ES modules and CommonJS', () => {
  const names = [
    'express.mts',
    'other-adapters.mts',
    'commonjs.cts',
    'on.mts',
    'own-files.mts',
    'inbox.mts',
    'handlers-file.mts',
    'founding-payloads.mts',
    'verify-form.mts',
    'configured.mts',
    'dashboard.mts',
    'recover.mts',
  ];
  expect(typeErrors(Object.fromEntries(names.map(source)))).toEqual([]);
});
