import { randomUUID } from 'node:crypto';
import {
  type Claim,
  type ClaimBounds,
  type Claimed,
  type Completion,
  completedColumns,
  type DueEvent,
  isOfSource,
  type NewRow,
  type Row,
  type Source,
  type SqlValue,
} from '@sealhook/core/inbox';
import type { Connection } from '../file/connection.js';
import * as sql from './statements.js';

type Lease = Pick<Row, 'id' | 'provider' | 'scope' | 'ticket'> & {
  due_at: number;
  booted_at: number | null;
  lease_ms: number;
};

type Due = { id: number; scope: string | null; due_at: number };
type Candidate = { id: number; scope: string | null; size: number | null; is_suspect: number | null };

/** The most events that one transaction takes over. */
const RESCUE_ROWS = 100;
/** The two clocks are not read in the same instant. */
const ROUNDING_MS = 1000;
const NO_LIMIT = -1;

export const heldBy = ({ id, ticket }: Pick<Row, 'id' | 'ticket'>): [number, string | null] => [
  Number(id),
  ticket,
];

/** When the machine's steady clock began, by the system's clock. It moves only when someone sets the latter. */
function bootedAt(): number {
  return Date.now() - Number(process.hrtime.bigint() / 1_000_000n);
}

/** Storing events, taking them and recording how they end. Each method that writes is part of a transaction. */
export class Events {
  readonly #db: Connection;
  readonly #leaseMs: number;
  readonly #keyIds: string;

  constructor(db: Connection, leaseMs: number, keyIds: readonly string[]) {
    this.#keyIds = keyIds.join();
    this.#db = db;
    this.#leaseMs = leaseMs;
  }

  insert(row: NewRow): string | undefined {
    const { provider, scope, event_group, event_key, event_id, type, state, error, received_at } = row;
    const added = [
      state === 'pending' ? received_at : null,
      row.subject ?? null,
      row.is_recovered ?? null,
      row.is_reverified ?? null,
      row.key_id ?? null,
    ];
    const values = [
      provider,
      scope,
      event_group,
      event_key,
      event_id,
      type,
      state,
      error,
      received_at,
      ...added,
    ];
    const { changes, id } = this.#db.run(sql.INSERT_EVENT, values);
    if (changes === 0) return undefined;
    this.#db.run(sql.INSERT_PAYLOAD, [Number(id), row.payload]);
    return id;
  }

  findDue(sources: readonly Source[]): (DueEvent | undefined)[] {
    const now = Date.now();
    const inScopes = this.#db.all<Due & { position: number }>(sql.FIND_DUE_IN_SCOPES, [
      JSON.stringify(sources),
      now,
    ]);
    const byPosition = new Map(inScopes.map((row) => [row.position, row]));
    return sources.map(({ provider, scope }, position) => {
      const row = scope === null ? this.#oldest(provider) : byPosition.get(position);
      return row && { id: String(row.id), scope: row.scope, dueAt: row.due_at };
    });
  }

  findDueByScope(provider: string): Omit<DueEvent, 'id'>[] {
    const rows = this.#db.all<Due>(sql.FIND_OLDEST, [provider, Date.now(), 1, null, '', NO_LIMIT]);
    return rows.map(({ scope, due_at }) => ({ scope, dueAt: due_at }));
  }

  claim({ provider, scope }: Source, limit: number, bounds: ClaimBounds): Claimed {
    const values = [provider, Date.now(), Number(bounds.takesSuspect), this.#keyIds];
    const scopes = scope === null ? this.#nextTurns(provider, values, limit, bounds) : [scope];
    if (scopes.length === 0) return { claims: [], mayHaveMore: false, turn: bounds.turn ?? '' };
    const share = Math.ceil(limit / scopes.length);
    const due =
      scopes.length === 1
        ? this.#db.all<Candidate>(sql.READ_DUE_IN_SCOPE, [...values, ...scopes, share])
        : this.#db.all<Candidate>(sql.READ_SHARES, [...values, share, JSON.stringify(scopes)]);
    const chosen = within(bounds, due.slice(0, limit));
    const rows = this.#start(
      'claim',
      chosen.map(({ id }) => id),
    );
    return {
      claims: rows.map((row) => ({ row, wasInterrupted: false })),
      mayHaveMore: due.length >= share || rows.length < due.length,
      turn: chosen.length === 0 ? bounds.turn : (chosen.at(-1)?.scope ?? ''),
    };
  }

  startSuccessor(id: string | number): Row {
    return this.#start('inheritKey', [Number(id)])[0] as Row;
  }

  renew(claims: readonly Claim[], lostTickets: readonly string[]): boolean[] {
    const endsAt = Date.now() + this.#leaseMs;
    for (const ticket of [...claims.map(({ row }) => row.ticket), ...lostTickets])
      this.#db.run(sql.RENEW_HOLDS, [endsAt, ticket]);
    return claims.map(
      ({ row }) => this.#db.run(sql.RENEW, [endsAt, bootedAt(), ...heldBy(row)]).changes === 1,
    );
  }

  rescue(sources: readonly Source[], ownTickets: readonly string[]): Claim[] {
    const own = new Set<string | null>(ownTickets);
    const expired = this.#db
      .all<Lease>(sql.READ_LEASES)
      .filter(
        (lease) =>
          this.#hasEnded(lease) && !own.has(lease.ticket) && sources.some((one) => isOfSource(lease, one)),
      );
    return expired.slice(0, RESCUE_ROWS).map(({ id }) => {
      const ticket = randomUUID();
      this.#db.run(sql.TAKE_OVER, [...this.#newLease(ticket), Number(id)]);
      return { row: this.#db.all(sql.READ_TO_RESCUE, [Number(id)])[0] as Row, wasInterrupted: true };
    });
  }

  /** False if the claim was lost. */
  complete(completion: Completion): boolean {
    const { claim, newest } = completion;
    const now = Date.now();
    const values = [
      ...Object.values(completedColumns(completion, now)),
      completion.isSuspect ? 1 : null,
      completion.failingSince ?? null,
    ];
    if (this.#db.run(sql.COMPLETE, [...values, ...heldBy(claim.row)]).changes === 0) return false;
    if (newest)
      this.#db.run(sql.SET_VERSION, [
        newest.subject_key,
        newest.version,
        newest.set_by,
        newest.scope_key ?? null,
        now,
      ]);
    return true;
  }

  #oldest(provider: string): Due | undefined {
    return this.#db.all<Due>(sql.FIND_OLDEST, [provider, Date.now(), 1, null, '', 1])[0];
  }

  #nextTurns(
    provider: string,
    values: SqlValue[],
    limit: number,
    { turn, pausedScopes = [] }: ClaimBounds,
  ): string[] {
    if (this.#db.all(sql.FIND_ANY_SCOPE, values.slice(0, 2)).length === 0) return [''];
    // A new worker starts with the scope that has waited longest, or short passes would never get far through the names.
    const oldest = turn === undefined ? this.#oldest(provider) : undefined;
    const first = oldest?.scope ?? '';
    const turns = this.#db
      .all<{ turn: string }>(sql.NEXT_TURNS, [...values, turn ?? first, JSON.stringify(pausedScopes), limit])
      .map((next) => next.turn);
    return oldest === undefined || pausedScopes.includes(first) ? turns : [...new Set([first, ...turns])];
  }

  // A lease has ended only when the system's clock and the steady clock both say so. Someone can set the first, and the
  // second starts again at each boot. So a clock by which more than a whole lease is left has changed, and is ignored.
  #hasEnded({ due_at, booted_at, lease_ms }: Lease): boolean {
    const leftMs = due_at - Date.now();
    if (booted_at === null) return leftMs <= 0;
    const isRunning = (ms: number): boolean => ms > 0 && ms <= lease_ms + ROUNDING_MS;
    return !isRunning(leftMs) && !isRunning(leftMs + bootedAt() - booted_at);
  }

  #start(how: keyof typeof sql.START, ids: readonly number[]): Row[] {
    if (ids.length === 0) return [];
    return this.#db.all(sql.READ_TO_START, [JSON.stringify(ids)]).map((row) => {
      const [started_at, ticket] = [Date.now(), randomUUID()];
      this.#db.run(sql.START[how], [started_at, ...this.#newLease(ticket), Number(row.id)]);
      return { ...row, state: 'running', attempts: row.attempts + 1, started_at, ticket };
    });
  }

  #newLease(ticket: string): SqlValue[] {
    return [ticket, Date.now() + this.#leaseMs, bootedAt(), this.#leaseMs];
  }
}

function within({ freeSlots, bytes }: ClaimBounds, due: readonly Candidate[]): Candidate[] {
  const firstSuspect = due.find(({ is_suspect }) => is_suspect);
  const chosen: Candidate[] = [];
  let bytesSoFar = 0;
  for (const candidate of due.filter((one) => !one.is_suspect || one === firstSuspect)) {
    if (chosen.length >= freeSlots && bytesSoFar >= bytes) break;
    chosen.push(candidate);
    bytesSoFar += candidate.size ?? 0;
  }
  return chosen;
}
