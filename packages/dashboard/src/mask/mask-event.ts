import type { InboxAttempt, InboxDetails } from '@sealhook/core';
import { describeError, warnSparingly } from '@sealhook/core/portable';
import { type ShownEvent, shownInFull } from '../api/view.js';
import { toCompactJson } from '../lib/json.js';
import type { Mask } from '../options.js';
import { HiddenValues } from './hidden-values.js';

type Cause = InboxAttempt['causes'][number];

const HIDDEN = '[hidden]';
// Anything else could be text from the payload.
const CLASS_NAME = /^([A-Z][A-Za-z]{0,40})?(Error|Exception)$/;
const CONSTANT = /^([A-Z][A-Z_]{1,40}|[A-Z\d]{3,5})$/;

/** Leaves of an event only what cannot give away the part of its payload that `mask` hides. */
export async function maskEvent(details: InboxDetails, mask: Mask): Promise<ShownEvent> {
  // It is written out first, since the mask may change the payload in place.
  const whole = shownInFull(details);
  const json = whole.json && (await maskedJson(details, mask));
  // Without both payloads, nothing tells what is hidden.
  if (whole.json === undefined || json === undefined)
    return { ...withOnly(whole, () => false), hidden: 'all' };
  if (json === whole.json) return whole;

  const values = new HiddenValues(whole.json, json);
  const shown = withOnly(whole, (text) => !values.showIn(text));
  const { subject } = whole;
  const around = [shown.provider, shown.scope, shown.type, ...Object.values(shown.unsigned)];
  const isSubjectShown = subject !== undefined && !values.mayBeBehind(subject, around);
  return { ...shown, json, subject: isSubjectShown ? subject : undefined };
}

async function maskedJson(details: InboxDetails, mask: Mask): Promise<string | undefined> {
  const { payload, history, unsigned, dueAt, waitsFor, ...record } = details;
  try {
    const masked = await mask(payload, record);
    if (masked === undefined) throw new Error('it returned nothing');
    return toCompactJson(masked);
  } catch (error) {
    warnSparingly(
      'SEALHOOK_MASK_FAILED',
      `The dashboard hides all of event ${details.id}, because "mask" failed: ${describeError(error)}`,
    );
    return undefined;
  }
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
    isErased: event.isErased,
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
