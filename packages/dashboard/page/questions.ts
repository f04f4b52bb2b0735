import type { EventChange } from '@sealhook/core';
import { PAST_TENSE } from '../src/api/records.js';
import type { Filter } from './address.js';
import { refresh } from './feeds.js';
import { type Answer, post, read, type Trouble } from './server.js';
import { announce, getState, type PauseFields, type Question, update } from './state.js';
import { capitalised, counted, paragraph, sum } from './words.js';

const CONSEQUENCES = {
  replay: "Your app's worker will take it from here.",
  erase: 'Payloads, errors, subjects and unsigned headers are dropped for good. An erased event never runs.',
  remove: 'The record is deleted for good. If the sender delivers such an event again, it counts as new.',
};

/** One event, or all that match. */
type Target =
  { readonly id: string; readonly filter?: undefined } | { readonly id?: undefined; readonly filter: Filter };

export function dismiss(): void {
  update({ question: undefined });
}

/** The question is on show from the first click, so no second one can be asked while it is being counted. */
export async function askToChange(change: EventChange, target: Target): Promise<void> {
  if (getState().question) return;
  const counting: Question = { title: 'Counting…', filter: target.filter, isCounting: true };
  update({ question: counting });
  // A search does not repeat itself, and the list must show what is being counted.
  if (target.filter && getState().events?.value?.isSearch) refresh();
  const question = await read('plan', { change, id: target.id, ...target.filter }).then(
    (plan) => questionFor(change, target, plan),
    (trouble: Trouble): Question => ({ title: 'Nothing was changed', trouble }),
  );
  if (getState().question === counting) update({ question });
}

function questionFor(change: EventChange, { id, filter }: Target, plan: Answer<'plan'>): Question {
  const { counts, parts, leftOut } = plan;
  const [verb, past, total] = [capitalised(change), PAST_TENSE[change], sum(Object.values(counts))];
  const isNumbered = getState().events?.value?.named.some((record) => record.id === filter?.search);
  const onNumber =
    isNumbered && `Event ${filter?.search} is listed only for its number, and is not included.`;
  if (parts.length === 0) {
    const title = filter ? `Nothing that matches can be ${past}` : `Event ${id} cannot be ${past}`;
    return { title, filter, sentences: [leftOut || 'No event matches.', onNumber] };
  }
  const byState = Object.entries(counts).map(([state, count]) => `${count.toLocaleString()} ${state}`);
  const unfinished = (counts.pending ?? 0) + (counts.running ?? 0);
  const isMaskedErasure = change === 'erase' && getState().overview?.value?.isMasked;
  async function outcome(changed: number): Promise<string> {
    if (id !== undefined)
      return changed > 0
        ? `Event ${id} was ${past}.`
        : `Event ${id} had changed meanwhile, and was left alone.`;
    return paragraph([
      `${capitalised(past)} ${counted(changed, 'event')}.`,
      changed < total && `The other ${(total - changed).toLocaleString()} had changed since the count.`,
      change === 'erase' && filter?.search && (await leftToErase(filter)),
    ]);
  }
  return {
    title: filter ? `${verb} ${amountIn(plan)}?` : `${verb} event ${id}?`,
    filter,
    sentences: [
      filter &&
        total > 0 &&
        `That is ${byState.join(', ')}, on all pages. Events that match only later are left alone.`,
      leftOut,
      onNumber,
      change === 'replay' &&
        counts.done !== undefined &&
        'Handlers will run a second time for what is done already.',
      change !== 'replay' &&
        unfinished > 0 &&
        `${counted(unfinished, 'event')} ${unfinished === 1 ? 'has' : 'have'} not been handled yet.`,
      CONSEQUENCES[change],
      filter?.search && 'A search also finds its text inside longer values, so look through the list first.',
      filter?.search &&
        isMaskedErasure &&
        'Values that the app hides are not searched, and nor are kept requests.',
    ],
    offer: {
      verb,
      weight: change !== 'replay' ? 'final' : filter ? 'wide' : 'mild',
      endpoint: `${change}-${filter ? 'matching' : 'event'}`,
      queries: parts.map((planned) => ({ id, ...filter, planned })),
      outcome,
    },
  };
}

/** Whoever erases a person's data must hear of any that has come since the count, or has left the quarantine. */
async function leftToErase(filter: Filter): Promise<string | false> {
  const left = await read('plan', { change: 'erase', ...filter }).catch(() => undefined);
  if (left === undefined) return 'Search again to see whether any more match.';
  return left.parts.length > 0 && `More match now, and were not erased: ${amountIn(left)}.`;
}

function amountIn({ counts, requests }: Answer<'plan'>): string {
  const events = counted(sum(Object.values(counts)), 'event');
  return requests > 0 ? `${events} and ${counted(requests, 'kept request')}` : events;
}

export function askToEraseRequest(id: string): void {
  const outcome = (): string => `Request ${id} was erased.`;
  update({
    question: {
      title: `Erase request ${id}?`,
      sentences: [
        'It is deleted for good. If it is authentic, its events will not run unless the sender tries again.',
      ],
      offer: { verb: 'Erase', weight: 'final', endpoint: 'erase-event', queries: [{ id }], outcome },
    },
  });
}

const eventsOf = (provider: string, scope: string | undefined): string =>
  `the ${provider} events ${scope ? `in the scope "${scope}"` : 'of every scope'}`;

/** It is asked afresh at each change to its fields. */
export function askToPause(pause: PauseFields): void {
  const [provider, scope, hours] = [pause.provider, pause.scope.trim() || undefined, Number(pause.hours)];
  const until = hours > 0 ? new Date(Date.now() + hours * 3_600_000).toISOString() : undefined;
  const outcome = (): string => `Paused ${eventsOf(provider, scope)}.`;
  update({
    question: {
      title: provider ? `Pause ${eventsOf(provider, scope)}?` : 'Pause which events?',
      sentences: [
        'Running handlers finish, and no more start. Routes go on storing events, and none uses an attempt.',
      ],
      pause,
      offer: {
        verb: 'Pause',
        weight: 'wide',
        endpoint: 'pause',
        queries: provider ? [{ provider, scope, until }] : [],
        outcome,
      },
    },
  });
}

export function askToResume(provider: string, scope: string | undefined): void {
  const outcome = (): string => `The pause of ${eventsOf(provider, scope)} has ended.`;
  update({
    question: {
      title: `Resume ${eventsOf(provider, scope)}?`,
      sentences: ['Their handlers start again within two seconds, unless another pause covers them.'],
      offer: { verb: 'Resume', weight: 'mild', endpoint: 'resume', queries: [{ provider, scope }], outcome },
    },
  });
}

/** Sends the requests of the question on show. After a failure it can be called again, since each counts only once. */
export async function goAhead(): Promise<void> {
  const { question } = getState();
  if (!question?.offer || question.isSending) return;
  const { offer } = question;
  const isOnShow = (): boolean => getState().question?.offer === offer;
  let { sent, changed } = question.progress ?? { sent: 0, changed: 0 };
  try {
    for (; sent < offer.queries.length && isOnShow(); sent++) {
      update({ question: { ...question, progress: { sent, changed }, isSending: true, trouble: undefined } });
      const { replayed, erased, removed } = await post(offer.endpoint, offer.queries[sent] ?? {});
      changed += Number(replayed ?? erased ?? removed ?? 0);
    }
    // A request that comes again counts nothing, so after a lost answer the page's own count is too low.
    const outcome =
      sent < offer.queries.length
        ? 'It was stopped part of the way. The audit trail says how far it got.'
        : question.trouble
          ? 'It is done. The audit trail says how much was changed.'
          : await offer.outcome(changed);
    if (isOnShow()) dismiss();
    announce(outcome);
  } catch (error) {
    const trouble = error as Trouble;
    if (isOnShow()) update({ question: { ...question, progress: { sent, changed }, trouble } });
    else announce(`${offer.verb} failed: ${trouble.message}`);
  }
  refresh();
}
