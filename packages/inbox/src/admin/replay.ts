import type { ReplayOptions, SkippedEvents } from '../api/mending.js';
import { badOption, checkFunction, warn } from '../core.js';
import { type Resets, resetVersionsOf, warnOfDoubtfulResets } from '../ordering/version-reset.js';
import { changeOptions } from '../storage/audit.js';
import type { FullDriver, Steps } from '../storage/driver.js';
import { PROVISIONAL, type Row } from '../storage/rows.js';
import { canStart, type Layout, transition } from '../transitions.js';
import { takeDeliveryKeys } from './changes.js';
import { changeInSteps, choose, currentLayout, type Which } from './choosing.js';
import type { Condition } from './filters.js';

const WHY_SKIPPED = {
  running: 'running',
  withoutPayload: 'without a payload, which was pruned or erased',
  duplicate: "recovered, and replaced since by the sender's own delivery",
} as const;

type Reason = keyof typeof WHY_SKIPPED;
type Chosen = Pick<Row, 'id' | 'provider' | 'scope' | 'state' | 'subject'> & {
  readonly has_payload: number;
  readonly is_provisional: number;
};

export async function replay(
  driver: FullDriver,
  which: Which,
  given: ReplayOptions | undefined,
): Promise<number> {
  const options = changeOptions(given, 'planned', 'resetVersions', 'onSkipped');
  const { resetVersions = false, onSkipped = warnOfSkipped } = options;
  if (typeof resetVersions !== 'boolean') throw badOption('resetVersions', 'must be true or false');
  checkFunction('onSkipped', onSkipped);
  if (resetVersions) await driver.requireUpgrade('resetVersions');
  const choice = choose(driver, 'replay', which, options, resetVersions ? { resetVersions } : {});
  const layout = await currentLayout(driver);
  const skipped: Record<Reason, number> = { running: 0, withoutPayload: 0, duplicate: 0 };
  const resets: Resets = new Map();

  const count = await changeInSteps(driver, choice, async ({ where, commit }) => {
    // A transaction may be run again, so nothing of it is counted until it has committed.
    let step: { left: Chosen[]; resets?: Resets | undefined } = { left: [] };
    const replayed = await commit(function* () {
      const [taken, left] = yield* makeDue(layout, where);
      step = { left, resets: resetVersions ? yield* resetVersionsOf(taken, resets) : undefined };
      return taken.length;
    });
    for (const [key, doubt] of step.resets ?? []) resets.set(key, doubt);
    for (const row of step.left) skipped[reasonOf(row)]++;
    return replayed;
  });
  warnOfDoubtfulResets(resets);
  if (Object.values(skipped).some((events) => events > 0))
    onSkipped({ ...skipped, message: inWords(skipped) });
  return count;
}

function* makeDue(layout: Layout, [where, ...values]: Condition): Steps<[taken: Chosen[], left: Chosen[]]> {
  const chosen = (yield [
    `SELECT id, provider, scope, state, CASE WHEN payload IS NULL THEN 0 ELSE 1 END AS has_payload,
      CASE WHEN event_key LIKE '${PROVISIONAL}%' THEN 1 ELSE 0 END AS is_provisional
      ${layout.migration >= 2 ? ', subject' : ''} FROM {events} AS event WHERE ${where}`,
    ...values,
  ]) as Chosen[];
  const canBeTaken = `${where} AND (payload IS NOT NULL) IS TRUE AND ${canStart('replay')}`;
  yield [takeDeliveryKeys(layout, canBeTaken), ...values];
  // An event that keeps its provisional key has been delivered since it was recovered, and that copy runs instead.
  const isOnlyCopy = `(event_key IS NULL OR event_key NOT LIKE '${PROVISIONAL}%')`;
  const toTake = (yield [
    `SELECT id FROM {events} AS event WHERE ${canBeTaken} AND ${isOnlyCopy} ORDER BY id {forUpdate}`,
    ...values,
  ]).map(({ id }) => Number(id));
  if (toTake.length > 0) {
    const now = String(Date.now());
    // An event that had been given up starts afresh. One that is still failing does not.
    const set = {
      due_at: now,
      failing_since: `CASE WHEN state = 'pending' THEN failing_since ELSE ${now} END`,
    };
    yield [
      transition('replay', layout, { set, where: `id IN (${toTake}) AND (payload IS NOT NULL) IS TRUE` }),
    ];
  }
  const isTaken = ({ id }: Chosen): boolean => toTake.includes(Number(id));
  return [chosen.filter(isTaken), chosen.filter((row) => !isTaken(row))];
}

function reasonOf({ has_payload, is_provisional, state }: Chosen): Reason {
  if (!has_payload) return 'withoutPayload';
  return is_provisional && state !== 'running' ? 'duplicate' : 'running';
}

function inWords(skipped: Record<Reason, number>): string {
  const reasons = (Object.keys(WHY_SKIPPED) as Reason[]).filter((reason) => skipped[reason] > 0);
  const total = reasons.reduce((sum, reason) => sum + skipped[reason], 0);
  const parts = reasons.map(
    (reason) => `${skipped[reason]} ${skipped[reason] === 1 ? 'is' : 'are'} ${WHY_SKIPPED[reason]}`,
  );
  return `${total} ${total === 1 ? 'event was' : 'events were'} not replayed: ${parts.join('; ')}.`;
}

function warnOfSkipped({ message }: SkippedEvents): void {
  warn('SEALHOOK_REPLAY_SKIPPED', message);
}
