import { FORMAT } from '@sealhook/core/inbox';

/** "seal" in ASCII. It tells an inbox from any other SQLite file. */
export const APPLICATION_ID = 0x7365616c;

// Stored format, version 1 (docs/reference/stored-formats.md). AUTOINCREMENT, so that a removed event's id is never used again.
// The payload comes last, because SQLite reads through a long column to reach those after it.
export const CREATE_SCHEMA: string = `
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
PRAGMA application_id = ${APPLICATION_ID};
PRAGMA user_version = ${FORMAT};`;
