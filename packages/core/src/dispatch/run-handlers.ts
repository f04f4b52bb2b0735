import { publish } from '../contract/channels.js';
import type { Delivery, WebhookEvent } from '../contract/delivery.js';
import type { HandlerContext } from '../contract/handlers.js';
import type { Incoming } from '../contract/incoming.js';
import type { Reading } from '../contract/reading.js';
import { RetryLater } from '../contract/retry-later.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import type { FindHandler } from './handlers.js';
import { SKIPPED } from './run-each.js';

/** Runs the handler of each event under `each`'s rules, so that every claim is settled when it ends. */
export function runHandlers(
  scheme: Scheme,
  findHandler: FindHandler<HandlerContext>,
  delivery: Delivery,
  { request, rest = [] }: Incoming,
  reading: Reading,
): Promise<void> {
  const { provider } = delivery;
  // The signature would fit any other event, so it is used up whether or not this one has a handler.
  const isSingleUse = delivery.proof === 'sender' && !reading.hasUnsignedIds;
  const context = { delivery, request, args: rest };
  const aliases = aliasesByEvent(scheme, reading);
  return delivery.each(async (event) => {
    const { type } = event;
    const handler = findHandler(type, aliases?.get(event));
    if (handler === undefined) {
      publish('sealhook:unhandled', { provider, code: 'unhandled', duration: 0, type });
      // Otherwise it is not marked done, so that it can be sent again once it has a handler.
      return isSingleUse ? undefined : SKIPPED;
    }
    const startedAt = performance.now();
    try {
      return await handler(event, context);
    } catch (error) {
      if (error instanceof RetryLater) throw error;
      const duration = performance.now() - startedAt;
      publish('sealhook:handler-failure', { provider, code: 'handler_failed', duration, type, error });
      throw error;
    }
  });
}

function aliasesByEvent(
  scheme: Scheme,
  { events, beforeSchema }: Reading,
): Map<WebhookEvent, readonly string[]> | undefined {
  if (scheme.declaration.events?.aliases === undefined) return undefined;
  return new Map(events.map((event, index) => [event, scheme.aliasesOf(beforeSchema?.[index] ?? event)]));
}
