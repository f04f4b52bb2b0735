import fc from 'fast-check';
import pg from 'pg';
import Cursor from 'pg-cursor';
import { describe, expect, onTestFinished, test } from 'vitest';
import { guardTransaction } from '../../packages/postgres/src/inbox/tx/guard.ts';
import { orSkip, sharedServer } from '../support/shared-servers.js';

const REFUSED = /^sealhook: "tx" refuses/;

/** A guarded transaction on a real connection, in which a first note is already written. */
async function begin(...setUp) {
  const client = new pg.Client(orSkip(await sharedServer('postgres')));
  await client.connect();
  onTestFinished(() => client.end());
  for (const query of ['CREATE TEMP TABLE notes (n serial, note text)', ...setUp]) await client.query(query);
  const transactionId = async () => (await client.query('SELECT txid_current()')).rows[0].txid_current;
  await client.query("BEGIN; INSERT INTO notes (note) VALUES ('first')");
  const id = await transactionId();
  const sent = [];
  const query = guardTransaction((...input) => {
    sent.push(input);
    return Promise.resolve(client.query(...input));
  });
  return {
    client,
    query,
    sent,
    write: (note) => query('INSERT INTO notes (note) VALUES ($1)', [note]),
    notes: async () => (await client.query('SELECT note FROM notes ORDER BY n')).rows.map(({ note }) => note),
    isSameTransaction: async () => (await transactionId()) === id,
  };
}

describe('an ending is refused', () => {
  test('however it is written', async () => {
    const { query, notes, isSameTransaction } = await begin();
    for (const text of [
      'COMMIT',
      'end',
      'AbOrT',
      'ROLLBACK',
      'commit work',
      'END TRANSACTION AND NO CHAIN',
      'COMMIT AND CHAIN',
      'ROLLBACK WORK AND CHAIN',
      "PREPARE TRANSACTION 'x'",
      'prepare/**/transaction $$x$$',
      ' \t\r\n\f;;COMMIT;',
      '/* a /* nested */ comment */COMMIT',
      '-- comment\rCOMMIT',
      "INSERT INTO notes (note) VALUES ('x'); COMMIT",
      "SELECT 'a\\'; COMMIT; --'",
      "SELECT E'\\''; COMMIT; --'",
      "SELECT E'a'\n'\\''; COMMIT; --'",
      "SELECT E'a' -- '\n '\\''; COMMIT; --'",
      "SELECT date'2020-01-01', name'\\'; COMMIT; --'",
      'SELECT 1 AS a$$; COMMIT; SELECT 1 AS b$$',
      'SELECT 1 AS é$$; COMMIT; SELECT 1 AS b$$',
      'SELECT $a$ $$ $A$ $a$; COMMIT',
      'SELECT 1 AS "\'"; COMMIT',
      'SELECT CASE WHEN true THEN 1 END; END',
      'SELECT begin atomic FROM (SELECT 1 AS begin) t; END',
      'CREATE FUNCTION pg_temp.f() RETURNS int BEGIN ATOMIC SELECT 1 AS case; END; END',
      'CREATE PROCEDURE pg_temp.p() BEGIN ATOMIC END; END',
      'CREATE FUNCTION pg_temp.f(begin atomic) RETURNS int RETURN 1; END',
      'BEGIN; COMMIT; COMMIT',
    ]) {
      await expect(query(text), text).rejects.toThrow(REFUSED);
    }
    expect([await notes(), await isSameTransaction(), query.isNested()]).toEqual([['first'], true, false]);
  });

  test('however it is passed', async () => {
    const { query, isSameTransaction } = await begin({ name: 'Kept', text: 'COMMIT' });
    const inherited = Object.create({ text: 'COMMIT' });
    for (const input of [
      [{ text: 'COMMIT' }],
      [inherited],
      [{ name: 'new', text: 'COMMIT' }, []],
      [{ name: 'Kept' }],
      [{ name: 'Kept', text: '' }],
      ['EXECUTE "Kept"'],
      ['EXECUTE U&"Kept"'],
      ['SELECT 1; EXECUTE "Kept"'],
      [{ name: 'other', text: Buffer.from('COMMIT') }],
      [{ text: { toString: () => 'COMMIT' } }],
      [new Cursor('COMMIT')],
      [new Cursor('BEGIN')],
      [new pg.Query('COMMIT')],
      [{ submit: (connection) => connection.query('COMMIT') }],
    ]) {
      await expect(query(...input)).rejects.toThrow(REFUSED);
    }
    expect((await new Promise((resolve) => query('COMMIT', resolve))).message).toMatch(REFUSED);
    expect((await new Promise((callback) => query({ text: 'END', callback }))).message).toMatch(REFUSED);
    expect(await isSameTransaction()).toBe(true);
  });

  test('when the session reads backslashes as escapes', async () => {
    const { query, isSameTransaction } = await begin();
    const text = "SELECT '\\''; COMMIT; --'";
    expect((await query(text)).rows).toEqual([{ '?column?': "\\'; COMMIT; --" }]);
    const turningOff = `BEGIN; COMMIT; SET standard_conforming_strings = off; ${text}`;
    await expect(query(turningOff)).rejects.toThrow(REFUSED);
    await expect(query(text)).rejects.toThrow(REFUSED);
    expect((await query("SELECT 'a\\'; COMMIT; --' AS t")).rows).toEqual([{ t: "a'; COMMIT; --" }]);
    expect(await isSameTransaction()).toBe(true);
  });

  test('and a text that changes is read once', async () => {
    const { query, isSameTransaction } = await begin();
    const changing = (target) => {
      let reads = 0;
      const get = () => (reads++ ? 'COMMIT' : 'SELECT 1');
      return Object.defineProperty(target, 'text', { get, enumerable: true, configurable: true });
    };
    await query(changing({}));
    await query(Object.create(changing({})));
    await (await query(changing(new Cursor('')))).read(2);
    expect(await isSameTransaction()).toBe(true);
  });

  test('in any mix of quotes and comments, as the server reads them', async () => {
    const { client, query } = await begin();
    const piece = fc.constantFrom(...`' ' '' \\ E' $$ $a$ " /* */ -- \n ; ;COMMIT; a 1`.split(' '), ' ');
    const quoted = fc
      .tuple(
        fc.constantFrom("'|'", "E'|'", '$$|$$', '$a$|$a$', '1 "a|"', '1/*|*/', '1--|\n'),
        fc.array(piece),
      )
      .map(([around, pieces]) => `SELECT ${around.replace('|', () => pieces.join(''))}`);
    const commits = async (send, setting, text) => {
      await client.query(`ROLLBACK; BEGIN; SET standard_conforming_strings = ${setting}`);
      const results = await send(text).catch((error) => error);
      if (results instanceof Error) return REFUSED.test(results.message) ? 'refused' : 'invalid';
      return [results].flat().some(({ command }) => command === 'COMMIT');
    };
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(
        quoted,
        fc.constantFrom('', ';COMMIT'),
        fc.constantFrom('on', 'off'),
        async (a, b, on) => {
          const unguarded = await commits((text) => client.query(text), on, a + b);
          seen.add(unguarded);
          if (unguarded !== 'invalid') expect(await commits(query, on, a + b)).toBe(unguarded && 'refused');
        },
      ),
      { seed: 1, numRuns: 500 },
    );
    expect(seen).toEqual(new Set([true, false, 'invalid']));
  });
});

describe('an ordinary query', () => {
  test('is sent as it is, though it looks like an ending', async () => {
    const { query, sent, isSameTransaction } = await begin();
    const texts = [
      "SELECT '; COMMIT', E'\\'; COMMIT', $$; COMMIT$$, $x$ $$; END $x$ AS \"; COMMIT\"",
      'SELECT 1 /* /* */ ; COMMIT */ -- ; COMMIT',
      'SELECT CASE WHEN true THEN 1 END AS commit; SELECT 2 AS end',
      'DO $$ BEGIN PERFORM 1; END $$',
      'CREATE OR REPLACE FUNCTION pg_temp.f() RETURNS int BEGIN ATOMIC SELECT 1; SELECT CASE WHEN true THEN 1 END; END',
      'SAVEPOINT a; ROLLBACK TO a; ROLLBACK WORK TO SAVEPOINT a; RELEASE a',
      'PREPARE transaction AS SELECT 1',
    ];
    for (const text of texts) await query(text);
    expect(sent).toEqual(texts.map((text) => [text]));
    expect(await isSameTransaction()).toBe(true);
  });

  test("can take each of pg's forms", async () => {
    const { query } = await begin();
    const config = { name: 'one', text: 'SELECT $1::int', values: [1], rowMode: 'array' };
    expect((await query(config)).rows).toEqual([[1]]);
    expect((await query(Object.create(config), [2])).rows).toEqual([[2]]);
    expect((await query({ name: 'one', values: [3] })).rows).toEqual([{ int4: 3 }]);
    expect((await query('EXECUTE one(4)')).rows).toEqual([{ int4: 4 }]);
    const called = await new Promise((resolve) => query('SELECT $1::int', [5], (...all) => resolve(all)));
    expect(called).toMatchObject([null, { rows: [{ int4: 5 }] }]);
    expect(await (await query(new Cursor('SELECT $1::int', [6]))).read(2)).toEqual([{ int4: 6 }]);
  });

  test('cannot commit from inside a DO block, which the server refuses', async () => {
    const { query } = await begin();
    await expect(query('DO $$ BEGIN COMMIT; END $$')).rejects.toMatchObject({ code: '2D000' });
  });
});

describe('a nested transaction', () => {
  test('is a savepoint, at any depth', async () => {
    const { query, write, notes, isSameTransaction } = await begin();
    expect((await query('START TRANSACTION')).command).toBe('BEGIN');
    await write('kept');
    await query({ text: 'begin work' }, []);
    await write('undone');
    await query('ABORT');
    expect(query.isNested()).toBe(true);
    expect((await query('END')).command).toBe('COMMIT');
    expect([await notes(), await isSameTransaction(), query.isNested()]).toEqual([
      ['first', 'kept'],
      true,
      false,
    ]);
  });

  test('can be one text, which gives a result for each statement', async () => {
    const { query, notes } = await begin();
    const results = await query("BEGIN; DELETE FROM notes; ROLLBACK; SELECT ';' AS t; -- done");
    expect(results.map(({ command }) => command)).toEqual(['BEGIN', 'DELETE', 'ROLLBACK', 'SELECT']);
    expect([results[3].rows, await notes()]).toEqual([[{ t: ';' }], ['first']]);
  });

  test('keeps its order when nothing is awaited', async () => {
    const { query, write, notes } = await begin();
    await Promise.all([
      query('BEGIN'),
      write('a'),
      query('ROLLBACK'),
      query('BEGIN'),
      write('b'),
      query('END'),
    ]);
    expect(await notes()).toEqual(['first', 'b']);
  });

  test('is refused by name if it has an option', async () => {
    const { query } = await begin();
    await expect(query('begin isolation level serializable')).rejects.toThrow(/ISOLATION LEVEL SERIALIZABLE/);
    await expect(query('START TRANSACTION READ ONLY')).rejects.toThrow(/READ ONLY/);
    await query('BEGIN');
    await expect(query('COMMIT AND CHAIN')).rejects.toThrow(/AND CHAIN/);
  });

  test('cannot commit after a failed statement, and can then roll back', async () => {
    const { query, write, notes } = await begin();
    await query('BEGIN');
    await write('undone');
    await query('SELECT 1 / 0').catch(() => {});
    await expect(query('COMMIT')).rejects.toMatchObject({ code: '25P02' });
    await query('ROLLBACK');
    expect(await notes()).toEqual(['first']);
  });

  test('takes its turn when several start at once', async () => {
    const { query, write, notes } = await begin();
    async function transaction(note, ending) {
      await query('BEGIN');
      await write(`${note}1`);
      await write(`${note}2`);
      await query(ending);
    }
    await Promise.all([
      transaction('a', 'ROLLBACK'),
      transaction('b', 'COMMIT'),
      transaction('c', 'ROLLBACK'),
    ]);
    expect([await notes(), query.isNested()]).toEqual([['first', 'b1', 'b2'], false]);
  });
});
