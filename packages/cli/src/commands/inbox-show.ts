import type { InboxAttempt, InboxDetails } from '@sealhook/core';
import { detailsForJson, noSuchEvent } from '@sealhook/dashboard/internal';
import { describeState } from '../inbox/describe-state.js';
import { DEFAULT_ENCRYPTION_VARIABLE, type OpenInbox } from '../inbox/open-inbox.js';
import { Failure } from '../lib/failure.js';
import { type OutputOptions, report, table, toJson, toTheSecond } from '../lib/output.js';
import { printBody } from '../resend/print-body.js';

interface ShowOptions extends OutputOptions {
  readonly payload?: boolean;
}

export async function showEvent({ inbox }: OpenInbox, id: string, options: ShowOptions): Promise<void> {
  const details = await inbox.get(id);
  if (details === undefined) throw new Failure(noSuchEvent(id));
  if (options.payload) {
    if (details.payload === undefined) throw new Failure(`the payload of event ${id} ${whyMissing(details)}`);
    return printBody(details, options);
  }
  const sections = [fieldsOf(details), attemptsOf(details), lastFailureOf(details), payloadOf(details)];
  const lines = sections.flatMap((section) => (section.length === 0 ? [] : ['', ...section]));
  report(options, { ok: true, ...detailsForJson(details) }, lines.slice(1));
}

function fieldsOf(details: InboxDetails): string[] {
  const fields = {
    ID: details.id,
    State: describeState(details),
    Provider: details.provider,
    Scope: details.scope,
    Type: details.type,
    'Event id': details.eventId,
    Subject: details.subject,
    Received: toTheSecond(details.receivedAt),
    Due: details.dueAt && toTheSecond(details.dueAt),
    'Waits for': details.waitsFor,
    Error: details.error,
  };
  const unsigned = Object.entries(details.unsigned ?? {}).map(([name, value]) => [`Unsigned ${name}`, value]);
  return table(
    [...Object.entries(fields), ...unsigned].filter((row): row is [string, string] => row[1] !== undefined),
  );
}

function attemptsOf({ history, state }: InboxDetails): string[] {
  if (history.length === 0) return ['No attempt has been made.'];
  const rows = history.map(({ startedAt, error }, index) => {
    const isRunning = state === 'running' && index === history.length - 1;
    return [`${index + 1}`, toTheSecond(startedAt), error ?? (isRunning ? 'running' : 'succeeded')];
  });
  const times = history.flatMap(({ duration }, index) =>
    duration === undefined ? [] : [`try ${index + 1} took ${duration.toFixed(3)} s`],
  );
  return [
    ...table([['TRY', 'STARTED', 'RESULT'], ...rows]),
    ...(times.length === 0 ? [] : [`(${times.join(', ')})`]),
  ];
}

function lastFailureOf({ history }: InboxDetails): string[] {
  const index = history.findLastIndex(({ causes }) => causes.length > 0);
  return (history[index]?.causes ?? []).flatMap((cause, depth) =>
    causeLines(depth === 0 ? `Try ${index + 1} threw` : 'Caused by', cause),
  );
}

function causeLines(
  lead: string,
  { name, message, code, stack = '' }: InboxAttempt['causes'][number],
): string[] {
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
  return [`${lead} ${name}${code === undefined ? '' : ` [${code}]`}: ${message}`, ...frames];
}

function payloadOf(details: InboxDetails): string[] {
  const { payload } = details;
  return payload === undefined ? [`The payload ${whyMissing(details)}.`] : toJson(payload).split('\n');
}

function whyMissing({ isErased, isUndecryptable }: InboxDetails): string {
  if (isUndecryptable) return `is encrypted; put its key in the variable ${DEFAULT_ENCRYPTION_VARIABLE}`;
  return isErased ? 'was erased' : 'is no longer kept';
}
