import type { EventChange, ResumeOptions } from '@sealhook/core';
import { BadRequest } from '../lib/bad-request.js';
import type { Answers } from './answers.js';
import { type Query, readSelection, readTime } from './filters.js';
import { describeLeftOut, PAST_TENSE, whySkipped } from './records.js';
import type { Run, Services, Viewer } from './services.js';
import { optionsFor } from './view.js';

// The page first asks for a plan, and then sends each of its parts as `planned`. The inbox changes only what a part
// counted, and only once. A request with no `planned` changes whatever matches when it arrives.

export async function getPlan({ view }: Services, { change, id, ...query }: Query): Promise<Answers['plan']> {
  const plan = await view.plan(
    change as EventChange,
    id === undefined ? readSelection(query) : { ids: [id] },
  );
  return { ...plan, leftOut: describeLeftOut(plan) };
}

export function changeEvent(change: EventChange): Run {
  return async ({ inbox, activity }, { id = '', planned }, { actor }) => {
    const options = optionsFor(change, { actor, planned: listOf(planned) });
    const count = await inbox[change](id, options).finally(activity.forget);
    if (count === 0 && planned === undefined) throw new BadRequest(whySkipped(id, await inbox.get(id)));
    return { [PAST_TENSE[change]]: count };
  };
}

export function changeMatching(change: EventChange): Run {
  return async ({ view, activity }, { planned, ...query }, { actor }) => {
    const skipped: string[] = [];
    const options = optionsFor(change, {
      actor,
      planned: listOf(planned),
      onSkipped: ({ message }) => skipped.push(message),
    });
    const count = await view.change(change, readSelection(query), options).finally(activity.forget);
    return { [PAST_TENSE[change]]: count, skipped: skipped.length > 0 ? skipped : undefined };
  };
}

const listOf = (part: string | undefined): string[] | undefined => (part === undefined ? undefined : [part]);

// The inbox refuses a name that it does not know, so a misspelt scope cannot pause a whole provider.
const whose = (query: Query): ResumeOptions => query as unknown as ResumeOptions;

export async function pause(
  { inbox }: Services,
  { until, ...query }: Query,
  { actor }: Viewer,
): Promise<object> {
  await inbox.pause({ ...whose(query), until: until === undefined ? undefined : readTime(until) }, { actor });
  return { isPaused: true };
}

export async function resume({ inbox }: Services, query: Query, { actor }: Viewer): Promise<object> {
  return { wasPaused: await inbox.resume(whose(query), { actor }) };
}
