import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Inbox, InboxOptions } from '@sealhook/core';
import { type InboxPool, postgresInbox } from '@sealhook/postgres';
import { sqliteInbox } from '@sealhook/sqlite';
import { Failure, misuse } from '../lib/failure.js';
import { describeSystemError } from '../lib/read-input.js';
import { readVariable } from '../lib/variables.js';

export const DEFAULT_DB_VARIABLE = 'SEALHOOK_INBOX';
export const DEFAULT_ENCRYPTION_VARIABLE = 'SEALHOOK_ENCRYPTION_KEY';
const NEWEST_TO_CHECK = 5;
const CONNECT_TIMEOUT_MS = 10_000;

const KEY_OPTION = /"encryptionKey(\[\d+\])?"/;
const POSTGRES_URL = /^postgres(ql)?:\/\//i;
const LIKE_A_CONNECTION_STRING = /^\W*\w{2,}:\/|:.*@|\b(password|pwd)\s*=/is;
/** A parser would take the start of such a password for a port, and the rest for a database's name. */
const PASSWORD_CUT_SHORT = /^\w+:\/\/[^/?#]*:[^/?#]*[/?#].*@/s;

export interface PlaceOptions {
  readonly db?: string;
  readonly dbEnv: string;
  readonly table?: string;
  readonly encryptionKeyEnv?: string;
}

export interface OpenInbox {
  readonly inbox: Inbox;
  /** Where it is, in words that are safe to show. */
  readonly label: string;
  /** Tells it from every other inbox, whichever folder the command runs in. */
  readonly identity: string;
}

interface Place extends OpenInbox {
  close(): Promise<void>;
}

/** What is used of the `pg` package. */
interface Pg {
  Pool: new (config: object) => InboxPool & { end(): Promise<void> };
  Client: new (config: object) => { host: string; port: number; database?: string };
}

/** Opens an inbox that exists, for as long as `use` runs. It never creates one. */
export function withInbox(options: PlaceOptions, use: (open: OpenInbox) => Promise<void>): Promise<void> {
  return withUncheckedInbox(options, async (open) => {
    await checkReachable(open);
    await use(open);
  });
}

/** For a command that stores events. Without the key, it would put them in clear among encrypted ones. */
export function withInboxToFill(
  options: PlaceOptions,
  use: (open: OpenInbox) => Promise<void>,
): Promise<void> {
  return withInbox(options, async (open) => {
    const { records } = await open.inbox.list({ limit: NEWEST_TO_CHECK });
    for (const { id } of records) {
      if ((await open.inbox.get(id))?.isUndecryptable)
        throw misuse(
          `this inbox is encrypted; put the app's keys in ${options.encryptionKeyEnv ?? DEFAULT_ENCRYPTION_VARIABLE}`,
        );
    }
    await use(open);
  });
}

/** For a command that has its own way to say that the inbox cannot be read. */
export async function withUncheckedInbox(
  options: PlaceOptions,
  use: (open: OpenInbox) => Promise<void>,
): Promise<void> {
  const where =
    options.db ?? readVariable(options.dbEnv, '--db-env', 'give --db a SQLite file or a postgres:// URL');
  const open = POSTGRES_URL.test(where) ? openPostgres : openSqlite;
  let place: Place | undefined;
  try {
    place = open(where, options.table, { create: false, ...encryptionOf(options) });
    await use(place);
  } catch (error) {
    // The inbox's messages name its option, which is a variable here.
    if (error instanceof Error && KEY_OPTION.test(error.message))
      error.message = error.message.replace(
        KEY_OPTION,
        `${options.encryptionKeyEnv ?? DEFAULT_ENCRYPTION_VARIABLE}$1`,
      );
    throw error;
  } finally {
    await place?.close();
  }
}

/** An inbox in clear needs no key, so the usual variable may be unset. One that is named must be set. */
function encryptionOf({ encryptionKeyEnv }: PlaceOptions): InboxOptions {
  if (encryptionKeyEnv === undefined && !process.env[DEFAULT_ENCRYPTION_VARIABLE]) return {};
  const name = encryptionKeyEnv ?? DEFAULT_ENCRYPTION_VARIABLE;
  const keys = readVariable(
    name,
    '--encryption-key-env',
    "set it to the inbox's keys, with commas between them",
  );
  return { encryptionKey: keys.split(',') };
}

function openSqlite(path: string, table: string | undefined, options: InboxOptions): Place {
  const exists = existsSync(path);
  // Not shown, since it may hold a password in any form.
  if (!exists && LIKE_A_CONNECTION_STRING.test(path)) {
    throw misuse('the database is neither a file that exists nor a URL that starts with postgres://');
  }
  if (exists && statSync(path).isDirectory()) throw misuse(`${path} is a folder; give the inbox's own file`);
  if (table !== undefined) throw misuse('--table is for PostgreSQL; a SQLite file holds one inbox');
  const inbox = sqliteInbox({ path, ...options });
  return { inbox, label: path, identity: resolve(path), close: () => inbox.close() };
}

function openPostgres(connectionString: string, table: string | undefined, options: InboxOptions): Place {
  if (PASSWORD_CUT_SHORT.test(connectionString)) {
    throw misuse('in the database URL, write a / ? # or @ within a value as %2F %3F %23 or %40');
  }
  const pg = loadPg();
  const config = { connectionString, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, max: 4 };
  const label = describeServer(pg, config);
  const pool = new pg.Pool(config);
  const inbox = postgresInbox({ pool, table, ...options });
  return {
    inbox,
    label: table === undefined ? label : `${label} (${table})`,
    identity: `${label} ${table ?? ''}`,
    close: () => inbox.close().finally(() => pool.end()),
  };
}

/** A client that never connects reads the URL and the PG variables just as the pool will. */
function describeServer(pg: Pg, config: object): string {
  try {
    const { host, port, database = '' } = new pg.Client(config);
    return `${host}:${port}/${database}`;
  } catch (error) {
    const isMalformed = error instanceof TypeError || error instanceof URIError;
    throw isMalformed ? misuse('the database is not a valid URL') : error;
  }
}

function loadPg(): Pg {
  try {
    return createRequire(import.meta.url)('pg');
  } catch {
    throw misuse('an inbox in PostgreSQL needs the pg package beside sealhook. Run "npm install pg"');
  }
}

async function checkReachable({ inbox, label }: OpenInbox): Promise<void> {
  try {
    await inbox.list({ limit: 1 });
  } catch (error) {
    if ((error as Error).message.startsWith('sealhook: ')) throw error;
    throw new Failure(`cannot read the inbox at ${label}: ${describeSystemError(error)}`);
  }
}
