import { migrationsAfter } from '@sealhook/core/inbox';
import { quoteName } from '../../sql.js';
import { ADDED_INDEXES, migrationsOf } from './migrations.js';
import { besideTable, DEFAULT_TABLE } from './names.js';

/** The indexes of a table up to this size are built in a moment, so routes can wait for them. */
const SMALL_TABLE_ROWS = 20_000;
const DEFAULT_TRIES = 60;

export function createIndex(events: string, bare: string, name: string, how = ''): string {
  return `CREATE INDEX ${how}"${bare}_${name}" ON ${events} ${ADDED_INDEXES[name]?.[1]};`;
}

function createIndexes(table: string, how: string): string[] {
  const { quoted, bare } = quoteName(table);
  return Object.keys(ADDED_INDEXES).map((name) => createIndex(quoted, bare, name, how));
}

/** The SQL that creates the inbox's tables and indexes, for your own migrations. */
export function createInboxSql(table: string = DEFAULT_TABLE): string {
  return [...migrationsOf(table).map(({ sql }) => sql), ...createIndexes(table, '')].join('\n');
}

/**
 * The SQL that brings an existing inbox up to date, for your own migrations. It is safe to run again, and beside
 * running instances. On a table of over 20,000 events it leaves the new indexes to `inboxIndexSql`.
 */
export function upgradeInboxSql(table: string = DEFAULT_TABLE): string {
  return upgradeSql(table, DEFAULT_TRIES);
}

/** The statements that build the inbox's newer indexes without holding up routes. Run each outside a transaction. */
export function inboxIndexSql(table: string = DEFAULT_TABLE): string[] {
  return createIndexes(table, 'CONCURRENTLY IF NOT EXISTS ');
}

export function upgradeSql(table: string, tries: number): string {
  const { quoted, bare } = quoteName(table);
  const numbers = besideTable(quoted, 'migrations');
  const steps = migrationsAfter(1, migrationsOf(table)).map(
    ({ number, sql }) => `IF applied < ${number} THEN\n${sql}\nEND IF;`,
  );
  return `DO $upgrade$
DECLARE
  events pg_class := (SELECT relation FROM pg_class AS relation WHERE oid = '${quoted}'::regclass);
  own_path text := current_setting('search_path');
  own_timeout text := current_setting('lock_timeout');
  applied integer := 1;
  existing oid[];
  granting text;
BEGIN
PERFORM pg_advisory_xact_lock(hashtext('sealhook.upgrade'), events.oid::int);
PERFORM set_config('search_path', events.relnamespace::regnamespace::text, true);
IF EXISTS (SELECT FROM pg_class WHERE relnamespace = events.relnamespace AND relname = '${bare}_migrations') THEN
  SELECT max(number) INTO applied FROM ${numbers};
END IF;
IF applied < ${steps.length + 1} THEN
  -- This lock lets routes through, and moves autovacuum out of the way.
  PERFORM set_config('lock_timeout', '${Math.max(tries, 2)}s', true);
  LOCK TABLE ${quoted} IN SHARE UPDATE EXCLUSIVE MODE;
  -- Routes queue up behind a wait for this one, so each wait is short.
  PERFORM set_config('lock_timeout', '200ms', true);
  FOR try IN 1..${tries} LOOP
    BEGIN
      LOCK TABLE ${quoted} IN ACCESS EXCLUSIVE MODE;
      IF applied > 1 THEN LOCK TABLE ${besideTable(quoted, 'versions')} IN ACCESS EXCLUSIVE MODE; END IF;
      EXIT;
    EXCEPTION WHEN lock_not_available THEN
      IF try = ${tries} THEN RAISE; END IF;
      PERFORM pg_sleep(0.8);
    END;
  END LOOP;
  existing := ARRAY(SELECT oid FROM pg_class WHERE relnamespace = events.relnamespace);
${steps.join('\n')}
  -- Whoever may use the events may use the new tables in the same way.
  FOR granting IN
    SELECT format('GRANT %s ON %s TO %s', privilege_type, added.oid::regclass,
      CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END)
    FROM pg_class AS added, aclexplode(COALESCE(events.relacl, acldefault('r', events.relowner)))
    WHERE added.relnamespace = events.relnamespace AND added.relkind = 'r' AND added.oid <> ALL(existing)
      AND starts_with(added.relname, '${bare}_')
  LOOP EXECUTE granting; END LOOP;
  IF NOT EXISTS (SELECT FROM ${quoted} OFFSET ${SMALL_TABLE_ROWS}) THEN
${createIndexes(table, 'IF NOT EXISTS ').join('\n')}
  END IF;
END IF;
PERFORM set_config('search_path', own_path, true), set_config('lock_timeout', own_timeout, true);
END $upgrade$;`;
}
