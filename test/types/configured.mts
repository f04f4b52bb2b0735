import { createVerifier, diagnose, fromEnv } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { webhook } from '@sealhook/express';
import { webhook as fetchWebhook } from '@sealhook/fetch';
import {
  appleAppStore,
  awsSns,
  fal,
  googlePubSub,
  httpSignatures,
  netlify,
  paypal,
  plaid,
  sharedToken,
  vonage,
} from '@sealhook/providers';
import { fakeKeyHost } from '@sealhook/providers/testing';
import { expectTypeOf } from 'vitest';

const secret = fromEnv('SECRET');

webhook({
  provider: paypal({ webhookId: process.env.WEBHOOK_ID, fetch }),
  on: { 'PAYMENT.*': (event) => expectTypeOf(event.payload.resource.id).toEqualTypeOf<string | undefined>() },
});

fetchWebhook({
  provider: awsSns({ topicArn: ['a', 'b'] }),
  on: { Notification: (event) => expectTypeOf(event.payload.Message).toEqualTypeOf<string>() },
});

webhook({ provider: googlePubSub({ serviceAccount: 'a', audience: 'b' }) });

const apple = appleAppStore({ bundleId: 'a', environment: 'Sandbox', rootCertificates: [Buffer.of()] });
const { event } = await createVerifier({ provider: apple }).verify({ headers: {}, body: '' });
expectTypeOf(event?.payload.notificationUUID).toEqualTypeOf<string | undefined>();

// The key as Plaid's own package types it.
declare function lookUpKey(keyId: string | undefined): Promise<PlaidKey | undefined>;
interface PlaidKey {
  alg: string;
  crv: string;
  kid: string;
  kty: string;
  use: string;
  x: string;
  y: string;
  created_at: number;
  expired_at: number | null;
}

webhook({
  provider: plaid({ isOwn: (payload) => payload.item_id === 'a' }),
  secret: ({ keyId }) => lookUpKey(keyId),
  on: { 'ITEM.*': (event) => expectTypeOf(event.payload.webhook_code).toEqualTypeOf<string>() },
});

webhook({ provider: netlify(), secret });
webhook({ provider: vonage(), secret: { a1: 'one', b2: 'two' } });
webhook({ provider: httpSignatures({ algorithm: 'ed25519', events: { id: 'id' } }), secret });

const host = fakeKeyHost();
sign({ provider: paypal({ webhookId: 'a', fetch: host.fetch }), secret: host.secret, body: {} });

// @ts-expect-error: it needs a secret
webhook({ provider: netlify() });
// @ts-expect-error: a function, not a name
webhook({ provider: 'paypal', secret });
// @ts-expect-error: the function must be called
webhook({ provider: netlify, secret });
// @ts-expect-error: no audience
googlePubSub({ serviceAccount: 'a' });
// @ts-expect-error: nothing is signed by Apple there
appleAppStore({ bundleId: 'a', environment: 'Xcode', rootCertificates: [] });
// @ts-expect-error: not an algorithm of the standard
httpSignatures({ algorithm: 'none' });

// diagnose takes every secret that a route takes.
diagnose({ provider: 'stripe', secret: fromEnv('STRIPE_SECRET'), headers: {}, args: [process.env] });
diagnose({ provider: plaid(), secret: async ({ keyId, request }) => request.keys[keyId ?? ''], headers: {} });

webhook({
  provider: fal({ userId: process.env.FAL_USER_ID }),
  on: { OK: (event) => expectTypeOf(event.payload.request_id).toEqualTypeOf<string>() },
});

webhook({
  provider: 'braintree',
  secret,
  on: { dispute_won: (event) => expectTypeOf(event.payload.xml).toEqualTypeOf<string>() },
});

webhook({ provider: 'auth0', secret });
webhook({ provider: sharedToken({ name: 'a', header: 'authorization', scheme: 'Bearer' }), secret });
webhook({
  provider: sharedToken({ name: 'a', query: 'token', events: { type: (row) => row.table } }),
  secret,
});
// @ts-expect-error: the token is the route's secret
webhook({ provider: sharedToken({ name: 'a', basic: true }) });
// @ts-expect-error: one location only
sharedToken({ name: 'a', header: 'x-token', query: 'token' });
// @ts-expect-error: a location is required
sharedToken({ name: 'a' });
