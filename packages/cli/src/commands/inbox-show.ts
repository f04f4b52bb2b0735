import type { InboxDetails } from '@sealhook/core';
import { detailsForJson, noSuchEvent } from '@sealhook/dashboard/internal';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { Failure } from '../lib/failure.js';
import { type OutputOptions, report, table, toJson, toTheSecond } from '../lib/output.js';

export async function showEvent({ inbox }: OpenInbox, id: string, options: OutputOptions): Promise<void> {
  const details = await inbox.get(id);
  if (details === undefined) throw new Failure(noSuchEvent(id));
  const { payload } = details;
  report(options, { ok: true, ...detailsForJson(details) }, [
    ...fieldsOf(details),
    '',
    ...attemptsOf(details),
    '',
    ...(payload === undefined ? ['The payload is no longer kept.'] : toJson(payload).split('\n')),
  ]);
}

function fieldsOf({ id, state, provider, scope, type, eventId, receivedAt, error }: InboxDetails): string[] {
  const fields = {
    ID: id,
    State: state,
    Provider: provider,
    Scope: scope,
    Type: type,
    'Event id': eventId,
    Received: toTheSecond(receivedAt),
    Error: error,
  };
  return table(
    Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}

function attemptsOf({ history, state }: InboxDetails): string[] {
  if (history.length === 0) return ['No attempt has been made.'];
  const rows = history.map(({ startedAt, error }, index) => {
    const isRunning = state === 'running' && index === history.length - 1;
    return [`${index + 1}`, toTheSecond(startedAt), error ?? (isRunning ? 'running' : 'succeeded')];
  });
  return table([['TRY', 'STARTED', 'RESULT'], ...rows]);
}
