import type { AuditAction, AuditPage, AuditQuery, ChangeOptions } from '../api/audit.js';
import { badOption, checkKnownNames, isObject, warnSparingly } from '../core.js';
import type { FullDriver, Steps } from './driver.js';
import { addingToMark } from './marks.js';
import { type Integer, pageLimit } from './rows.js';
import { asciiJson, readText, storeText } from './text.js';

const LONGEST_ACTOR = 500;
/** These can name a person, and the trail must not keep what `erase` was asked to drop. */
const HIDDEN_FIELDS = ['search', 'subject'];
const HIDDEN = '(hidden)';

interface AuditRow {
  readonly id: Integer;
  readonly at: Integer;
  readonly action: AuditAction;
  readonly actor: string | null;
  readonly events: Integer;
  readonly filter: string;
}

/** Checks the last argument of a method that changes the inbox. */
export function changeOptions<Options extends ChangeOptions>(
  given: Options | undefined,
  ...names: (keyof Options & string)[]
): Partial<Options> {
  // `ids.map(inbox.replay)` gives an index here.
  if (!isObject(given)) return {};
  checkKnownNames('options', given, ['actor', ...names]);
  const { actor } = given;
  if (actor !== undefined && (typeof actor !== 'string' || actor === '' || actor.length > LONGEST_ACTOR))
    throw badOption('actor', `must be text of 1 to ${LONGEST_ACTOR} characters`);
  return given;
}

/** The entry for one call. A call that takes several steps adds to its count in the transaction of each. */
export class AuditedChange {
  readonly #driver: FullDriver;
  readonly #columns: readonly [action: AuditAction, actor: string | null, filter: string];
  readonly #sharedAs: string | undefined;
  #id: number | undefined;

  /** Calls that give the same `sharedAs` add to one entry, whose id is kept in a mark of that name. */
  constructor(
    driver: FullDriver,
    action: AuditAction,
    filter: object,
    { actor }: ChangeOptions,
    sharedAs?: string,
  ) {
    const fields = Object.entries(filter).map(([name, value]) => [
      name,
      HIDDEN_FIELDS.includes(name) ? HIDDEN : Array.isArray(value) ? listOfIds(value) : value,
    ]);
    this.#driver = driver;
    this.#sharedAs = sharedAs;
    this.#columns = [action, storeText(actor), asciiJson(Object.fromEntries(fields))];
  }

  /** Commits the statements of `change` and the entry together. Both give the number of things that were changed. */
  async commit(change: () => Steps<number>): Promise<number> {
    if (!(await this.#hasTrail())) return this.#driver.transact(change);
    const [count, id] = await this.#driver.transact(() => this.#withEntry(change));
    this.#id = id;
    return count;
  }

  /** Writes the entry, if it is not there yet, and adds to its count. */
  async note(count: number): Promise<void> {
    if (count === 0 && this.#id !== undefined) return;
    if (await this.#hasTrail()) this.#id = await this.#driver.transact(() => this.#write(count));
  }

  async #hasTrail(): Promise<boolean> {
    if ((await this.#driver.migration()) >= 3) return true;
    warnSparingly(
      'SEALHOOK_NOT_AUDITED',
      `The inbox has no audit trail yet, so "${this.#columns[0]}" leaves no entry. Run the SQL that upgradeInboxSql() returns.`,
    );
    return false;
  }

  *#withEntry(change: () => Steps<number>): Steps<[count: number, id: number]> {
    const count = yield* change();
    return [count, yield* this.#write(count)];
  }

  /** It gives the entry's id, which may be used only once the transaction has committed. */
  *#write(count: number): Steps<number> {
    const [shared] = this.#sharedAs && this.#id === undefined ? yield addingToMark(this.#sharedAs, 0) : [];
    const existing = this.#id ?? Number(shared?.value ?? 0);
    if (existing > 0) {
      yield ['UPDATE {audit} SET events = events + ? WHERE id = ?', count, existing];
      return existing;
    }
    const [counter] = yield addingToMark('audit_serial', 1);
    const id = Number(counter?.value);
    if (this.#sharedAs) yield addingToMark(this.#sharedAs, id);
    yield [
      'INSERT INTO {audit} (id, at, events, action, actor, filter) VALUES (?, ?, ?, ?, ?, ?)',
      id,
      Date.now(),
      count,
      ...this.#columns,
    ];
    return id;
  }
}

/** Text that is no id may be something that was meant for `search`. */
function listOfIds(ids: readonly string[]): string {
  return ids.map((id) => (/^\d{1,15}$/.test(id) ? id : '(invalid)')).join();
}

export async function readAudit(driver: FullDriver, query: AuditQuery = {}): Promise<AuditPage> {
  checkKnownNames('query', query, ['limit', 'cursor']);
  const limit = pageLimit(query);
  const { cursor = '9'.repeat(15) } = query;
  if (!/^\d{1,15}$/.test(cursor)) throw badOption('cursor', 'must be the cursor of an earlier page');
  await driver.requireUpgrade('audit', 3);
  const rows = await driver.read<AuditRow>(
    `SELECT * FROM {audit} WHERE id < ? ORDER BY id DESC LIMIT ${limit + 1}`,
    [Number(cursor)],
  );
  const entries = rows.slice(0, limit).map(({ at, action, actor, events, filter }) => ({
    at: new Date(Number(at)),
    action,
    actor: readText(actor),
    count: Number(events),
    filter: JSON.parse(filter),
  }));
  return { entries, cursor: rows.length > limit ? String(rows[limit - 1]?.id) : undefined };
}
