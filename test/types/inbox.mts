import {
  createVerifier,
  type Handlers,
  type Inbox,
  type InboxRecord,
  type WebhookOptions,
  type WorkContext,
} from '@sealhook/core';
import { webhook } from '@sealhook/express';
import { webhook as fetchWebhook } from '@sealhook/fetch';
import { type PostgresInbox, postgresInbox } from '@sealhook/postgres';
import { sqliteInbox } from '@sealhook/sqlite';
import { drizzle } from 'drizzle-orm/node-postgres';
import { Kysely } from 'kysely';
import pg from 'pg';
import { fromKysely, PgBoss } from 'pg-boss';
import type Stripe from 'stripe';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const sqlite = sqliteInbox({ path: 'webhooks.db' });
const postgres = postgresInbox({ pool: new pg.Pool(), boss: new PgBoss('postgres://localhost') });

for (const inbox of [sqlite, postgres]) {
  webhook({ provider: 'hopae', secret: 'secret', inbox });
  fetchWebhook({ provider: 'hopae', secret: 'secret', inbox });
  createVerifier({ provider: 'hopae', secret: 'secret', inbox });
}

await sqlite.work({
  provider: 'spektr',
  key: (event) => event.payload.workspaceId,
  on: {
    ALERT_ESCALATED: (event, { attempt, signal, tx }) => {
      expectTypeOf(event.payload.spektrId).toEqualTypeOf<string>();
      expectTypeOf(attempt).toEqualTypeOf<number>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      expectTypeOf(tx).toEqualTypeOf<undefined>();
    },
  },
  onError: (_error, record) => expectTypeOf(record).toEqualTypeOf<InboxRecord>(),
});

await postgres.work<Stripe.Event>({
  provider: 'stripe',
  key: (event) => event.payload.account,
  on: {
    'invoice.paid': async (event, { tx }) => {
      expectTypeOf(event.payload.data.object).toEqualTypeOf<Stripe.Invoice>();
      const { rows } = await tx.query<{ total: number }>('SELECT $1::int AS total', [1]);
      expectTypeOf(rows).toEqualTypeOf<{ total: number }[]>();
      // @ts-expect-error: the connection is the inbox's to release
      tx.release();
    },
  },
});

await sqlite.work({
  provider: 'paddle',
  schema: z.object({ occurred_at: z.coerce.date() }),
  on: { '*': (event) => expectTypeOf(event.payload.occurred_at).toEqualTypeOf<Date>() },
});

const inItsOwnFile: Handlers<'hopae', never, WorkContext> = {
  'verification.completed': (event, { id }) => {
    expectTypeOf(event.payload.event).toEqualTypeOf<'verification.completed'>();
    expectTypeOf(id).toEqualTypeOf<string>();
  },
};
await sqlite.work({ provider: 'hopae', on: inItsOwnFile });

// @ts-expect-error: not a type of Hopae's
await sqlite.work({ provider: 'hopae', on: { 'verification.complete': () => {} } });

// @ts-expect-error: a key must be known before the handler starts
await sqlite.work({ provider: 'hopae', on: {}, key: async () => 'a' });

// @ts-expect-error: the request is over by the time that a worker runs
await sqlite.work({ provider: 'hopae', on: { '*': (_event, { request }) => request } });

// @ts-expect-error: not a state
await sqlite.list({ state: 'failed' });

// The same handlers fit both inboxes.
await postgres.work({ provider: 'hopae', on: inItsOwnFile });

await postgres.workOnce<Stripe.Event>({
  provider: 'stripe',
  within: 25,
  subject: (event, { scope }) => `${scope}/${event.payload.account}`,
  version: (event) => [new Date(event.payload.created * 1000), 1n],
  latest: {
    async 'customer.subscription.*'({ payload }, { isTied, markDone, receivedAt, tx }) {
      expectTypeOf(payload.data.object).toEqualTypeOf<Stripe.Subscription>();
      expectTypeOf(isTied).toEqualTypeOf<boolean>();
      expectTypeOf(receivedAt).toEqualTypeOf<Date>();
      await markDone(await new pg.Pool().connect());
      await markDone(fromKysely({} as never));
      await markDone(tx);
      await drizzle('postgres://localhost').transaction((trx) => markDone(trx));
      await new Kysely<{ notes: object }>({} as never).transaction().execute((trx) => markDone(trx));
      // @ts-expect-error: it is no transaction
      await markDone({});
    },
  },
});

// @ts-expect-error: `latest` is as exact as `on`
await sqlite.work({ provider: 'hopae', latest: { 'verification.complete': () => {} } });

// @ts-expect-error: only `latest` compares versions
await sqlite.work({ provider: 'hopae', on: { '*': (_event, { isTied }) => isTied } });

// @ts-expect-error: not a version
await sqlite.work({ provider: 'hopae', latest: {}, version: () => true });

const on = { '*': () => {} };
// @ts-expect-error: a route has handlers or an inbox
webhook({ provider: 'hopae', secret: 'secret', inbox: sqlite, on });
// @ts-expect-error: the same where the payload is named
fetchWebhook<Stripe.Event>({ provider: 'stripe', secret: 'secret', on: { '*': () => {} }, inbox: sqlite });
export const eitherOne = (inbox?: Inbox) => [
  webhook({ provider: 'hopae', secret: 'secret', inbox, on: inbox ? undefined : on }),
  webhook({ provider: 'hopae', secret: 'secret', inbox: undefined, on }),
  webhook({ provider: 'hopae', secret: 'secret', inbox, on: undefined }),
  webhook({ provider: 'hopae', secret: 'secret', inbox } as WebhookOptions),
];

const withQueries: Handlers<'hopae', never, WorkContext> = {
  async '*'(_event, { tx }) {
    const result = await tx.query<{ total: number }>('SELECT $1::int AS total', [1]);
    expectTypeOf(result).toExtend<pg.QueryResult<{ total: number }>>();
    expectTypeOf(result.rows).toEqualTypeOf<{ total: number }[]>();
    return tx as pg.PoolClient;
  },
};
const named: PostgresInbox = postgres;
await named.work({
  provider: 'hopae',
  on: withQueries,
  latest: {
    async '*'(_event, { tx }) {
      expectTypeOf((await tx.query<{ total: number }>({ text: 'SELECT 1' })).rows[0]).toEqualTypeOf<{
        total: number;
      }>();
    },
  },
});
await sqlite.work({ provider: 'hopae', latest: inItsOwnFile });
await (postgres as Inbox).work({ provider: 'hopae', on: withQueries, latest: inItsOwnFile });

// A key can come straight from the environment, and each change can name its actor.
sqliteInbox({ path: 'inbox.db', encryptionKey: process.env.KEY, deadRetention: 86_400 });
sqliteInbox({ path: 'inbox.db', encryptionKey: [process.env.NEW_KEY, Buffer.alloc(32)] });
await sqlite.replay('1', {
  actor: 'ops',
  resetVersions: true,
  onSkipped: ({ running }) => running.toFixed(),
});
// @ts-expect-error Only a replay resets versions.
await sqlite.erase('1', { resetVersions: true });
expectTypeOf(await sqlite.add([{ provider: 'stripe', payload: {} }], { actor: 'ops' })).toBeNumber();
expectTypeOf((await sqlite.audit()).entries[0]?.actor).toEqualTypeOf<string | undefined>();
