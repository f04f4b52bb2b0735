import { applySchema } from '../body/apply-schema.js';
import { findEvents, readBodyTime } from '../body/find-events.js';
import { bodyToKeep, parseBody } from '../body/parse-body.js';
import type { WebhookEvent } from '../contract/delivery.js';
import { WebhookError, type WebhookErrorCode } from '../contract/errors.js';
import type { Incoming } from '../contract/incoming.js';
import type { Proof } from '../contract/proof.js';
import { type Faults, ofUsable, type Reading } from '../contract/reading.js';
import { checkNotAsync } from '../lib/check-options.js';
import { getHeader } from '../lib/headers.js';
import { splitPath, usableId, valueAt } from '../lib/values.js';
import { warnSparingly } from '../lib/warn.js';
import { checkFreshness } from '../scheme/timestamps.js';
import { answerSignedHandshake } from './handshakes.js';
import type { Settings } from './settings.js';

const UNREADABLE: readonly WebhookErrorCode[] = ['invalid_payload', 'body_too_large'];

/** Parses an authentic request, and finds its handshake or its events. */
export function readEvents(settings: Settings, incoming: Incoming, proof: Proof): Promise<Reading> {
  if (settings.handOver) return readForInbox(settings, incoming, proof);
  // With `on`, the usable entries of a batch run before the delivery is refused for the others.
  return read(
    settings,
    incoming,
    proof,
    settings.findHandler && settings.scheme.events.batch ? new Map() : undefined,
  );
}

/** An inbox takes every authentic event, so an unusable one is noted and not refused. */
export function readForInbox(settings: Settings, incoming: Incoming, proof: Proof): Promise<Reading> {
  return read(settings, incoming, proof, new Map()).catch((error) => keepWhole(error, proof));
}

async function read(
  settings: Settings,
  incoming: Incoming,
  proof: Proof,
  faults: Faults | undefined,
): Promise<Reading> {
  const { scheme, schema, eventId } = settings;
  const body = readBody(settings, incoming, proof);
  const time = checkBodyTime(settings, body) ?? proof.time;
  const handshake =
    scheme.declaration.handshake && (await answerSignedHandshake(scheme, incoming, proof, body));
  if (handshake || body === undefined) {
    if (!handshake && proof.rawBody.length === 0) warnOfEmptyBody(settings);
    return { body, time, events: [], isBatch: false, hasUnsignedIds: false, handshake };
  }

  const {
    events: found,
    isBatch,
    hasHeaderIds,
  } = findEvents(scheme, body, incoming.headers, proof.id, faults);
  const valid = schema ? await applySchema(schema, found, faults) : found;
  if (settings.findHandler && faults?.first && faults.size === found.length) throw faults.first;
  const events = eventId
    ? valid.map((event, index) => ({
        ...event,
        id: faults?.has(index) ? undefined : ownId(eventId, event),
      }))
    : valid;
  const hasUnsignedIds =
    (hasHeaderIds && (eventId === undefined || buildsOnGivenId(eventId, ofUsable(events, faults)))) ||
    (proof.kind !== 'body' && !(scheme.declaration.events?.idIsSigned && eventId === undefined));
  const formerIds = hasUnsignedIds ? undefined : formerIdsOf(settings, found, valid, faults);
  return { body, time, events, isBatch, hasUnsignedIds, handshake, faults, beforeSchema: found, formerIds };
}

function formerIdsOf(
  { scheme, eventId }: Settings,
  asSent: readonly WebhookEvent[],
  valid: readonly WebhookEvent[],
  faults: Faults | undefined,
): Reading['formerIds'] {
  const path = scheme.declaration.events?.formerId;
  if (path === undefined) return undefined;
  const steps = splitPath(path);
  return valid.map((event, index) => {
    if (faults?.has(index)) return undefined;
    const id = usableId(valueAt(asSent[index]?.payload, steps));
    return eventId ? ownId(eventId, { ...event, id }) : id;
  });
}

function readBody(settings: Settings, { headers }: Incoming, { content }: Proof): unknown {
  const body = Buffer.isBuffer(content) ? parseBody(settings, content, headers) : content.value;
  if (body !== undefined) return body;
  return settings.scheme.declaration.events?.whenEmpty?.({ header: (name) => getHeader(headers, name) });
}

function warnOfEmptyBody(settings: Settings): void {
  const { name, hints } = settings.scheme.declaration;
  const advice = hints?.empty_body ?? 'If it stood for an event, have the sender include a body.';
  warnSparingly(
    'SEALHOOK_EMPTY_BODY',
    `An authentic ${name} delivery had no body, so it was acknowledged and no handler ran. ${advice}`,
    settings,
  );
}

/** For an inbox, a body in which no events can be found is one unusable event. A stale one is still refused. */
function keepWhole(error: unknown, proof: Proof): Reading {
  if (!(error instanceof WebhookError) || !UNREADABLE.includes(error.code)) throw error;
  return {
    body: undefined,
    time: proof.time,
    events: [{ id: proof.id, type: undefined, payload: bodyToKeep(proof) }],
    isBatch: false,
    hasUnsignedIds: proof.kind !== 'body',
    handshake: undefined,
    faults: new Map([[0, error.message]]),
  };
}

function checkBodyTime(settings: Settings, body: unknown): number | undefined {
  const { scheme } = settings;
  if (scheme.timestampPath === undefined || body === undefined) return undefined;
  const time = readBodyTime(scheme, scheme.timestampPath, body);
  checkFreshness(time, scheme.timestampFormat, settings);
  return time;
}

function ownId(eventId: (event: WebhookEvent) => unknown, event: WebhookEvent): string | undefined {
  return usableId(checkNotAsync('eventId', eventId(event)));
}

// An `eventId` that answers differently without the provider's id has built on that unsigned header.
function buildsOnGivenId(
  eventId: (event: WebhookEvent) => unknown,
  events: readonly WebhookEvent[],
): boolean {
  try {
    return events.some((event) => ownId(eventId, { ...event, id: undefined }) !== event.id);
  } catch {
    return true;
  }
}
