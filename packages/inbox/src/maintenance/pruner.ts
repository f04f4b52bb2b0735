import { expireVersions } from '../ordering/version-retention.js';
import { historiesWithoutErrors, notePruning, removeRows } from '../storage/deletions.js';
import { caseById } from '../storage/dialect.js';
import type { Driver, FullDriver } from '../storage/driver.js';
import { ERROR_IS_GONE, lastActiveAt } from '../storage/history.js';
import type { InboxSettings } from '../storage/inbox-settings.js';
import { pruneKept } from '../storage/kept-requests.js';
import { forgetLackedKeys } from '../storage/lacked-keys.js';
import { forgetEndedOverdue } from '../storage/overdue.js';
import { forgetEndedRefusing } from '../storage/refusing.js';
import type { Integer, Row } from '../storage/rows.js';
import { canStart, transition } from '../transitions.js';
import { pause } from './repeat.js';

// Pruning goes in small steps with rests between, so that routes and workers come first. But it must not fall behind
// them, so each step takes several times as many rows as the workers have finished since the step before.

const FEWEST_ROWS = 250;
const MOST_ROWS = 5000;
const ROWS_PER_FINISHED_EVENT = 4;
/** A rest is this many times as long as the step before it, up to a limit. */
const REST_FACTOR = 9;
const LONGEST_REST_MS = 100;
const AUDIT_RETENTION_MS = 400 * 86_400_000;

/** What this process's workers are doing. */
export interface Activity {
  readonly hasWorkers: boolean;
  /** How many attempts they have ended so far. */
  readonly finished: number;
}

type Old = Pick<Row, 'id' | 'history'>;
/** Deals with up to `limit` of the oldest rows, and counts them. */
type Step = (limit: number) => Promise<number>;

const idsOf = (rows: readonly Pick<Row, 'id'>[]): string => `id IN (${rows.map(({ id }) => Number(id))})`;

// An event may have been replayed and finished again since it was read.
const stillOld = (rows: readonly Old[], cutoff: number): string =>
  `${idsOf(rows)} AND (finished_at <= ${cutoff}) IS TRUE`;

/** Applies the retention times, until the signal. */
export async function prune(
  driver: FullDriver,
  { payloadRetentionMs, retentionMs, unhandledRetentionMs, deadRetentionMs }: InboxSettings,
  activity: Activity,
  signal?: AbortSignal,
): Promise<void> {
  const now = Date.now();
  const cutoff = now - retentionMs;
  let total = 0;

  async function inSteps(step: Step): Promise<void> {
    let limit = FEWEST_ROWS;
    for (;;) {
      const [startedAt, finishedBefore] = [performance.now(), activity.finished];
      const changed = await step(limit);
      total += changed;
      if (changed < limit || signal?.aborted) return;
      const restMs = Math.min((performance.now() - startedAt) * REST_FACTOR, LONGEST_REST_MS);
      if (activity.hasWorkers) await pause(restMs, signal);
      const toKeepUp = (activity.finished - finishedBefore) * ROWS_PER_FINISHED_EVENT;
      limit = Math.max(FEWEST_ROWS, Math.min(toKeepUp, MOST_ROWS));
    }
  }

  await notePruning(driver, cutoff);
  // Done events with a payload and those without one are in two indexes.
  await inSteps((limit) => deleteDone(driver, 'IS NOT NULL', cutoff, limit));
  await inSteps((limit) => deleteDone(driver, 'IS NULL', cutoff, limit));
  await inSteps((limit) => dropPayloads(driver, now - payloadRetentionMs, limit));
  if (unhandledRetentionMs !== undefined) {
    await inSteps((limit) => deleteUnhandled(driver, now - unhandledRetentionMs, limit));
  }
  if (deadRetentionMs !== undefined) await inSteps(droppingDeadPayloads(driver, now - deadRetentionMs));
  if (await driver.isUpgraded()) {
    const versionCutoff = await expireVersions(driver, now, signal);
    await inSteps((limit) => deleteBefore(driver, '{versions}', 'set_at', versionCutoff, limit));
    await inSteps((limit) => deleteBefore(driver, '{removed}', 'removed_at', cutoff, limit));
    await inSteps((limit) => deleteBefore(driver, '{redeliveries}', 'asked_at', cutoff, limit));
  }
  if ((await driver.migration()) >= 3) {
    total += await pruneKept(driver);
    await forgetEndedOverdue(driver);
    await forgetEndedRefusing(driver);
    await forgetLackedKeys(driver);
    await driver.write('DELETE FROM {audit} WHERE at <= ?', [now - AUDIT_RETENTION_MS]);
    await driver.write('DELETE FROM {pauses} WHERE ends_at <= ?', [now]);
  }
  if (total > 0) await driver.scrub?.();
}

type PayloadTest = 'IS NULL' | 'IS NOT NULL';

function oldest(driver: Driver, payload: PayloadTest, cutoff: number, limit: number): Promise<Old[]> {
  return driver.read<Old>(
    `SELECT id, history FROM {events} WHERE payload ${payload} AND finished_at <= ? ORDER BY finished_at LIMIT ?`,
    [cutoff, limit],
  );
}

async function dropPayloads(driver: Driver, cutoff: number, limit: number): Promise<number> {
  const rows = await oldest(driver, 'IS NOT NULL', cutoff, limit);
  if (rows.length === 0) return 0;
  const [history, ...values] = historiesWithoutErrors(rows);
  const change = { set: { history }, where: stillOld(rows, cutoff) };
  return driver.write(transition('dropPayload', { migration: 1 }, change), values);
}

/** The time counts from an event's last attempt, which only its history has. So these steps go on from one another. */
function droppingDeadPayloads(driver: Driver, cutoff: number): Step {
  let after = [0, 0];
  return async (limit) => {
    const rows = await driver.read(
      `SELECT id, received_at, attempts, history FROM {events} {by state}
        WHERE state = 'dead' AND (received_at, id) > (?, ?) AND received_at <= ? AND (payload IS NOT NULL) IS TRUE
        ORDER BY received_at, id LIMIT ?`,
      [...after, cutoff, limit],
    );
    after = [Number(rows.at(-1)?.received_at), Number(rows.at(-1)?.id)];
    const old = rows.filter((row) => lastActiveAt(row) <= cutoff);
    if (old.length === 0) return rows.length;
    const [history, ...values] = historiesWithoutErrors(old);
    // An event may have been replayed and have died again since it was read.
    const attempts = caseById(old, (row) => Number(row.attempts));
    const change = { set: { error: '?', history }, where: `${idsOf(old)} AND attempts = ${attempts}` };
    await driver.write(transition('dropDeadPayload', { migration: 1 }, change), [ERROR_IS_GONE, ...values]);
    return rows.length;
  };
}

async function deleteDone(
  driver: Driver,
  payload: PayloadTest,
  cutoff: number,
  limit: number,
): Promise<number> {
  const rows = await oldest(driver, payload, cutoff, limit);
  if (rows.length === 0) return 0;
  return driver.write(
    `DELETE FROM {events} AS event WHERE ${stillOld(rows, cutoff)} AND ${canStart('pruneDone')}`,
  );
}

async function deleteUnhandled(driver: FullDriver, cutoff: number, limit: number): Promise<number> {
  const rows = await driver.read(
    `SELECT id FROM {events} {by state} WHERE state = 'unhandled' AND received_at <= ? ORDER BY received_at LIMIT ?`,
    [cutoff, limit],
  );
  if (rows.length === 0) return 0;
  const isUpgraded = await driver.isUpgraded();
  return driver.transact(() => removeRows('pruneUnhandled', [idsOf(rows)], isUpgraded));
}

async function deleteBefore(
  driver: Driver,
  table: string,
  time: string,
  cutoff: number,
  limit: number,
): Promise<number> {
  const times = await driver.read<{ at: Integer }>(
    `SELECT ${time} AS at FROM ${table} WHERE ${time} <= ? ORDER BY ${time} LIMIT ?`,
    [cutoff, limit],
  );
  if (times.length === 0) return 0;
  return driver.write(`DELETE FROM ${table} WHERE ${time} <= ?`, [Number(times.at(-1)?.at)]);
}
