import type { Claim, ClaimBounds, Claimed, DueEvent, NewRow, Row, Source } from '@sealhook/core/inbox';
import type { EarlierJobs, ExpiredRow } from '../compat/earlier-jobs.js';
import {
  claimByTurns,
  claimInOrder,
  claimInScopes,
  findDue,
  findDueByScope,
  findExpired,
  insertEvent,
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
  if (rows.length === 1 && sql.schema.level.migration >= 3) return [await insertOne(sql, rows[0] as NewRow)];
  const payloads = rows.map(({ payload }) => Buffer.from(payload));
  let end = 1;
  const arrivals = rows.map(({ payload: _text, ...row }, position) => {
    const [start, length] = [end, payloads[position]?.length ?? 0];
    end += length;
    return { position, start, length, ...row };
  });
  const { sequence, channels } = sql.schema.names;
  const values = [JSON.stringify(arrivals), Buffer.concat(payloads), sequence, channels[0]];
  const stored = await sql.run<{ id: string; position: number }>(insertEvents, ...values);
  const ids = new Map(stored.map(({ position, id }) => [position, id]));
  return rows.map((_row, position) => ids.get(position));
}

// A faster path for a lone delivery, which is what most apps get. The benchmark's `storing` row runs 1.2 times as fast
// with it.
async function insertOne(sql: Statements, row: NewRow): Promise<string | undefined> {
  const due_at = row.state === 'pending' ? row.received_at : null;
  const fields = Object.entries({ due_at, ...row, payload: Buffer.from(row.payload) }).filter(
    ([, value]) => value != null,
  );
  const statement = (): string => insertEvent(fields.map(([column]) => column));
  const [stored] = await sql.run<{ id: string }>(
    statement,
    sql.schema.names.channels[0],
    ...fields.map(([, value]) => value),
  );
  return stored?.id;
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
export async function claimInAnyScope(
  sql: Statements,
  provider: string,
  limit: number,
  { freeSlots, bytes, takesSuspect, pausedScopes = [], turn, hasBacklog = false }: ClaimBounds,
): Promise<Claimed> {
  const run = (statement: (level: Level) => string, ...own: unknown[]): Promise<ClaimedRow[]> =>
    sql.run(statement, Date.now(), sql.leaseMs, provider, limit, freeSlots, bytes, takesSuspect, ...own);
  const takesTurns = sql.schema.level.indexedThrough >= 3 && (turn !== undefined || pausedScopes.length > 0);
  const inOrder = (level: Level): string => claimInOrder(level, pausedScopes.length > 0, hasBacklog);
  const rows = await run(takesTurns ? claimByTurns : inOrder, pausedScopes, turn ?? '');
  const [first] = rows;
  const { claims, mayHaveMore: isFull } = toClaimed(rows, limit);
  const mayHaveMore = isFull || (takesTurns && first !== undefined);
  return {
    claims,
    mayHaveMore,
    turn: first?.turn ?? (mayHaveMore && first?.has_scopes ? (claims.at(-1)?.row.scope ?? '') : undefined),
  };
}

export interface ScopeClaim {
  readonly source: Source;
  readonly limit: number;
  readonly bounds: ClaimBounds;
}

/** One statement for them all. The benchmark's `scopes` row runs 2.6 times as fast as with one for each. */
export async function claimInOwnScopes(sql: Statements, wanted: readonly ScopeClaim[]): Promise<Claimed[]> {
  const names = wanted.map(({ source }) => JSON.stringify([source.provider, source.scope]));
  const isFirstOfSource = (asker: number): boolean => names.indexOf(names[asker] as string) === asker;
  const asked = wanted.map(({ source, limit, bounds }, asker) => ({
    asker,
    name: source.provider,
    wanted_scope: source.scope,
    most: isFirstOfSource(asker) ? limit : 0,
    free_slots: bounds.freeSlots,
    // The room for payloads is one that all workers share.
    bytes: Math.floor(bounds.bytes / wanted.length),
    takes_suspect: bounds.takesSuspect,
  }));
  const rows = await sql.run<ClaimedRow & { asker: number }>(
    claimInScopes,
    Date.now(),
    sql.leaseMs,
    JSON.stringify(asked),
  );
  return wanted.map(({ limit }, asker) =>
    // A second worker of the same scope asks again.
    isFirstOfSource(asker)
      ? toClaimed(
          rows.filter((row) => row.asker === asker),
          limit,
        )
      : { claims: [], mayHaveMore: true },
  );
}

function toClaimed(rows: readonly ClaimedRow[], limit: number): Claimed {
  const inOrder = rows.toSorted((one, other) => Number(one.id) - Number(other.id));
  const found = rows[0]?.found ?? 0;
  return {
    claims: inOrder.map((row) => ({ row, wasInterrupted: false })),
    mayHaveMore: found === limit || rows.length < found,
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
