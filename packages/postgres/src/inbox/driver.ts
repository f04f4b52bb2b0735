import { badOption, shareRoundTrips } from '@sealhook/core/adapter';
import { type Backend, type InboxSettings, type NewRow, type SqlValue, sha256 } from '@sealhook/core/inbox';
import { quoteName } from '../sql.js';
import { type Client, type InboxPool, inTransaction, poolSize } from './connections/connections.js';
import { Notifier } from './connections/notifier.js';
import { Jobs, type PgBossLike } from './queue/jobs.js';
import { type Completion, type JobClaim, Queue } from './queue/queue.js';
import { setUp } from './schema/migrations.js';
import { statementsFor } from './statements.js';
import { handlerTransaction, type Tx } from './tx/handler-transaction.js';

// NOTIFY is what usually wakes a worker, but it does not pass through PgBouncer.
const POLL_MS = 1000;
const MOST_CHARACTERS_IN_A_WRITE = 4_000_000;
const MOST_CLAIMS_IN_A_WRITE = 1000;
const FOREIGN_KEY_VIOLATION = '23503';

/** Bad data, a broken constraint or a value that is too large. Any other failure would only happen again. */
const mayBeOneInput = (error: unknown): boolean =>
  /^(22|23|54)/.test((error as { code?: string }).code ?? '');

export function postgresBackend(
  pool: InboxPool,
  boss: PgBossLike | undefined,
  table: string,
  { create, leaseMs }: InboxSettings,
): Backend<Tx, JobClaim> {
  const { quoted } = quoteName(table);
  const channel = `sealhook_${sha256([table], 'hex').slice(0, 16)}`;
  const notifier = new Notifier(pool, channel);
  const jobs = boss && new Jobs(boss, table, leaseMs);
  const queue = jobs && new Queue(statementsFor(quoted, channel), jobs);
  let settingUp: Promise<void> | undefined;

  const transaction = <Result>(work: (client: Client) => Promise<Result>): Promise<Result> =>
    inTransaction(() => notifier.lend(), work);

  function ready(): Promise<void> {
    settingUp ??= transaction((client) => setUp(client, table, create)).catch((error) => {
      settingUp = undefined;
      throw error;
    });
    return settingUp;
  }

  function needed<Part>(part: Part | undefined): Part {
    if (part === undefined) throw badOption('boss', 'is required to store events or to work on them');
    return part;
  }

  async function readyFor(providers: Iterable<string>): Promise<void> {
    await ready();
    for (const provider of providers) await needed(jobs).prepare(provider);
  }

  async function query(sql: string, values: readonly SqlValue[]): ReturnType<Client['query']> {
    await ready();
    let count = 0;
    const numbered = sql.replaceAll('?', () => `$${++count}`);
    return transaction((client) => client.query(numbered, values));
  }

  async function insertDeliveries(
    deliveries: readonly (readonly NewRow[])[],
  ): Promise<(string | undefined)[][]> {
    const rows = deliveries.flat();
    await readyFor(new Set(rows.map(({ provider }) => provider)));
    const ids = await transaction((client) => needed(queue).insert(client, rows)).catch((error) => {
      if (error?.code === FOREIGN_KEY_VIOLATION) jobs?.forgetQueues();
      throw error;
    });
    return deliveries.map(({ length }) => ids.splice(0, length));
  }

  const insert = shareRoundTrips(insertDeliveries, {
    lanes: 2,
    capacity: MOST_CHARACTERS_IN_A_WRITE,
    sizeOf: (rows) => rows.reduce((size, { payload }) => size + payload.length, 0),
    mayBeOneInput,
  });
  const sharing = { capacity: MOST_CLAIMS_IN_A_WRITE, mayBeOneInput };
  const lock = shareRoundTrips(
    (claims: readonly JobClaim[]) => transaction((client) => needed(queue).lock(client, claims)),
    sharing,
  );
  const settle = shareRoundTrips(
    (completions: readonly Completion[]) =>
      transaction((client) => needed(queue).settle(client, completions)),
    sharing,
  );

  return {
    location: { connection: pool, name: table },
    table: quoted,
    pollMs: POLL_MS,
    read: async <Result>(sql: string, values: readonly SqlValue[]) =>
      (await query(sql, values)).rows as Result[],
    write: async (sql, values) => (await query(sql, values)).rowCount ?? 0,
    insert,
    async watch({ provider }, wake) {
      if (poolSize(pool) < 2)
        throw badOption('pool', 'must allow at least 2 connections, since workers keep one');
      await readyFor([provider]);
      return notifier.listen((announced) => announced === provider && wake());
    },
    claim: (source, limit) => transaction((client) => needed(queue).claim(client, source, limit)),
    lock,
    async renew(claims) {
      // They are one worker's, so they have one provider.
      const provider = claims[0]?.row.provider ?? '';
      const held = new Set(
        await transaction((client) =>
          needed(jobs).touch(
            client,
            provider,
            claims.map(({ job }) => job),
          ),
        ),
      );
      return claims.map(({ job }) => held.has(job.id));
    },
    settle: (claim, settlement) => settle({ claim, settlement }),
    begin: (claim) =>
      handlerTransaction(pool, async (client, settlement) => {
        const [isHeld = false] = await needed(queue).settle(client, [{ claim, settlement }]);
        return isHeld;
      }),
    async sweep(source) {
      await notifier.connect();
      await transaction((client) => needed(queue).sweep(client, source, leaseMs));
    },
    close: async () => {},
  };
}
