import { readFileSync } from 'node:fs';
import { createVerifier } from '@sealhook/core';
import { createTableSql, postgresStore } from '@sealhook/postgres';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { NEVER } from '../support/clock.js';
import { runs } from '../support/depth.js';
import { SECRET, spektr, spektrBatch } from '../support/founding-five.js';
import { pool, uniqueName, urls } from '../support/stores.js';

const FORMAT_1 = `(event_group text COLLATE "C" NOT NULL, event_key text COLLATE "C" NOT NULL, owner text,
  expires_at timestamptz NOT NULL, format smallint NOT NULL DEFAULT 1, PRIMARY KEY (event_group, event_key))`;

const verifierOn = (store, secret = SECRET) => createVerifier({ provider: 'spektr', secret, store });
const of = (owner, ...keys) => ({ group: 'g', owner, keys });
const fresh = () => ({ pool: pool(), table: uniqueName(), timeout: NEVER });

test('writes format 1', async () => {
  const options = fresh();
  const delivery = await verifierOn(postgresStore(options)).verify(spektr(spektrBatch('evt_1')));
  const sql = `SELECT *, round(extract(epoch FROM expires_at - now()) / 86400)::int AS days FROM ${options.table}`;
  const row = { event_group: 'spektr:', event_key: 'i:evt_1', format: 1 };
  expect((await options.pool.query(sql)).rows).toMatchObject([
    { ...row, owner: expect.any(String), days: 0 },
  ]);
  await delivery.settle(true);
  expect((await options.pool.query(sql)).rows).toMatchObject([{ ...row, owner: null, days: 7 }]);
});

test('reads format 1', async () => {
  const options = fresh();
  await options.pool.query(`CREATE TABLE ${options.table} ${FORMAT_1}; INSERT INTO ${options.table} VALUES
    ('spektr:', 'i:old', NULL, now() + '1 hour', 1), ('spektr:', 'i:held', 'someone', now() + '1 hour', 1)`);
  const verifier = verifierOn(postgresStore(options));
  expect((await verifier.verify(spektr(spektrBatch('old')))).events).toEqual([]);
  await expect(verifier.verify(spektr(spektrBatch('held')))).rejects.toMatchObject({ code: 'in_progress' });
});

test('creates its table when eight instances start at once', async () => {
  const pools = Array.from({ length: 8 }, () => pool());
  for (let round = 0; round < 5; round++) {
    const table = uniqueName();
    const claims = pools.map((own, index) =>
      postgresStore({ pool: own, table }).claim(of('first', `k${index}`)),
    );
    expect(await Promise.all(claims)).toEqual(Array(8).fill(['claimed']));
  }
});

test('works on a migrated table in a schema, for a role that cannot create one', async () => {
  const name = uniqueName();
  const table = `${name}.Events`;
  await pool().query(`CREATE SCHEMA ${name}; ${createTableSql(table)} CREATE ROLE ${name} LOGIN;
    GRANT USAGE ON SCHEMA ${name} TO ${name};
    GRANT SELECT, INSERT, UPDATE, DELETE ON ${name}."Events" TO ${name}`);
  const store = postgresStore({ pool: pool(urls.postgres.replace('postgres@', `${name}@`)), table });
  expect(await store.claim(of('first', 'a'))).toEqual(['claimed']);
});

test('the documented migration is the one that the store runs', () => {
  expect(readFileSync(new URL('../../docs/reference/stored-formats.md', import.meta.url), 'utf8')).toContain(
    createTableSql(),
  );
});

test('prunes expired rows by itself, and no others', async () => {
  const options = fresh();
  await options.pool.query(`${createTableSql(options.table)}
    INSERT INTO ${options.table} SELECT 'g', n, NULL, now() - interval '1 s' FROM generate_series(1, 12000) n;
    INSERT INTO ${options.table} VALUES ('g', 'done', NULL, now() + '1 hour')`);
  await postgresStore(options).claim(of('first', 'live'));
  const keys = async () =>
    (await options.pool.query(`SELECT event_key FROM ${options.table} ORDER BY 1 LIMIT 3`)).rows;
  await expect.poll(keys).toEqual([{ event_key: 'done' }, { event_key: 'live' }]);
});

test('overlapping batches in any order neither deadlock nor share a key', async () => {
  const store = postgresStore(fresh());
  const keys = Array.from({ length: 200 }, (_, index) => `${index % 2 ? 'k' : 'K_'}${index}`);
  const batches = fc.array(fc.shuffledSubarray(keys, { minLength: 20 }), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(batches, async (lists) => {
    const group = uniqueName();
    const all = lists.map((list, index) => ({ group, keys: list, owner: `owner-${index}` }));
    const results = await Promise.all(all.map((batch) => store.claim(batch)));
    const won = lists.filter((_list, index) => results[index] !== 'busy').flat();
    expect(new Set(won).size).toBe(won.length);
    await Promise.all(
      all.flatMap((batch) => ['renew', 'commit', 'release', 'claim'].map((name) => store[name](batch))),
    );
  });
  await fc.assert(property, runs(15));
});

test('takes two round trips for a batch, and one more for each further event under each', async () => {
  const options = fresh();
  const verifier = verifierOn(postgresStore(options));
  await verifier.handle(spektr(spektrBatch('creates the table')), () => {});
  const calls = vi.spyOn(options.pool, 'query');
  await verifier.handle(spektr(spektrBatch(...Array.from({ length: 500 }, uniqueName))), () => {});
  expect(calls).toHaveBeenCalledTimes(2);
  await verifier.handle(spektr(spektrBatch('a', 'b', 'c')), (delivery) => delivery.each(() => {}));
  expect(calls).toHaveBeenCalledTimes(2 + 4);
});

test('keeps any id as text', async () => {
  const verifier = verifierOn(postgresStore(fresh()));
  const ids = ["'); DROP TABLE x; --", 'nul\0', '\ud800', '\ud801', '{"a",b}', 'NULL', 'x'.repeat(10_000)];
  const delivery = await verifier.verify(spektr(spektrBatch(...ids)));
  expect(delivery.events.map(({ id }) => id)).toEqual(ids);
  await delivery.settle(true);
  expect((await verifier.verify(spektr(spektrBatch(...ids)))).events).toEqual([]);
});

test('counts two store objects with one pool and table as one store', () => {
  const options = fresh();
  verifierOn(postgresStore(options));
  expect(() => verifierOn(postgresStore(options), 'another')).toThrow(
    '"scope" is required for a second spektr route',
  );
});

test('names a bad option', () => {
  expect(() => postgresStore({ pool: urls.postgres })).toThrow('"pool" must be a pg Pool');
  expect(() => postgresStore({ pool: pool(), table: 'x"; DROP TABLE y' })).toThrow('"table"');
});
