import type { EventPayloadMap, IssuesOpenedEvent, PushEvent } from '@octokit/webhooks-types';
import { createVerifier, fromEnv, type WebhookOptions } from '@sealhook/core';
import { webhook } from '@sealhook/express';
import { webhook as koaWebhook } from '@sealhook/koa';
import { parse } from 'lossless-json';
import type Stripe from 'stripe';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { billing, identity } from './handlers-file.mjs';

const secret = fromEnv('SECRET');

webhook({
  provider: 'spektr',
  secret,
  on: {
    ALERT_ESCALATED: (event, { request }) => {
      expectTypeOf(event.type).toExtend<'ALERT_ESCALATED' | 'alert_escalated'>();
      expectTypeOf(event.payload.spektrId).toEqualTypeOf<string>();
      expectTypeOf(request.originalUrl).toEqualTypeOf<string>();
    },
    '*': (event) => expectTypeOf(event.payload.spektrId).toEqualTypeOf<string>(),
  },
});

koaWebhook({
  provider: 'hopae',
  secret,
  on: {
    'verification.failed': (event) => expectTypeOf(event.type).toEqualTypeOf<'verification.failed'>(),
    'verification.user.*': (event, { request }) => {
      expectTypeOf(event.payload.data.verificationId).toEqualTypeOf<string>();
      expectTypeOf(request.ip).toEqualTypeOf<string>();
      // @ts-expect-error: it has another prefix
      event.type === 'verification.failed';
    },
  },
});

createVerifier({
  provider: 'buildworkpro',
  secret,
  on: { 'bid.accepted': (event) => expectTypeOf(event.payload.type).toEqualTypeOf<'bid.accepted'>() },
});

webhook({
  provider: 'tekmerion',
  secret,
  on: {
    payment_finalized: (event) => {
      expectTypeOf(event.type).toEqualTypeOf<'payment_finalized'>();
      expectTypeOf(event.payload.merchant_id).toEqualTypeOf<string>();
    },
  },
});

webhook({
  provider: 'approva',
  secret,
  on: {
    'approval_request.approved': ({ payload }) =>
      expectTypeOf(payload.payload.capabilityExchangeToken).toEqualTypeOf<string | undefined>(),
    // @ts-expect-error: only an approval has it
    'approval_request.rejected': ({ payload }) => payload.payload.capabilityExchangeToken,
  },
});

webhook<Stripe.Event>({
  provider: 'stripe',
  secret,
  on: {
    'invoice.paid': (event) => expectTypeOf(event.payload.data.object).toEqualTypeOf<Stripe.Invoice>(),
    'customer.subscription.*': (event) =>
      expectTypeOf(event.payload.data.object).toEqualTypeOf<Stripe.Subscription>(),
  },
});

webhook<EventPayloadMap>({
  provider: 'github',
  secret,
  on: {
    'issues.opened': (event) => expectTypeOf(event.payload).toEqualTypeOf<IssuesOpenedEvent>(),
    'pull_request.*': (event) => expectTypeOf(event.payload.pull_request.number).toEqualTypeOf<number>(),
    push: (event) => expectTypeOf(event.payload).toEqualTypeOf<PushEvent>(),
  },
});

webhook({
  provider: 'slack',
  secret,
  on: { anything: (event) => expectTypeOf(event.payload).toBeUnknown() },
});

webhook({
  provider: 'slack',
  secret,
  schema: z.object({ at: z.coerce.date() }),
  on: { anything: (event) => expectTypeOf(event.payload).toEqualTypeOf<{ at: Date }>() },
});

webhook({ provider: 'hopae', secret, on: identity });
webhook<Stripe.Event>({ provider: 'stripe', secret, on: billing });

// @ts-expect-error: another provider's map
webhook({ provider: 'approva', secret, on: identity });
// @ts-expect-error: misspelt
webhook({ provider: 'spektr', secret, on: { ALERT_ESCALTED() {} } });
// @ts-expect-error: misspelt
webhook({ provider: 'tekmerion', secret, on: { payment_finalised() {} } });
// @ts-expect-error: misspelt
webhook<Stripe.Event>({ provider: 'stripe', secret, on: { 'invoice.payed'() {} } });
// @ts-expect-error: a misspelt prefix
webhook({ provider: 'buildworkpro', secret, on: { 'bids.*'() {} } });
// @ts-expect-error: the type of an issue's event has its action
webhook<EventPayloadMap>({ provider: 'github', secret, on: { issues() {} } });

webhook({ provider: 'hopae', secret, parse });
webhook({ provider: 'hopae', secret, parse: JSON.parse });
webhook({ provider: 'hopae', secret, parse: (text) => expectTypeOf(text).toEqualTypeOf<string>() });
webhook({ provider: 'hopae', secret, parse: (_text, bytes) => expectTypeOf(bytes).toEqualTypeOf<Buffer>() });

export interface OwnOptions extends WebhookOptions {
  readonly label?: string;
}
export const fromOptions = (options: OwnOptions) => webhook(options);
