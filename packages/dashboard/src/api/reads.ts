import { isUtf8 } from 'node:buffer';
import type { InboxQuery } from '@sealhook/core';
import { indent } from '../lib/json.js';
import type { Answers, Excerpt } from './answers.js';
import { type Query, readFilter } from './filters.js';
import { detailsForJson, recordForJson } from './records.js';
import type { Services, Viewer } from './services.js';

/** A browser becomes slow to lay out more. */
const MOST_PAYLOAD_CHARACTERS = 500_000;

export async function getOverview(
  { label, isMasked, overview }: Services,
  _query: Query,
  { canChange }: Viewer,
): Promise<Answers['overview']> {
  return { label, canChange, isMasked, ...(await overview()) };
}

/** Counting can read every record, so the page asks with `counts=no`. */
export async function listEvents(
  { label, inbox, view }: Services,
  { cursor, order, counts, ...query }: Query,
): Promise<Answers['events']> {
  const page = await view.list({ ...readFilter(query), cursor, order: order as InboxQuery['order'] });
  return {
    label,
    counts: counts === 'no' ? undefined : await inbox.counts(),
    records: page.records.map(recordForJson),
    cursor: page.cursor,
    cursorBack: page.cursorBack,
  };
}

export async function getEvent({ view }: Services, { id = '' }: Query): Promise<Answers['event']> {
  const event = await view.get(id);
  if (event === undefined) return null;
  const { json, isPayloadKept, hidden } = event;
  // As text, since the browser's JSON parser would round a large number. Indenting only lengthens it.
  const excerpt = excerptOf(json && indent(json.slice(0, MOST_PAYLOAD_CHARACTERS + 1)));
  return { ...detailsForJson({ ...event, payload: undefined }), ...excerpt, isPayloadKept, hidden };
}

export function listRequests(
  { inbox }: Services,
  { provider, scope, cursor }: Query,
): Promise<Answers['requests']> {
  return inbox.listQuarantined({ provider, scope, cursor });
}

export async function getRequest({ view }: Services, { id = '' }: Query): Promise<Answers['request']> {
  const request = await view.getRequest(id);
  if (request === undefined || !('body' in request)) return request ?? null;
  const { method, target = '', headers, body, ...listed } = request;
  const encoding = isUtf8(body) ? 'utf8' : 'base64';
  const content = {
    line: `${method} ${target}`,
    headers,
    encoding,
    ...excerptOf(body.toString(encoding)),
  } as const;
  return { ...listed, content };
}

function excerptOf(text: string | undefined): Excerpt {
  const payload = text?.slice(0, MOST_PAYLOAD_CHARACTERS);
  return { payload, isCut: payload !== text };
}
