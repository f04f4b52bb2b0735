import { warn } from '../core.js';
import type { Driver, Source } from '../storage/driver.js';
import { isOfSource } from '../storage/keys.js';

type Taker = Source & { readonly table: string };

/**
 * For each connection, the providers and scopes that this process is working on. Several inbox objects can share a
 * table.
 */
const takersByConnection = new WeakMap<object, Set<Taker>>();

/** Warns if another worker takes the same events. It gives the function to call when this one stops. */
export function watchForOverlap({ connection, name }: Driver['location'], source: Source): () => void {
  const takers = takersByConnection.get(connection) ?? new Set();
  takersByConnection.set(connection, takers);
  const overlaps = (other: Taker): boolean =>
    other.table === name && (isOfSource(source, other) || isOfSource(other, source));
  if ([...takers].some(overlaps)) {
    warn(
      'SEALHOOK_INBOX_OVERLAP',
      `Two workers take the same ${source.provider} events, and each event goes to only one of them. Put all the handlers in one "on", or give each worker its own "scope". If two parts of your app each need every event, give each a queue, with toPgBoss or toBullMq from sealhook/queues.`,
    );
  }
  const taker = { ...source, table: name };
  takers.add(taker);
  return () => takers.delete(taker);
}
