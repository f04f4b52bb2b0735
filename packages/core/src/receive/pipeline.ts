import type { Verified } from '../contract/delivery.js';
import { WebhookError } from '../contract/errors.js';
import type { Incoming, Seen } from '../contract/incoming.js';
import type { Proof } from '../contract/proof.js';
import { ofUsable, type Reading } from '../contract/reading.js';
import { refusalToWait, withRetriedStatus } from '../dispatch/ask-for-retry.js';
import { createDelivery, handshakeDelivery } from '../dispatch/create-delivery.js';
import { isEventsFailure } from '../dispatch/run-each.js';
import { runHandlers } from '../dispatch/run-handlers.js';
import { watchBatch } from '../dispatch/watch-batch.js';
import { authenticate, nothingSeen } from './authenticate.js';
import { answerUnsignedHandshake, mayBeUnsignedHandshake } from './handshakes.js';
import { readEvents } from './read-events.js';
import { endRefusals, reportRefused, reportVerified, startClock, warnOfRepeats } from './report.js';
import type { Settings } from './settings.js';

/** The whole life of a request. Where the result has a `reply`, nothing is left to do but to send it. */
export async function runPipeline(
  settings: Settings,
  incoming: Incoming,
  seen: Seen = nothingSeen(),
): Promise<Verified> {
  const startedAt = startClock();
  try {
    let proof: Proof;
    try {
      proof = await authenticate(settings, incoming, seen);
    } catch (refusal) {
      if (!mayBeUnsignedHandshake(settings.scheme, incoming, refusal, seen)) throw refusal;
      const answer = await answerUnsignedHandshake(settings, incoming, refusal, seen);
      return handshakeDelivery(settings.scheme, answer);
    }
    seen.isAuthentic = true;
    const reading = await readEvents(settings, incoming, proof);
    return await dispatch(settings, incoming, proof, reading, seen, startedAt);
  } catch (error) {
    if (isEventsFailure(error)) {
      throw refusalToWait(error, settings.scheme) ?? withRetriedStatus(error, settings.scheme);
    }
    if (!(error instanceof WebhookError)) throw error;
    if (settings.handOver) await settings.handOver.noteRefusal(error, incoming, seen);
    reportRefused(settings, incoming, error, seen, startedAt);
    throw error;
  }
}

/** Puts the events in the inbox; or claims them, and then runs their handlers or leaves them to the caller's. */
async function dispatch(
  settings: Settings,
  incoming: Incoming,
  proof: Proof,
  reading: Reading,
  seen: Seen,
  startedAt: number | undefined,
): Promise<Verified> {
  const { scheme, deduplicator, findHandler, handOver } = settings;
  if (handOver || deduplicator) warnOfRepeats(settings, reading);
  if (handOver) {
    const stored = await handOver.store(incoming, proof, reading, seen);
    endRefusals(settings, incoming, seen);
    reportVerified(settings, startedAt, stored, reading.events.length - stored);
    return createDelivery(scheme, incoming.headers, proof, { ...reading, events: [] });
  }
  const claims = deduplicator && (await deduplicator.claim(incoming, proof, reading));
  const delivery = createDelivery(scheme, incoming.headers, proof, reading, claims);
  const count = delivery.events.length;
  endRefusals(settings, incoming, seen);
  reportVerified(settings, startedAt, count, ofUsable(reading.events, reading.faults).length - count);
  if (findHandler === undefined) return count > 1 ? watchBatch(delivery, claims, settings) : delivery;
  if (!delivery.reply) await runHandlers(scheme, findHandler, delivery, incoming, reading);
  // Only now, so that one unusable entry of a batch does not keep the others from their handlers.
  if (reading.faults?.first) throw reading.faults.first;
  return { ...delivery, event: undefined, reply: delivery.reply ?? scheme.acknowledgement };
}
