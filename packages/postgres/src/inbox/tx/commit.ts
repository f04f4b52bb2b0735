import type { Completed, Completion } from '@sealhook/core/inbox';
import type { Session } from '../connections/session.js';
import { changesOf, complete } from '../queue/complete.js';
import { statementsOn } from '../queue/statements.js';
import type { Schema } from '../schema/schema.js';
import { completeOrFail, DIVISION_BY_ZERO } from '../sql/completions.js';
import { inlineValues } from '../sql/inline-values.js';
import { RESTORE_HANDLER_ROLE, takeInboxRole } from './roles.js';

const COMMIT = `${RESTORE_HANDLER_ROLE}; COMMIT`;

/** Completes an event in its handler's transaction, and commits that. If the event is lost, it rolls it back. */
export async function commitWith(
  session: Session,
  schema: Schema,
  completion: Completion,
): Promise<Completed> {
  const hasNothingToPassOn = completion.keys.length === 0 && !completion.mayBeDone;
  const completed = await (hasNothingToPassOn ? commitInOneTrip : commitInSteps)(session, schema, completion);
  if (completed === undefined) await session.query('ROLLBACK');
  return completed ?? { status: 'lost' };
}

async function commitInSteps(
  session: Session,
  schema: Schema,
  completion: Completion,
): Promise<Completed | undefined> {
  await session.query(takeInboxRole(schema.names));
  const [completed] = await complete(statementsOn(session, schema), [completion]);
  if (completed?.status === 'lost') return undefined;
  await session.query(COMMIT);
  return completed;
}

// A faster path for an event with no keys. It takes one round trip in place of three, and the benchmark's `tx` row runs
// 1.25 times as fast with it.
async function commitInOneTrip(
  session: Session,
  schema: Schema,
  completion: Completion,
): Promise<Completed | undefined> {
  const values = [completion.claim.row.id, changesOf([completion], Date.now())];
  const completing = inlineValues(schema.textOf(completeOrFail), values);
  try {
    await session.query(`${takeInboxRole(schema.names)}; ${completing}; ${COMMIT}`);
    return { status: 'recorded' };
  } catch (error) {
    // The application's deferred triggers run at COMMIT and may divide by zero too, but their errors have a `where`.
    const { code, where } = error as { code?: string; where?: string };
    if (code === DIVISION_BY_ZERO && where === undefined) return undefined;
    throw error;
  }
}
