import { join } from 'node:path';
import { createInboxSql } from '@sealhook/postgres';
import express from 'express';
import pg from 'pg';
import request from 'supertest';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../support/folders.js';
import {
  countsBecome,
  newDatabase,
  route,
  sqlitePlace,
  stripeEvent,
  temporaryPath,
} from '../support/inboxes.js';
import { watchWarnings } from '../support/outcomes.js';
import { pages } from '../support/snippets.js';
import { openDatabase } from '../support/sqlite-file.js';
import { uniqueName } from '../support/stores.js';
import { codeUnder, runSnippet } from './run-snippet.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

/** Gives the snippets that follow a `pool`. */
function connect(connectionString) {
  const pool = new pg.Pool({ connectionString });
  onTestFinished(() => pool.end());
  vi.stubGlobal('pool', pool).stubEnv('DATABASE_URL', connectionString);
  return pool;
}

const [CREATE, OPEN] = codeUnder('Migrations');
const [UPGRADE] = codeUnder('Upgrading the tables yourself');
// Each later migration starts by adding columns to the events' table.
const MIGRATIONS = createInboxSql('webhooks.inbox').split(/(?=ALTER TABLE "webhooks"."inbox"\s)/);
const createUpTo = (number) => CREATE.replace(/\$\{createInboxSql.*\}/, MIGRATIONS.slice(0, number).join(''));

test.each([
  ['a new inbox', [CREATE]],
  ['an inbox that had migration 1', [createUpTo(1), UPGRADE, UPGRADE]],
  ['an inbox that had migration 2', [createUpTo(2), UPGRADE, UPGRADE]],
])('the migrations give %s to a role that cannot create', async (_name, migrations) => {
  const url = new URL(await newDatabase());
  const role = uniqueName();
  await connect(url.href).query(`CREATE ROLE ${role} LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC`);
  for (const code of migrations) await runSnippet(code.replaceAll('TO app', `TO ${role}`));

  url.username = role;
  await expect(connect(url.href).query('CREATE TABLE webhooks.mine ()')).rejects.toThrow('permission denied');
  const warnings = watchWarnings();
  const { inbox } = await runSnippet(OPEN);
  onTestFinished(() => inbox.close());

  const event = stripeEvent('evt_1', { created: 1, data: { object: { id: 'in_1' } } });
  expect(await route(inbox)(event)).toBe(200);
  await inbox.work({ provider: 'stripe', latest: { '*': (_event, { tx }) => tx.query('SELECT 1') } });
  await countsBecome(inbox, { done: 1 });
  expect(await inbox.erase({ subject: 'in_1' })).toBe(1);
  await inbox.prune();
  expect(await inbox.health()).toMatchObject({ ok: true });
  expect(warnings).toEqual([]);
});

test('the serverless inbox receives, and a pass handles what came', async () => {
  const pool = connect(await newDatabase());
  const [open, pass] = codeUnder('On a serverless host');
  vi.stubGlobal('save', () => {});
  const { inbox, workPass } = await runSnippet(open + pass);
  const event = { event: 'verification.completed', eventId: 'evt_1' };
  expect(await route(inbox, { provider: 'hopae' })(event)).toBe(200);
  expect(await workPass()).toEqual({ done: 1, failed: 0, remaining: 0 });
  expect(pool.idleCount).toBe(pool.totalCount);
});

test('after a reload under next dev, only the new handlers run', async () => {
  const saved = [];
  vi.stubEnv('NODE_ENV', 'development').stubGlobal('save', (value) => saved.push(value));
  vi.stubGlobal('webhookInbox', undefined).stubGlobal('webhookWorker', undefined);
  const warnings = watchWarnings();
  const code = codeUnder('Under `next dev`')[0].replace("'webhooks.db'", JSON.stringify(temporaryPath()));
  for (const [index, version] of ['old', 'new'].entries()) {
    const { inbox } = await runSnippet(code.replace('save(event.id)', `save('${version}')`));
    onTestFinished(() => inbox.close());
    await route(inbox, { provider: 'hopae' })({ event: 'verification.completed', eventId: version });
    await countsBecome(inbox, { done: index + 1 });
  }
  expect(saved).toEqual(['old', 'new']);
  expect(warnings).toEqual([]);
});

test('the health route answers 503 until its provider is heard from', async () => {
  const [app, inbox] = [express(), sqlitePlace().open()];
  vi.stubGlobal('app', app).stubGlobal('inbox', inbox);
  await runSnippet(codeUnder('Running in production')[0]);
  const ask = () => request(app).get('/health/webhooks');
  expect(await ask()).toMatchObject({ status: 503, body: ['silent'] });
  await route(inbox)(stripeEvent('evt_1'));
  expect(await ask()).toMatchObject({ status: 200, body: [] });
});

test("erasing a customer leaves other customers' events", async () => {
  const inbox = sqlitePlace().open();
  const deliver = route(inbox);
  for (const customer of ['cus_NffrFeUfNV2Hib', 'cus_other'])
    await deliver(stripeEvent(`evt_${customer.length}`, { data: { object: { customer } } }));
  vi.stubGlobal('inbox', inbox);
  const { erased } = await runSnippet(`export ${codeUnder("Deleting a customer's data")[0]}`);
  expect(erased).toBe(1);
  expect((await inbox.list({ search: 'cus_' })).records).toMatchObject([{ eventId: 'evt_9' }]);
});

test('a backup of an open SQLite inbox is an inbox with every event', async () => {
  const { text } = pages.find(({ path }) => path === 'docs/guides/production.md');
  const [, statement] = /sqlite3 .*"(.*)"/.exec(text);
  const place = sqlitePlace();
  const deliver = route(place.open());
  for (const id of ['evt_1', 'evt_2']) await deliver(stripeEvent(id));

  const backup = join(temporaryFolder(), 'backup.db');
  const db = openDatabase(place.path);
  db.exec(statement.replace('backup.db', backup));
  db.close();
  expect(await deliver(stripeEvent('evt_3'))).toBe(200);

  const restored = sqlitePlace(backup).open({ create: false });
  const handled = [];
  await restored.workOnce({ provider: 'stripe', on: { '*': ({ id }) => handled.push(id) } });
  expect(handled.sort()).toEqual(['evt_1', 'evt_2']);
});
