import type { Verified } from '../contract/delivery.js';
import type { Proof } from '../contract/proof.js';
import { ofUsable, type Reading } from '../contract/reading.js';
import type { Reply } from '../contract/reply.js';
import type { Claims } from '../dedupe/claims.js';
import { getFirstHeader, type HeaderInput } from '../lib/headers.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import { runEach } from './run-each.js';

const settleNothing = async (): Promise<void> => {};

export function createDelivery(
  scheme: Scheme,
  headers: HeaderInput,
  proof: Pick<Proof, 'kind' | 'rawBody' | 'keyId'>,
  reading: Pick<Reading, 'events' | 'body' | 'time' | 'handshake' | 'faults'>,
  claims?: Claims,
): Verified {
  const events = claims?.events ?? ofUsable(reading.events, reading.faults);
  return {
    provider: scheme.name,
    events,
    event: events[0],
    body: reading.body,
    rawBody: proof.rawBody,
    proof: proof.kind,
    timestamp: reading.time === undefined ? undefined : new Date(reading.time),
    keyId: proof.keyId,
    unsigned: readUnsigned(scheme, headers),
    reply: events.length > 0 ? undefined : (reading.handshake ?? scheme.acknowledgement),
    each: (fn) => runEach(events, fn, claims),
    settle: claims ? (succeeded) => claims.settle(succeeded) : settleNothing,
    stopRenewing: claims ? async () => claims.stopRenewing() : settleNothing,
  } as Verified;
}

/** For an unsigned handshake: it carries the answer and nothing of the request. */
export function handshakeDelivery(scheme: Scheme, handshake: Reply): Verified {
  const nothing = { kind: 'sender', rawBody: Buffer.alloc(0), keyId: undefined } as const;
  return createDelivery(scheme, {}, nothing, { events: [], body: undefined, time: undefined, handshake });
}

export function readUnsigned({ unsigned }: Scheme, headers: HeaderInput): Record<string, string | undefined> {
  const values: Record<string, string | undefined> = {};
  for (const [name, headerNames] of unsigned) values[name] = getFirstHeader(headers, headerNames);
  return values;
}
