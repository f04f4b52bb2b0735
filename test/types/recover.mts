import { instrument } from '@sealhook/opentelemetry';
import {
  buildWorkProDeliveries,
  githubDeliveries,
  paddleEvents,
  type RecoverySource,
  stripeEvents,
} from '@sealhook/recover';
import { sqliteInbox } from '@sealhook/sqlite';
import Stripe from 'stripe';

const inbox = sqliteInbox({ path: 'webhooks.db' });
const client = new Stripe('sk_test');

const sources: RecoverySource[] = [
  stripeEvents({ client, endpoint: 'we_1', accounts: async () => ['acct_1'], anyApiVersion: true }),
  githubDeliveries({ hook: '/app/hook', token: async () => 'jwt', fetch }),
  paddleEvents({ apiKey: 'key', endpoint: 'ntfset_1', baseUrl: new URL('http://127.0.0.1') }),
  buildWorkProDeliveries({ apiKey: 'key', endpoint: 17, every: 600 }),
];
await inbox.work({ provider: 'stripe', on: { '*'() {} }, recover: sources.slice(0, 1) });
(await inbox.recover(stripeEvents({ client, endpoint: 'we_1' }), { dryRun: true })).missed satisfies number;

// @ts-expect-error: a key is not a client
stripeEvents({ client: 'sk_test', endpoint: 'we_1' });
// @ts-expect-error: without an endpoint, the types to take are unknown
paddleEvents({ apiKey: 'key' });

instrument({ inbox, health: { maxWait: 60 } }) satisfies () => void;
// @ts-expect-error: not an inbox
instrument({ inbox: client });
