import type { Inbox, InboxFilter, ReplayOptions, SkippedEvents } from '@sealhook/core';
import { optionsFor, type Tally, tally, whySkipped } from '@sealhook/dashboard/internal';
import { pickFilter } from '../inbox/filters.js';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { describeTally, tallyIds } from '../inbox/tally.js';
import { misuse } from '../lib/failure.js';
import { counted, type OutputOptions, report, withoutPasswords } from '../lib/output.js';

export type Change = 'replay' | 'remove' | 'erase';

const PAST_TENSE = { replay: 'replayed', remove: 'removed', erase: 'erased' };
const EVERY_EVENT: InboxFilter = { since: new Date(0) };

interface ChangeOptions extends InboxFilter, OutputOptions, Pick<ReplayOptions, 'actor' | 'resetVersions'> {
  readonly all?: boolean;
  readonly yes?: boolean;
}

/** Replays, removes or erases the events with these ids, or else those that match a filter. */
export async function changeEvents(
  { inbox }: OpenInbox,
  change: Change,
  ids: readonly string[],
  options: ChangeOptions,
): Promise<void> {
  const filter = pickFilter(options);
  const ways = [ids.length > 0, Object.keys(filter).length > 0, options.all];
  if (ways.filter(Boolean).length !== 1) {
    throw misuse(`say what to ${change} in one way: by ids, by filters such as --state dead, or with --all`);
  }
  if (ids.length > 0) await changeByIds(inbox, change, ids, options);
  else await changeByFilter(inbox, change, options.all ? EVERY_EVENT : filter, options);
}

async function changeByIds(
  inbox: Inbox,
  change: Change,
  ids: readonly string[],
  options: ChangeOptions,
): Promise<void> {
  if (change === 'erase' && !options.yes) throw onlyCounted(change, await tallyIds(inbox, ids));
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

async function changeByFilter(
  inbox: Inbox,
  change: Change,
  filter: InboxFilter,
  options: ChangeOptions,
): Promise<void> {
  if (!options.yes) throw onlyCounted(change, await tally(inbox, filter));
  const { actor, resetVersions } = options;
  let skipped: SkippedEvents | undefined;
  const onSkipped = (events: SkippedEvents): void => {
    skipped = events;
  };
  const count = await inbox[change](filter, optionsFor(change, { actor, resetVersions, onSkipped }));
  report(options, { ok: true, [PAST_TENSE[change]]: count, skipped }, [
    summary(change, count),
    ...(skipped ? [skipped.message] : []),
  ]);
}

function onlyCounted(change: Change, counts: Tally): Error {
  const matching = describeTally(counts) || 'no event';
  return misuse(`nothing was changed. This matches ${matching}. Add --yes to ${change} what it matches`);
}

function summary(change: Change, count: number): string {
  const next = change === 'replay' && count > 0 ? " Your app's worker will take it from here." : '';
  return `${counted(count, 'event')} ${PAST_TENSE[change]}.${next}`;
}
