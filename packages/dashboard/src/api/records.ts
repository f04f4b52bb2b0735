import type { ChangePlan, InboxDetails, InboxRecord } from '@sealhook/core';
import type { DetailsAnswer, RecordAnswer } from './answers.js';

/** With `null` for what is absent, so that every record has the same fields in JSON. */
export function recordForJson(record: InboxRecord): RecordAnswer {
  const { id, provider, scope = null, eventId = null, type = null, state, attempts, error = null } = record;
  const { receivedAt, subject = null, isSuperseded, isRecovered, isReverified, isAdded, isErased } = record;
  const marks = { isSuperseded, isRecovered, isReverified, isAdded, isErased };
  return { id, provider, scope, eventId, type, subject, state, attempts, error, receivedAt, ...marks };
}

/** `payload` alone is left out once it is gone, since `null` is a payload that a sender can write. */
export function detailsForJson(details: InboxDetails): DetailsAnswer {
  const { dueAt = null, waitsFor = null, unsigned, payload, isUndecryptable } = details;
  const history = details.history.map(({ startedAt, duration = null, error = null, causes }) => ({
    startedAt,
    duration,
    error,
    causes,
  }));
  return { ...recordForJson(details), dueAt, waitsFor, unsigned, history, payload, isUndecryptable };
}

export const PAST_TENSE = { replay: 'replayed', erase: 'erased', remove: 'removed' } as const;

const WHY_LEFT_OUT = {
  running: 'running now',
  withoutPayload: 'whose payload is no longer kept',
  duplicate: "recovered, and replaced since by the sender's own delivery",
  erased: 'erased already',
} as const;

/** Which of the matching events a plan cannot change, in a sentence. It is empty if there are none. */
export function describeLeftOut({ skipped }: ChangePlan): string {
  const parts = Object.entries(skipped).map(
    ([reason, count]) => `${count} ${WHY_LEFT_OUT[reason as keyof typeof skipped]}`,
  );
  return parts.length === 0 ? '' : `It leaves out ${parts.join('; ')}.`;
}

export function noSuchEvent(id: string): string {
  return `there is no event ${id}. Give an id from the ID column of inbox list; --event-id finds a provider's own`;
}

/** Why `replay`, `erase` or `remove` passed over an event. */
export function whySkipped(id: string, details: InboxDetails | undefined): string {
  if (details === undefined) return noSuchEvent(id);
  if (details.isErased) return `event ${id} has been erased`;
  if (details.payload === undefined && !details.isUndecryptable)
    return `the payload of event ${id} is no longer kept`;
  if (details.state !== 'running' && details.isRecovered)
    return `event ${id} was recovered, and the sender's own delivery has been stored since`;
  return `event ${id} is being handled; try again when that attempt has ended`;
}
