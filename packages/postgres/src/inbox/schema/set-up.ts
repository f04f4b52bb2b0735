import { checkFormat } from '@sealhook/core/inbox';
import { quoteName } from '../../sql.js';
import type { Session } from '../connections/session.js';
import type { Level } from '../sql/fragments.js';
import { ADDED_INDEXES } from './migrations.js';
import { besideTable, type Names, namesOf } from './names.js';
import { createInboxSql } from './setup-sql.js';

const FIND_TABLES =
  'SELECT to_regclass($1) IS NOT NULL AS has_events, to_regclass($2) IS NOT NULL AS has_format';

const DESCRIBE_TABLE = `
  SELECT nspname AS schema, pg_get_serial_sequence($1::text, 'id') AS sequence, pg_class.oid, current_user AS role
  FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace WHERE pg_class.oid = $1::text::regclass`;

// A build that was cut short leaves an index that is not valid.
const VALID_INDEXES = `
  SELECT relname AS name FROM pg_index JOIN pg_class ON pg_class.oid = indexrelid
  WHERE indrelid = $1::regclass AND indisvalid`;

export interface FoundInbox extends Names {
  readonly sequence: string;
  readonly oid: string;
  /** The role that the pool's connections have. */
  readonly role: string;
}

/** Checks the inbox, or creates it. Run in a transaction, it is safe when several instances start at once. */
export async function setUp(session: Session, table: string, create: boolean): Promise<FoundInbox> {
  const { quoted } = quoteName(table);
  const format = besideTable(quoted, 'format');
  await session.query(`SELECT pg_advisory_xact_lock(hashtext('sealhook.create'))`);
  // Looking first lets a role without CREATE use tables made by a migration.
  const [found] = (await session.query<Record<string, boolean>>(FIND_TABLES, [quoted, format])).rows;
  if (found?.has_format) {
    const { rows } = await session.query<{ version: number }>(
      `SELECT max(version) AS version FROM ${format}`,
    );
    checkFormat(Number(rows[0]?.version), `table ${table}`);
  } else if (found?.has_events) {
    throw new Error(`sealhook: table ${table} exists, but is not an inbox. Choose another "table".`);
  } else if (create) {
    await session.query(createInboxSql(table));
  } else {
    throw new Error(`sealhook: there is no inbox in table ${table} of this database`);
  }
  type Description = Omit<FoundInbox, keyof Names> & { schema: string };
  const { rows } = await session.query<Description>(DESCRIBE_TABLE, [quoted]);
  const { schema, ...description } = rows[0] as Description;
  return { ...namesOf(table, schema), ...description };
}

export async function missingIndexes(session: Session, { events, bare }: Names): Promise<string[]> {
  const { rows } = await session.query<{ name: string }>(VALID_INDEXES, [events]);
  return Object.keys(ADDED_INDEXES).filter(
    (suffix) => !rows.some(({ name }) => name === `${bare}_${suffix}`),
  );
}

/** The number may be that of a later release's migration. Those only add, so this release still works. */
export async function readLevel(session: Session, names: Names): Promise<Level> {
  const numbers = besideTable(names.events, 'migrations');
  const exists = await session.query('SELECT WHERE to_regclass($1) IS NOT NULL', [numbers]);
  const last = `SELECT max(number) AS number FROM ${numbers}`;
  const migration =
    exists.rows.length === 0
      ? 1
      : ((await session.query<{ number: number | null }>(last)).rows[0]?.number ?? 1);
  const missing = migration < 2 ? [] : await missingIndexes(session, names);
  const beforeMissing = missing.map((suffix) => Number(ADDED_INDEXES[suffix]?.[0]) - 1);
  return { migration, indexedThrough: Math.min(migration, ...beforeMissing) };
}
