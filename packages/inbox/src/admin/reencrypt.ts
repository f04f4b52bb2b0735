import { scheduler } from 'node:timers/promises';
import { badOption } from '../core.js';
import { caseById } from '../storage/dialect.js';
import type { FullDriver, Steps } from '../storage/driver.js';
import {
  decryptErrors,
  decryptPayload,
  encryptErrors,
  encryptPayload,
  keyIdsOfErrors,
} from '../storage/encrypted-rows.js';
import { readKept, reencryptKept } from '../storage/kept-requests.js';
import type { Keyring } from '../storage/keyring.js';
import type { Integer, Row, Sql, SqlValue } from '../storage/rows.js';
import { transition } from '../transitions.js';
import { withinBytes } from './scan.js';

// Each step is one transaction, so a crash leaves every row whole, and another call goes on with what is left.

const IDS_IN_A_READ = 2000;
const ROWS_IN_A_STEP = 100;
const WAIT_FOR_HANDLERS_MS = 5000;
const LOOK_AGAIN_MS = 100;

const MAY_BE_OUTDATED = `
  SELECT id, {payloadSize} AS size FROM {events} AS event WHERE id > ? AND id <= ?
    AND ((payload IS NOT NULL AND COALESCE(key_id, '') <> ?) OR error IS NOT NULL OR history LIKE '%"error"%') IS TRUE
  ORDER BY id`;

const END_OF_READ = `SELECT max(id) AS id FROM (SELECT id FROM {events} WHERE id > ? ORDER BY id LIMIT ${IDS_IN_A_READ}) AS next`;

type Candidate = Pick<Row, 'id'> & { readonly size: Integer | null };

interface Rewritten {
  readonly count: number;
  /** The ids of what could not be decrypted. */
  readonly unreadable: readonly string[];
  /** The events that were left, since they are running. */
  readonly running?: readonly number[];
}

/** Rewrites with the first key all that is in clear or under another, and counts the events and kept requests. */
export async function reencrypt(driver: FullDriver, signal: AbortSignal): Promise<number> {
  const { keyring } = driver;
  if (keyring.firstId === undefined) throw badOption('encryptionKey', 'is needed for "reencrypt"');
  await driver.requireUpgrade('reencrypt', 3);
  let count = 0;
  const unreadable: string[] = [];
  const running: number[] = [];
  async function step(steps: () => Steps<Rewritten>): Promise<void> {
    signal.throwIfAborted();
    const rewritten = await driver.transact(steps);
    count += rewritten.count;
    unreadable.push(...rewritten.unreadable);
    running.push(...(rewritten.running ?? []));
    await scheduler.yield();
  }

  for await (const rows of readKept(driver, ['true'])) await step(() => reencryptKept(keyring, rows));
  for await (const ids of candidates(driver, keyring.firstId))
    await step(() => reencryptEvents(keyring, ids, false));
  // A change to a running event's row makes a serializable `markDone` fail, and its attempt may yet write an error under
  // an older key. So handlers get a while to end. Those that go on are taken one at a time, since each may have its row
  // locked.
  const deadline = performance.now() + WAIT_FOR_HANDLERS_MS;
  while (running.length > 0) {
    await scheduler.wait(LOOK_AGAIN_MS);
    for (const id of running.splice(0))
      await step(() => reencryptEvents(keyring, [id], performance.now() > deadline));
  }
  // SQLite's files keep traces of the old text. A call that was killed may have left some, even if this one found nothing.
  await driver.purge?.();
  if (unreadable.length === 0) return count;
  throw new Error(
    `sealhook: ${count} were re-encrypted, but ${unreadable.length} could not be decrypted, such as ${unreadable[0]}. Add the keys that they were stored with to "encryptionKey", or erase them.`,
  );
}

async function* candidates(driver: FullDriver, firstId: string): AsyncGenerator<number[]> {
  let after = 0;
  for (;;) {
    const [end] = await driver.read<{ id: Integer | null }>(END_OF_READ, [after]);
    if (!end?.id) return;
    const found = await driver.read<Candidate>(MAY_BE_OUTDATED, [after, Number(end.id), firstId]);
    while (found.length > 0) {
      const { length } = withinBytes(found.slice(0, ROWS_IN_A_STEP));
      yield found.splice(0, length).map(({ id }) => Number(id));
    }
    after = Number(end.id);
    await scheduler.yield();
  }
}

function* reencryptEvents(keyring: Keyring, ids: readonly number[], takesRunning: boolean): Steps<Rewritten> {
  const chosen = `id IN (${ids})${takesRunning ? '' : " AND (state <> 'running') IS TRUE"}`;
  const rows = (yield [
    `SELECT id, provider, scope, event_key, event_id, type, received_at, error, history, key_id, {payload} AS payload
      FROM {events} AS event WHERE ${chosen} ORDER BY id {forUpdate}`,
  ]) as unknown as Row[];
  const isCurrent = (row: Row): boolean =>
    (row.payload === null || row.key_id === keyring.firstId) &&
    keyIdsOfErrors(row).every((id) => id === keyring.firstId);

  const rewritten: Row[] = [];
  const unreadable: string[] = [];
  for (const row of rows.filter((one) => !isCurrent(one))) {
    const [payload, clear] = [decryptPayload(keyring, row), decryptErrors(keyring, row)];
    if (payload === undefined || keyIdsOfErrors(clear).some((id) => id !== undefined))
      unreadable.push(`event ${row.id}`);
    // An error whose key is lost must not keep the payload under an older key too.
    if (payload === undefined) continue;
    rewritten.push({
      ...encryptErrors(keyring, row, clear),
      payload: payload && encryptPayload(keyring, row, payload),
    });
  }
  if (rewritten.length > 0) yield writeBack(keyring, rewritten);
  // One that has been deleted is among these too, until the last try.
  const running = takesRunning ? [] : ids.filter((id) => !rows.some((row) => Number(row.id) === id));
  return { count: rewritten.length, unreadable, running };
}

function writeBack({ firstId }: Keyring, rows: readonly Row[]): Sql {
  const byId = (value: string): string => caseById(rows, () => value);
  const set = { payload: byId('{newPayload}'), error: byId('?'), history: byId('?'), key_id: `'${firstId}'` };
  return [
    transition('reencrypt', { migration: 3 }, { set, where: `id IN (${rows.map(({ id }) => Number(id))})` }),
    ...(['payload', 'error', 'history'] as const).flatMap((column) =>
      rows.map((row) => row[column] as SqlValue),
    ),
  ];
}
