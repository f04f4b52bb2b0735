import type { Driver, Source, Steps } from './driver.js';
import type { Integer } from './rows.js';

// Each scope whose route has refused a request has one row, until an event of that scope shows that it works again.

/** Noted in place of an error code when a delivery is accepted but adds no event, which shows that a route works. */
export const ACCEPTED = 'accepted';

/** Anyone can make up a scope. So only this many rows are kept for scopes that have no events. */
const MOST_UNKNOWN_SCOPES = 50;
const REPORTED_FOR_MS = 86_400_000;
const ROWS_IN_A_WRITE = 500;

export interface Refusing extends Source {
  readonly event_group: string;
  /** That of the last refusal. */
  readonly code: string;
  readonly since: Integer;
  readonly last_at: Integer;
}

/** The condition that the inbox has an event of the provider and scope that this column names. */
export const hasEvents = (group: string): string =>
  `(SELECT 1 FROM {events} WHERE event_group = ${group} ORDER BY event_key LIMIT 1) IS NOT NULL`;

// A recovered event does not show that deliveries get through.
const storedSince = (index: string, range: string): string => `(
  SELECT 1 FROM {events} {by ${index}} WHERE ${range} AND received_at >= noted.last_at
    AND (event_group = noted.event_group AND is_recovered IS NULL) IS TRUE
  ORDER BY received_at LIMIT 1)`;

const HAS_ENDED = `(noted.code = '${ACCEPTED}' OR CASE WHEN noted.scope IS NULL
  THEN ${storedSince('provider', 'provider = noted.provider')}
  ELSE ${storedSince('scope', 'scope IS NOT NULL AND substr(scope, 1, 200) = substr(noted.scope, 1, 200)')} END IS NOT NULL)`;

const KEPT = 'FROM {quarantine} WHERE provider = noted.provider AND event_group = noted.event_group';

// A signature that does not match shows that the app has a secret for the scope, which makes it likely to be real.
const DROP_UNKNOWN = `
  DELETE FROM {refusing} WHERE event_group IN (
    SELECT event_group FROM {refusing} AS noted WHERE scope IS NOT NULL AND NOT ${hasEvents('noted.event_group')}
    ORDER BY code = 'signature_mismatch' DESC, last_at DESC LIMIT 1000000 OFFSET ${MOST_UNKNOWN_SCOPES})`;

export function* noteRefusing(scopes: readonly Refusing[]): Steps<void> {
  // In one order, so that two instances cannot deadlock.
  const rows = scopes.toSorted((one, other) => (one.event_group < other.event_group ? -1 : 1));
  while (rows.length > 0) {
    const some = rows.splice(0, ROWS_IN_A_WRITE);
    yield [
      `INSERT INTO {refusing} AS noted (event_group, provider, scope, code, since, last_at)
        VALUES ${some.map(() => '(?, ?, ?, ?, ?, ?)')}
        ON CONFLICT (event_group) DO UPDATE SET code = excluded.code, last_at = excluded.last_at,
          since = CASE WHEN ${HAS_ENDED} THEN excluded.since ELSE noted.since END
        WHERE excluded.last_at >= noted.last_at`,
      ...some.flatMap((row) => [
        row.event_group,
        row.provider,
        row.scope,
        row.code,
        Number(row.since),
        Number(row.last_at),
      ]),
    ];
  }
  if (scopes.some(({ scope }) => scope !== null)) yield [DROP_UNKNOWN];
}

export interface NotedRefusing extends Refusing {
  /** 1 or 0. */
  readonly has_ended: number;
  /** How many of the scope's requests are in the quarantine. */
  readonly kept: Integer;
}

/** The scopes that had a refusal in the last day, or that still have requests in the quarantine. Oldest first. */
export function readRefusing(driver: Driver): Promise<NotedRefusing[]> {
  const now = Date.now();
  return driver.read<NotedRefusing>(
    `SELECT noted.*, CASE WHEN ${HAS_ENDED} THEN 1 ELSE 0 END AS has_ended,
        (SELECT count(*) ${KEPT} AND expires_at > ?) AS kept
      FROM {refusing} AS noted WHERE last_at > ? OR EXISTS (SELECT 1 ${KEPT} AND expires_at > ?) ORDER BY since`,
    [now, now - REPORTED_FOR_MS, now],
  );
}

export async function forgetEndedRefusing(driver: Driver): Promise<void> {
  await driver.write(
    `DELETE FROM {refusing} AS noted WHERE ${HAS_ENDED} OR (last_at <= ? AND NOT EXISTS (SELECT 1 ${KEPT}))`,
    [Date.now() - REPORTED_FOR_MS],
  );
}
