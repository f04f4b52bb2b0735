import type {
  QuarantinedDetails,
  QuarantinedRequest,
  QuarantinePage,
  QuarantineQuery,
} from '../api/quarantine.js';
import type { InboxFilter } from '../api/records.js';
import {
  badOption,
  checkKnownNames,
  decodeText,
  inflaterFor,
  unescapeForm,
  withUtf8Escapes,
} from '../core.js';
import type { FullDriver } from '../storage/driver.js';
import {
  type Head,
  type KeptContent,
  type KeptRow,
  readContent,
  readKept,
} from '../storage/kept-requests.js';
import { pageLimit } from '../storage/rows.js';
import { readText, storeText } from '../storage/text.js';
import { allOf, type Condition } from './filters.js';

// Looking at kept requests, and finding those to erase. Nothing here can make one an event.

const ID = /^q([1-9]\d{0,14})$/;
const JSON_ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/g;

/** Undefined for anything but the id of a kept request. */
export function keptIdOf(id: unknown): number | undefined {
  return (typeof id === 'string' && Number(ID.exec(id)?.[1])) || undefined;
}

export async function listQuarantined(
  driver: FullDriver,
  query: QuarantineQuery = {},
): Promise<QuarantinePage> {
  checkKnownNames('query', query, ['provider', 'scope', 'limit', 'cursor']);
  const limit = pageLimit(query);
  const before = query.cursor === undefined ? Number.MAX_SAFE_INTEGER : Number(ID.exec(query.cursor)?.[1]);
  if (Number.isNaN(before)) throw badOption('cursor', 'must be the cursor of an earlier page');
  const [where, ...values] = allOf([
    ...conditionsOf(query),
    ['id < ? AND expires_at > ?', before, Date.now()],
  ]);
  await driver.requireUpgrade('listQuarantined', 3);
  const rows = await driver.read<KeptRow>(
    `SELECT id, provider, scope, code, received_at, expires_at FROM {quarantine} WHERE ${where}
      ORDER BY id DESC LIMIT ${limit + 1}`,
    values,
  );
  const requests = rows.slice(0, limit).map(toRequest);
  return { requests, cursor: rows.length > limit ? requests.at(-1)?.id : undefined };
}

export async function getQuarantined(
  driver: FullDriver,
  id: string,
): Promise<QuarantinedDetails | undefined> {
  if (typeof id !== 'string') throw badOption('id', "must be a string: a kept request's id");
  await driver.requireUpgrade('getQuarantined', 3);
  const [row] = await driver.read<KeptRow>('SELECT * FROM {quarantine} WHERE id = ? AND expires_at > ?', [
    keptIdOf(id) ?? 0,
    Date.now(),
  ]);
  if (row === undefined) return undefined;
  const { heads, body } = readContent(driver.keyring, row);
  const { method, target, headers } = heads.at(-1) as Head;
  return { ...toRequest(row), method, target, headers: Object.fromEntries(headers), body };
}

/** The ids of the kept requests that hold a filter's `search`. Fields that only events have match none. */
export async function findQuarantined(driver: FullDriver, filter: InboxFilter): Promise<number[]> {
  const { search, provider, scope, since, until, ...ofEvents } = filter;
  if (search === undefined || Object.keys(ofEvents).length > 0 || (await driver.migration()) < 3) return [];
  const ids: number[] = [];
  for await (const rows of readKept(driver, allOf(conditionsOf(filter)))) {
    for (const row of rows)
      if (await holds(readContent(driver.keyring, row), search)) ids.push(Number(row.id));
  }
  return ids;
}

function conditionsOf({ provider, scope, since, until }: InboxFilter): Condition[] {
  const equalities = Object.entries({ provider, scope }).flatMap(([name, text]): Condition[] => {
    if (text !== undefined && typeof text !== 'string') throw badOption(name, 'must be a string');
    return text === undefined ? [] : [[`${name} = ?`, storeText(text)]];
  });
  const times: Condition = [
    'received_at >= ? AND received_at < ?',
    since?.getTime() ?? 0,
    until?.getTime() ?? Number.MAX_SAFE_INTEGER,
  ];
  return [...equalities, times];
}

// A kept body is never parsed. The text is looked for in each way that a sender could have written it.
async function holds({ heads, body: sent }: KeptContent, text: string): Promise<boolean> {
  for (const head of heads) {
    const headers = new Map(head.headers);
    const bytes = (await inflaterFor(headers)?.(sent, head.limit).catch(() => undefined)) ?? sent;
    const body = decodeText(bytes, headers) ?? bytes.toString();
    const written = [body, head.target ?? '', ...headers.values()];
    const fields = written.map((one) =>
      unescapeForm((withUtf8Escapes(one, headers) ?? one).replaceAll('+', ' ')).toString(),
    );
    if ([...written, ...fields].some((one) => one.includes(text) || withoutJsonEscapes(one).includes(text)))
      return true;
  }
  return false;
}

function withoutJsonEscapes(text: string): string {
  return text.replace(JSON_ESCAPE, (escaped) => JSON.parse(`"${escaped}"`));
}

function toRequest({ id, provider, scope, code, received_at, expires_at }: KeptRow): QuarantinedRequest {
  const [receivedAt, expiresAt] = [new Date(Number(received_at)), new Date(Number(expires_at))];
  return { id: `q${id}`, provider, scope: readText(scope), code, receivedAt, expiresAt };
}
