import type { InboxDetails, InboxFilter, InboxPage, InboxQuery, InboxState } from '../../contract/inbox.js';
import { badOption, checkCount, checkKnownNames } from '../../lib/check-options.js';
import { isObject } from '../../lib/values.js';
import type { Backend } from '../storage/backend.js';
import type { InboxSettings } from '../storage/inbox-settings.js';
import { payloadToShow } from '../storage/payloads.js';
import { CLAIM_COLUMNS, RECORD_COLUMNS, type Row, readHistory, toRecord } from '../storage/rows.js';
import {
  allOf,
  type Condition,
  conditionsOf,
  cursorAt,
  FILTER_NAMES,
  hasId,
  pastCursor,
  STATES,
} from './filters.js';

const DEFAULT_PAGE_ROWS = 50;
/** The most that one statement touches, so that routes never wait long behind it. */
const STEP_ROWS = 1000;

/** Looks at and tidies the stored events, in SQL that both databases understand. */
export class Records {
  readonly #backend: Backend<unknown>;
  readonly #table: string;

  constructor(backend: Backend<unknown>) {
    this.#backend = backend;
    this.#table = backend.table;
  }

  async list(query: InboxQuery = {}): Promise<InboxPage> {
    checkKnownNames('query', query, [...FILTER_NAMES, 'limit', 'cursor']);
    const limit = checkCount('limit', query.limit ?? DEFAULT_PAGE_ROWS, STEP_ROWS);
    const { rows, cursor } = await this.#page(conditionsOf(query), limit, query.cursor);
    return { records: rows.map(toRecord), cursor };
  }

  async get(id: string): Promise<InboxDetails | undefined> {
    const [where, ...values] = hasId(id);
    const [row] = await this.#backend.read(
      `SELECT ${CLAIM_COLUMNS} FROM ${this.#table} WHERE ${where}`,
      values,
    );
    if (row === undefined) return undefined;
    const payload = row.payload === null ? undefined : payloadToShow(String(row.payload));
    return { ...toRecord(row), payload, history: readHistory(row) };
  }

  async counts(): Promise<Record<InboxState, number>> {
    const rows = await this.#backend.read<{ state: InboxState; events: unknown }>(
      `SELECT state, count(*) AS events FROM ${this.#table} GROUP BY state`,
      [],
    );
    const countOf = (state: InboxState): number =>
      Number(rows.find((row) => row.state === state)?.events ?? 0);
    return Object.fromEntries(STATES.map((state) => [state, countOf(state)])) as Record<InboxState, number>;
  }

  replay(which: string | InboxFilter): Promise<number> {
    const makeDue = `UPDATE ${this.#table}
      SET state = 'pending', due_at = ${Date.now()}, ticket = NULL, lock_key = NULL, finished_at = NULL`;
    return this.#change(makeDue, which, ['payload IS NOT NULL']);
  }

  remove(which: string | InboxFilter): Promise<number> {
    return this.#change(`DELETE FROM ${this.#table}`, which);
  }

  /** `goOn` is asked between steps, so that a long prune does not hold up a shutdown. */
  async prune({ payloadRetentionMs, retentionMs }: InboxSettings, goOn = (): boolean => true): Promise<void> {
    const steps = [
      [`UPDATE ${this.#table} SET payload = NULL`, 'IS NOT NULL', Math.min(payloadRetentionMs, retentionMs)],
      [`DELETE FROM ${this.#table}`, 'IS NULL', retentionMs],
    ] as const;
    for (const [change, payload, ageMs] of steps) {
      // Only a done event has a `finished_at`. Its state is checked too, in case it has just been replayed.
      const isOld = `payload ${payload} AND finished_at <= ${Date.now() - ageMs}`;
      const oldest = `SELECT id FROM ${this.#table} WHERE ${isOld} ORDER BY finished_at LIMIT ${STEP_ROWS}`;
      let changed = STEP_ROWS;
      while (changed === STEP_ROWS && goOn()) {
        changed = await this.#backend.write(
          `${change} WHERE id IN (${oldest}) AND (state = 'done') IS TRUE`,
          [],
        );
      }
    }
  }

  async #page(
    conditions: readonly Condition[],
    limit: number,
    cursor: string | undefined,
  ): Promise<{ rows: Row[]; cursor: string | undefined }> {
    const [where, ...values] = allOf([...conditions, ...pastCursor(cursor)]);
    const found = await this.#backend.read(
      `SELECT ${RECORD_COLUMNS} FROM ${this.#table} WHERE ${where}
        ORDER BY received_at DESC, id DESC LIMIT ${limit + 1}`,
      values,
    );
    const rows = found.slice(0, limit);
    return { rows, cursor: found.length > limit ? cursorAt(rows.at(-1) as Row) : undefined };
  }

  async #change(statement: string, which: string | InboxFilter, ...also: Condition[]): Promise<number> {
    const conditions = [...selectionOf(which), ...also, ["state <> 'running'"] as const];
    const [where, ...values] = allOf(conditions);
    let total = 0;
    let cursor: string | undefined;
    do {
      const page = await this.#page(conditions, STEP_ROWS, cursor);
      if (page.rows.length === 0) break;
      const ids = page.rows.map(({ id }) => Number(id));
      // In parentheses with IS TRUE, the filter is only checked again, and the rows are found by id.
      total += await this.#backend.write(`${statement} WHERE id IN (${ids}) AND (${where}) IS TRUE`, values);
      cursor = page.cursor;
    } while (cursor !== undefined);
    return total;
  }
}

function selectionOf(which: string | InboxFilter): Condition[] {
  if (!isObject(which)) return [hasId(which as string)];
  checkKnownNames('filter', which, FILTER_NAMES);
  // A variable that happens to be undefined must not select more events than were meant.
  const [unset] = Object.entries(which).find(([, value]) => value === undefined) ?? [];
  if (unset !== undefined) throw badOption(unset, 'is undefined; leave it out to match every value');
  const conditions = conditionsOf(which);
  if (conditions.length > 0) return conditions;
  throw badOption('filter', 'must have at least one field; for every event, use { since: new Date(0) }');
}
