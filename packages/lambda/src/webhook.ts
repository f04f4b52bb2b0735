import type { Delivery, EventOf, ProviderInput, RouteOptions, WebhookEvent } from '@sealhook/core';
import { checkAdapter, checkHandler, createReceiver, warnOrThrow } from '@sealhook/core/portable';
import { type LambdaEvent, type LambdaResult, statusOf, toIncoming, toResult } from './event.js';

export type VerifiedEvent<Event = WebhookEvent, Request = LambdaEvent> = Request & {
  readonly webhook: Delivery<Event>;
};

// Once a call names its payload type, TypeScript infers nothing else, and `unknown` would refuse `Context`.
// biome-ignore lint/suspicious/noExplicitAny: see above
type Unchecked = any;

/** The type of a handler that lives in a file of its own. */
export type WebhookHandler<
  P extends ProviderInput = ProviderInput,
  Payload = never,
  Request extends LambdaEvent = LambdaEvent,
> = (event: VerifiedEvent<EventOf<P, Payload>, Request>, context: Unchecked) => unknown;

/**
 * Makes a Lambda handler that lets only authentic, fresh deliveries in, behind API Gateway, a function URL
 * or a load balancer. With `on` or `inbox` it takes no handler. Otherwise `handler` gets each delivery as
 * `event.webhook`; its result is the answer, and if it returns nothing the delivery is acknowledged.
 *
 * @example
 * export const handler = webhook({
 *   provider: 'stripe',
 *   secret: process.env.STRIPE_SECRET,
 *   on: { 'invoice.paid': (event) => save(event.payload) },
 * });
 */
export function webhook<
  Payload = never,
  P extends ProviderInput = ProviderInput,
  Request extends LambdaEvent = LambdaEvent,
  Result = Unchecked,
>(
  options: RouteOptions<NoInfer<Request>, Payload, P, [context: Unchecked]>,
  handler?: (event: VerifiedEvent<NoInfer<EventOf<P, Payload>>, Request>, context: Unchecked) => Result,
): (event: Request, context?: unknown) => Promise<LambdaResult | Exclude<Awaited<Result>, void>> {
  const receiver = createReceiver(options);
  checkHandler(receiver, handler);

  async function respond(event: Request, context: unknown): Promise<Unchecked> {
    const outcome = await receiver.receive(toIncoming(event, [context]));
    if (outcome.action === 'fail') warnOrThrow(outcome.error);
    if (outcome.action !== 'deliver') return toResult(event, outcome.reply);

    // Handlers often log their whole event.
    const safe = receiver.hasSecretInBody && {
      body: outcome.delivery.rawBody.toString(),
      isBase64Encoded: false,
    };
    const verified = { ...event, ...safe, webhook: outcome.delivery as Delivery<EventOf<P, Payload>> };
    let status: number | 'threw' = 'threw';
    try {
      const result = (await handler?.(verified, context)) ?? toResult(event, receiver.acknowledgement);
      status = statusOf(event, result);
      return result;
    } finally {
      // Lambda freezes the process as soon as this returns.
      await outcome.settle?.(status);
    }
  }

  return function sealhook(event, context) {
    checkAdapter('lambda', event);
    return respond(event, context);
  };
}
