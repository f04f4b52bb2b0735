// Shared SQL names each table, and the little that the two databases spell differently, in braces.

const TABLES = [
  'versions',
  'holds',
  'removed',
  'redeliveries',
  'recoveries',
  'refusals',
  'marks',
  'starts',
  'pauses',
  'overdue',
  'refusing',
  'quarantine',
] as const;

export interface Dialect {
  readonly events: string;
  /** The name of one of the tables beside the events'. */
  table(name: string): string;
  /** What makes a query use one of the events' indexes, where the planner needs telling. */
  hint(index: string): string;
  /** Expressions on a row called `event`: its payload, that payload's size, and whether it holds the text `?`. */
  readonly payload: string;
  readonly payloadSize: string;
  readonly payloadHas: string;
  /** When the attempt of a running row began, and when its lease ends. */
  readonly attemptStart: string;
  readonly leaseEnd: string;
  /** A table of `provider`, `state` and `events`, with counts for every state or for all but `done`. */
  readonly counts: string;
  readonly openCounts: string;
}

/** Fills in `{events}`, `{holds}`, `{payload}`, `{by received}` and the like. */
export function translate(sql: string, dialect: Dialect): string {
  return sql.replace(/\{(by )?(\w+)\}/g, (_placeholder, isHint, name) => {
    if (isHint) return dialect.hint(name);
    return TABLES.includes(name) ? dialect.table(name) : String(dialect[name as keyof Dialect]);
  });
}

/** The question marks for a list of values. */
export function placeholdersFor(values: readonly unknown[]): string {
  return values.map(() => '?').join();
}
