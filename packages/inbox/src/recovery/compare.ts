import type { ListedEvent } from '../api/recovery.js';
import { placeholdersFor } from '../storage/dialect.js';
import { ADDED, type Integer } from '../storage/rows.js';
import { storeText } from '../storage/text.js';
import { arrivalOf } from './arrivals.js';
import type { Target } from './target.js';

const STEP_IDS = 500;

// `IS TRUE` keeps the planner from reading a whole group in place of a few ids.
const knownIds = (ids: readonly unknown[]): string => `
  SELECT event_id FROM {events} {by event_id} WHERE event_id IN (${placeholdersFor(ids)}) AND (event_group = ?) IS TRUE
  UNION ALL
  SELECT event_id FROM {removed} WHERE event_id IN (${placeholdersFor(ids)}) AND event_group = ?`;

const FIRST_RECEIVED = `
  SELECT received_at FROM {events} {by provider} WHERE provider = ? AND (event_group = ?) IS TRUE
  ORDER BY received_at LIMIT 1`;

/** Those of the listed events that the inbox neither has nor was told to remove. */
export async function findMissing(target: Target, listed: readonly ListedEvent[]): Promise<ListedEvent[]> {
  const missing: ListedEvent[] = [];
  for (let start = 0; start < listed.length; start += STEP_IDS) {
    const events = listed.slice(start, start + STEP_IDS);
    const ids = await Promise.all(events.map(async (event) => storeText(await idInInbox(target, event))));
    const values = [...ids, target.group];
    const rows = await target.driver.read(knownIds(ids), [...values, ...values]);
    const known = new Set(rows.map(({ event_id }) => event_id));
    missing.push(...events.filter((_event, index) => !known.has(ids[index] as string)));
  }
  return missing;
}

async function idInInbox(target: Target, listed: ListedEvent): Promise<string | undefined> {
  const hasOwnIds = listed.payload !== undefined && target.route()?.eventId !== undefined;
  return hasOwnIds ? (await arrivalOf(target, listed)).id : listed.id;
}

/** One that the app has added says nothing of what its route has received. */
export async function hasAnyEvent({ driver, provider }: Target): Promise<boolean> {
  const sql = `SELECT id FROM {events} {by provider}
    WHERE provider = ? AND COALESCE(is_recovered, 0) <> ${ADDED} ORDER BY received_at LIMIT 1`;
  return (await driver.read(sql, [provider])).length > 0;
}

/** Undefined if the inbox has no event of this provider and scope. */
export async function firstReceivedAt({ driver, provider, group }: Target): Promise<number | undefined> {
  const [first] = await driver.read<{ received_at: Integer }>(FIRST_RECEIVED, [provider, group]);
  return first && Number(first.received_at);
}
