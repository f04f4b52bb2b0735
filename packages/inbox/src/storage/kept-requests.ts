import { sha256 } from '../core.js';
import { placeholdersFor } from './dialect.js';
import type { Driver, Source, Steps } from './driver.js';
import type { QuarantineSettings } from './inbox-settings.js';
import { isEncrypted, type Keyring, keyIdOf } from './keyring.js';
import { addingToMark } from './marks.js';
import { hasEvents } from './refusing.js';
import type { Integer, Sql, SqlValue } from './rows.js';
import { asciiJson } from './text.js';

// The quarantine's table. It has one row for each body, with a head for each time that the body came.

/** Of a body's heads, this many of the first and of the last are kept, so that one forged copy cannot replace a good one. */
const HEADS_AT_EACH_END = 4;
/** About what a row takes beside its text. */
const ROW_BYTES = 200;
// A small request counts as a larger one, which bounds the number of rows: 20,000 for each 100 MB.
const FEWEST_ROWS = 20_000;
const LEAST_BYTES = 5000;
/** Making room reads every row, so it leaves some to spare. */
const FULL_AFTER_MAKING_ROOM = 0.9;
const STEP_ROWS = 20;
const STEP_BYTES = 4_000_000;

/** All of a refused request but its body, and what its route was like at the time. */
export interface Head {
  /** When it came, by the route's clock. */
  readonly at: number;
  readonly method: string;
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** What a provider's function could have read, and was not kept: some headers' names, and `URL`. */
  readonly omitted?: readonly string[] | undefined;
  /** These three are kept only for a provider that reads the URL. */
  readonly target?: string | undefined;
  readonly origin?: string | undefined;
  readonly publicUrl?: string | undefined;
  readonly tolerance: number;
  readonly limit: number;
  /** Which of `parse`, `schema` and `eventId` the route had. */
  readonly readers: readonly string[];
}

interface KeptColumns extends Source {
  readonly event_group: string;
  /** 1 if the route's `scope` is no function. */
  readonly is_fixed: number;
  /** The same for each repeat. */
  readonly digest: string;
  readonly code: string;
}

export interface NewKept extends KeptColumns {
  readonly head: Head;
  readonly body: Buffer;
}

export interface KeptRow extends KeptColumns {
  readonly id: Integer;
  /** Rises whenever a row is added or gets another head, in the order of the commits. */
  readonly serial: Integer;
  readonly received_at: Integer;
  readonly expires_at: Integer;
  readonly size: Integer;
  readonly heads: string;
  readonly body: string;
}

export interface KeptContent {
  readonly heads: readonly Head[];
  readonly body: Buffer;
}

function placeOf(part: 'heads' | 'body', { provider, scope, event_group, digest }: KeptColumns): string {
  return JSON.stringify([part, provider, scope, event_group, digest]);
}

function storeHeads(keyring: Keyring, row: KeptColumns, heads: readonly Head[]): string {
  return keyring.firstId ? keyring.encrypt(asciiJson(heads), placeOf('heads', row)) : asciiJson(heads);
}

function storeBody(keyring: Keyring, row: KeptColumns, body: Buffer): string {
  return keyring.firstId ? keyring.encrypt(body, placeOf('body', row)) : body.toString('base64');
}

function readHeads(keyring: Keyring, row: KeptColumns, heads: string): Head[] | undefined {
  const json = isEncrypted(heads) ? keyring.decrypt(heads, placeOf('heads', row))?.toString() : heads;
  return json === undefined ? undefined : JSON.parse(json);
}

function decrypted(keyring: Keyring, row: KeptRow): KeptContent | undefined {
  const heads = readHeads(keyring, row, row.heads);
  const body = isEncrypted(row.body)
    ? keyring.decrypt(row.body, placeOf('body', row))
    : Buffer.from(row.body, 'base64');
  return heads && body && { heads, body };
}

/** Throws if the request cannot be decrypted. */
export function readContent(keyring: Keyring, row: KeptRow): KeptContent {
  const content = decrypted(keyring, row);
  if (content) return content;
  throw new Error(
    `sealhook: the kept request q${row.id} cannot be decrypted. Unless it was changed in the database, "encryptionKey" lacks the key whose id is ${keyIdOf(row.heads)}. If that key is lost, erase the request by its id.`,
  );
}

export function sizeOf({ scope, body }: NewKept, heads: string, { maxBytes }: QuarantineSettings): number {
  const bytes = ROW_BYTES + (scope?.length ?? 0) + heads.length + 4 * Math.ceil(body.length / 3);
  return Math.max(bytes, Math.min(LEAST_BYTES, Math.ceil(maxBytes / FEWEST_ROWS)));
}

const upsert = (rows: readonly SqlValue[][]): Sql => [
  `INSERT INTO {quarantine}
      (id, serial, provider, scope, event_group, is_fixed, digest, code, received_at, expires_at, size, heads, body)
    VALUES ${rows.map((row) => `(${placeholdersFor(row)})`)}
    ON CONFLICT (digest) DO UPDATE SET serial = excluded.serial, code = excluded.code,
      expires_at = excluded.expires_at, size = excluded.size, heads = excluded.heads, body = excluded.body`,
  ...rows.flat(),
];

/** Keeps the requests within the bound. If it had to make room, it gives the provider of each request that gave way. */
export function* keep(
  keyring: Keyring,
  requests: readonly NewKept[],
  settings: QuarantineSettings,
): Steps<string[] | undefined> {
  // On PostgreSQL this locks the mark, so that only one instance adds or makes room at a time.
  const [counter] = yield addingToMark('quarantine_serial', requests.length);
  const now = Date.now();
  const digests = requests.map(({ digest }) => digest);
  const earlier = (yield [
    `SELECT digest, heads, size FROM {quarantine} WHERE digest IN (${placeholdersFor(digests)}) AND expires_at > ?`,
    ...digests,
    now,
  ]) as Pick<KeptRow, 'digest' | 'heads' | 'size'>[];

  const stored = new Map(earlier.map((row) => [row.digest, row]));
  const rows = new Map<string, SqlValue[]>();
  let addedBytes = 0;
  for (const [index, request] of requests.entries()) {
    const { provider, scope, event_group, is_fixed, digest, code, head, body } = request;
    const before = stored.get(digest);
    const all = withHead((before && readHeads(keyring, request, before.heads)) ?? [], head);
    if (all === undefined) continue;
    const heads = storeHeads(keyring, request, all);
    const [serial, size] = [
      Number(counter?.value) - requests.length + index + 1,
      sizeOf(request, heads, settings),
    ];
    const times = [now, now + settings.retentionMs];
    rows.set(digest, [
      serial,
      serial,
      provider,
      scope,
      event_group,
      is_fixed,
      digest,
      code,
      ...times,
      size,
      heads,
      storeBody(keyring, request, body),
    ]);
    stored.set(digest, { digest, heads, size });
    addedBytes += Math.max(0, size - Number(before?.size ?? 0));
  }
  if (rows.size === 0) return undefined;
  yield upsert([...rows.values()]);
  // Nothing lowers this mark but making room. It is never less than the true size, and costs no reading of rows.
  const [atMost] = yield addingToMark('quarantine_bytes', addedBytes);
  return Number(atMost?.value) > settings.maxBytes ? yield* makeRoom(settings.maxBytes, now) : undefined;
}

/** Undefined if it has this head already. */
function withHead(heads: readonly Head[], head: Head): Head[] | undefined {
  const withoutTime = (one: Head): string => JSON.stringify({ ...one, at: 0 });
  if (heads.some((one) => withoutTime(one) === withoutTime(head))) return undefined;
  const all = [...heads, head];
  return all.length > 2 * HEADS_AT_EACH_END ? all.toSpliced(HEADS_AT_EACH_END, 1) : all;
}

// Scopes that may be made up give way first, and those that have events last. Among equals, the one that holds most gives up its oldest request.
// `held` is what a scope would hold if this were its oldest.
const GIVING_WAY = `
  WITH placed AS (
    SELECT id, provider, size, sum(size) OVER (PARTITION BY provider, event_group ORDER BY serial DESC) AS held,
      CASE WHEN ${hasEvents('kept.event_group')} THEN 2 ELSE is_fixed END AS standing
    FROM {quarantine} AS kept
  ), ranked AS (SELECT *, sum(size) OVER (ORDER BY standing, held DESC, id) - size AS freed_before FROM placed)
  SELECT id, provider, size, standing FROM ranked WHERE freed_before < ?`;

type GivingWay = Pick<KeptRow, 'id' | 'provider' | 'size'> & { readonly standing: number };

function* makeRoom(maxBytes: number, now: number): Steps<string[]> {
  yield ['DELETE FROM {quarantine} WHERE expires_at <= ?', now];
  const [sum] = yield ['SELECT sum(size) AS bytes FROM {quarantine}'];
  const bytes = Number(sum?.bytes);
  const wanted = Math.ceil(bytes - maxBytes * FULL_AFTER_MAKING_ROOM);
  const candidates = bytes > maxBytes ? ((yield [GIVING_WAY, wanted]) as GivingWay[]) : [];
  const without = (rows: readonly GivingWay[]): number =>
    rows.reduce((left, { size }) => left - Number(size), bytes);
  // A scope loses nothing for the sake of room to spare that one of lower standing has used up.
  const upTo = [0, 1].map((most) => candidates.filter(({ standing }) => standing <= most));
  const dropped = upTo.find((rows) => without(rows) <= maxBytes) ?? candidates;
  if (dropped.length > 0)
    yield [`DELETE FROM {quarantine} WHERE id IN (${dropped.map(({ id }) => Number(id))})`];
  yield ["UPDATE {marks} SET value = ? WHERE name = 'quarantine_bytes'", without(dropped)];
  return dropped.map(({ provider }) => provider);
}

/** The rows that meet a condition now, in the order of their arrival and a few at a time. */
export async function* readKept(driver: Driver, [where, ...values]: Sql): AsyncGenerator<KeptRow[]> {
  const listed = await driver.read<Pick<KeptRow, 'id' | 'size'>>(
    `SELECT id, size FROM {quarantine} WHERE ${where} ORDER BY id + 0`,
    values,
  );
  while (listed.length > 0) {
    let bytes = 0;
    const end = listed.findIndex(({ size }, index) => {
      bytes += Number(size);
      return index === STEP_ROWS || (index > 0 && bytes > STEP_BYTES);
    });
    const ids = listed.splice(0, end === -1 ? listed.length : end).map(({ id }) => Number(id));
    yield await driver.read<KeptRow>(`SELECT * FROM {quarantine} WHERE id IN (${ids}) ORDER BY id`);
  }
}

/** Rewrites these requests with the first key, and names those that it cannot decrypt. */
export function* reencryptKept(
  keyring: Keyring,
  rows: readonly KeptRow[],
): Steps<{ count: number; unreadable: string[] }> {
  const outdated = rows.filter(({ heads, body }) =>
    [heads, body].some((text) => keyIdOf(text) !== keyring.firstId),
  );
  const rewritten = { count: 0, unreadable: [] as string[] };
  if (outdated.length === 0) return rewritten;
  // This takes the lock that `keep` takes, so that no head is added meanwhile.
  yield addingToMark('quarantine_serial', 0);
  const ids = outdated.map(({ id }) => Number(id));
  for (const row of (yield [`SELECT * FROM {quarantine} WHERE id IN (${ids})`]) as unknown as KeptRow[]) {
    const content = decrypted(keyring, row);
    if (content === undefined) {
      rewritten.unreadable.push(`the kept request q${row.id}`);
      continue;
    }
    // With its old digest, an instance that has only the old key would take it for its own row, and overwrite it.
    const moved = { ...row, digest: sha256([`${row.digest} ${row.id}`], 'base64url') };
    const [heads, body] = [
      storeHeads(keyring, moved, content.heads),
      storeBody(keyring, moved, content.body),
    ];
    const growth = heads.length - row.heads.length;
    yield [
      'UPDATE {quarantine} SET digest = ?, heads = ?, body = ?, size = size + ? WHERE id = ?',
      moved.digest,
      heads,
      body,
      growth,
      Number(row.id),
    ];
    yield addingToMark('quarantine_bytes', growth);
    rewritten.count++;
  }
  return rewritten;
}

/** Applies the retention time, and counts the requests that it deletes. */
export async function pruneKept(driver: Driver): Promise<number> {
  const expired = `DELETE FROM {quarantine} WHERE id IN (SELECT id FROM {quarantine} WHERE expires_at <= ? LIMIT 200)`;
  let [total, deleted] = [0, 0];
  do {
    deleted = await driver.write(expired, [Date.now()]);
    total += deleted;
  } while (deleted > 0);
  await driver.write(`
    DELETE FROM {marks} WHERE name LIKE 'tried %' AND NOT EXISTS (SELECT 1 FROM {quarantine} WHERE serial <= value)`);
  return total;
}
