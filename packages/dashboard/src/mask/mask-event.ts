import type { InboxAttempt, InboxDetails } from '@sealhook/core';
import { describeError, warnSparingly } from '@sealhook/core/portable';
import type { ShownEvent } from '../api/view.js';
import { giveWay } from '../lib/give-way.js';
import { replaceTokens, toCompactJson } from '../lib/json.js';
import type { Mask } from '../options.js';
import { HiddenValues } from './hidden-values.js';

type Cause = InboxAttempt['causes'][number];

export const HIDDEN = '[hidden]';
// Anything else could be text from the payload.
const CLASS_NAME = /^([A-Z][A-Za-z]{0,40})?(Error|Exception)$/;
const CONSTANT = /^([A-Z][A-Z_]{1,40}|[A-Z\d]{3,5})$/;

/** Leaves of an event only what cannot give away the part of its payload that `mask` hides. */
export async function maskEvent(details: InboxDetails, mask: Mask): Promise<ShownEvent> {
  const { payload, ...fields } = details;
  const isPayloadKept = payload !== undefined;
  const payloads = isPayloadKept ? await beforeAndAfter(details, mask) : undefined;
  const whole: ShownEvent = { ...fields, json: payloads?.before, isPayloadKept, hidden: 'nothing' };
  // Without both payloads, nothing tells what is hidden.
  if (payloads === undefined) return { ...withOnly(whole, () => false), hidden: 'all' };
  const { before, after } = payloads;
  if (after === before) return whole;

  const values = await HiddenValues.between(before, after);
  const { eventId, subject } = whole;
  // A mask that keeps the payload's id cannot know what a sender has built it from.
  const telling = [eventId, subject].flatMap((name) =>
    name !== undefined && values.identifyIn(name) ? name : [],
  );
  const json = replaceTokens(after, telling, HIDDEN);
  const shown = withOnly(whole, (text) => !telling.includes(text) && !values.showIn(text));
  const around = [shown.provider, shown.scope, shown.type, ...Object.values(shown.unsigned)];
  const isSubjectShown =
    subject !== undefined && !telling.includes(subject) && !values.mayBeBehind(subject, around);
  return { ...shown, json, subject: isSubjectShown ? subject : undefined };
}

/** The payload as JSON, without and with the mask. It never throws, so one event cannot spoil a list. */
async function beforeAndAfter(
  details: InboxDetails,
  mask: Mask,
): Promise<{ before: string; after: string } | undefined> {
  const { payload, history, unsigned, dueAt, waitsFor, ...record } = details;
  try {
    // It is written out first, since the mask may change the payload in place.
    const before = await giveWay().then(() => toCompactJson(payload));
    const masked = await mask(payload, record);
    if (masked === undefined) throw new Error('it returned nothing');
    if (isRawBody(payload) && (typeof masked !== 'string' || masked === String(payload))) {
      throw new Error('the payload is text or bytes, and it did not return other text');
    }
    return { before, after: await giveWay().then(() => toCompactJson(masked)) };
  } catch (error) {
    warnSparingly(
      'SEALHOOK_MASK_FAILED',
      `The dashboard hides all of event ${details.id}, because "mask" failed: ${describeError(error)}`,
    );
    return undefined;
  }
}

/** A body that cannot be read is kept as it came. A mask that looks for fields would let all of it through. */
function isRawBody(payload: unknown): boolean {
  return typeof payload === 'string' || payload instanceof Uint8Array;
}

/**
 * Every field is named, so that one which the inbox gains is not shown by accident. A handler can put a value into
 * its error in any form, cut short or encoded, so no message or stack is shown at all.
 */
function withOnly(event: ShownEvent, isSafe: (text: string) => boolean): ShownEvent {
  const ifSafe = (text: string | undefined): string | undefined =>
    text !== undefined && isSafe(text) ? text : undefined;
  const maskCause = ({ name, code }: Cause): Cause => ({
    name: CLASS_NAME.test(name) && isSafe(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')) ? name : 'Error',
    code: code && CONSTANT.test(code) ? ifSafe(code) : undefined,
    message: HIDDEN,
  });
  return {
    id: event.id,
    provider: event.provider,
    scope: event.scope,
    type: event.type,
    state: event.state,
    attempts: event.attempts,
    receivedAt: event.receivedAt,
    dueAt: event.dueAt,
    waitsFor: event.waitsFor,
    isSuperseded: event.isSuperseded,
    isRecovered: event.isRecovered,
    isReverified: event.isReverified,
    isAdded: event.isAdded,
    isErased: event.isErased,
    ...(event.isUndecryptable && { isUndecryptable: true }),
    isPayloadKept: event.isPayloadKept,
    hidden: 'part',
    json: undefined,
    subject: undefined,
    eventId: ifSafe(event.eventId),
    error: event.error && HIDDEN,
    unsigned: Object.fromEntries(
      Object.entries(event.unsigned).map(([name, text]) => [name, ifSafe(text) ?? HIDDEN]),
    ),
    history: event.history.map(({ startedAt, duration, error, causes }) => ({
      startedAt,
      duration,
      error: error && HIDDEN,
      causes: causes.map(maskCause),
    })),
  };
}
