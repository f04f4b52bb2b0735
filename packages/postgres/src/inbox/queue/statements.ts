import type { Session } from '../connections/session.js';
import type { Schema } from '../schema/schema.js';
import type { Level } from '../sql/fragments.js';

/** A way to run the statements of `sql/` on this inbox's tables. */
export interface Statements {
  readonly schema: Schema;
  readonly leaseMs: number;
  run<Row = unknown>(statement: (level: Level) => string, ...values: unknown[]): Promise<Row[]>;
}

export type Transact = <Result>(work: (sql: Statements) => Promise<Result>) => Promise<Result>;

export function statementsOn(session: Session, schema: Schema): Statements {
  return {
    schema,
    leaseMs: schema.leaseMs,
    run: async <Row>(statement: (level: Level) => string, ...values: unknown[]) =>
      (await session.query<Row>(schema.textOf(statement), values)).rows,
  };
}

/** The ids and the tickets of some claims, as two arrays. */
export function idsAndTickets(
  items: readonly { readonly row: { id: unknown; ticket: unknown } }[],
): unknown[][] {
  return [items.map(({ row }) => row.id), items.map(({ row }) => row.ticket)];
}
