import { scheduler } from 'node:timers/promises';
import type { InboxFilter, InboxQuery } from '../api/records.js';
import { isBytes, toBuffer, warnSparingly } from '../core.js';
import type { FullDriver } from '../storage/driver.js';
import { decryptPayload, whyUnreadable } from '../storage/encrypted-rows.js';
import { payloadToShow, readEnvelope } from '../storage/payloads.js';
import { type Integer, type Row, storeSubject } from '../storage/rows.js';
import { storeText } from '../storage/text.js';
import { allOf, type Condition, selectionOf } from './filters.js';
import { type Found, inOrderOf, type Position, readRange, recordColumns, scan, withinBytes } from './scan.js';

const STEP_ROWS = 500;
const STEPS_IN_A_PAGE = 20;
/** Such a payload can hold bytes, which the database sees only in base64. */
const TAGGED = '{"tagged":';

export type Search = InboxQuery & { readonly search: string };

/** Is told of an event that could not be searched, in a sentence that says why. */
export type OnUnreadable = (reason: string, driver: FullDriver) => void;

export const warnOfUnreadable: OnUnreadable = (reason, driver) =>
  warnSparingly(
    'SEALHOOK_UNDECRYPTABLE',
    `A search passed over the events that it cannot read. ${reason}.`,
    driver,
  );

/** An erasure that passed over some events would seem complete, and not be. */
export const refuseUnreadable: OnUnreadable = (reason) => {
  throw new Error(
    `sealhook: "erase" cannot search every event. ${reason}. Give the key, or erase that event by its id.`,
  );
};

const unreadable = (driver: FullDriver, row: Row): string =>
  `The payload of event ${row.id} ${whyUnreadable(driver.keyring, row)}`;

/** Refuses a search that would meet a key which this process lacks, before anything has been erased. */
export async function checkSearchable(driver: FullDriver, filter: InboxFilter): Promise<void> {
  if (filter.search === undefined || (await driver.migration()) < 3) return;
  const selection = selectionOf(filter, 3);
  const lacksKey: Condition = ['payload IS NOT NULL AND NOT ({hasKey})'];
  const { rows } = await scan(
    driver,
    { ...selection, checks: [...selection.checks, lacksKey] },
    undefined,
    1,
  );
  if (rows[0]) refuseUnreadable(unreadable(driver, rows[0]), driver);
}

/** The events whose id or subject is the text, which indexes find. */
export async function searchNames(
  driver: FullDriver,
  filter: Search,
  after: Position | undefined,
  limit: number,
): Promise<Found> {
  const fields = (['eventId', 'subject'] as const).filter(
    (name) => (filter[name] ?? filter.search) === filter.search,
  );
  const found = await Promise.all(
    fields.map((name) => scan(driver, selectionOf({ ...filter, [name]: filter.search }), after, limit)),
  );
  const byId = new Map(found.flatMap(({ rows }) => rows).map((row) => [String(row.id), row]));
  const rows = [...byId.values()].sort(inOrderOf(filter)).slice(0, limit);
  const hasMore = byId.size > limit || found.some(({ next }) => next);
  return { rows, next: hasMore ? rows.at(-1) : undefined };
}

/** The other events that have the text in their payload. It reads a bounded part, and says where it stopped. */
export async function searchPayloads(
  driver: FullDriver,
  filter: Search,
  start: Position | undefined,
  limit: number,
  onUnreadable: OnUnreadable,
): Promise<Found> {
  const selection = selectionOf(filter, await driver.migration());
  const sizes = 'received_at, id, {payloadSize} AS size';
  const rows: Row[] = [];
  let after = start;
  for (let steps = 0; steps < STEPS_IN_A_PAGE; steps++) {
    const sized = await readRange<Sized>(driver, sizes, { ...selection, checks: [] }, after, STEP_ROWS);
    const step = withinBytes(sized);
    const matches = await matchesAmong(driver, step, filter.search, selection.checks, onUnreadable);
    rows.push(...matches.sort(inOrderOf(filter)));
    if (rows.length > limit) return { rows: rows.slice(0, limit), next: rows[limit - 1] };
    if (step.length === sized.length && sized.length < STEP_ROWS) return { rows, next: undefined };
    after = step.at(-1);
    await scheduler.yield();
  }
  return { rows, next: after };
}

type Sized = Position & { readonly size: Integer | null };

async function matchesAmong(
  driver: FullDriver,
  step: readonly Sized[],
  text: string,
  checks: readonly Condition[],
  onUnreadable: OnUnreadable,
): Promise<Row[]> {
  const ids = step.filter(({ size }) => size !== null).map(({ id }) => Number(id));
  if (ids.length === 0) return [];
  const asStored = JSON.stringify(text).slice(1, -1);
  const isEncrypted = (await driver.migration()) >= 3 ? 'key_id IS NOT NULL OR ' : '';
  const [where, ...values] = allOf([
    ...checks,
    [`(${isEncrypted}{payloadHas} OR {payloadHas})`, asStored, TAGGED],
  ]);
  const candidates = await driver.read(
    `SELECT ${await recordColumns(driver)}, {payload} AS payload FROM {events} AS event
      WHERE id IN (${ids}) AND (${where}) IS TRUE`,
    values,
  );
  const [asId, asSubject] = [storeText(text), storeSubject(text)];
  // The database also finds the text in escapes, and in what is stored beside the payload.
  function matches(row: Row): boolean {
    const payload = decryptPayload(driver.keyring, row);
    if (payload === undefined) onUnreadable(unreadable(driver, row), driver);
    return holds(payloadToShow(readEnvelope(payload) ?? {}), text);
  }
  return candidates.filter((row) => row.event_id !== asId && row.subject !== asSubject && matches(row));
}

function holds(payload: unknown, text: string): boolean {
  // Not by recursion, since a sender chooses how deep a payload is.
  const values = [payload];
  while (values.length > 0) {
    const value = values.pop();
    if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
      for (const member of value) values.push(member);
    } else if (isBytes(value)) {
      if (toBuffer(value).includes(text)) return true;
    } else if (value instanceof Date || value instanceof URL) {
      values.push(value.toJSON());
    } else if (typeof value === 'object' && value !== null) {
      values.push(Object.entries(value));
    } else if (value !== undefined && String(value).includes(text)) {
      return true;
    }
  }
  return false;
}
