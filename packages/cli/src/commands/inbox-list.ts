import type { Inbox, InboxFilter, InboxPage, InboxRecord } from '@sealhook/core';
import { recordForJson } from '@sealhook/dashboard/internal';
import { describeState, describeTally } from '../inbox/describe-state.js';
import { pickFilter } from '../inbox/filters.js';
import type { OpenInbox } from '../inbox/open-inbox.js';
import { type OutputOptions, report, shortened, table, toTheSecond } from '../lib/output.js';

const HEADINGS = ['ID', 'RECEIVED', 'STATE', 'TRIES', 'PROVIDER', 'TYPE', 'EVENT ID', 'SUBJECT', 'ERROR'];
const WIDEST_CELL = 60;
const DEFAULT_LIMIT = 50;

interface ListOptions extends InboxFilter, OutputOptions {
  readonly limit?: number;
  readonly cursor?: string;
}

export async function listEvents({ inbox }: OpenInbox, options: ListOptions): Promise<void> {
  const { records, cursor = null } = await fullPage(inbox, options);
  const counts = await inbox.counts();
  report(options, { ok: true, counts, records: records.map(recordForJson), cursor }, [
    ...(records.length === 0 ? ['No event matches.'] : table([HEADINGS, ...records.map(cellsOf)])),
    '',
    `In the whole inbox: ${describeTally(counts)}.`,
    ...(cursor === null ? [] : [`For older events, add --cursor ${cursor}`]),
  ]);
}

/** A search reads only a part of the inbox for each page, which can then be short or empty. */
async function fullPage(inbox: Inbox, options: ListOptions): Promise<InboxPage> {
  let { limit = DEFAULT_LIMIT, cursor } = options;
  const records: InboxRecord[] = [];
  do {
    const page = await inbox.list({
      ...pickFilter(options),
      limit: limit - records.length,
      cursor,
      order: 'newest',
    });
    records.push(...page.records);
    cursor = page.cursor;
  } while (cursor !== undefined && records.length < limit);
  return { records, cursor };
}

function cellsOf(record: InboxRecord): string[] {
  const { id, receivedAt, attempts, provider, type = '-', eventId = '-', subject = '-', error = '' } = record;
  const cells = [
    id,
    toTheSecond(receivedAt),
    describeState(record),
    `${attempts}`,
    provider,
    type,
    eventId,
    subject,
    error,
  ];
  return cells.map((cell) => shortened(cell, WIDEST_CELL));
}
