// The statements that store events, claim them, and keep or take over their leases.
import { transition } from '@sealhook/core/inbox';
import {
  attemptColumns,
  CLOCK,
  COMMIT_TO_DISK,
  ifMigrated,
  type Level,
  layoutOf,
  startAttempts,
  waysToFindDue,
} from './fragments.js';

const addedColumns = (level: Level): string =>
  ifMigrated(level, 2, ', subject, is_recovered') + ifMigrated(level, 3, ', is_reverified, key_id');

/**
 * `$1` is the rows as JSON, and `$2` their payloads as one run of bytes, which needs no escaping.
 * Ids follow the order of arrival, and the rows go in by key, so that overlapping batches cannot deadlock.
 */
export const insertEvents = (level: Level): string => `
  WITH arrived AS MATERIALIZED (
    SELECT nextval($3::regclass) AS id, *
    FROM json_to_recordset($1::json) AS arrival (
      position int, provider text, scope text, event_group text, event_key text, event_id text, type text, state text,
      error text, received_at bigint, subject text, is_recovered smallint, is_reverified smallint,
      key_id text, start int, length int)
  ), stored AS (
    INSERT INTO {events} (id, provider, scope, event_group, event_key, event_id, type, state, error, received_at,
      due_at, payload ${addedColumns(level)})
    SELECT id, provider, scope, event_group, event_key, event_id, type, state, error, received_at,
      CASE WHEN state = 'pending' THEN received_at END, substr($2::bytea, start, length)
      ${addedColumns(level)}
    FROM arrived ORDER BY event_group COLLATE "C", event_key COLLATE "C", id
    ON CONFLICT (event_group, event_key) DO NOTHING RETURNING id
  )
  SELECT id, position, pg_notify($4, provider), ${COMMIT_TO_DISK} FROM arrived JOIN stored USING (id)`;

/** The same for one row, whose values for these columns come after the channel `$1`. */
export const insertEvent = (columns: readonly string[]): string => `
  INSERT INTO {events} (${columns}) VALUES (${columns.map((_name, index) => `$${index + 2}`)})
  ON CONFLICT (event_group, event_key) DO NOTHING RETURNING id, pg_notify($1, provider), ${COMMIT_TO_DISK}`;

/** For each provider in `$1` and scope in `$2`, its oldest events that are due at `$3`. */
export function findDue(level: Level): string {
  const oldest = (which: string, scope: string | undefined): string[] =>
    waysToFindDue(level, scope).map(
      (condition) => `(
        SELECT id, scope, due_at FROM {events}
        WHERE ${which} AND provider = source.name AND ${condition} AND due_at <= $3 ORDER BY due_at LIMIT 1)`,
    );
  const ways = [
    ...oldest('source.wanted_scope IS NULL', undefined),
    ...oldest('source.wanted_scope IS NOT NULL', 'source.wanted_scope'),
  ];
  return `
    SELECT position::int, due.* FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS source (name, wanted_scope, position),
      LATERAL (${ways.join(' UNION ALL ')}) AS due`;
}

/** For each scope of the provider `$1`, since when an event has been due at `$2`. */
export const findDueByScope = (): string => `
  SELECT scope, min(due_at) AS due_at FROM {events}
  WHERE state = 'pending' AND (provider = $1 AND due_at <= $2) IS TRUE GROUP BY scope`;

// The statements that claim take up to `$4` due events of the provider `$3`. `$5` to `$7` are the `ClaimBounds`.

const isSuspect = (level: Level): string => ifMigrated(level, 3, 'is_suspect IS NOT NULL') || 'false';

/** Where a statement finds the provider and the `ClaimBounds`. */
const GIVEN = { provider: '$3', freeSlots: '$5', bytes: '$6', takesSuspect: '$7' };
const ASKED = {
  provider: 'asked.name',
  freeSlots: 'free_slots',
  bytes: 'bytes',
  takesSuspect: 'asked.takes_suspect',
};

const isClaimable = (level: Level, { provider, takesSuspect } = GIVEN): string =>
  `provider = ${provider} AND due_at <= $1::bigint AND (${takesSuspect} OR NOT (${isSuspect(level)})) ${ifMigrated(level, 3, 'AND {hasKey}')}`;

/** Locks the events that have been due longest, through one index for each of the conditions. */
const lockOldest = (level: Level, conditions: readonly string[], limit: string, bounds = GIVEN): string =>
  conditions
    .map(
      (condition) => `
        SELECT * FROM (
          SELECT id, scope, due_at, COALESCE(octet_length(payload), 0) AS size, ${isSuspect(level)} AS is_suspect
          FROM {events} WHERE ${isClaimable(level, bounds)} AND ${condition}
          ORDER BY due_at LIMIT ${limit} FOR UPDATE SKIP LOCKED) AS some_due`,
    )
    .join(' UNION ALL ');

/** Gives each event in `due` its place in this window, and what comes before it. */
const placed = (window: string): string => `
  placed AS (
    SELECT *, row_number() OVER queue AS place, sum(size) OVER queue - size AS bytes_before,
      is_suspect AND sum(is_suspect::int) OVER queue > 1 AS is_later_suspect
    FROM due WINDOW queue AS (${window})
  )`;

const withinBounds = ({ freeSlots, bytes } = GIVEN): string =>
  `FROM placed WHERE (place <= ${freeSlots} OR bytes_before < ${bytes}) AND NOT is_later_suspect`;

const startPlaced = (level: Level, bounds = GIVEN): string =>
  startAttempts('claim', level, `event.id = ANY(ARRAY(SELECT id ${withinBounds(bounds)}))`);

/** Starts the events in `due` that are within the bounds, in this order. `found` counts all of them. */
const startWithinBounds = (level: Level, order: string): string =>
  `${placed(`ORDER BY ${order}`)} ${startPlaced(level)}, (SELECT count(*)::int FROM due) AS found`;

/**
 * Claims for several workers that have a scope each. Here `$3` is JSON with each one's source, limit and bounds, and
 * `asker` says whose an event is. No source may be in it twice, since a statement does not skip its own locks.
 */
export const claimInScopes = (level: Level): string => `
  WITH due AS MATERIALIZED (
    SELECT oldest.*, asker, free_slots, bytes, count(*) OVER (PARTITION BY asker)::int AS found
    FROM json_to_recordset($3::json)
      AS asked (asker int, name text, wanted_scope text, most int, free_slots int, bytes bigint, takes_suspect boolean),
    LATERAL (
      ${lockOldest(level, waysToFindDue(level, 'asked.wanted_scope'), 'asked.most', ASKED)}
      ORDER BY due_at, id LIMIT asked.most) AS oldest
  ), ${placed('PARTITION BY asker ORDER BY due_at, id')}, started AS (${startPlaced(level, ASKED)})
  SELECT started.*, asker, found FROM started JOIN due USING (id)`;

/** Claims the oldest events of any scope, but not of those in `$8`. With a backlog, `has_scopes` says if any due one has a scope. */
export function claimInOrder(level: Level, hasPauses: boolean, hasBacklog: boolean): string {
  const notPaused = hasPauses ? " AND COALESCE(scope, '') <> ALL($8::text[])" : '';
  const ways = waysToFindDue(level, undefined).map((way) => way + notPaused);
  const claim = `
    WITH due AS MATERIALIZED (${lockOldest(level, ways, '$4')} ORDER BY due_at, id LIMIT $4),
    ${startWithinBounds(level, 'due_at, id')}`;
  if (!hasBacklog || level.indexedThrough < 3) return claim;
  return `${claim}, (
    SELECT true FROM {events} WHERE provider = $3 AND scope IS NOT NULL AND due_at <= $1::bigint
    ORDER BY left(scope, 200) LIMIT 1) AS has_scopes`;
}

/**
 * Claims an even share from each scope that has due events, but not from those in `$8`. `turn` is the last that it served. It steps from scope to scope in
 * the index, starting after `$9` and going round once. Empty text stands for no scope. A step stops at a paused scope
 * too, which is quicker than reading past its events, unless the index cannot tell that scope from others.
 */
export function claimByTurns(level: Level): string {
  const share = '(SELECT ($4 - 1) / GREATEST(count(*), 1) + 1 FROM served)';
  const inTurn = [
    "served.scope = '' AND scope IS NULL",
    'left(scope, 200) = left(served.scope, 200) AND scope = served.scope',
  ];
  return `
    WITH RECURSIVE turns (scope, place, has_wrapped) AS (
      SELECT $9::text, 0, false
      UNION ALL
      SELECT next.scope, place + 1, has_wrapped OR next.scope = '' FROM turns, LATERAL (
        SELECT COALESCE((
          SELECT scope FROM {events}
          WHERE ${isClaimable(level)} AND scope IS NOT NULL AND left(scope, 200) > left(turns.scope, 200)
            AND (length(scope) < 200 OR scope <> ALL($8::text[]))
          ORDER BY left(scope, 200), due_at LIMIT 1 FOR UPDATE SKIP LOCKED), '') AS scope OFFSET 0) AS next
      WHERE NOT has_wrapped OR (next.scope <> '' AND left(next.scope, 200) <= left($9::text, 200))
    ), served AS MATERIALIZED (
      SELECT scope, place FROM turns
      WHERE place > 0 AND scope <> ALL($8::text[]) AND (scope <> '' OR EXISTS (${lockOldest(level, ['scope IS NULL'], '1')}))
      LIMIT $4
    ), due AS MATERIALIZED (
      SELECT oldest.*, place AS turn, row_number() OVER (PARTITION BY place ORDER BY due_at, id) AS round
      FROM served, LATERAL (${lockOldest(level, inTurn, share)}) AS oldest ORDER BY round, turn LIMIT $4
    ), ${startWithinBounds(level, 'round, turn')},
    (SELECT COALESCE(scope, '') ${withinBounds()} ORDER BY place DESC LIMIT 1) AS turn`;
}

/**
 * Gives the tickets among `$2` that still have their events `$1`, and whether each was renewed. A locked row is passed
 * over, because a handler's `markDone` can keep it locked for long and the others must not wait.
 */
export const renewLeases = (level: Level): string => `
  WITH renewed AS (${transition('renew', layoutOf(level), {
    set: { started_at: CLOCK },
    where: `id = ANY(ARRAY(
      SELECT id FROM {events} WHERE id = ANY($1::bigint[]) AND ticket = ANY($2::uuid[]) FOR UPDATE SKIP LOCKED))`,
  })} RETURNING id)
  SELECT ticket, id IN (SELECT id FROM renewed) AS is_renewed FROM {events} WHERE id = ANY($1) AND ticket = ANY($2)`;

/** Running events of the providers `$1` and scopes `$2` whose leases have ended, other than the tickets `$3`. */
export const findExpired = (level: Level): string => `
  SELECT id, provider, ticket, ${ifMigrated(level, 2, 'lease_ms') || 'NULL'} AS lease_ms, ${CLOCK} AS now
  FROM {events} AS event
  WHERE state = 'running' AND ({leaseEnd} < ${CLOCK} AND ticket <> ALL($3::uuid[]) AND EXISTS (
    SELECT FROM unnest($1::text[], $2::text[]) AS source (provider, scope)
    WHERE source.provider = event.provider AND (source.scope IS NULL OR source.scope = event.scope))) IS TRUE`;

/** Gives new tickets to the events `$1`, if they still have the tickets `$2` and have not been renewed since. */
export const takeOver = (level: Level): string => `
  ${transition('takeOver', layoutOf(level), {
    set: {
      ticket: 'gen_random_uuid()',
      started_at: CLOCK,
      attempted_at: 'COALESCE(attempted_at, started_at)',
    },
    where: `id = ANY(ARRAY(
      SELECT id FROM {events} AS event
      WHERE id = ANY($1::bigint[]) AND ticket = ANY($2::uuid[]) AND ({leaseEnd} < ${CLOCK}) IS TRUE
      FOR UPDATE SKIP LOCKED))`,
  })}
  RETURNING ${attemptColumns(level)}, NULL AS payload`;
