import { badOption, shareRoundTrips } from '@sealhook/core/adapter';
import type {
  ClaimBounds,
  Completed,
  Completion,
  Driver,
  InboxSettings,
  LockRequest,
  NewRow,
  Row,
  SqlValue,
} from '@sealhook/core/inbox';
import { quoteName } from '../sql.js';
import { EarlierJobs, type PgBossLike } from './compat/earlier-jobs.js';
import { Notifier } from './connections/notifier.js';
import { type InboxPool, poolSize, type Result } from './connections/pool.js';
import type { Session } from './connections/session.js';
import { type InTransaction, transactions } from './connections/transaction.js';
import { complete } from './queue/complete.js';
import {
  claimInAnyScope,
  claimInOwnScopes,
  findOldestByScope,
  findOldestDue,
  insert,
  renew,
  rescue,
  type ScopeClaim,
} from './queue/events.js';
import { lock, sweep } from './queue/keys.js';
import { statementsOn, type Transact } from './queue/statements.js';
import { checkWritable, noteWriteFailure } from './queue/writability.js';
import { Schema } from './schema/schema.js';
import { commitWith } from './tx/commit.js';
import { handlerTransaction, type Tx } from './tx/handler-transaction.js';
import { markDoneIn } from './tx/mark-done.js';

// NOTIFY is what usually wakes a worker, but it does not pass through every pooler.
const POLL_MS = 1000;
const CLAIMS_AT_ONCE = 2;
/** They share statements. */
const SCOPE_CLAIMS_AT_ONCE = 128;
const MOST_CHARACTERS_IN_A_WRITE = 4_000_000;
const MOST_CLAIMS_IN_A_WRITE = 250;

/** Bad data, a broken constraint or a value that is too large. Any other failure would only happen again. */
const mayBeOneInput = (error: unknown): boolean =>
  /^(22|23|54)/.test((error as { code?: string }).code ?? '');

/** Turns each `?` into `$1`, `$2` and so on, but not one in a quoted name. */
function numberValues(sql: string): string {
  let count = 0;
  return sql.replace(/"[^"]*"|\?/g, (found) => (found === '?' ? `$${++count}` : found));
}

export function postgresDriver(
  pool: InboxPool,
  boss: PgBossLike | undefined,
  table: string,
  settings: InboxSettings,
): Driver<Tx> {
  const { bare } = quoteName(table);
  const notifier = new Notifier(pool);
  const { inTransaction, oneTrip, unwrapped } = transactions(
    () => notifier.lend(),
    () => pool.totalCount,
  );
  const schema = new Schema(pool, inTransaction, table, settings);
  const whenReady: InTransaction = (work) => schema.ready().then(() => inTransaction(work));
  const transact: Transact = (work) => whenReady((session) => work(statementsOn(session, schema)));
  // Only workers use it, and `watch` has made the schema ready for them.
  const alone = statementsOn(oneTrip, schema);
  const earlierJobs = boss && new EarlierJobs(boss, table, schema, transact);

  /** Runs SQL that is written for both databases. */
  function runShared<Found = Row>(
    session: Session,
    sql: string,
    values: readonly SqlValue[] = [],
  ): Promise<Result<Found>> {
    return session.query<Found>(numberValues(schema.translate(sql)), values);
  }

  async function insertDeliveries(
    deliveries: readonly (readonly NewRow[])[],
  ): Promise<(string | undefined)[][]> {
    const rows = deliveries.flat();
    await schema.ready();
    schema.catchUp();
    const ids = await insert(statementsOn(unwrapped, schema), rows);
    return deliveries.map(({ length }) => ids.splice(0, length));
  }

  function completeAll(completions: readonly Completion[]): Promise<Completed[]> {
    const isOneStatement = completions.every(({ keys }) => keys.length === 0);
    return isOneStatement ? complete(alone, completions) : transact((sql) => complete(sql, completions));
  }

  const sharing = { capacity: MOST_CLAIMS_IN_A_WRITE, mayBeOneInput };
  const claimTogether = shareRoundTrips((wanted: readonly ScopeClaim[]) => claimInOwnScopes(alone, wanted), {
    ...sharing,
    lanes: CLAIMS_AT_ONCE,
  });
  const completeTogether = shareRoundTrips(completeAll, sharing);

  return {
    location: { connection: pool, name: table === `public.${bare}` ? bare : table },
    pollMs: POLL_MS,
    claimsAtOnce: CLAIMS_AT_ONCE,
    scopeClaimsAtOnce: SCOPE_CLAIMS_AT_ONCE,
    isUpgraded: async () => (await schema.migration()) >= 2,
    requireUpgrade: (feature, migration) => schema.requireUpgrade(feature, migration),
    migration: () => schema.migration(),
    read: async <Found>(sql: string, values?: readonly SqlValue[]) =>
      (await whenReady((session) => runShared<Found>(session, sql, values))).rows,
    write: async (sql, values) =>
      (await whenReady((session) => runShared(session, sql, values))).rowCount ?? 0,
    transact: (start) =>
      whenReady(async (session) => {
        const steps = start();
        let step = steps.next();
        while (!step.done) {
          const [sql, ...values] = step.value;
          step = steps.next((await runShared<Record<string, unknown>>(session, sql, values)).rows);
        }
        return step.value;
      }),
    insert: shareRoundTrips(insertDeliveries, {
      lanes: 2,
      capacity: MOST_CHARACTERS_IN_A_WRITE,
      sizeOf: (rows) => rows.reduce((size, { payload }) => size + payload.length, 0),
      mayBeOneInput,
    }),
    async watch({ provider }, announce) {
      if (announce && poolSize(pool) < 2) {
        throw badOption(
          'pool',
          'must allow at least 2 connections in its "max", so that routes have one beside a worker',
        );
      }
      await schema.ready();
      if (announce === undefined) return () => {};
      return notifier.listen(schema.names.channels, (announced) => announced === provider && announce());
    },
    findDue: (sources) => transact((sql) => findOldestDue(sql, sources)),
    findDueByScope: (provider) => transact((sql) => findOldestByScope(sql, provider)),
    claim: (source, limit, bounds: ClaimBounds) =>
      source.scope === null
        ? claimInAnyScope(alone, source.provider, limit, bounds)
        : claimTogether({ source, limit, bounds }),
    rescue: (sources, ownTickets) => rescue(transact, earlierJobs, sources, ownTickets),
    lock: shareRoundTrips(
      (requests: readonly LockRequest[]) => transact((sql) => lock(sql, requests)),
      sharing,
    ),
    renew: (claims, lostTickets = []) => transact((sql) => renew(sql, claims, lostTickets)),
    async complete(completion) {
      // Before migration 2 there is no table of holds. The event keeps its key by staying `running` until its lease ends.
      if (completion.keepsKeys && schema.level.migration < 2) return { status: 'lost' };
      const mayBeLocked = completion.mayBeDone && completion.settlement.state !== 'done';
      // A handler that was cut off may still have the row locked in its transaction, and no other must wait for that.
      return mayBeLocked ? ((await completeAll([completion]))[0] as Completed) : completeTogether(completion);
    },
    begin: () =>
      handlerTransaction(pool, inTransaction, (session, completion) =>
        commitWith(session, schema, completion),
      ),
    markDone: (db, completion, isPartial) => markDoneIn(db, schema, completion, isPartial),
    async sweep() {
      schema.catchUp();
      await notifier.connect();
      const woken = await transact(sweep);
      await earlierJobs?.clear();
      return woken;
    },
    checkWritable: (isMonitor) => transact((sql) => checkWritable(sql, isMonitor)),
    noteWriteFailure: (at) => transact((sql) => noteWriteFailure(sql, at)),
    close: () => schema.close(),
  };
}
