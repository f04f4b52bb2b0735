import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createVerifier } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { postgresInbox } from '@sealhook/postgres';
import { sqliteInbox } from '@sealhook/sqlite';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { expect, onTestFinished, vi } from 'vitest';
import { NEVER } from './clock.js';
import { temporaryFolder } from './folders.js';
import { startPostgres } from './servers.js';
import { orSkip, sharedServer } from './shared-servers.js';
import { openDatabase } from './sqlite-file.js';

export const SECRET = 'whsec_for_the_inbox';

export const temporaryPath = (name = 'inbox.db') => join(temporaryFolder(), name);

const realNow = Date.now;
const gates = [];

function untilTestEnds(inbox) {
  onTestFinished(() => {
    // Closing waits for handlers, which a test that has failed may have left at a gate.
    for (const open of gates.splice(0)) open();
    return inbox.close();
  });
  return inbox;
}

const UNHURRIED = { lease: NEVER, timeout: NEVER };

// A place holds one inbox's events until the test ends. Each `open(options)` is as another process would see it.
// `sql(text)` reads or changes its table, which is called `events` there, behind the inbox's back.
// `beside(name)` names one of its other tables.

export function sqlitePlace(path = temporaryPath()) {
  const place = {
    path,
    expireLeases: () => place.sql("UPDATE events SET due_at = 0 WHERE state = 'running'"),
    expiredLeases: async () => (await place.sql('SELECT id FROM events WHERE due_at = 0')).length,
    endedLease: 'started_at = 1, due_at = 1, booted_at = 1, lease_ms = 1',
    config: { path },
    beside: (name) => name,
    open: (options) => untilTestEnds(sqliteInbox({ path, ...UNHURRIED, ...options })),
    async sql(text) {
      const db = openDatabase(path);
      try {
        const statement = db.prepare(text);
        return /^SELECT|^EXPLAIN|^PRAGMA/.test(text) ? statement.all() : statement.run();
      } finally {
        db.close();
      }
    },
  };
  return place;
}

/** The content of each file of a SQLite inbox, byte for byte. */
export const filesOf = ({ path }) =>
  readdirSync(dirname(path)).map((name) => readFileSync(join(dirname(path), name), 'latin1'));

const uniqueName = () => `t${randomUUID().replaceAll('-', '')}`;

/** A server that the test may stop and start. */
export async function ownPostgres() {
  const server = await startPostgres();
  onTestFinished(() => server.close());
  orSkip(server.url);
  return server;
}

/** The URL of an empty database, on the shared server unless another is given. */
export async function newDatabase(serverUrl) {
  const url = new URL(orSkip(serverUrl ?? (await sharedServer('postgres'))));
  const client = new pg.Client(url.href);
  url.pathname = uniqueName();
  await client.connect();
  await client.query(`CREATE DATABASE ${url.pathname.slice(1)}`);
  await client.end();
  return url.href;
}

export async function postgresPlace({ url, table = uniqueName(), max, options } = {}) {
  const connectionString = orSkip(url ?? (await sharedServer('postgres')));
  const pool = new pg.Pool({ connectionString, max, options }).on('error', () => {});
  // It is for the earlier releases, and connects only if a test uses it.
  const boss = new PgBoss({ connectionString, supervise: false, schedule: false });
  const disconnect = () => pool.ending || Promise.all([boss.stop(), pool.end()]);
  onTestFinished(disconnect);
  return {
    expireLeases: () => pool.query(`UPDATE ${table} SET started_at = 0 WHERE state = 'running'`),
    expiredLeases: async () => (await pool.query(`SELECT id FROM ${table} WHERE started_at = 0`)).rowCount,
    endedLease: 'started_at = 1, due_at = NULL',
    table,
    pool,
    boss,
    disconnect,
    config: { connectionString, table },
    beside: (name) => `${table}_${name}`,
    open: (options) => untilTestEnds(postgresInbox({ pool, table, ...UNHURRIED, ...options })),
    sql: async (text) => (await pool.query(text.replace(/\bevents\b/g, table))).rows,
  };
}

export const inboxKinds = [
  { name: 'SQLite', place: async () => sqlitePlace() },
  { name: 'PostgreSQL', place: postgresPlace },
];

/** A route into the inbox, as a function that signs and delivers a body, and resolves to the status. */
export function route(inbox, { provider = 'stripe', ...options } = {}) {
  const verifier = createVerifier({ provider, secret: SECRET, inbox, ...options });
  return async (body, headers) => {
    const signed = sign({ provider, secret: SECRET, body });
    const request = { ...signed, headers: { ...signed.headers, ...headers } };
    return (await verifier.handle(request).catch((error) => verifier.replyTo(error))).status;
  };
}

/** Headers for `route` that make a Stripe delivery fresh and well formed, but wrongly signed. */
export const mismatched = () => ({
  'stripe-signature': `t=${Math.floor(Date.now() / 1000)},v1=${'0'.repeat(64)}`,
});

export const stripeEvent = (id, fields) => ({ id, type: 'invoice.paid', ...fields });
export const spektrEntry = (id, fields) => ({ id, eventType: 'process_run_end', ...fields });

export const NO_EVENTS = { pending: 0, running: 0, done: 0, dead: 0, unhandled: 0 };

export const countsBecome = (inbox, counts, polling) =>
  expect.poll(() => inbox.counts(), polling).toEqual({ ...NO_EVENTS, ...counts });

/** The details of the one event with this id from its provider. */
export async function stored(inbox, eventId) {
  const { records } = await inbox.list({ eventId });
  expect(records).toHaveLength(1);
  return inbox.get(records[0].id);
}

/** A promise that the test resolves with `open()`, or that is resolved when the test ends. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  gates.push(open);
  return { opened, open };
}

/** A change to a subscription, as Stripe reports it. `created` is in seconds. */
export const subscriptionEvent = (id, subject, created, { type = 'updated', ...fields } = {}) => ({
  id,
  type: `customer.subscription.${type}`,
  created,
  data: { object: { id: subject, object: 'subscription' } },
  ...fields,
});

/** Moves `Date.now()` by this much until the test ends, as setting the system's clock does. */
export function setClock(offsetMs) {
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + offsetMs);
  onTestFinished(() => clock.mockRestore());
  return clock;
}

/** Makes a test's `start(ids, options)`, which gives a new inbox that holds these Stripe events. */
export const starterFor = (place) => async (ids, options) => {
  const here = await place();
  const inbox = here.open(options);
  const send = route(inbox);
  for (const id of ids) await send(stripeEvent(id));
  return { here, inbox, send };
};
