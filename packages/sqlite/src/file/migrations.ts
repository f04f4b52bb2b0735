import {
  INDEXES_OF_MIGRATION_3,
  type Migration,
  TABLES_OF_MIGRATION_2,
  TABLES_OF_MIGRATION_3,
  translate,
} from '@sealhook/core/inbox';
import { DIALECT } from './dialect.js';

/** "seal" in ASCII. It tells an inbox from any other SQLite file. */
export const APPLICATION_ID = 0x7365616c;

// AUTOINCREMENT, so that a removed event's id is never used again.
const FIRST = `
CREATE TABLE events (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  provider TEXT NOT NULL,
  scope TEXT,
  event_group TEXT NOT NULL,
  event_key TEXT,
  event_id TEXT,
  type TEXT,
  state TEXT NOT NULL,
  attempts INTEGER NOT NULL DEFAULT 0,
  error TEXT,
  history TEXT NOT NULL DEFAULT '[]',
  received_at INTEGER NOT NULL,
  due_at INTEGER,
  started_at INTEGER,
  finished_at INTEGER,
  ticket TEXT,
  lock_key TEXT,
  payload TEXT
) STRICT;
CREATE UNIQUE INDEX events_key ON events (event_group, event_key);
CREATE INDEX events_received ON events (received_at);
CREATE INDEX events_state ON events (state, received_at);
CREATE INDEX events_due ON events (provider, state, due_at) WHERE due_at IS NOT NULL;
CREATE INDEX events_due_in_scope ON events (scope, provider, state, due_at) WHERE due_at IS NOT NULL AND scope IS NOT NULL;
CREATE INDEX events_locks ON events (lock_key, state) WHERE lock_key IS NOT NULL;
CREATE INDEX events_payloads ON events (finished_at) WHERE finished_at IS NOT NULL AND payload IS NOT NULL;
CREATE INDEX events_ids ON events (finished_at) WHERE finished_at IS NOT NULL AND payload IS NULL;
PRAGMA application_id = ${APPLICATION_ID};`;

// A payload gets a row of its own, so that a renewal does not rewrite it and pruning frees whole pages. The event's
// `payload` is then empty text. Those that format 1 stored stay where they are until they are pruned.
// Triggers keep the counts, so that reading them costs the same with millions of events.
// A process of format 1 that still has the file open can store events, but could not read new ones, so its claims fail.
const SECOND = `
ALTER TABLE events ADD COLUMN subject TEXT;
ALTER TABLE events ADD COLUMN is_recovered INTEGER;
ALTER TABLE events ADD COLUMN is_superseded INTEGER;
ALTER TABLE events ADD COLUMN is_erased INTEGER;
ALTER TABLE events ADD COLUMN postponed_at INTEGER;
ALTER TABLE events ADD COLUMN unhandled_at INTEGER;
ALTER TABLE events ADD COLUMN booted_at INTEGER;
ALTER TABLE events ADD COLUMN lease_ms INTEGER;
CREATE INDEX events_provider ON events (provider, received_at);
CREATE INDEX events_event_id ON events (event_id) WHERE event_id IS NOT NULL;
CREATE INDEX events_subject ON events (subject, received_at) WHERE subject IS NOT NULL;
CREATE INDEX events_set_aside ON events (provider, state, unhandled_at, received_at) WHERE state = 'unhandled';

CREATE TABLE payloads (id INTEGER PRIMARY KEY, body TEXT NOT NULL) STRICT;
CREATE TRIGGER payload_dropped AFTER UPDATE OF payload ON events WHEN new.payload IS NULL BEGIN
  DELETE FROM payloads WHERE id = old.id;
END;
CREATE TRIGGER payload_deleted AFTER DELETE ON events WHEN old.payload = '' BEGIN
  DELETE FROM payloads WHERE id = old.id;
END;

CREATE TABLE counts (
  provider TEXT NOT NULL,
  state TEXT NOT NULL,
  events INTEGER NOT NULL,
  PRIMARY KEY (provider, state)
) STRICT, WITHOUT ROWID;
INSERT INTO counts SELECT provider, state, count(*) FROM events GROUP BY provider, state;
CREATE TRIGGER count_stored AFTER INSERT ON events BEGIN
  INSERT INTO counts VALUES (new.provider, new.state, 1) ON CONFLICT DO UPDATE SET events = events + 1;
END;
CREATE TRIGGER count_moved AFTER UPDATE OF state ON events WHEN new.state <> old.state BEGIN
  UPDATE counts SET events = events - 1 WHERE provider = old.provider AND state = old.state;
  INSERT INTO counts VALUES (new.provider, new.state, 1) ON CONFLICT DO UPDATE SET events = events + 1;
END;
CREATE TRIGGER count_deleted AFTER DELETE ON events BEGIN
  UPDATE counts SET events = events - 1 WHERE provider = old.provider AND state = old.state;
END;

CREATE TRIGGER old_claim BEFORE UPDATE OF state ON events
WHEN new.state = 'running' AND new.payload = '' AND new.booted_at IS NULL BEGIN
  SELECT RAISE(ABORT, 'a newer sealhook has upgraded this inbox, so restart this process with that release');
END;
${translate(TABLES_OF_MIGRATION_2, DIALECT)}
CREATE INDEX versions_age ON versions (set_at);
CREATE INDEX removed_id ON removed (event_id);
CREATE INDEX removed_age ON removed (removed_at);
CREATE INDEX asked_age ON redeliveries (asked_at);`;

// Here `events_due` alone finds the due events of a scope, of no scope, and of the scope whose turn is next.
// The trigger moves a re-encrypted payload to the row that the old one had.
const THIRD = `
ALTER TABLE events ADD COLUMN due_since INTEGER;
ALTER TABLE events ADD COLUMN is_suspect INTEGER;
ALTER TABLE events ADD COLUMN failing_since INTEGER;
ALTER TABLE events ADD COLUMN is_reverified INTEGER;
ALTER TABLE events ADD COLUMN key_id TEXT;
CREATE TRIGGER payload_rewritten AFTER UPDATE OF payload ON events WHEN new.payload <> '' BEGIN
  UPDATE payloads SET body = new.payload WHERE id = old.id;
  UPDATE events SET payload = '' WHERE id = old.id AND old.payload = '';
END;
DROP INDEX events_due;
DROP INDEX events_due_in_scope;
CREATE INDEX events_due ON events (provider, state, scope, due_at) WHERE due_at IS NOT NULL;
CREATE INDEX events_failing ON events ${INDEXES_OF_MIGRATION_3.failing};
CREATE INDEX events_scope ON events ${INDEXES_OF_MIGRATION_3.scope};
CREATE INDEX events_type ON events ${INDEXES_OF_MIGRATION_3.type};
${translate(TABLES_OF_MIGRATION_3, DIALECT)}
CREATE INDEX kept ON quarantine ${INDEXES_OF_MIGRATION_3.quarantine};`;

/** The number of the last one that a file has had is its `user_version` (docs/reference/stored-formats.md). */
export const MIGRATIONS: readonly Migration[] = [
  { number: 1, sql: FIRST },
  { number: 2, sql: SECOND },
  { number: 3, sql: THIRD },
];
