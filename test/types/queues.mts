import type { Handlers, WorkContext } from '@sealhook/core';
import { webhook } from '@sealhook/express';
import { postgresInbox } from '@sealhook/postgres';
import { type JobData, type QueueHandler, toBullMq, toPgBoss } from '@sealhook/queues';
import { sqliteInbox } from '@sealhook/sqlite';
import { Queue } from 'bullmq';
import { Queue as Queue5 } from 'bullmq5';
import pg from 'pg';
import { PgBoss } from 'pg-boss';
import { PgBoss as EarlyBoss } from 'pg-boss-early12';
import type Stripe from 'stripe';
import { z } from 'zod';

const boss = new PgBoss('postgres://');
const queue = new Queue('crm');
const typedQueue = new Queue<JobData, void, 'customer.created'>('typed');
const sqlite = sqliteInbox({ path: 'webhooks.db' });
const postgres = postgresInbox({ pool: new pg.Pool() });

await sqlite.work({
  provider: 'hopae',
  on: {
    'verification.completed': toPgBoss(boss, ['billing'], {
      data(event, { scope }) {
        event.type satisfies 'verification.completed';
        // @ts-expect-error: the payload has Hopae's type
        event.payload.spektrId;
        return { scope, id: event.payload.data.verificationId satisfies string };
      },
      options: { retryLimit: 5 },
    }),
    '*': toBullMq([queue, typedQueue], { options: { attempts: 5 } }),
  },
});

await postgres.work({
  provider: 'hopae',
  on: {
    'verification.completed': toBullMq([queue], {
      data(event) {
        // @ts-expect-error: the payload has Hopae's type
        event.payload.spektrId;
        return { id: event.payload.data.verificationId satisfies string };
      },
      options: (event) => ({ deduplication: { id: event.payload.data.verificationId } }),
    }),
    '*': toPgBoss(boss, ['billing', 'email']),
  },
});

await postgres.workOnce({
  provider: 'stripe',
  schema: z.object({ total: z.number() }),
  on: {
    'invoice.paid': toPgBoss(boss, ['billing'], {
      data: async ({ payload }) => ({ total: payload.total.toFixed() }),
    }),
  },
});

export const on: Handlers<'stripe', Stripe.Event, WorkContext> = {
  'invoice.paid': toBullMq([queue], { data: ({ payload }) => ({ paid: payload.data.object.amount_paid }) }),
};

const shared: QueueHandler = toPgBoss(new EarlyBoss('postgres://'), ['billing']);
await sqlite.work({ provider: 'hopae', on: { '*': (event, context) => shared(event, context) } });
await postgres.work({
  provider: 'stripe',
  on: { '*': shared, 'invoice.paid': toBullMq([new Queue5('old')]) },
});

// @ts-expect-error: a queue does not keep the order
await postgres.work({ provider: 'stripe', latest: { '*': shared } });
// @ts-expect-error: it needs an inbox
webhook({ provider: 'stripe', secret: 's', on: { '*': shared } });
// @ts-expect-error: the id is sealhook's
toPgBoss(boss, ['billing'], { options: { id: 'mine' } });
// @ts-expect-error: the id is sealhook's
toBullMq([queue], { options: { jobId: 'mine' } });
// @ts-expect-error: this is BullMQ's option
toPgBoss(boss, ['billing'], { options: { attempts: 5 } });
// @ts-expect-error: this is pg-boss's option
toBullMq([queue], { options: { retryLimit: 5 } });
// @ts-expect-error: a name is not a Queue
toBullMq(['crm']);
// @ts-expect-error: a job's data is an object
toBullMq([queue], { data: (event) => event.id });

await sqlite.work({
  provider: 'stripe',
  on: {
    'invoice.paid': toPgBoss(boss, ['billing', 'email']),
    'customer.*': toBullMq([queue], { data: (event) => ({ id: event.id?.trim() }) }),
  },
});

await postgres.work({
  provider: 'stripe',
  schema: z.custom<Stripe.Event>(),
  on: {
    'invoice.paid': toPgBoss(boss, ['billing'], {
      data: ({ payload }) => ({ paid: payload.data.object.amount_paid }),
    }),
    'customer.subscription.*': toBullMq([queue], { data: ({ payload }) => ({ at: payload.created }) }),
    '*': toBullMq([queue]),
  },
});
