import type {
  ChangePlan,
  EventChange,
  Inbox,
  InboxFilter,
  ReplayOptions,
  SkippedEvents,
} from '@sealhook/core';
import { describeLeftOut, optionsFor, PAST_TENSE, whySkipped } from '@sealhook/dashboard/internal';
import { describeTally } from '../inbox/describe-state.js';
import { pickFilter } from '../inbox/filters.js';
import { type Count, LastCount } from '../inbox/last-count.js';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { misuse } from '../lib/failure.js';
import { counted, note, type OutputOptions, report, toTheSecond, withoutPasswords } from '../lib/output.js';

const EVERY_EVENT: InboxFilter = { since: new Date(0) };

interface ChangeOptions extends InboxFilter, OutputOptions, Pick<ReplayOptions, 'actor' | 'resetVersions'> {
  readonly all?: boolean;
  readonly yes?: boolean;
}

/** Replays, removes or erases the events with these ids, or else those that match a filter. */
export async function changeEvents(
  { inbox, identity }: OpenInbox,
  change: EventChange,
  ids: readonly string[],
  options: ChangeOptions,
): Promise<void> {
  const filter = pickFilter(options);
  const ways = [ids.length > 0, Object.keys(filter).length > 0, options.all];
  if (ways.filter(Boolean).length !== 1) {
    throw misuse(`say what to ${change} in one way: by ids, by filters such as --state dead, or with --all`);
  }
  if (ids.length > 0) await changeByIds(inbox, change, ids, options);
  else
    await changeByFilter(
      inbox,
      change,
      options.all ? EVERY_EVENT : filter,
      options,
      new LastCount(identity, change, filter),
    );
}

async function changeByIds(
  inbox: Inbox,
  change: EventChange,
  ids: readonly string[],
  options: ChangeOptions,
): Promise<void> {
  if (change === 'erase' && !options.yes) throw onlyCounted(change, await planErasure(inbox, ids), 'them');
  const { actor, resetVersions } = options;
  const skipped: string[] = [];
  let count = 0;
  for (const id of new Set(ids)) {
    if ((await inbox[change](id, optionsFor(change, { actor, resetVersions }))) > 0) count++;
    else skipped.push(withoutPasswords(whySkipped(id, await inbox.get(id))));
  }
  report(options, { ok: skipped.length === 0, [PAST_TENSE[change]]: count, skipped }, [
    summary(change, count),
    ...skipped.map((reason) => `Skipped: ${reason}.`),
  ]);
}

/** A filter's `ids` are those of events, and an erasure also takes a kept request's. */
async function planErasure(inbox: Inbox, ids: readonly string[]): Promise<ChangePlan> {
  let requests = 0;
  for (const id of new Set(ids)) requests += (await inbox.plan('erase', id)).requests;
  return { ...(await inbox.plan('erase', { ids })), requests };
}

async function changeByFilter(
  inbox: Inbox,
  change: EventChange,
  filter: InboxFilter,
  options: ChangeOptions,
  lastCount: LastCount,
): Promise<void> {
  if (!options.yes) {
    const plan = await inbox.plan(change, filter);
    const isKept = lastCount.write({ at: Date.now(), parts: plan.parts }) && plan.parts.length > 0;
    throw onlyCounted(change, plan, isKept ? 'just what was counted' : 'what it matches by then');
  }
  const { actor, resetVersions } = options;
  const last = lastCount.read();
  let skipped: SkippedEvents | undefined;
  const onSkipped = (events: SkippedEvents): void => {
    skipped = events;
  };
  const count = await inbox[change](
    filter,
    optionsFor(change, { actor, resetVersions, onSkipped, planned: last?.parts }),
  );
  if (last) lastCount.write({ usedAt: Date.now(), ...last });
  report(
    options,
    {
      ok: true,
      [PAST_TENSE[change]]: count,
      skipped,
      isRepeat: last?.usedAt === undefined ? undefined : true,
    },
    [summary(change, count), ...(skipped ? [skipped.message] : [])],
  );
  if (last) note(adviceOn(last));
}

function onlyCounted(change: EventChange, plan: ChangePlan, what: string): Error {
  const requests = plan.requests > 0 ? ` and ${counted(plan.requests, 'kept request')}` : '';
  const sentences = [
    `nothing was changed. This matches ${describeTally(plan.counts) || 'no event'}${requests}.`,
    describeLeftOut(plan),
    `Add --yes to ${change} ${what}`,
  ];
  return misuse(sentences.filter(Boolean).join(' '));
}

function adviceOn({ at, usedAt }: Count): string {
  const what =
    usedAt === undefined ? 'This took only what was counted' : 'This was done already for what was counted';
  return `${what} at ${toTheSecond(new Date(at))}. To count again, leave out --yes.`;
}

function summary(change: EventChange, count: number): string {
  const next = change === 'replay' && count > 0 ? " Your app's worker will take it from here." : '';
  return `${counted(count, 'event')} ${PAST_TENSE[change]}.${next}`;
}
