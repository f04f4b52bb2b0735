import { fromTable } from './table.js';

const BY_TEST_FILE = {
  adapters: [
    [
      'a failed write is acknowledged',
      'throw this.#unavailable(cause, performance.now() - startedAt)',
      'return 0',
    ],
  ],
  storing: [
    ['an unusable event suppresses a corrected one', 'key && "x:" + key', 'key'],
    ['SQLite keeps half a batch', 'this.exec("ROLLBACK")', 'this.exec("COMMIT")', 'sqlite'],
  ],
  working: [
    ['a failed event is marked done', 'state: isDead ? "dead" : "pending"', 'state: "done"'],
    ['an event is never dead', 'row.attempts >= settings.attempts', 'false'],
    [
      'an event with no handler is marked done',
      'state: "unhandled",\n\t\t\tattempts',
      'state: "done", attempts',
    ],
    ['a key is ignored', 'key === void 0 ? void 0 : lockKeyOf(key)', 'void 0'],
    ['two hold a key', 'tickets.has(wanted) && tickets.get(wanted) !== ticket', 'false'],
    ['a timeout frees a key that is in use', 'if (!this.#hooks.keepsWaiting()) giveUp()', 'giveUp()'],
    ['close leaves handlers running', 'await this.#worker.idle()', ''],
    ['a running event can be removed', 'remove: {\n\t\tfrom: [', 'remove: {\n\t\tfrom: ["running",'],
    ['a stale worker completes on SQLite', 'id = ? AND ticket = ?', 'id = ? AND ? IS NOT NULL', 'sqlite'],
    ['a stale worker completes on PostgreSQL', ' AND event.ticket = ended.ticket', '', 'postgres'],
  ],
  'usual-stack': [
    ["a handler runs in a request's context", 'this.#context.runInAsyncScope(action)', 'action()'],
    ['a handler that was cut off counts as done', 'if (this.#reason) giveUp();', 'if (false) giveUp();'],
    [
      'a handler that ignores a shutdown loses its key',
      'this.#supervisor.isRunning && name === "released"',
      'false',
    ],
    ['RetryLater is a busy loop', 'SHORTEST_POSTPONEMENT_MS = 1e3', 'SHORTEST_POSTPONEMENT_MS = 0'],
  ],
  latest: [
    ['an outdated event runs', 'order === -1', 'false'],
    ['an event follows an unplaced one untied', 'stored && mayBeOlderThanUnplaced(version, stored)', 'false'],
    ['a tie is not told', 'order === 1 || stored?.set_by === id', 'true'],
    ['a version from the future counts', 'MOST_SECONDS_AHEAD = 300', 'MOST_SECONDS_AHEAD = 1e9'],
    ['a version is pruned while an older event is stored', 'if (keys.length === 0) return;', 'return;'],
  ],
  engine: [
    ['suspects run together', 'const wasFree = !this.#hasSuspect', 'const wasFree = true'],
    ['a suspect inherits a key', 'line.filter(({ is_suspect }) => !is_suspect)', 'line'],
    ['an event that never started loses an attempt', 'if (!blame.isCounted)', 'if (false)'],
    ['claims outrun completions', 'MOST_UNRECORDED = 500', 'MOST_UNRECORDED = 1e9'],
    ['a suspect dies for a new event', 'SPARE_ATTEMPTS = 2', 'SPARE_ATTEMPTS = 0'],
    ["an erased event's key is not renewed", 'this.#lost.add(lease)', ''],
    ['erase locks no row', 'forUpdate: "FOR UPDATE"', 'forUpdate: ""', 'postgres'],
    ['a locked row counts as renewed', 'is_renewed || void 0', 'true', 'postgres'],
    [
      'a pruned version goes unnoticed',
      'prunedThrough > Number(row.received_at) - LATEST_ARRIVAL_MS',
      'false',
    ],
  ],
  recovery: [
    ['what was pruned is recovered', 'await prunedThrough(driver) + SKEW_MS', '0'],
    ["another account's list is recovered", 'since && !await hasAnyEvent(target)', 'since'],
    ['a redelivery is asked for without end', 'asks >= MOST_ASKS)', 'false)'],
  ],
  'personal-data': [
    ['an erased event still starts', 'await leases.renew()', ''],
    ['SQLite keeps erased fragments', 'db.exec("VACUUM")', 'void 0', 'sqlite'],
  ],
  health: [['each forgery is a write', '!this.#allowance.spend()', 'false']],
  records: [
    [
      'an empty filter selects everything',
      'if (Object.keys(filter).length > 0) return filter',
      'return filter',
    ],
  ],
  sqlite: [
    [
      'a route answers before its write',
      'await withTimeout(storing, this.#timeoutMs + delivery.arrivals.length * EXTRA_MS_PER_EVENT)',
      '1',
    ],
    ['a newer format is read', 'found <= newest', 'true'],
    ['SQLite does not sync', 'synchronous = EXTRA', 'synchronous = NORMAL', 'sqlite'],
    ['SQLite uses WAL where it loses commits', '"3.51.3"', 'process.versions.sqlite ? "4" : "3"', 'sqlite'],
    // With the rollback journal that libsql is given, SQLite notices that by itself.
    ...(process.getBuiltinModule('node:sqlite')
      ? [['SQLite writes to a deleted file', '?.ino !== ino', '?.ino === -1', 'sqlite']]
      : []),
    ['the SQLite file is for everyone', '"wx", 384', '"wx", 420', 'sqlite'],
    ['SQLite keeps pruned bytes', 'secure_delete = ON', 'secure_delete = OFF', 'sqlite'],
    [
      "a step of the system's clock ends a lease",
      '!isRunning(leftMs + bootedAt() - booted_at)',
      'true',
      'sqlite',
    ],
  ],
  'postgres.test': [
    ['PostgreSQL does not sync', "set_config('synchronous_commit', 'on', true)", "'off'", 'postgres'],
    [
      'a failed commit is acknowledged',
      'await client.query("COMMIT")',
      'await client.query("COMMIT").catch(() => {})',
      'postgres',
    ],
    ["a stale worker's tx commits", 'SELECT 1 / count(*) FROM done', 'SELECT FROM done', 'postgres'],
    [
      "a failed attempt's tx commits",
      '(session) => session.query("ROLLBACK")',
      '(session) => session.query("COMMIT")',
      'postgres',
    ],
  ],
  'postgres-stack': [
    [
      'a lost attempt commits its markDone',
      'SELECT 1 / count(*) AS is_held FROM done',
      'SELECT count(*) FROM done',
      'postgres',
    ],
    ['a read-only connection is used again', 'release(isReadOnly(error))', 'release(false)', 'postgres'],
  ],
  'postgres-connections': [
    [
      'a new connection is heard late',
      'resolve(toConnection(client))',
      'resolve(Promise.resolve(client).then(toConnection))',
      'postgres',
    ],
  ],
};

export const inboxMutants = fromTable(BY_TEST_FILE, {
  label: 'inbox',
  usualPackage: 'core',
  folder: 'inbox/',
});
