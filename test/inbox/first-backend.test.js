// `createInbox` takes a back end in the form that the first inboxes had, and a program may have written its own.
import { randomUUID } from 'node:crypto';
import { CLAIM_COLUMNS, createInbox, inboxSettings } from '@sealhook/core/inbox';
import { expect, onTestFinished, test } from 'vitest';
import { countsBecome, route, stored, stripeEvent, temporaryPath } from '../support/inboxes.js';
import { openDatabase } from '../support/sqlite-file.js';

const NEW = [
  'provider',
  'scope',
  'event_group',
  'event_key',
  'event_id',
  'type',
  'state',
  'error',
  'payload',
  'received_at',
];

function ownBackend() {
  const db = openDatabase(temporaryPath());
  db.exec(`CREATE TABLE mine (id INTEGER PRIMARY KEY, ${NEW}, attempts DEFAULT 0, history DEFAULT '[]', due_at DEFAULT 0,
    started_at, finished_at, ticket, lock_key, UNIQUE (event_group, event_key))`);
  const read = async (sql, values) => db.prepare(sql).all(...values);
  const write = async (sql, values) => Number(db.prepare(sql).run(...values).changes);
  async function insert(row) {
    const sql = `INSERT INTO mine (${NEW}) VALUES (${NEW.map(() => '?')}) ON CONFLICT DO NOTHING RETURNING id`;
    return (
      await read(
        sql,
        NEW.map((column) => row[column]),
      )
    )[0]?.id.toString();
  }
  return {
    location: { connection: db, name: 'mine' },
    table: 'mine',
    pollMs: 20,
    read,
    write,
    insert: (rows) => Promise.all(rows.map(insert)),
    async claim({ provider }) {
      const rows = await read(
        `UPDATE mine SET state = 'running', attempts = attempts + 1, started_at = ?, ticket = ? WHERE id = (
          SELECT id FROM mine WHERE provider = ? AND state = 'pending' AND due_at <= ?) RETURNING ${CLAIM_COLUMNS}`,
        [Date.now(), randomUUID(), provider, Date.now()],
      );
      return { claims: rows.map((row) => ({ row, wasInterrupted: false })), mayHaveMore: rows.length > 0 };
    },
    lock: async ({ row }) =>
      (await write('UPDATE mine SET lock_key = ? WHERE id = ?', [row.lock_key, row.id])) === 1,
    renew: async (claims) => claims.map(() => true),
    settle: async ({ row }, { state, attempts, error, history, delayMs }) =>
      (await write(
        'UPDATE mine SET state = ?, attempts = ?, error = ?, history = ?, due_at = ?, lock_key = NULL WHERE ticket = ?',
        [state, attempts, error, history, Date.now() + delayMs, row.ticket],
      )) === 1,
    sweep: async () => {},
    close: async () => db.close(),
  };
}

test('it stores, works, lists and replays as before, and a newer feature is refused by name', async () => {
  const inbox = createInbox(ownBackend(), inboxSettings({}));
  onTestFinished(() => inbox.close());
  const send = route(inbox);
  for (const id of ['a', 'a', 'b']) expect(await send(stripeEvent(id))).toBe(200);
  const on = { '*': (_event, { attempt }) => attempt === 1 && Promise.reject(new Error('no')) };
  await inbox.work({ provider: 'stripe', key: ({ id }) => id, backoff: 0.001, on });
  await countsBecome(inbox, { done: 2 });
  expect([await inbox.replay({ eventId: 'a' }), await inbox.remove({ eventId: 'b' })]).toEqual([1, 1]);
  await expect
    .poll(() => stored(inbox, 'a'))
    .toMatchObject({ state: 'done', attempts: 3, payload: stripeEvent('a') });
  await inbox.prune();
  await expect(inbox.erase('1')).rejects.toThrow('this inbox has no erase');
});
