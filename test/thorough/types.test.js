import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeErrors } from '../support/compile.js';

const source = (name) => [
  `types/${name}`,
  readFileSync(new URL(`../types/${name}`, import.meta.url), 'utf8'),
];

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
    'queues.mts',
  ];
  expect(typeErrors(Object.fromEntries(names.map(source)))).toEqual([]);
});

test('the error for a misspelt event type names it, and is short', () => {
  const options = "{ provider: 'hopae', secret: 's', on: { 'verification.complete'() {} } }";
  const errors = typeErrors({
    'types/misspelt.mts': `
      import { type Handlers, webhook } from '@sealhook/express';
      import { webhookRoute } from '@sealhook/fastify';
      import { webhook as koaWebhook } from '@sealhook/koa';
      import { sqliteInbox } from '@sealhook/sqlite';
      webhook(${options});
      koaWebhook(${options});
      webhookRoute(null!, '/', ${options});
      sqliteInbox({ path: '' }).work({ provider: 'hopae', latest: { 'verification.complete'() {} } });
      export const on: Handlers<'hopae'> = { 'verification.complete'() {} };`,
  });
  expect(errors).toEqual(Array(5).fill(expect.stringContaining("'verification.complete'")));
  expect(errors.filter((error) => error.length > 225)).toEqual([]);
});
