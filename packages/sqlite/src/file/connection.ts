import { closeSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Row, SqlValue } from '@sealhook/core/inbox';

export const OWNER_ONLY = 0o600;
const SQLITE_BUSY = 5;
const MOST_STATEMENTS = 100;

interface Statement {
  all(...values: unknown[]): unknown[];
  run(...values: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
}

interface Handle {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  close(): void;
}

export interface Library {
  readonly Database: new (path: string) => Handle;
  /** The arguments that bind these values. */
  bind(values: readonly SqlValue[]): readonly unknown[];
}

/** `node:sqlite` or `libsql`, behind one interface. It binds only strings, numbers and null, which both can. */
export class Connection {
  readonly #library: Library;
  readonly #handle: Handle;
  readonly #statements = new Map<string, Statement>();

  constructor(library: Library, path: string) {
    this.#library = library;
    this.#handle = new library.Database(path);
  }

  exec(sql: string): void {
    this.#handle.exec(sql);
  }

  all<Result = Row>(sql: string, values: readonly SqlValue[] = []): Result[] {
    return this.#use(sql, (statement) => statement.all(...this.#library.bind(values))) as Result[];
  }

  /** The first column of the first row. */
  value(sql: string, values: readonly SqlValue[] = []): unknown {
    return Object.values(this.all<object>(sql, values)[0] ?? {})[0];
  }

  run(sql: string, values: readonly SqlValue[] = []): { changes: number; id: string } {
    const result = this.#use(sql, (statement) => statement.run(...this.#library.bind(values)));
    return { changes: Number(result.changes), id: String(result.lastInsertRowid) };
  }

  /** With the lock taken at the start, only BEGIN can find the file busy. */
  transaction<Result>(work: () => Result): Result {
    this.exec('BEGIN EXCLUSIVE');
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      this.#rollBack();
      throw error;
    }
  }

  close(): void {
    this.#statements.clear();
    this.#handle.close();
  }

  #rollBack(): void {
    try {
      this.exec('ROLLBACK');
    } catch {
      // After a full disk or an I/O error, SQLite has rolled back already.
    }
  }

  #use<Result>(sql: string, action: (statement: Statement) => Result): Result {
    if (this.#statements.size >= MOST_STATEMENTS) this.#statements.clear();
    const statement = this.#statements.get(sql) ?? this.#handle.prepare(sql);
    this.#statements.set(sql, statement);
    return action(statement);
  }
}

export function loadLibrary(): Library {
  const builtIn = process.getBuiltinModule?.('node:sqlite') as
    | { DatabaseSync: Library['Database'] }
    | undefined;
  if (builtIn) return { Database: builtIn.DatabaseSync, bind: (values) => values };
  try {
    // Not an import, which a bundler would follow even where libsql is not needed.
    const Database = createRequire(import.meta.url)('libsql');
    // As an array, because it takes a lone null for an object of named values.
    return { Database, bind: (values) => [values] };
  } catch (cause) {
    throw new Error(
      'sealhook: this version of Node has no SQLite of its own. Run "npm install libsql", or use Node 22.13 or later.',
      { cause },
    );
  }
}

/** Whether another process had the file locked. */
export function isBusy(error: unknown): boolean {
  const { errcode, rawCode } = error as { errcode?: number; rawCode?: number };
  return ((errcode ?? rawCode ?? 0) & 0xff) === SQLITE_BUSY;
}

// SQLite gives its journals the mode of the file itself.
export function createPrivately(path: string): void {
  try {
    closeSync(openSync(path, 'wx', OWNER_ONLY));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}
