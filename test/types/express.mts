import type { IssuesEvent } from '@octokit/webhooks-types';
import { defineProvider, type WebhookEvent, webhook } from '@sealhook/express';
import express from 'express';
import type Stripe from 'stripe';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const app = express();
const secret = process.env.SECRET;

app.post('/hopae', webhook({ provider: 'hopae', secret }), (req) => {
  expectTypeOf(req.webhook.event.payload.data.verificationId).toEqualTypeOf<string>();
  expectTypeOf(req.webhook.event.id).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: another provider's field
  req.webhook.event.payload.approvalRequestId;
});

app.post('/approva/:tenant', webhook({ provider: 'approva', secret }), (req) => {
  expectTypeOf(req.params.tenant).toEqualTypeOf<string>();
  const { event } = req.webhook;
  if (event.type === 'approval_request.approved') {
    expectTypeOf(event.payload.payload.capabilityExchangeToken).toEqualTypeOf<string | undefined>();
  } else if (event.type === 'approval_request.rejected' || event.type === 'approval_request.expired') {
    // @ts-expect-error: only an approval has it
    event.payload.payload.capabilityExchangeToken;
  } else {
    // A type that is added later.
    expectTypeOf(event.payload.approvalRequestId).toEqualTypeOf<string>();
  }
});

app.post('/spektr', webhook({ provider: 'spektr', secret: { key_1: secret } }), (req) =>
  req.webhook.each(({ payload }) => expectTypeOf(payload.spektrId).toEqualTypeOf<string>()),
);

app.post('/untyped', webhook({ provider: 'stripe', secret }), (req) => {
  expectTypeOf(req.webhook.event.payload).toBeUnknown();
});

app.post('/stripe', webhook<Stripe.Event>({ provider: 'stripe', secret }), (req) => {
  const { event } = req.webhook;
  if (event.type === 'invoice.paid') expectTypeOf(event.payload.data.object).toEqualTypeOf<Stripe.Invoice>();
});

app.post('/github', webhook<IssuesEvent>({ provider: 'github', secret }), (req) => {
  expectTypeOf(req.webhook.event.payload.issue.number).toEqualTypeOf<number>();
});

app.post('/zod', webhook({ provider: 'hopae', secret, schema: z.object({ at: z.coerce.date() }) }), (req) => {
  expectTypeOf(req.webhook.event.payload).toEqualTypeOf<{ at: Date }>();
});

app.post('/valibot', webhook({ provider: 'slack', secret, schema: v.object({ n: v.number() }) }), (req) => {
  expectTypeOf(req.webhook.event.payload).toEqualTypeOf<{ n: number }>();
});

export function handlerOnItsOwn(
  req: express.Request,
  record: express.Request<object, object, Record<string, string>>,
) {
  expectTypeOf(req.webhook.event).toEqualTypeOf<WebhookEvent>();
  expectTypeOf(record.webhook.event).toEqualTypeOf<WebhookEvent>();
}

const acme = defineProvider<WebhookEvent<'paid', { orderId: string }>>({
  name: 'acme',
  signature: { header: 'x-acme' },
  signed: '{body}',
});
app.post('/acme', webhook({ provider: acme, secret }), (req) => {
  expectTypeOf(req.webhook.event.payload.orderId).toEqualTypeOf<string>();
});

webhook({
  provider: 'hopae',
  secret: ({ request }) => request.get('x-tenant'),
  eventId: (e) => e.payload.eventId,
});
// @ts-expect-error: not a provider
webhook({ provider: 'Hopae', secret });
// @ts-expect-error: no secret
webhook({ provider: 'hopae' });
