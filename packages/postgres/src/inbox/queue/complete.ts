import {
  type Claim,
  type Completed,
  type Completion,
  completedColumns,
  type Lock,
  type Row,
} from '@sealhook/core/inbox';
import { closeMarked, completeEvents, handOn, setVersions } from '../sql/completions.js';
import { dropHolds } from '../sql/keys.js';
import { guard, hold, keysOf, passOn } from './keys.js';
import { idsAndTickets, type Statements } from './statements.js';

type Ticketed = Pick<Row, 'ticket'>;

/** Records how attempts ended, raises their subjects' versions and passes their keys on. */
export async function complete(sql: Statements, completions: readonly Completion[]): Promise<Completed[]> {
  const now = Date.now();
  const handedOn = completions.length === 1 && (await handOnAtOnce(sql, completions[0] as Completion, now));
  if (handedOn) return [handedOn];

  await guard(sql, keysOf(completions));
  const ids = completions.map(({ claim }) => claim.row.id);
  const recorded = ticketsOf(await sql.run<Ticketed>(completeEvents, ids, changesOf(completions, now)));
  const isRecorded = ({ claim }: Completion): boolean => recorded.has(claim.row.ticket);

  const unrecorded = completions.filter((one) => one.mayBeDone && !isRecorded(one)).map(({ claim }) => claim);
  const canMark = unrecorded.length > 0 && sql.schema.level.migration >= 2;
  const marked = ticketsOf(canMark ? await sql.run<Ticketed>(closeMarked, ...idsAndTickets(unrecorded)) : []);

  const versions = completions.filter(isRecorded).flatMap(({ newest }) => newest ?? []);
  if (versions.length > 0) await sql.run(setVersions, JSON.stringify(versions), now);

  await updateHolds(sql, completions, isRecorded);
  return (await passOn(sql, completions)).map((passed, index) => {
    const ticket = completions[index]?.claim.row.ticket ?? null;
    return {
      status: recorded.has(ticket) ? 'recorded' : marked.has(ticket) ? 'markedDone' : 'lost',
      ...passed,
    };
  });
}

/** The events' new columns, as JSON. */
export function changesOf(completions: readonly Completion[], now: number): string {
  return JSON.stringify(
    completions.map((completion) => ({
      is_suspect: completion.isSuspect ? 1 : null,
      failing_since: completion.failingSince,
      id: completion.claim.row.id,
      ticket: completion.claim.row.ticket,
      ...completedColumns(completion, now),
    })),
  );
}

// A faster path for a busy key, whose events run one after another. It takes one statement in place of four, and the
// benchmark's `hot-key` row runs 1.4 times as fast with it.
async function handOnAtOnce(
  sql: Statements,
  completion: Completion,
  now: number,
): Promise<Completed | undefined> {
  const { claim, settlement, keys, takesNext, mayBeDone, newest } = completion;
  // An event that was handed its key is likely to have more behind it.
  const hasLine = keys.length === 1 && keys[0] === claim.row.lock_key;
  if (!hasLine || !takesNext || settlement.state !== 'done' || mayBeDone) return undefined;
  const values = [claim.row.id, changesOf([completion], now), keys[0], takesNext.provider, takesNext.scope];
  const [row] = await sql.run<Row>(handOn, now, sql.leaseMs, ...values);
  if (row === undefined) return undefined;
  if (newest) await sql.run(setVersions, JSON.stringify([newest]), now);
  const successor = { row, wasInterrupted: false, newest: newest ?? (claim as Claim & Lock).newest };
  return { status: 'recorded', successor };
}

async function updateHolds(
  sql: Statements,
  completions: readonly Completion[],
  isRecorded: (completion: Completion) => boolean,
): Promise<void> {
  if (sql.schema.level.migration < 2) return;
  // An attempt has holds if it has a second key, or if `markDone` or `erase` took its first key off its row.
  const ended = completions.filter((one) => !one.keepsKeys && one.keys.length > (isRecorded(one) ? 1 : 0));
  const tickets = ended.map(({ claim }) => claim.row.ticket);
  if (ended.length > 0) await sql.run(dropHolds, keysOf(ended), tickets);
  await hold(
    sql,
    completions.filter(({ keepsKeys }) => keepsKeys),
  );
}

function ticketsOf(rows: readonly Ticketed[]): Set<string | null> {
  return new Set(rows.map(({ ticket }) => ticket));
}
