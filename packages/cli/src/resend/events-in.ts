import { WebhookError, type WebhookEvent } from '@sealhook/core';
import { findEvents } from '@sealhook/core/adapter';
import type { Scheme } from '../provider/load-provider.js';

type Headers = Readonly<Record<string, string>>;

/**
 * The events that a route with an inbox finds in a parsed body, if it is signed with `deliveryId` as `send --id`
 * signs it. There are none if the body has another shape than the provider's.
 */
export function eventsIn(
  scheme: Scheme,
  body: unknown,
  deliveryId: string,
  headers?: Headers,
): WebhookEvent[] {
  const [idHeader] = idHeadersOf(scheme);
  const sent = { ...headers, ...(idHeader !== undefined && { [idHeader]: deliveryId }) };
  try {
    return findEvents(scheme, body, sent, signsId(scheme) ? deliveryId : undefined, new Map()).events;
  } catch (error) {
    if (error instanceof WebhookError) return [];
    throw error;
  }
}

export function idHeadersOf({ events }: Scheme): string[] {
  return events.ids.flatMap(({ headers = [] }) => headers);
}

/** Whether the events' id is the one that the signature brings. */
export function signsId(scheme: Scheme): boolean {
  if (scheme.events.ids.length > 0) return false;
  if (scheme.kind === 'template') return scheme.messageIdSource !== undefined;
  return scheme.declaration.events?.idIsSigned === true;
}
