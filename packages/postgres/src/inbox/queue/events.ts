import type { Claim, ClaimBounds, Claimed, DueEvent, NewRow, Row, Source } from '@sealhook/core/inbox';
import type { EarlierJobs, ExpiredRow } from '../compat/earlier-jobs.js';
import {
  claimByTurns,
  claimInOrder,
  claimInScope,
  findDue,
  findDueByScope,
  findExpired,
  insertEvents,
  renewLeases,
  takeOver,
} from '../sql/claims.js';
import type { Level } from '../sql/fragments.js';
import { renewHolds } from '../sql/keys.js';
import { idsAndTickets, type Statements, type Transact } from './statements.js';

// Storing events and taking them. A function that is given `sql` is part of its caller's transaction.

/** The most events that one call of `rescue` takes over. */
const RESCUE_ROWS = 100;

const columnsOf = (sources: readonly Source[]): unknown[][] => [
  sources.map(({ provider }) => provider),
  sources.map(({ scope }) => scope),
];

export async function insert(sql: Statements, rows: readonly NewRow[]): Promise<(string | undefined)[]> {
  const payloads = rows.map(({ payload }) => Buffer.from(payload));
  let end = 1;
  const arrivals = rows.map((row, position) => {
    const [start, length] = [end, payloads[position]?.length ?? 0];
    end += length;
    return { ...row, payload: undefined, position, start, length };
  });
  const { sequence, channels } = sql.schema.names;
  const values = [JSON.stringify(arrivals), Buffer.concat(payloads), sequence, channels[0]];
  const stored = await sql.run<{ id: string; position: number }>(insertEvents, ...values);
  const ids = new Map(stored.map(({ position, id }) => [position, id]));
  return rows.map((_row, position) => ids.get(position));
}

export async function findOldestDue(
  sql: Statements,
  sources: readonly Source[],
): Promise<(DueEvent | undefined)[]> {
  type Found = { position: number; id: string; scope: string | null; due_at: string };
  const oldest: (DueEvent | undefined)[] = sources.map(() => undefined);
  for (const { position, id, scope, due_at } of await sql.run<Found>(
    findDue,
    ...columnsOf(sources),
    Date.now(),
  )) {
    const dueAt = Number(due_at);
    if (dueAt < (oldest[position - 1]?.dueAt ?? Infinity)) oldest[position - 1] = { id, scope, dueAt };
  }
  return oldest;
}

export async function findOldestByScope(sql: Statements, provider: string): Promise<Omit<DueEvent, 'id'>[]> {
  const rows = await sql.run<{ scope: string | null; due_at: string }>(findDueByScope, provider, Date.now());
  return rows.map(({ scope, due_at }) => ({ scope, dueAt: Number(due_at) }));
}

type ClaimedRow = Row & {
  readonly found: number;
  readonly turn?: string;
  readonly has_scopes?: boolean | null;
};

// Scopes need take turns only while more is due than one claim takes, or while one of them is paused. Otherwise the
// plain statement gives the same events, and an app with no scopes never runs the other.
export async function claim(
  sql: Statements,
  { provider, scope }: Source,
  limit: number,
  { freeSlots, bytes, takesSuspect, pausedScopes = [], turn, hasBacklog = false }: ClaimBounds,
): Promise<Claimed> {
  const run = (statement: (level: Level) => string, ...own: unknown[]): Promise<ClaimedRow[]> =>
    sql.run(statement, Date.now(), sql.leaseMs, provider, limit, freeSlots, bytes, takesSuspect, ...own);
  const takesTurns = sql.schema.level.indexedThrough >= 3 && (turn !== undefined || pausedScopes.length > 0);
  const inOrder = (level: Level): string => claimInOrder(level, pausedScopes.length > 0, hasBacklog);
  const rows = await (scope !== null
    ? run(claimInScope, scope)
    : run(takesTurns ? claimByTurns : inOrder, pausedScopes, turn ?? ''));
  const [first] = rows;
  if (first === undefined) return { claims: [], mayHaveMore: false };

  rows.sort((one, other) => Number(one.id) - Number(other.id));
  const claims = rows.map((row) => ({ row, wasInterrupted: false }));
  const mayHaveMore = takesTurns || first.found === limit || rows.length < first.found;
  return {
    claims,
    mayHaveMore,
    turn: first.turn ?? (mayHaveMore && first.has_scopes ? (rows.at(-1)?.scope ?? '') : undefined),
  };
}

export async function renew(
  sql: Statements,
  claims: readonly Claim[],
  lostTickets: readonly string[],
): Promise<(boolean | undefined)[]> {
  const held = await sql.run<Pick<Row, 'ticket'> & { is_renewed: boolean }>(
    renewLeases,
    ...idsAndTickets(claims),
  );
  if (sql.schema.level.migration >= 2) {
    await sql.run(renewHolds, [...claims.map(({ row }) => row.ticket), ...lostTickets], sql.leaseMs);
  }
  // A row that was locked may be in the middle of being taken over, so nothing is known of it.
  const answers = new Map(held.map(({ ticket, is_renewed }) => [ticket, is_renewed || undefined]));
  return claims.map(({ row }) => answers.has(row.ticket) && answers.get(row.ticket));
}

/** Takes over one batch of the events whose leases have ended. No transaction is open while pg-boss is asked. */
export async function rescue(
  transact: Transact,
  earlierJobs: EarlierJobs | undefined,
  sources: readonly Source[],
  ownTickets: readonly string[],
): Promise<Claim[]> {
  const expired = await transact((sql) =>
    sql.run<ExpiredRow>(findExpired, ...columnsOf(sources), ownTickets),
  );
  while (expired.length > 0) {
    const batch = expired.splice(0, RESCUE_ROWS);
    const abandoned = earlierJobs ? await earlierJobs.withoutLiveJobs(batch) : batch;
    if (abandoned.length === 0) continue;
    const rows = await transact((sql) =>
      sql.run<Row>(takeOver, ...idsAndTickets(abandoned.map((row) => ({ row })))),
    );
    if (rows.length > 0) return rows.map((row) => ({ row, wasInterrupted: true }));
  }
  return [];
}
