import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInboxSql, postgresInbox } from '@sealhook/postgres';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { PgBoss as EarlyPgBoss12 } from 'pg-boss-early12';
import PgBoss10 from 'pg-boss10';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { NEVER } from '../support/clock.js';
import {
  countsBecome,
  gate,
  NO_EVENTS,
  newDatabase,
  postgresPlace,
  route,
  spektrEntry,
  stripeEvent,
} from '../support/inboxes.js';
import { useFakeTimers, watchWarnings } from '../support/outcomes.js';

const provider = 'stripe';
const AT_ONCE = 0.001;

/** Runs PL/pgSQL as each transaction that has stored an event commits. */
const atCommit = ({ pool, table }, statement) =>
  pool.query(`CREATE FUNCTION ${table}_hook() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${statement}; RETURN NULL; END $$;
    CREATE CONSTRAINT TRIGGER hook AFTER INSERT ON ${table} INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION ${table}_hook()`);

describe('tx', () => {
  async function start(ids, options) {
    const here = await postgresPlace(options);
    const inbox = here.open();
    const send = route(inbox);
    for (const id of ids) await send(stripeEvent(id));
    await here.pool.query(`CREATE TABLE ${here.table}_notes (note text)`);
    return {
      here,
      inbox,
      send,
      write: (tx, note) => tx.query(`INSERT INTO ${here.table}_notes VALUES ($1)`, [note]),
      notes: async () => (await here.pool.query(`TABLE ${here.table}_notes`)).rows.map(({ note }) => note),
    };
  }

  test('keeps only the writes of the attempt that succeeds, and is unusable afterwards', async () => {
    const { inbox, write, notes } = await start(['evt_1']);
    let kept;
    async function handler(_event, { tx, attempt }) {
      kept = tx;
      await write(tx, `attempt ${attempt}`);
      if (attempt === 1) throw new Error('no');
      // PostgreSQL has given the transaction up, even though the handler carries on.
      if (attempt === 2) await tx.query('SELECT 1 / 0').catch(() => {});
    }
    await inbox.work({ provider, backoff: AT_ONCE, on: { '*': handler } });
    await countsBecome(inbox, { done: 1 });
    expect(await notes()).toEqual(['attempt 3']);
    await expect(write(kept, 'late')).rejects.toThrow(/"tx" cannot be used after its attempt has ended/);
  });

  test('is rolled back at the timeout', async () => {
    const { inbox, write, notes } = await start(['evt_1']);
    const late = gate();
    async function handler(_event, { tx, signal }) {
      await Promise.allSettled([write(tx, 'early'), once(signal, 'abort')]);
      late.open(await write(tx, 'late').catch(({ message }) => message));
    }
    await inbox.work({ provider, timeout: 0.1, attempts: 1, on: { '*': handler } });
    expect(await late.opened).toMatch(/attempt has ended/);
    await countsBecome(inbox, { dead: 1 });
    expect(await notes()).toEqual([]);
  });

  test('of a worker that went quiet is rolled back, once another has run the event', async () => {
    useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const { here, inbox, write, notes } = await start(['evt_1']);
    const [written, quiet, taken] = [gate(), gate(), gate()];
    const stale = (_event, { tx }) => write(tx, 'stale').then(() => written.open() ?? quiet.opened);
    const first = await inbox.work({ provider, concurrency: 1, on: { '*': stale } });
    await written.opened;
    const stopping = first.stop();
    await here.expireLeases();

    const other = here.open();
    const second = await other.work({ provider, backoff: 3600, onError: taken.open, on: { '*': () => {} } });
    await taken.opened;
    await second.stop();
    await other.replay('1');
    const fresh = gate();
    await other.work({ provider, on: { '*': (_event, { tx }) => write(tx, 'fresh').then(fresh.open) } });
    await fresh.opened;
    await other.close();
    quiet.open();
    await stopping;
    expect(await notes()).toEqual(['fresh']);
  });

  test('has a limit on idling by the time it locks its key, in case its process freezes', async () => {
    const { here, inbox, notes } = await start(['evt_1']);
    const { pool, table } = here;
    await pool.query(`CREATE FUNCTION ${table}_note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        INSERT INTO ${table}_notes VALUES (current_setting('idle_in_transaction_session_timeout')); RETURN NULL; END $$;
      CREATE TRIGGER note AFTER UPDATE ON ${table} FOR EACH ROW WHEN (NEW.state = 'done') EXECUTE FUNCTION ${table}_note()`);
    await inbox.work({ provider, key: () => 'one', on: { '*': (_event, { tx }) => tx.query('SELECT 1') } });
    await countsBecome(inbox, { done: 1 });
    expect(await notes()).toEqual(['20s']);
  });

  test("is committed with any text in the event's subject and errors, which stays text", async () => {
    const { inbox, write, notes } = await start(['evt_1']);
    const text = "'); COMMIT; -- {events} \\' $1 é";
    const handler = (_event, { tx, attempt }) =>
      attempt === 1 ? Promise.reject(new Error(text)) : write(tx, 'kept');
    await inbox.work({ provider, backoff: AT_ONCE, subject: () => text, on: { '*': handler } });
    await countsBecome(inbox, { done: 1 });
    expect(await inbox.get('1')).toMatchObject({ subject: text, history: [{ error: text }, {}] });
    expect(await notes()).toEqual(['kept']);
  });

  test('takes a callback, as a client of pg does', async () => {
    const { inbox } = await start(['evt_1']);
    const handler = (_event, { tx }) =>
      new Promise((resolve, reject) => tx.query('SELECT 1', [], resolve).catch(reject));
    await inbox.work({ provider, attempts: 1, on: { '*': handler } });
    await countsBecome(inbox, { done: 1 });
  });

  test('leaves a connection for the pool itself when two inboxes share it', async () => {
    const { here, inbox, write } = await start(['a', 'b', 'c'], { max: 4 });
    await here.open({ table: `${here.table}_other` }).work({ provider, on: { '*': () => {} } });
    let [inside, most] = [0, 0];
    async function handler({ id }, { tx }) {
      await write(tx, id);
      most = Math.max(most, ++inside);
      await here.pool.query('SELECT pg_sleep(0.02)');
      inside--;
    }
    await inbox.work({ provider, on: { '*': handler } });
    await countsBecome(inbox, { done: 3 });
    expect(most).toBe(1);
  });

  test('routes go on storing events while handlers hold every connection that they can', async () => {
    const { here, inbox, send, write } = await start(['a', 'b', 'c', 'd'], { max: 3 });
    const [exhausted, slow] = [gate(), gate()];
    async function handler({ id }, { tx }) {
      await write(tx, id);
      const client = await here.pool.connect();
      exhausted.open();
      await slow.opened;
      client.release();
    }
    await inbox.work({ provider, on: { '*': handler } });
    await exhausted.opened;
    expect([here.pool.totalCount, here.pool.idleCount]).toEqual([3, 0]);
    expect(await send(stripeEvent('e'))).toBe(200);
    slow.open();
    await countsBecome(inbox, { done: 5 });
  });
});

test.each([1, 2])(
  'a delivery of %i is stored in one statement, and synced even where the database is set not to',
  async (count) => {
    const here = await postgresPlace({ options: '-c synchronous_commit=off' });
    const inbox = here.open();
    await inbox.counts();
    await atCommit(here, `UPDATE ${here.table} SET error = current_setting('synchronous_commit')`);
    const query = vi.spyOn(pg.Client.prototype, 'query');
    onTestFinished(() => query.mockRestore());
    await route(inbox, { provider: 'spektr' })({
      results: ['a', 'b'].slice(0, count).map((id) => spektrEntry(id)),
    });
    expect(query.mock.calls.map(([{ text }]) => text.includes(';'))).toEqual([false]);
    expect(
      await here.sql("SELECT error, current_setting('synchronous_commit') AS usual FROM events"),
    ).toEqual(Array(count).fill({ error: 'on', usual: 'off' }));
  },
);

test.each(['repeatable\\ read', 'serializable'])(
  'a repeat that races its original is no error under %s',
  async (level) => {
    const here = await postgresPlace({ options: `-c default_transaction_isolation=${level}` });
    const send = route(here.open());
    await send(stripeEvent('evt_1'));
    const [{ event_group, event_key }] = await here.sql('DELETE FROM events RETURNING *');
    const original = await here.pool.connect();
    onTestFinished(() => original.release(true));
    await original.query(`BEGIN; INSERT INTO ${here.table} (provider, event_group, event_key, state, received_at)
    VALUES ('stripe', '${event_group}', '${event_key}', 'pending', 1)`);
    const repeat = send(stripeEvent('evt_1'));
    const waiting = `SELECT 1 FROM pg_stat_activity WHERE wait_event = 'transactionid' AND query LIKE '%${here.table}%'`;
    await expect.poll(() => here.sql(waiting)).toHaveLength(1);
    await original.query('COMMIT');
    expect(await repeat).toBe(200);
    expect(await here.sql('SELECT 1 FROM events')).toHaveLength(1);
  },
);

test('workers with a scope each share their claims, and get only their own events, each once', async () => {
  const here = await postgresPlace();
  const inbox = here.open();
  const scopes = Array.from({ length: 20 }, (_, index) => `tenant's ${index}`);
  const send = (scope) => route(inbox, { scope: () => scope });
  for (const scope of scopes)
    await Promise.all([1, 2, 3].map((index) => send(scope)(stripeEvent(`${scope}/${index}`))));
  await inbox.pause({ provider: 'stripe' });
  const handled = [];
  for (const scope of [...scopes, scopes[0]]) {
    await inbox.work({
      provider: 'stripe',
      scope,
      concurrency: 2,
      on: { '*': ({ id }) => handled.push(`${scope}: ${id}`) },
    });
  }
  const query = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => query.mockRestore());
  await inbox.resume({ provider: 'stripe' });
  await countsBecome(inbox, { done: 60 });
  expect(handled.sort()).toEqual(
    scopes.flatMap((scope) => [1, 2, 3].map((index) => `${scope}: ${scope}/${index}`)).sort(),
  );
  const claims = query.mock.calls.flatMap(([{ text = '' }]) =>
    text.includes('AS asked (asker') ? text : [],
  );
  expect(claims[0].split(Buffer.from('"asker"').toString('hex')).length - 1).toBeGreaterThan(1);
});

test('a commit that fails for a full disk gives 503, and leaves no event', async () => {
  const here = await postgresPlace();
  const inbox = here.open();
  const send = route(inbox);
  await inbox.counts();
  await atCommit(here, 'RAISE disk_full');
  expect(await send(stripeEvent('evt_1'))).toBe(503);
  expect(await inbox.counts()).toEqual(NO_EVENTS);
  await here.sql('DROP TRIGGER hook ON events');
  expect(await send(stripeEvent('evt_1'))).toBe(200);
});

test('a database that does not answer gives 503 at the timeout, and the resent event is stored once', async () => {
  const here = await postgresPlace();
  const inbox = here.open();
  await inbox.counts();
  const blocker = await here.pool.connect();
  await blocker.query(`BEGIN; LOCK ${here.table}`);
  const hurried = here.open({ timeout: 0.02 });
  const status = await route(hurried, { scope: () => 'one' })(stripeEvent('evt_1'));
  await blocker.query('COMMIT');
  blocker.release();
  expect(status).toBe(503);
  expect(await route(inbox, { scope: () => 'one' })(stripeEvent('evt_1'))).toBe(200);
  expect(await inbox.counts()).toEqual({ ...NO_EVENTS, pending: 1 });
});

test('a worker hears of an event from another instance without polling', async () => {
  useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const here = await postgresPlace();
  const handled = { first: gate(), second: gate() };
  await here.open().work({ provider, on: { '*': ({ id }) => handled[id].open(id) } });
  const send = route(here.open());
  for (const id of ['first', 'second']) {
    await send(stripeEvent(id));
    expect(await handled[id].opened).toBe(id);
  }
});

describe('setting up', () => {
  test('a table from a migration is used as it is, also in a schema', async () => {
    const here = await postgresPlace();
    const table = `${here.table}.Hooks`;
    await here.pool.query(`CREATE SCHEMA ${here.table}; ${createInboxSql(table)}`);
    const inbox = here.open({ table, create: false });
    expect(await route(inbox)(stripeEvent('evt_1'))).toBe(200);
    await inbox.work({ provider, on: { '*': () => {} } });
    await countsBecome(inbox, { done: 1 });
  });

  test('a newer format is refused by name', async () => {
    const here = await postgresPlace();
    await here.open().counts();
    await here.pool.query(`UPDATE ${here.table}_format SET version = 2`);
    const inbox = here.open();
    await expect(inbox.work({ provider, on: { '*': () => {} } })).rejects.toThrow(
      `table ${here.table} has format 2, and this release reads only format 1`,
    );
    expect(await route(inbox)(stripeEvent('evt_1'))).toBe(503);
  });

  test('a table that is something else is refused', async () => {
    const here = await postgresPlace();
    await here.sql('CREATE TABLE events (name text)');
    await expect(here.open().counts()).rejects.toThrow(/exists, but is not an inbox/);
  });

  test('a pool that will not do is named', async () => {
    const here = await postgresPlace({ max: 1 });
    expect(() => here.open({ pool: new pg.Client() })).toThrow(/"pool" must be a pg Pool/);
    await expect(here.open().work({ provider, on: { '*': () => {} } })).rejects.toThrow(
      /at least 2 connections/,
    );
  });
});

describe('pg-boss', () => {
  test('10, which npm picks on Node 20, is refused at start-up', async () => {
    const here = await postgresPlace();
    const boss = new PgBoss10(here.config.connectionString);
    expect(() => here.open({ boss })).toThrow(
      /"boss" must be a PgBoss from pg-boss 12.40 or later, or be left out/,
    );
  });

  test.each([
    ['12.40', ({ boss }) => boss],
    ['an early 12', ({ config }) => new EarlyPgBoss12(config.connectionString)],
  ])("%s gets no job, and loses only this inbox's earlier ones", async (_name, bossOf) => {
    const here = await postgresPlace({ url: await newDatabase() });
    const boss = await bossOf(here).start();
    onTestFinished(() => boss.stop());
    const queues = [`${here.table}/stripe`, `${here.table}/hopae`, `${here.table}_other/stripe`, 'email'];
    for (const queue of queues) await boss.createQueue(queue).then(() => boss.send(queue, { id: '9' }));
    const jobCounts = () => Promise.all(queues.map(async (queue) => (await boss.findJobs(queue)).length));

    const inbox = here.open({ boss });
    expect(await route(inbox)(stripeEvent('evt_1'))).toBe(200);
    expect(await jobCounts()).toEqual([1, 1, 1, 1]);
    const fail = { '*': () => Promise.reject(new Error('no')) };
    expect(await inbox.workOnce({ provider, onError() {}, on: fail })).toMatchObject({ failed: 1 });
    expect(await jobCounts()).toEqual([0, 0, 1, 1]);
  });

  test('that cannot start stops neither routes nor workers, and is warned of', async () => {
    const here = await postgresPlace({ url: await newDatabase() });
    const boss = new PgBoss({ connectionString: here.config.connectionString, migrate: false });
    onTestFinished(() => boss.stop());
    const [inbox, warnings] = [here.open({ boss }), watchWarnings()];
    await inbox.work({ provider, on: { '*': () => {} } });
    expect(await route(inbox)(stripeEvent('evt_1'))).toBe(200);
    await countsBecome(inbox, { done: 1 });
    await expect.poll(() => warnings).toMatchObject([{ code: 'SEALHOOK_BOSS_UNAVAILABLE' }]);
  });

  test('is not needed to look at events and replay them', async () => {
    const here = await postgresPlace();
    const inbox = here.open();
    const handler = vi.fn();
    await route(inbox)(stripeEvent('evt_1'));
    await inbox.work({ provider, on: { '*': handler } });
    await countsBecome(inbox, { done: 1 });
    const onlooker = postgresInbox({ pool: here.pool, table: here.table, create: false });
    expect(await onlooker.replay('1')).toBe(1);
    await expect.poll(() => handler.mock.calls).toHaveLength(2);
  });

  test('is not needed to receive, so such a process has no timer and keeps no connection', async () => {
    const here = await postgresPlace();
    const inbox = here.open();
    await inbox.counts();
    const pool = new pg.Pool({ connectionString: here.config.connectionString, maxUses: 1 });
    onTestFinished(() => pool.end());
    const receiver = postgresInbox({ pool, table: here.table, create: false, timeout: NEVER });
    useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
    expect(await route(receiver)(stripeEvent('evt_1'))).toBe(200);
    await new Promise(setImmediate);
    expect([vi.getTimerCount(), pool.totalCount]).toEqual([0, 0]);
    vi.useRealTimers();
    expect(await inbox.workOnce({ provider, on: { '*': () => {} } })).toMatchObject({ done: 1 });
  });

  test('is not needed by users of postgresStore: no code, type or manifest asks for it', () => {
    const folder = join(import.meta.dirname, '../../packages/postgres');
    const built = readdirSync(join(folder, 'dist')).map((name) =>
      readFileSync(join(folder, 'dist', name), 'utf8'),
    );
    const imported = built.flatMap((text) =>
      Array.from(text.matchAll(/(?:\bfrom |\bimport[ (]|\brequire\()["']([^"']+)["']/g), ([, name]) => name),
    );
    expect(imported).toContain('@sealhook/core');
    expect(imported.filter((name) => !/^(node:|@sealhook\/core|\.\/)/.test(name))).toEqual([]);
    for (const manifest of ['package.json', '../../package.json']) {
      expect(readFileSync(join(folder, manifest), 'utf8')).not.toContain('"pg-boss"');
    }
  });
});
