import { randomUUID } from 'node:crypto';
import { ERROR_IS_GONE, type HistoryEntry } from './history.js';
import { isEncrypted, type Keyring, keyIdOf } from './keyring.js';
import { ERROR_IS_ENCRYPTED, type NewRow, PROVISIONAL, type Row } from './rows.js';
import { asciiJson } from './text.js';

// Which parts of an event's row are encrypted, and what ties each of them to that row.

type Identity = Pick<Row, 'provider' | 'scope' | 'event_key' | 'event_id' | 'type' | 'received_at'> &
  Partial<Pick<Row, 'id'>>;
type Errors = Pick<Row, 'error' | 'history'>;

/** Made of the columns that never change. Only a row that was first stored in clear can lack a key. */
function placeOf(part: 'payload' | 'error' | 'attempt', row: Identity): string {
  const { provider, scope, event_key, event_id, type, received_at } = row;
  const key = event_key?.startsWith(PROVISIONAL) ? event_key.slice(PROVISIONAL.length) : event_key;
  return JSON.stringify([part, provider, scope, key ?? Number(row.id), event_id, type, Number(received_at)]);
}

export function encryptNewRow(keyring: Keyring, clear: NewRow): NewRow {
  // Its id is not known yet, so an event with no key gets a random one to be told from others by.
  const row = clear.event_key === null ? { ...clear, event_key: `n:${randomUUID()}` } : clear;
  const error = row.error && keyring.encrypt(row.error, placeOf('error', row));
  return { ...row, payload: encryptPayload(keyring, row, row.payload), error, key_id: keyring.firstId };
}

export function encryptPayload(keyring: Keyring, row: Identity, payload: string): string {
  return keyring.encrypt(payload, placeOf('payload', row));
}

/** Null once it has been pruned or erased, and undefined if it cannot be decrypted. */
export function decryptPayload(keyring: Keyring, row: Row): string | null | undefined {
  if (row.payload === null) return null;
  const text = String(row.payload);
  return row.key_id || isEncrypted(text) ? keyring.decrypt(text, placeOf('payload', row))?.toString() : text;
}

/** The id of the key that the row's payload needs, if this process does not have it. */
export function lackedKeyId(keyring: Keyring, { key_id, payload }: Row): string | undefined {
  // A process that has not yet noticed migration 3 does not read `key_id`.
  const id = key_id === undefined ? keyIdOf(String(payload)) : key_id;
  return id && !keyring.ids.includes(id) ? id : undefined;
}

/** Says why a payload cannot be decrypted. */
export function whyUnreadable(keyring: Keyring, row: Row): string {
  const id = lackedKeyId(keyring, row);
  return id
    ? `is encrypted with the key whose id is ${id}, which is not in "encryptionKey"`
    : 'fails its integrity check, so it was changed or moved in the database';
}

/** Encrypts what is in clear. When each attempt ran, and whether it failed, stays readable without the key. */
export function encryptErrors<Columns extends Errors>(
  keyring: Keyring,
  row: Identity,
  clear: Columns,
): Columns {
  if (keyring.firstId === undefined || (clear.error === null && !clear.history.includes('"error"')))
    return clear;
  const entries = (JSON.parse(clear.history) as HistoryEntry[]).map((entry) => {
    const { at, ms, error, causes, encrypted } = entry;
    if (error === undefined || error === ERROR_IS_GONE || encrypted) return entry;
    const text = keyring.encrypt(asciiJson({ error, causes }), placeOf('attempt', row));
    return { at, ms, error: ERROR_IS_ENCRYPTED, encrypted: text };
  });
  const { error } = clear;
  const isInClear = error && error !== ERROR_IS_GONE && !isEncrypted(error);
  return {
    ...clear,
    error: isInClear ? keyring.encrypt(error, placeOf('error', row)) : error,
    history: asciiJson(entries),
  };
}

/** The row with its `error` in clear, if that can be decrypted. */
export function decryptError<Found extends Identity & Pick<Row, 'error'>>(
  keyring: Keyring,
  row: Found,
): Found {
  if (row.error === null || !isEncrypted(row.error)) return row;
  return { ...row, error: keyring.decrypt(row.error, placeOf('error', row))?.toString() ?? row.error };
}

/** The same for its history too. What cannot be decrypted stays as it is, so that writing it back loses nothing. */
export function decryptErrors<Found extends Identity & Errors>(keyring: Keyring, row: Found): Found {
  if (!row.history.includes('"encrypted":')) return decryptError(keyring, row);
  const entries = (JSON.parse(row.history) as HistoryEntry[]).map((entry) => {
    const clear = entry.encrypted && keyring.decrypt(entry.encrypted, placeOf('attempt', row));
    return clear ? { at: entry.at, ms: entry.ms, ...JSON.parse(clear.toString()) } : entry;
  });
  return { ...decryptError(keyring, row), history: asciiJson(entries) };
}

/** The key that each of a row's errors is encrypted with. Undefined stands for one in clear. */
export function keyIdsOfErrors({ error, history }: Errors): (string | undefined)[] {
  const ofAttempts = (JSON.parse(history) as HistoryEntry[])
    .filter((entry) => entry.error !== undefined && entry.error !== ERROR_IS_GONE)
    .map(({ encrypted = '' }) => keyIdOf(encrypted));
  return error && error !== ERROR_IS_GONE ? [keyIdOf(error), ...ofAttempts] : ofAttempts;
}
