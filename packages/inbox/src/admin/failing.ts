import type { FullDriver } from '../storage/driver.js';
import { decryptError } from '../storage/encrypted-rows.js';
import { isPaused, type Pause } from '../storage/pauses.js';
import {
  type Integer,
  IS_FAILING,
  LONGEST_POSTPONEMENT_MS,
  RECORD_COLUMNS,
  type Row,
  toRecord,
} from '../storage/rows.js';
import { readText } from '../storage/text.js';
import { byScope, countEvents, earliest, groupBy, type Trouble, type Troubled } from './troubles.js';

interface FailingOfType extends Troubled, Pick<Row, 'type'> {
  /** 1 if their last attempts ended in `RetryLater`. */
  readonly is_postponed: number;
  readonly newest: Integer;
}

export interface Failing extends Trouble {
  readonly provider: string;
  readonly mainType: string | undefined;
  /** The earliest failure that was no `RetryLater`, or Infinity. */
  readonly failedSince: number;
  /** That of the newest event which has failed. */
  readonly error: string | undefined;
}

const failingByType = (migration: number): string => `
  SELECT provider, scope, type, is_postponed, count(*) AS events, max(id) AS newest,
    min(CASE WHEN is_postponed = 1 THEN postponed_at ELSE failed_at END) AS since
  FROM (
    SELECT id, provider, scope, type, postponed_at, CASE WHEN postponed_at > ? THEN 1 ELSE 0 END AS is_postponed,
      ${migration >= 3 ? 'COALESCE(failing_since, received_at)' : 'received_at'} AS failed_at
    FROM {events} {by failing} WHERE ${IS_FAILING}) AS failing
  GROUP BY provider, scope, type, is_postponed`;

/** The events that wait for a retry, or are having one, and are not paused. */
export async function readFailing(driver: FullDriver, pauses: readonly Pause[]): Promise<Failing[]> {
  const all = await driver.read<FailingOfType>(failingByType(await driver.migration()), [
    Date.now() - LONGEST_POSTPONEMENT_MS,
  ]);
  const byProvider = groupBy(
    all.filter((some) => !isPaused(pauses, some)),
    ({ provider }) => provider,
  );
  const troubles = [...byProvider].flatMap(([provider, own]) =>
    byScope(own).map((trouble) => {
      const failed = trouble.parts.filter(({ is_postponed }) => !is_postponed);
      const newest = failed.reduce((most, some) => Math.max(most, Number(some.newest)), 0);
      return {
        ...trouble,
        provider,
        mainType: mainTypeOf(trouble.parts),
        failedSince: earliest(failed),
        newest,
      };
    }),
  );
  if (troubles.length === 0) return [];
  const rows = await driver.read(
    `SELECT ${RECORD_COLUMNS}, event_key FROM {events} WHERE id IN (${troubles.map(({ newest }) => newest)})`,
  );
  const errors = new Map(
    rows.map((row) => [Number(row.id), toRecord(decryptError(driver.keyring, row)).error]),
  );
  return troubles.map((trouble) => ({
    ...trouble,
    error: errors.get(trouble.newest),
  }));
}

function mainTypeOf(parts: readonly FailingOfType[]): string | undefined {
  const counts = [...groupBy(parts, ({ type }) => type)].map(([type, own]) => ({
    type,
    events: countEvents(own),
  }));
  return readText(counts.sort((one, other) => other.events - one.events)[0]?.type);
}
