import type { InboxDetails } from '@sealhook/core';
import { isObject } from '@sealhook/core/adapter';
import { sampleOf } from '@sealhook/core/catalogue';
import type { LoadedProvider } from '../provider/load-provider.js';
import { eventsIn } from './events-in.js';

/** An inbox keeps one event, and not what came round it. This gives a body in which a route finds it again. */
export function inEnvelope(loaded: LoadedProvider, { payload, type }: InboxDetails): unknown {
  const { scheme } = loaded;
  const { batch } = scheme.events;
  if (typeof batch === 'object') {
    return batch.reduceRight<unknown>((inner, name) => ({ [name]: inner }), [payload]);
  }
  const like = likeSample(loaded, payload, type);
  if (batch === undefined) return like;
  // A function may take several shapes, and read the type in only one of them.
  const fits = (body: unknown): boolean => {
    const [event] = eventsIn(scheme, body, '');
    return event?.payload === payload && event?.type === type;
  };
  return [like, payload, [payload]].find(fits) ?? like;
}

/** Where the declaration has no path to the event, the provider's sample shows the place. */
function likeSample({ scheme, facts }: LoadedProvider, payload: unknown, type: string | undefined): unknown {
  // Without a batch, only a `verify` function can take an event out of an envelope.
  if (facts === undefined || (!scheme.events.batch && scheme.kind === 'template')) return payload;
  const { body } = sampleOf(facts, type);
  if (!isObject(body)) return payload;
  const hasType = (part: unknown): boolean => eventsIn(scheme, part, '')[0]?.type !== undefined;
  const entry = scheme.events.batch
    ? eventsIn(scheme, body, '')[0]?.payload
    : ([body, ...Object.values(body)].find(hasType) ?? body);
  const swap = (part: unknown): unknown => {
    if (part === entry) return payload;
    if (Array.isArray(part)) return [swap(part[0])];
    if (!isObject(part)) return part;
    return Object.fromEntries(Object.entries(part).map(([name, inner]) => [name, swap(inner)]));
  };
  return swap(body);
}
