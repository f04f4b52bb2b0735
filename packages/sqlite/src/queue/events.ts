import { randomUUID } from 'node:crypto';
import {
  type Claim,
  type Claimed,
  type Completion,
  completedColumns,
  type DueEvent,
  isOfSource,
  type NewRow,
  type Row,
  type Source,
} from '@sealhook/core/inbox';
import type { Connection } from '../file/connection.js';
import * as sql from './statements.js';

type Lease = Pick<Row, 'id' | 'provider' | 'scope' | 'ticket'> & {
  due_at: number;
  booted_at: number | null;
  lease_ms: number;
};

/** The two clocks are not read in the same instant. */
const ROUNDING_MS = 1000;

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

  constructor(db: Connection, leaseMs: number) {
    this.#db = db;
    this.#leaseMs = leaseMs;
  }

  insert(row: NewRow): string | undefined {
    const { provider, scope, event_group, event_key, event_id, type, state, error, received_at } = row;
    const added = [state === 'pending' ? received_at : null, row.subject ?? null, row.is_recovered ?? null];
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
    type Found = { position: number; id: number; scope: string | null; due_at: number };
    const now = Date.now();
    const due: (DueEvent | undefined)[] = sources.map(() => undefined);
    for (const { position, id, scope, due_at } of this.#db.all<Found>(sql.FIND_DUE, [
      JSON.stringify(sources),
      now,
      now,
    ])) {
      due[position] = { id: String(id), scope, dueAt: due_at };
    }
    return due;
  }

  claim({ provider, scope }: Source, limit: number): Claimed {
    const values = [provider, Date.now(), limit];
    const due =
      scope === null
        ? this.#db.all(sql.READ_DUE, values)
        : this.#db.all(sql.READ_DUE_IN_SCOPE, [scope, ...values]);
    const claims = due.map((row) => ({ row: this.#start(row), wasInterrupted: false }));
    return { claims, mayHaveMore: claims.length === limit };
  }

  startById(id: string | number): Row {
    return this.#start(this.#read(id));
  }

  renew(row: Row): boolean {
    const endsAt = Date.now() + this.#leaseMs;
    const isHeld = this.#db.run(sql.RENEW, [endsAt, bootedAt(), ...heldBy(row)]).changes === 1;
    if (isHeld && row.ticket !== null) this.#db.run(sql.RENEW_HOLDS, [endsAt, row.ticket]);
    return isHeld;
  }

  findExpired(sources: readonly Source[], ownTickets: readonly string[]): Lease[] {
    const own = new Set<string | null>(ownTickets);
    return this.#db
      .all<Lease>(sql.READ_LEASES)
      .filter(
        (lease) =>
          this.#hasEnded(lease) && !own.has(lease.ticket) && sources.some((one) => isOfSource(lease, one)),
      );
  }

  takeOver({ id }: Lease): Claim {
    const row = this.#read(id as number);
    return { row: this.#lease(row, row.attempts, Number(row.started_at)), wasInterrupted: true };
  }

  /** False if the claim was lost. */
  complete(completion: Completion): boolean {
    const { claim, newest } = completion;
    const now = Date.now();
    const values = Object.values(completedColumns(completion, now));
    if (this.#db.run(sql.COMPLETE, [...values, ...heldBy(claim.row)]).changes === 0) return false;
    if (newest) this.#db.run(sql.SET_VERSION, [newest.subject_key, newest.version, newest.set_by, now]);
    return true;
  }

  // It lasts while either clock says so. The system's can be set, and the steady one begins again at each boot, so a
  // clock that puts the end further off than a lease is long has changed since, and is not believed.
  #hasEnded({ due_at, booted_at, lease_ms }: Lease): boolean {
    const leftMs = due_at - Date.now();
    if (booted_at === null) return leftMs <= 0;
    const isRunning = (ms: number): boolean => ms > 0 && ms <= lease_ms + ROUNDING_MS;
    return !isRunning(leftMs) && !isRunning(leftMs + bootedAt() - booted_at);
  }

  #read(id: string | number): Row {
    return this.#db.all(sql.READ_EVENT, [Number(id)])[0] as Row;
  }

  #start(row: Row): Row {
    return this.#lease(row, row.attempts + 1, Date.now());
  }

  #lease(row: Row, attempts: number, startedAt: number): Row {
    const ticket = randomUUID();
    this.#db.run(sql.START, [
      attempts,
      startedAt,
      ticket,
      Date.now() + this.#leaseMs,
      bootedAt(),
      this.#leaseMs,
      Number(row.id),
    ]);
    return { ...row, state: 'running', attempts, started_at: startedAt, ticket };
  }
}
