import type { InboxFilter, InboxRecord } from '@sealhook/core';
import { recordForJson } from '@sealhook/dashboard/internal';
import { pickFilter } from '../inbox/filters.js';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { describeTally } from '../inbox/tally.js';
import { type OutputOptions, report, shortened, table, toTheSecond } from '../lib/output.js';

const HEADINGS = ['ID', 'RECEIVED', 'STATE', 'TRIES', 'PROVIDER', 'TYPE', 'EVENT ID', 'ERROR'];
const WIDEST_CELL = 60;

interface ListOptions extends InboxFilter, OutputOptions {
  readonly limit?: number;
  readonly cursor?: string;
}

export async function listEvents({ inbox }: OpenInbox, options: ListOptions): Promise<void> {
  const query = { ...pickFilter(options), limit: options.limit, cursor: options.cursor };
  const { records, cursor = null } = await inbox.list(query);
  const counts = await inbox.counts();
  report(options, { ok: true, counts, records: records.map(recordForJson), cursor }, [
    ...(records.length === 0 ? ['No event matches.'] : table([HEADINGS, ...records.map(cellsOf)])),
    '',
    `In the whole inbox: ${describeTally(counts)}.`,
    ...(cursor === null ? [] : [`For older events, add --cursor ${cursor}`]),
  ]);
}

function cellsOf(record: InboxRecord): string[] {
  const { id, receivedAt, state, attempts, provider, type = '-', eventId = '-', error = '' } = record;
  const cells = [id, toTheSecond(receivedAt), state, `${attempts}`, provider, type, eventId, error];
  return cells.map((cell) => shortened(cell, WIDEST_CELL));
}
