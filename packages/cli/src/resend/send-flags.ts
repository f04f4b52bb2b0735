import { randomUUID } from 'node:crypto';
import type { InboxDetails } from '@sealhook/core';
import type { Scheme } from '../provider/load-provider.js';
import { eventsIn, signsId } from './events-in.js';

export interface Advice {
  /** The words that `send` needs for what the body does not hold. */
  readonly flags: readonly string[];
  /** Why the event may still arrive otherwise than it did. */
  readonly notes: readonly string[];
}

/** Compares a stored event with what a route would find in `body`, which is undefined if it did not parse. */
export function adviceFor(scheme: Scheme | undefined, details: InboxDetails, body: unknown): Advice {
  const { provider, eventId, type, unsigned } = details;
  if (scheme === undefined) {
    const unknown = `${provider} is not built in, so this is the bare payload. A batch needs its envelope round it, and a type or id in a header needs --event or --id.`;
    return { flags: [], notes: body === undefined ? [] : [unknown] };
  }
  const deliveryId = randomUUID();
  const [found] = body === undefined ? [] : eventsIn(scheme, body, deliveryId);
  const flags: string[] = [];
  const notes: string[] = [];
  const differs = (what: string): string =>
    `The body does not give the stored ${what}; the route's schema or eventId may have changed it.`;

  if (type !== undefined && found?.type !== type) {
    if (readsTypeHeader(scheme, body, found?.payload)) flags.push('--event', type);
    else notes.push(differs('type'));
  }
  if (eventId !== undefined && found?.id !== eventId) {
    if (signsId(scheme) || found?.id === deliveryId) flags.push('--id', eventId);
    else notes.push(differs('id'));
    if (signsId(scheme) && scheme.kind === 'function') {
      notes.push(`${provider} makes the id as it signs, and may add to the one that you give.`);
    }
  }
  for (const [name, [header]] of scheme.unsigned) {
    // A new delivery rightly has an id of its own.
    if (name !== 'deliveryId' && unsigned[name] !== undefined)
      flags.push('-H', `${header}: ${unsigned[name]}`);
  }
  return { flags, notes };
}

function readsTypeHeader({ events }: Scheme, body: unknown, payload: unknown): boolean {
  let hasAsked = false;
  const header = (): undefined => {
    hasAsked = true;
  };
  for (const { select } of events.types) select(payload ?? {}, { body, header });
  return hasAsked;
}
