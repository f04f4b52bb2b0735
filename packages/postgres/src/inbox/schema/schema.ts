import { describeError, warnSparingly } from '@sealhook/core/adapter';
import { type InboxSettings, noop, translate, withTimeout } from '@sealhook/core/inbox';
import { type InboxPool, poolSize } from '../connections/pool.js';
import type { InTransaction } from '../connections/transaction.js';
import type { Level } from '../sql/fragments.js';
import { buildIndexes } from './build-indexes.js';
import { NEWEST_MIGRATION } from './migrations.js';
import { dialectOf } from './names.js';
import { type FoundInbox, readLevel, setUp } from './set-up.js';
import { upgradeSql } from './setup-sql.js';

const LOOK_AGAIN_MS = 10_000;
/** After this, the first delivery goes on without the upgrade, which something such as a dump is holding up. */
const WAIT_FOR_UPGRADE_MS = 1000;
const UPGRADE_TRIES = 3;
/** A build keeps a connection, and routes and `tx` need two more. */
const FEWEST_TO_BUILD = 3;

/** The inbox's tables as this process knows them. They are found, created or upgraded at first use. */
export class Schema {
  level: Level = { migration: 1, indexedThrough: 1 };
  readonly #pool: InboxPool;
  readonly #transaction: InTransaction;
  readonly #table: string;
  readonly #settings: InboxSettings;
  readonly #closing = new AbortController();
  readonly #texts = new WeakMap<object, { readonly level: Level; readonly text: string }>();
  #found: FoundInbox | undefined;
  #settingUp: Promise<void> | undefined;
  #upgrading: Promise<void> | undefined;
  #building: Promise<void> | undefined;
  #lookedAt = -Infinity;
  #obstacle: unknown;

  constructor(pool: InboxPool, transaction: InTransaction, table: string, settings: InboxSettings) {
    this.#pool = pool;
    this.#transaction = transaction;
    this.#table = table;
    this.#settings = settings;
  }

  /** Only once it is `ready`. */
  get names(): FoundInbox {
    return this.#found as FoundInbox;
  }

  get leaseMs(): number {
    return this.#settings.leaseMs;
  }

  ready(): Promise<void> {
    this.#settingUp ??= this.#setUp().catch((error) => {
      this.#settingUp = undefined;
      throw error;
    });
    return this.#settingUp;
  }

  translate(sql: string): string {
    return translate(sql, dialectOf(this.names.events, this.#settings, this.level.migration));
  }

  /** A statement of `sql/`, for these tables as they are now. Its text is made only once. */
  textOf(statement: (level: Level) => string): string {
    const known = this.#texts.get(statement);
    if (known?.level === this.level) return known.text;
    const text = this.translate(statement(this.level));
    this.#texts.set(statement, { level: this.level, text });
    return text;
  }

  async migration(): Promise<number> {
    await this.ready();
    this.catchUp();
    // Without `create`, catching up only reads the number, which is quick. An upgrade could be held up for long.
    if (this.level.migration < 2 && !this.#settings.create) await this.#upgrading;
    return this.level.migration;
  }

  /** For a feature that needs this migration. */
  async requireUpgrade(feature: string, migration = 2): Promise<void> {
    await this.ready();
    if (this.level.migration < migration) await this.#upgrade();
    if (this.level.migration >= migration) return;
    const obstacle = this.#obstacle
      ? ` The inbox could not run it by itself: ${describeError(this.#obstacle)}`
      : '';
    throw new Error(
      `sealhook: "${feature}" needs the inbox in table ${this.#table} to be upgraded. Run the SQL that upgradeInboxSql() returns.${obstacle}`,
    );
  }

  /** Tries an upgrade again, or notices someone else's, in the background. */
  catchUp(): void {
    if (!this.#isUpToDate() && performance.now() - this.#lookedAt > LOOK_AGAIN_MS)
      this.#upgrade().catch(noop);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await Promise.allSettled([this.#upgrading, this.#building]);
  }

  #isUpToDate(): boolean {
    return this.level.indexedThrough >= NEWEST_MIGRATION;
  }

  async #setUp(): Promise<void> {
    await this.#transaction(async (session) => {
      this.#found = await setUp(session, this.#table, this.#settings.create);
      this.level = await readLevel(session, this.#found);
    });
    if (this.#isUpToDate()) return;
    await Promise.resolve(withTimeout(this.#upgrade(), WAIT_FOR_UPGRADE_MS)).catch(noop);
  }

  #upgrade(): Promise<void> {
    this.#upgrading ??= this.#migrateAndLook().finally(() => {
      this.#upgrading = undefined;
      this.#lookedAt = performance.now();
    });
    return this.#upgrading;
  }

  async #migrateAndLook(): Promise<void> {
    if (this.#settings.create && this.level.migration < NEWEST_MIGRATION) {
      await this.#transaction((session) => session.query(upgradeSql(this.#table, UPGRADE_TRIES))).catch(
        (error) => {
          this.#obstacle = error;
        },
      );
    }
    this.level = await this.#transaction((session) => readLevel(session, this.names));
    if (this.level.indexedThrough < this.level.migration) this.#building ??= this.#buildIndexes();
  }

  /** It is tried again only if another instance had the turn. */
  async #buildIndexes(): Promise<void> {
    const { signal } = this.#closing;
    if (!this.#settings.create || poolSize(this.#pool) < FEWEST_TO_BUILD) return this.#warnOfIndexes('');
    try {
      await buildIndexes(this.#pool, this.names, signal);
      this.#building = undefined;
    } catch (error) {
      if (!signal.aborted)
        this.#warnOfIndexes(` The inbox could not build them by itself: ${describeError(error)}`);
    }
  }

  #warnOfIndexes(more: string): void {
    warnSparingly(
      'SEALHOOK_INBOX_INDEXES',
      `The inbox in table ${this.#table} lacks indexes, so health, search and recovery are slow. Run the statements that inboxIndexSql() returns, after dropping any index that an earlier try left invalid.${more}`,
      this,
    );
  }
}
