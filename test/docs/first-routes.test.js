import { expect, test } from 'vitest';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { pages, snippets } from '../support/snippets.js';
import { startApp } from './run-snippet.js';

const PRINTED = {
  'README.md': /^verified evt_\w+$/m,
  'docs/guides/spektr.md': /^alert for \w+$/m,
  'docs/guides/hopae.md': /^verified \w+$/m,
  'docs/guides/buildworkpro.md': /^accepted \{.*status: 'accepted'/ms,
  'docs/guides/tekmerion.md': /^finalized as paid$/m,
  'docs/guides/approva.md': /^approved [\w-]+$/m,
};

const apps = snippets.filter(({ path, code }) => path in PRINTED && code.includes('.listen('));

test('the README has an app for each framework, and one with an inbox', () => {
  const adapters = apps
    .filter(({ path }) => path === 'README.md')
    .map(({ code }) => /@sealhook\/(\w+)/.exec(code)[1]);
  expect(adapters).toEqual(['express', 'fastify', 'koa', 'express']);
  expect(new Set(apps.map(({ path }) => path))).toEqual(new Set(Object.keys(PRINTED)));
});

test.each(apps)("$path: an app under $heading handles the page's test delivery", async ({ path, code }) => {
  const { text } = pages.find((page) => page.path === path);
  const [, variable, value] = /`(\w+)=(\w+) node app\.mjs`/.exec(text);
  const [, secret, command] = /^SEALHOOK_SECRET=(\w+) npx sealhook (.*)$/m.exec(text);

  const app = await startApp(code, { [variable]: value });
  const words = [...command.replace(':3000', `:${app.port}`).split(' '), '--timeout', '240'];
  expect((await sealhookInProcess(words, { secret })).code).toBe(0);
  await expect.poll(app.output).toMatch(PRINTED[path]);
});

test("the README's first app also finds an event on the request", async () => {
  const app = await startApp(apps[0].code, { APPROVA_SECRET: 'demo' });
  const words = ['send', 'approva', `http://127.0.0.1:${app.port}/hooks/approva`, '--timeout', '240'];
  expect((await sealhookInProcess(words, { secret: 'demo' })).code).toBe(0);
  await expect.poll(app.output).toMatch(/^got approval_request\.\w+$/m);
});
