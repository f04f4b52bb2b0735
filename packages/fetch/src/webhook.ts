import type { Delivery, EventOf, ProviderInput, Reply, RouteOptions, WebhookEvent } from '@sealhook/core';
import { checkAdapter, checkHandler, createReceiver, splitUrl, warnOrThrow } from '@sealhook/core/portable';
import { restoreBody } from './patches.js';
import { readBody } from './read-body.js';

export type VerifiedRequest<Event = WebhookEvent> = Request & { readonly webhook: Delivery<Event> };

// Once a call names its payload type, TypeScript infers nothing else, and `unknown` would refuse `env: Env`.
// biome-ignore lint/suspicious/noExplicitAny: see above
type AnyArguments = any[];

/** The type of a handler that lives in a file of its own. `Rest` is what the platform passes after the request. */
export type WebhookHandler<
  P extends ProviderInput = ProviderInput,
  Payload = never,
  Rest extends unknown[] = AnyArguments,
> = (request: VerifiedRequest<EventOf<P, Payload>>, ...rest: Rest) => Response | Promise<Response>;

/**
 * Makes a `(Request) => Response` function that lets only authentic, fresh deliveries in. With `on` or
 * `inbox` it takes no handler; otherwise `handler` gets each delivery as `request.webhook`. What the platform
 * passes after the request goes on to the handlers and to the options' functions.
 *
 * @example
 * export const POST = webhook({
 *   provider: 'stripe',
 *   secret: fromEnv('STRIPE_SECRET'),
 *   on: { 'invoice.paid': (event) => save(event.payload) },
 * });
 */
export function webhook<
  Payload = never,
  P extends ProviderInput = ProviderInput,
  Rest extends unknown[] = AnyArguments,
>(
  options: RouteOptions<Request, Payload, P, Rest>,
  handler?: (
    request: VerifiedRequest<NoInfer<EventOf<P, Payload>>>,
    ...rest: Rest
  ) => Response | Promise<Response>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  const receiver = createReceiver(options);
  checkHandler(receiver, handler);

  async function respond(request: Request, rest: Rest): Promise<Response> {
    const outcome = await receiver.receive({
      request,
      rest,
      headers: request.headers,
      method: request.method,
      target: request.url,
      hasHungUp: () => request.signal.aborted,
      origin: () => splitUrl(request.url).origin ?? '',
      readBody: (limits) => readBody(request, limits),
    });
    if (outcome.action === 'fail') warnOrThrow(outcome.error);
    if (outcome.action !== 'deliver') return toResponse(outcome.reply);

    restoreBody(request, outcome.delivery.rawBody);
    const verified = Object.assign(request, { webhook: outcome.delivery as Delivery<EventOf<P, Payload>> });
    let status: number | 'threw' = 'threw';
    try {
      const response = await (handler as NonNullable<typeof handler>)(verified, ...rest);
      status = response.status;
      return response;
    } finally {
      await outcome.settle?.(status);
    }
  }

  return function sealhook(request, ...rest) {
    checkAdapter('fetch', request);
    if (request?.headers === undefined) {
      throw new TypeError(
        "sealhook: sealhook/fetch was given something that is not a Request. Pass it your framework's Fetch Request.",
      );
    }
    return respond(request, rest);
  };
}

function toResponse({ status, headers, body }: Reply): Response {
  return new Response(body === '' ? null : body, { status, headers });
}
