import { warnSparingly } from '../core.js';
import { handlersFor } from '../engine/task.js';
import type { Worker } from '../engine/worker.js';
import { placeholdersFor } from '../storage/dialect.js';
import type { FullDriver } from '../storage/driver.js';
import { decryptPayload } from '../storage/encrypted-rows.js';
import { isOfSource } from '../storage/keys.js';
import { readEnvelope } from '../storage/payloads.js';
import { type Integer, RECORD_COLUMNS, type Row } from '../storage/rows.js';
import { readText } from '../storage/text.js';
import { transition } from '../transitions.js';

// In a rolling deploy, an old instance finds no handler for the events that a new one was started to handle.

const STEP_ROWS = 500;
const MOST_COUNTED = 10_000;
/**
 * Each search goes back this far before the last, because a write is committed a little after the time that it holds,
 * and clocks differ.
 */
const OVERLAP_MS = 10_000;

type Left = Pick<Row, 'id' | 'provider' | 'scope' | 'type'> & { readonly left_at: Integer };

const leftSince = (time: string, providers: readonly string[]): string => `
  SELECT id, provider, scope, type, ${time} AS left_at FROM {events} {by set_aside}
  WHERE provider IN (${placeholdersFor(providers)}) AND state = 'unhandled' AND ${time} >= ? AND (id > ?) IS TRUE
  ORDER BY id + 0 LIMIT ${STEP_ROWS}`;

const unstamped = (providers: readonly string[]): string => `
  SELECT id FROM {events} {by set_aside}
  WHERE provider IN (${placeholdersFor(providers)}) AND state = 'unhandled' AND unhandled_at IS NULL LIMIT ${STEP_ROWS}`;

const countByType = (scope: string | null): string => `
  SELECT type, count(*) AS events FROM (
    SELECT type FROM {events} {by set_aside}
    WHERE provider = ? AND state = 'unhandled' ${scope === null ? '' : 'AND scope = ?'} LIMIT ${MOST_COUNTED}) AS kept
  GROUP BY type`;

/** Makes due the events that were left `unhandled` after a worker with a handler for them had started. */
export class UnhandledEvents {
  readonly #driver: FullDriver;
  #lookedAt = 0;

  constructor(driver: FullDriver) {
    this.#driver = driver;
  }

  async takeUp(workers: readonly Worker[]): Promise<void> {
    const providers = [...new Set(workers.map(({ source }) => source.provider))];
    const firstStart = workers.reduce((first, { startedAt }) => Math.min(first, startedAt), Infinity);
    const lookedAt = Date.now();
    const isUpgraded = await this.#driver.isUpgraded();
    if (isUpgraded) await this.#stamp(providers, String(lookedAt));
    const since = isUpgraded
      ? Math.max(firstStart, Math.min(this.#lookedAt, lookedAt) - OVERLAP_MS)
      : firstStart;
    await this.#scan(
      leftSince(isUpgraded ? 'unhandled_at' : 'received_at', providers),
      [...providers, since],
      workers,
    );
    this.#lookedAt = lookedAt;
  }

  /**
   * Dates the events that were left before this worker started, so that it does not take them up. It warns of those
   * that it has handlers for.
   */
  async noteOlder(worker: Worker): Promise<void> {
    if (await this.#driver.isUpgraded()) await this.#stamp([worker.source.provider], 'received_at');
    await this.#warnOfOlder(worker);
  }

  // A worker of 2f4ad33 does not note when it left an event unhandled.
  async #stamp(providers: readonly string[], time: string): Promise<void> {
    for (;;) {
      const ids = (await this.#driver.read(unstamped(providers), providers)).map(({ id }) => Number(id));
      if (ids.length === 0) return;
      const change = {
        set: { unhandled_at: time },
        where: `id IN (${ids}) AND (unhandled_at IS NULL) IS TRUE`,
      };
      await this.#driver.write(transition('dateUnhandled', { migration: 2 }, change));
    }
  }

  // They wait for a replay, since someone may have dealt with them in another way.
  async #warnOfOlder({ settings, source: { provider, scope } }: Worker): Promise<void> {
    const values = scope === null ? [provider] : [provider, scope];
    const counts = await this.#driver.read<Pick<Row, 'type'> & { events: Integer }>(
      countByType(scope),
      values,
    );
    const sum = (some: typeof counts): number =>
      some.reduce((total, { events }) => total + Number(events), 0);
    const count = sum(counts.filter(({ type }) => handlersFor(settings, readText(type), undefined)));
    if (count === 0) return;
    const amount = `${sum(counts) === MOST_COUNTED ? 'At least ' : ''}${count} ${provider} ${count === 1 ? 'event' : 'events'}`;
    warnSparingly(
      'SEALHOOK_INBOX_UNHANDLED',
      `${amount} found no handler before this worker started, and would have one now. To run them, call inbox.replay({ provider: '${provider}', state: 'unhandled' }), or use "sealhook inbox replay".`,
      settings,
    );
  }

  async #scan(sql: string, values: readonly (string | number)[], workers: readonly Worker[]): Promise<void> {
    let rows: Left[] = [];
    do {
      rows = await this.#driver.read<Left>(sql, [...values, Number(rows.at(-1)?.id ?? 0)]);
      const takers = new Map<number, Worker>();
      for (const row of rows) {
        const taker = await this.#takerOf(row, workers);
        if (taker) takers.set(Number(row.id), taker);
      }
      if (takers.size === 0) continue;
      const change = { set: { due_at: String(Date.now()) }, where: `id IN (${[...takers.keys()]})` };
      await this.#driver.write(transition('takeUp', { migration: await this.#driver.migration() }, change));
      for (const taker of new Set(takers.values())) taker.wake();
    } while (rows.length === STEP_ROWS);
  }

  async #takerOf(row: Left, workers: readonly Worker[]): Promise<Worker | undefined> {
    const candidates = workers.filter(
      ({ source, startedAt }) => isOfSource(row, source) && Number(row.left_at) >= startedAt,
    );
    const hasAliases = candidates.some(({ settings }) => settings.scheme.declaration.events?.aliases);
    const [stored] = hasAliases
      ? await this.#driver.read(
          `SELECT ${RECORD_COLUMNS}, event_key, {payload} AS payload FROM {events} AS event WHERE id = ?`,
          [Number(row.id)],
        )
      : [];
    const envelope = stored && readEnvelope(decryptPayload(this.#driver.keyring, stored));
    return candidates.find(({ settings }) => handlersFor(settings, readText(row.type), envelope));
  }
}
