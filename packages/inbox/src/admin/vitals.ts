import type { ProviderHealth } from '../api/health.js';
import type { InboxState } from '../api/records.js';
import { NOT_KEPT } from '../intake/refusals.js';
import type { FullDriver } from '../storage/driver.js';
import { readUndecryptable, type Undecryptable } from '../storage/lacked-keys.js';
import { isStillHeld } from '../storage/overdue.js';
import { isPaused, type Pause, readPauses } from '../storage/pauses.js';
import { ACCEPTED, type NotedRefusing, readRefusing } from '../storage/refusing.js';
import type { Integer } from '../storage/rows.js';
import { type Failing, readFailing } from './failing.js';
import { earliest, type Troubled } from './troubles.js';
import { readWaits } from './waits.js';

// The facts that `health` judges. No statement here goes through the `done` events.

const DAY_MS = 86_400_000;
const MOST_DEAD_READ = 2000;

// Steps from provider to provider in the index. A recovered event does not show that deliveries get through.
const LAST_RECEIVED = `
  WITH RECURSIVE seen (name) AS (
    SELECT min(provider) FROM {events}
    UNION ALL
    SELECT (SELECT min(provider) FROM {events} WHERE provider > name) FROM seen WHERE name IS NOT NULL)
  SELECT name AS provider, (
    SELECT received_at FROM {events} {by provider} WHERE provider >= name AND provider <= name
      AND is_recovered IS NULL
    ORDER BY provider DESC, received_at DESC LIMIT 1) AS at
  FROM seen WHERE name IS NOT NULL`;

const COUNTS = 'SELECT provider, state, events FROM {openCounts} AS counted';

const QUARANTINED =
  "SELECT provider, 'quarantined', count(*) FROM {quarantine} WHERE expires_at > ? GROUP BY provider";

const OLDEST_DEAD = `
  SELECT provider, scope, count(*) AS events, min(received_at) AS since FROM (
    SELECT provider, scope, received_at FROM {events} {by state} WHERE state = 'dead'
    ORDER BY received_at LIMIT ${MOST_DEAD_READ}) AS dead
  GROUP BY provider, scope`;

const stuck = (): string => `
  SELECT provider, scope, id, since FROM {overdue} AS overdue CROSS JOIN {events} AS event
  WHERE event.id = overdue.event AND ${isStillHeld()} ORDER BY since`;

const REFUSALS = `
  SELECT provider, code, sum(requests) AS requests, max(last_at) AS at FROM {refusals} WHERE last_at > ?
  GROUP BY provider, code`;

const RECOVERIES = `
  SELECT provider, source, error, is_disabled, began_at, mark.value AS refused_since FROM {recoveries}
  LEFT JOIN {marks} AS mark ON mark.name = 'refused ' || source AND mark.value > 0
  WHERE reported_until > ? AND (error IS NOT NULL OR is_disabled = 1 OR mark.value IS NOT NULL)`;

/** A source of recovery that has something to report. */
export interface Recovery {
  readonly source: string;
  readonly provider: string;
  readonly error: string | null;
  readonly is_disabled: number;
  /** When its last scheduled pass began, or zero. */
  readonly began_at: Integer;
  /** The time of the first event that was refused before the inbox had any, and is still missing. */
  readonly refused_since: Integer | null;
}

type Timed = { readonly provider: string; readonly at: Integer };
type Counted = {
  readonly provider: string;
  readonly state: InboxState | 'quarantined';
  readonly events: Integer;
};
export type Stuck = Troubled & { readonly id: Integer };

/** One provider's. */
export interface Vitals {
  readonly health: ProviderHealth;
  readonly waits: readonly Troubled[];
  readonly failing: readonly Failing[];
  readonly stuck: readonly Stuck[];
  readonly undecryptable: readonly Undecryptable[];
  /** Only the oldest are read, so these can be fewer than `health.dead`. */
  readonly dead: readonly Troubled[];
  readonly refusing: readonly NotedRefusing[];
  /** The last refusal, if its scope is not known and no delivery has been accepted since. */
  readonly refusal: { readonly code: string; readonly at: Integer } | undefined;
  readonly pauses: readonly Pause[];
  readonly recoveries: readonly Recovery[];
}

/** For each provider that the inbox knows of, and for `expected`. */
export async function readVitals(
  driver: FullDriver,
  expected: readonly string[],
  stalledBefore: number,
): Promise<Vitals[]> {
  const now = Date.now();
  const isCurrent = (await driver.migration()) >= 3;
  // One after another, so that a monitor takes one connection.
  const received = await driver.read<Timed>(LAST_RECEIVED);
  const counts = await (isCurrent
    ? driver.read<Counted>(`${COUNTS} UNION ALL ${QUARANTINED}`, [now])
    : driver.read<Counted>(COUNTS));
  const has = (...states: Counted['state'][]): boolean =>
    counts.some(({ state, events }) => states.includes(state) && Number(events) > 0);
  const noted = await driver.read<Timed & { code: string; requests: Integer }>(REFUSALS, [now - DAY_MS]);
  const refusing = isCurrent && (noted.length > 0 || has('quarantined')) ? await readRefusing(driver) : [];
  const recoveries = await driver.read<Recovery>(RECOVERIES, [now]);
  const pauses = await readPauses(driver);
  const known = [
    ...received,
    ...counts.filter(({ events }) => Number(events) > 0),
    ...noted,
    ...recoveries,
    ...pauses,
  ];
  const providers = [...new Set([...known.map(({ provider }) => provider), ...expected])].sort();
  const waits = has('pending', 'running') ? await readWaits(driver, providers, pauses, stalledBefore) : [];
  const failing = has('pending', 'running') ? await readFailing(driver, pauses) : [];
  const overdue = isCurrent ? await driver.read<Stuck>(stuck()) : [];
  const undecryptable = isCurrent && has('pending') ? await readUndecryptable(driver) : [];
  const dead = has('dead') ? await driver.read<Troubled>(OLDEST_DEAD) : [];

  return providers.map((provider) => {
    const own = <Row extends { provider: string }>(rows: Row[]): Row[] =>
      rows.filter((row) => row.provider === provider);
    const countOf = (state: Counted['state']): number =>
      Number(own(counts).find((row) => row.state === state)?.events ?? 0);
    const receivedAt = Number(own(received)[0]?.at ?? 0);
    const outcomes = own(noted).filter(({ code }) => code !== NOT_KEPT);
    const refusals = outcomes.filter(({ code }) => code !== ACCEPTED);
    const [last] = outcomes.sort((one, other) => Number(other.at) - Number(one.at));
    const explainedUntil = own(refusing).reduce(
      (latest, { last_at }) => Math.max(latest, Number(last_at)),
      receivedAt,
    );
    return {
      health: {
        provider,
        pending: countOf('pending'),
        running: countOf('running'),
        dead: countOf('dead'),
        unhandled: countOf('unhandled'),
        oldestDueAt: own(waits).length > 0 ? new Date(earliest(own(waits))) : undefined,
        lastReceivedAt: receivedAt === 0 ? undefined : new Date(receivedAt),
        refusals: Object.fromEntries(refusals.map(({ code, requests }) => [code, Number(requests)])),
        quarantined: countOf('quarantined'),
        notKept: Number(own(noted).find(({ code }) => code === NOT_KEPT)?.requests ?? 0),
      },
      waits: own(waits),
      failing: own(failing),
      stuck: own(overdue),
      undecryptable: own(undecryptable).filter((some) => !isPaused(pauses, some)),
      dead: own(dead),
      refusing: own(refusing).filter(({ has_ended }) => !has_ended),
      refusal: last && last.code !== ACCEPTED && Number(last.at) > explainedUntil ? last : undefined,
      pauses: own(pauses),
      recoveries: own(recoveries),
    };
  });
}
