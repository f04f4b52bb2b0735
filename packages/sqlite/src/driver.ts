import {
  type ClaimBounds,
  type Driver,
  hasKeyAmong,
  type InboxSettings,
  noop,
  translate,
} from '@sealhook/core/inbox';
import { shareCommits } from './file/commits.js';
import { DIALECT } from './file/dialect.js';
import { MIGRATIONS } from './file/migrations.js';
import { openFile } from './file/open-file.js';
import { scrubbers } from './file/scrub.js';
import { writability } from './file/writability.js';
import { Events } from './queue/events.js';
import { Keys } from './queue/keys.js';

const POLL_MS = 200;
/** They share one commit. */
const CLAIMS_AT_ONCE = 128;

export function sqliteDriver(
  path: string,
  { create, leaseMs, timeoutMs, keyring }: InboxSettings,
): Driver<undefined> {
  const { db, close } = openFile(path, create);
  const { read, write } = shareCommits(db, path, timeoutMs);
  const events = new Events(db, leaseMs, keyring?.ids ?? []);
  const dialect = { ...DIALECT, hasKey: hasKeyAmong(keyring) };
  const keys = new Keys(db, events, leaseMs);

  return {
    // One object for every inbox in the process, so that the path alone tells them apart.
    location: { connection: globalThis, name: path },
    pollMs: POLL_MS,
    claimsAtOnce: CLAIMS_AT_ONCE,
    // A file is migrated as it is opened.
    isUpgraded: async () => true,
    requireUpgrade: async () => {},
    migration: async () => MIGRATIONS.length,
    read: (sql, values) => read(() => db.all(translate(sql, dialect), values)),
    write: (sql, values) => write(() => db.run(translate(sql, dialect), values).changes),
    transact: (start) =>
      write(() => {
        const steps = start();
        let step = steps.next();
        while (!step.done) {
          const [sql, ...values] = step.value;
          step = steps.next(db.all(translate(sql, dialect), values));
        }
        return step.value;
      }),
    insert: (rows) => write(() => rows.map((row) => events.insert(row))),
    watch: async () => noop,
    findDue: (sources) => read(() => events.findDue(sources)),
    findDueByScope: (provider) => read(() => events.findDueByScope(provider)),
    claim: (source, limit, bounds: ClaimBounds) => write(() => events.claim(source, limit, bounds)),
    rescue: (sources, ownTickets) => write(() => events.rescue(sources, ownTickets)),
    lock: (request) => write(() => keys.lock(request)),
    renew: (claims, lostTickets = []) => write(() => events.renew(claims, lostTickets)),
    complete: (completion) =>
      write(() => ({
        status: events.complete(completion) ? 'recorded' : 'lost',
        ...keys.passOn(completion),
      })),
    sweep: () => write(() => keys.sweep()),
    ...writability(db, write, path),
    ...scrubbers(db, read, path, timeoutMs),
    close: async () => close(),
  };
}
