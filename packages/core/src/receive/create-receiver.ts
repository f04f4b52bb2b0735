import type { Delivery, Verified } from '../contract/delivery.js';
import { isReceiverFault, WebhookError } from '../contract/errors.js';
import type { Incoming, Seen } from '../contract/incoming.js';
import type { ReadLimits } from '../contract/raw-body.js';
import { isSuccess, type Reply, refusalReply, textReply } from '../contract/reply.js';
import { isAnswered, withRetriedStatus } from '../dispatch/ask-for-retry.js';
import { isEventsFailure } from '../dispatch/run-each.js';
import { isWatchedBatch } from '../dispatch/watch-batch.js';
import { describeError, warnSparingly, withFramesOfCause } from '../lib/warn.js';
import type { ProviderInput } from '../providers/index.js';
import { nothingSeen } from './authenticate.js';
import type { RouteOptions } from './options.js';
import { runPipeline } from './pipeline.js';
import { answersItself, createSettings } from './settings.js';

/**
 * Reports how the handler ended: with the status it answered, or with a throw. `'unknown'` says that the end
 * may never be seen, so the claims run out with their lease unless an outcome still comes.
 */
export type Settle = (outcome: number | 'threw' | 'unknown') => Promise<void>;

/** What an adapter does next. */
export type Outcome =
  /** Attach `delivery` and run the handler. `settle` is set when the handler's outcome matters. */
  | { readonly action: 'deliver'; readonly delivery: Delivery; readonly settle: Settle | undefined }
  /** Send `reply`. `refusal` is set when the request was refused. */
  | { readonly action: 'reply'; readonly reply: Reply; readonly refusal?: WebhookError }
  /** Hand `error` to the framework, so that it is logged. `reply` has the status that it must get. */
  | { readonly action: 'fail'; readonly error: Error; readonly reply: Reply };

export interface Receiver<Request> {
  /** Never rejects. */
  receive(incoming: Incoming<Request>): Promise<Outcome>;
  /** The HTTP methods that the provider uses. */
  readonly methods: readonly string[];
  /** For an adapter that must read a body before `receive` asks for it. */
  readonly limits: ReadLimits;
  /** Whether a body as it came holds the secret. A delivery's `rawBody` never does. */
  readonly hasSecretInBody: boolean;
  readonly deduplicates: boolean;
  /** Set when no outcome is ever `deliver`, as with `on`. */
  readonly answersItself: boolean;
  /** What the provider wants to hear when a delivery was handled. */
  readonly acknowledgement: Reply;
  /** For a framework that shows its routes at start-up. Throws if a second one needs a `scope`. */
  declareRoute(path: string): void;
}

/** Makes every decision for an adapter, which only gets the bytes and acts on the outcome. */
export function createReceiver<
  Request,
  Payload,
  P extends ProviderInput,
  Args extends readonly unknown[] = unknown[],
>(options: RouteOptions<Request, Payload, P, Args>): Receiver<Request> {
  const settings = createSettings(options);
  const deduplicates = settings.deduplicator !== undefined;

  function accept(delivery: Verified): Outcome {
    if (delivery.reply) return { action: 'reply', reply: delivery.reply };
    const settle: Settle = (outcome) =>
      outcome === 'unknown'
        ? delivery.stopRenewing()
        : delivery.settle(outcome !== 'threw' && isSuccess(outcome));
    return {
      action: 'deliver',
      delivery,
      settle: deduplicates || isWatchedBatch(delivery) ? settle : undefined,
    };
  }

  function refuse(error: unknown, seen: Seen): Outcome {
    if (!(error instanceof WebhookError)) {
      // Always wrapped: Express takes next(undefined) for success, and a 4xx status on it could end retries.
      const wrapped = isEventsFailure(error)
        ? error
        : withRetriedStatus(optionFailed(error, seen, settings), settings.scheme);
      const reply = isAnswered(wrapped)
        ? { status: wrapped.status, headers: wrapped.headers, body: '' }
        : textReply('', 500);
      return { action: 'fail', error: wrapped, reply };
    }
    const reply = refusalReply(error, settings.scheme.declaration);
    // A handler's own wish to wait is nothing to log.
    if (error.code === 'retry_later') return { action: 'reply', reply };
    return isReceiverFault(error)
      ? { action: 'fail', error, reply }
      : { action: 'reply', reply, refusal: error };
  }

  return {
    receive(incoming) {
      const seen = nothingSeen();
      return runPipeline(settings, incoming, seen).then(accept, (error) => refuse(error, seen));
    },
    methods: settings.scheme.methods,
    limits: { limit: settings.limit, bodyTimeoutMs: settings.bodyTimeoutMs },
    hasSecretInBody: settings.scheme.credentialField !== undefined,
    deduplicates,
    answersItself: answersItself(settings),
    acknowledgement: settings.scheme.acknowledgement,
    declareRoute: (path) => (settings.deduplicator ?? settings.handOver)?.scope.unscoped?.declare(path),
  };
}

function optionFailed(cause: unknown, { isAuthentic }: Seen, route: object): Error {
  const summary = 'sealhook: a function in the options failed';
  const message = `${summary}: ${describeError(cause)}`;
  if (isAuthentic) return withFramesOfCause(new Error(message, { cause }));
  // Some error handlers send the message back, and this sender may be a stranger.
  warnSparingly('SEALHOOK_HANDLER_FAILED', message, route);
  return new Error(summary, { cause });
}
