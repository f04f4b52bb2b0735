import { type Driver, type InboxSettings, noop, translate } from '@sealhook/core/inbox';
import { shareCommits } from './file/commits.js';
import { DIALECT } from './file/dialect.js';
import { openFile } from './file/open-file.js';
import { scrubbers } from './file/scrub.js';
import { Events } from './queue/events.js';
import { Keys } from './queue/keys.js';

const POLL_MS = 200;
/** They share one commit. */
const CLAIMS_AT_ONCE = 128;

export function sqliteDriver(path: string, { create, leaseMs, timeoutMs }: InboxSettings): Driver<undefined> {
  const { db, close } = openFile(path, create);
  const { read, write } = shareCommits(db, path, timeoutMs);
  const events = new Events(db, leaseMs);
  const keys = new Keys(db, events, leaseMs);

  return {
    // One object for every inbox in the process, so that the path alone tells them apart.
    location: { connection: globalThis, name: path },
    pollMs: POLL_MS,
    claimsAtOnce: CLAIMS_AT_ONCE,
    // A file is migrated as it is opened.
    isUpgraded: async () => true,
    requireUpgrade: async () => {},
    read: (sql, values) => read(() => db.all(translate(sql, DIALECT), values)),
    write: (sql, values) => write(() => db.run(translate(sql, DIALECT), values).changes),
    insert: (rows) => write(() => rows.map((row) => events.insert(row))),
    watch: async () => noop,
    findDue: (sources) => read(() => events.findDue(sources)),
    claim: (source, limit) => write(() => events.claim(source, limit)),
    rescue: (sources, ownTickets) =>
      write(() => events.findExpired(sources, ownTickets).map((lease) => events.takeOver(lease))),
    lock: (request) => write(() => keys.lock(request)),
    renew: (claims) => write(() => claims.map(({ row }) => events.renew(row))),
    complete: (completion) =>
      write(() => ({
        status: events.complete(completion) ? 'recorded' : 'lost',
        ...keys.passOn(completion),
      })),
    sweep: () => write(() => keys.sweep()),
    ...scrubbers(db, read, path, timeoutMs),
    close: async () => close(),
  };
}
