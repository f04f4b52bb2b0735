import { randomUUID } from 'node:crypto';
import {
  type Backend,
  CLAIM_COLUMNS,
  type Claimed,
  type InboxSettings,
  type NewRow,
  type Row,
  type Settlement,
  type Source,
} from '@sealhook/core/inbox';
import { shareCommits } from './file/commits.js';
import { openFile } from './file/open-file.js';

const POLL_MS = 200;
const NEW_COLUMNS: readonly (keyof NewRow)[] = [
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

// `due_at` is when a pending event may run, or when a running one's lease ends. A pending event with a
// `lock_key` is waiting for that key, and has no `due_at`.
const IS_HELD = 'id = ? AND ticket = ?';
const SQL = {
  insert: `INSERT INTO events (${NEW_COLUMNS}, due_at)
    VALUES (${NEW_COLUMNS.map(() => '?')}, ?) ON CONFLICT DO NOTHING`,
  due: `SELECT ${CLAIM_COLUMNS} FROM events INDEXED BY events_due
    WHERE provider = ? AND state = ? AND due_at <= ? ORDER BY due_at LIMIT ?`,
  dueInScope: `SELECT ${CLAIM_COLUMNS} FROM events INDEXED BY events_due_in_scope
    WHERE scope = ? AND provider = ? AND state = ? AND due_at <= ? ORDER BY due_at LIMIT ?`,
  start: `UPDATE events SET state = 'running', attempts = ?, started_at = ?, ticket = ?, due_at = ? WHERE id = ?`,
  renew: `UPDATE events SET due_at = ? WHERE ${IS_HELD}`,
  holder: `SELECT id FROM events INDEXED BY events_locks WHERE lock_key = ? AND state = 'running' AND id <> ?`,
  lock: `UPDATE events SET lock_key = ? WHERE ${IS_HELD}`,
  wait: `UPDATE events SET lock_key = ?, state = 'pending', attempts = attempts - 1,
    started_at = NULL, ticket = NULL, due_at = NULL WHERE ${IS_HELD}`,
  settle: `UPDATE events SET state = ?, attempts = ?, error = ?, history = ?, due_at = ?, finished_at = ?,
    started_at = NULL, ticket = NULL, lock_key = NULL WHERE ${IS_HELD}`,
  passKey: `UPDATE events SET lock_key = NULL, due_at = received_at WHERE id = (
    SELECT id FROM events INDEXED BY events_locks WHERE lock_key = ? AND state = 'pending' ORDER BY id LIMIT 1)`,
  // Steps from key to key, so that a long line for one key costs no more than a short one.
  freeKeys: `WITH RECURSIVE awaited(key) AS (
      SELECT min(lock_key) FROM events WHERE lock_key IS NOT NULL
      UNION ALL
      SELECT (SELECT min(lock_key) FROM events WHERE lock_key > key) FROM awaited WHERE key IS NOT NULL)
    SELECT key FROM awaited WHERE key IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM events INDEXED BY events_locks WHERE lock_key = key AND state = 'running')`,
};

const heldBy = ({ id, ticket }: Row): [number, string | null] => [Number(id), ticket];

export function sqliteBackend(path: string, { create, leaseMs, timeoutMs }: InboxSettings): Backend {
  const db = openFile(path, create);
  const { read, write } = shareCommits(db, path, timeoutMs);

  function insert(row: NewRow): string | undefined {
    const dueAt = row.state === 'pending' ? row.received_at : null;
    const { changes, id } = db.run(SQL.insert, [...NEW_COLUMNS.map((column) => row[column]), dueAt]);
    return changes === 1 ? id : undefined;
  }

  function claim({ provider, scope }: Source, limit: number): Claimed {
    const now = Date.now();
    const due = (state: string, most: number): Row[] =>
      scope === null
        ? db.all(SQL.due, [provider, state, now, most])
        : db.all(SQL.dueInScope, [scope, provider, state, now, most]);
    const interrupted = due('running', limit);
    const started = due('pending', limit - interrupted.length).map(
      (row): Row => ({
        ...row,
        state: 'running',
        attempts: row.attempts + 1,
        started_at: now,
        ticket: randomUUID(),
      }),
    );
    for (const row of interrupted) renew(row);
    for (const { attempts, ticket, id } of started)
      db.run(SQL.start, [attempts, now, ticket, now + leaseMs, Number(id)]);
    const claims = [
      ...interrupted.map((row) => ({ row, wasInterrupted: true })),
      ...started.map((row) => ({ row, wasInterrupted: false })),
    ];
    return { claims, mayHaveMore: claims.length === limit };
  }

  function renew(row: Row): boolean {
    return db.run(SQL.renew, [Date.now() + leaseMs, ...heldBy(row)]).changes === 1;
  }

  function lock(row: Row): boolean {
    const isFree = db.all(SQL.holder, [row.lock_key, Number(row.id)]).length === 0;
    return db.run(isFree ? SQL.lock : SQL.wait, [row.lock_key, ...heldBy(row)]).changes === 1 && isFree;
  }

  function settle(row: Row, { state, attempts, error, history, delayMs }: Settlement): boolean {
    const now = Date.now();
    const times = [state === 'pending' ? now + delayMs : null, state === 'done' ? now : null];
    const isHeld =
      db.run(SQL.settle, [state, attempts, error, history, ...times, ...heldBy(row)]).changes === 1;
    if (isHeld && row.lock_key !== null) db.run(SQL.passKey, [row.lock_key]);
    return isHeld;
  }

  function passFreeKeys(): void {
    for (const { key } of db.all<{ key: string }>(SQL.freeKeys)) db.run(SQL.passKey, [key]);
  }

  return {
    // One object for every inbox in the process, so that the path alone tells them apart.
    location: { connection: globalThis, name: path },
    table: 'events',
    pollMs: POLL_MS,
    read: (sql, values) => read(() => db.all(sql, values)),
    write: (sql, values) => write(() => db.run(sql, values).changes),
    insert: (rows) => write(() => rows.map(insert)),
    claim: (source, limit) => write(() => claim(source, limit)),
    lock: ({ row }) => write(() => lock(row)),
    renew: (claims) => write(() => claims.map(({ row }) => renew(row))),
    settle: ({ row }, settlement) => write(() => settle(row, settlement)),
    sweep: () => write(passFreeKeys),
    close: async () => db.close(),
  };
}
