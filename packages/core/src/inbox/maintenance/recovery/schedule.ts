import { randomUUID } from 'node:crypto';
import { warnSparingly } from '../../../lib/warn.js';
import { reportTrouble } from '../../report/warnings.js';
import { type Pass, SENDER_HAS_MS } from './pass.js';
import { beginPass, horizonOf, NoOverlapError, reportFailure, reportNoOverlap } from './recover.js';
import {
  addState,
  HOLD_MS,
  readState,
  release,
  renew,
  type Span,
  type State,
  saveProgress,
  saveResult,
  take,
} from './state.js';
import type { Target } from './target.js';

/** A vendor's list can show an event late, so each pass reads this much of the one before again. */
const OVERLAP_MS = 3_600_000;
/** So that an app that keeps restarting does not use up the vendor's allowance. */
const LEAST_GAP_MS = 60_000;
const AFTER_FAILURE_MS = 600_000;

/** `unlisted` means that there was nothing to compare, so the vendor's list was not asked for. */
type PassResult = 'finished' | 'unfinished' | 'unlisted';

/**
 * Runs a pass if one is due and no other instance has it, and gives the milliseconds until the next should be.
 * A worker that starts may be ending an outage, so `startedAt` asks for a pass at once, and for another when the
 * last events of that outage are old enough.
 */
export async function recoverIfDue(target: Target, signal: AbortSignal, startedAt?: number): Promise<number> {
  let state = await readState(target);
  if (dueAt(state, startedAt) <= Date.now()) {
    const holder = randomUUID();
    await addState(target);
    if (await take(target, holder, state)) await holdAndRun(target, holder, state, signal);
    state = await readState(target);
  }
  return Math.min(Math.max(dueAt(state, startedAt) - Date.now(), 1), OVERLAP_MS);
}

function dueAt(state: State, startedAt: number | undefined): number {
  const wishes = startedAt === undefined ? [] : [startedAt, startedAt + SENDER_HAS_MS];
  const unmet = wishes.find((time) => state.beganAt < time) ?? Infinity;
  const wanted = Math.min(state.dueAt, Math.max(unmet, state.listedAt + LEAST_GAP_MS));
  return Math.max(wanted, state.notBefore, state.heldUntil);
}

async function holdAndRun(
  target: Target,
  holder: string,
  state: State,
  stopping: AbortSignal,
): Promise<void> {
  const lost = new AbortController();
  const signal = AbortSignal.any([stopping, lost.signal]);
  const renewal = setInterval(() => {
    renew(target, holder).then((isHeld) => isHeld || lost.abort(), reportTrouble);
  }, HOLD_MS / 3);
  let waitMs = target.everyMs;
  let listedAt: number | undefined;
  try {
    const result = await runPass(target, holder, state, signal);
    await saveResult(target, undefined);
    if (result === 'unfinished') waitMs = Math.min(waitMs, LEAST_GAP_MS);
    if (result === 'unlisted') listedAt = state.listedAt;
  } catch (error) {
    if (signal.aborted) {
      // Another instance goes on with it.
      waitMs = 0;
    } else {
      if (!(error instanceof NoOverlapError)) {
        reportFailure(target, error);
        waitMs = Math.min(waitMs, AFTER_FAILURE_MS);
      }
      await saveResult(target, error);
    }
  } finally {
    clearInterval(renewal);
    await release(target, holder, Date.now() + waitMs, listedAt ?? Date.now());
  }
}

async function runPass(
  target: Target,
  holder: string,
  state: State,
  signal: AbortSignal,
): Promise<PassResult> {
  const pass = await beginPass(target, signal, { isScheduled: true });
  const horizon = await horizonOf(target);
  const floor = state.floor ?? (await pass.findFloor(horizon));
  if (floor === undefined) {
    const error = reportNoOverlap(target, 'so nothing is recovered yet');
    if (pass.result.checked > 0) throw error;
    return 'unlisted';
  }

  const { checkedUntil, span: unfinished } = state.progress;
  if (checkedUntil !== undefined && checkedUntil < horizon) reportGap(target, checkedUntil, horizon);
  const since = Math.max(floor, horizon, (checkedUntil ?? 0) - OVERLAP_MS);
  const span = unfinished ?? { since, until: Date.now() - SENDER_HAS_MS };
  if (span.since > span.until) return 'unlisted';
  const isFinished = await compareAndSave(target, holder, pass, span, checkedUntil, signal);
  if (pass.failure !== undefined) throw pass.failure;
  // A span that was taken up again ends in the past, so a fresh one should follow soon.
  return isFinished && unfinished === undefined ? 'finished' : 'unfinished';
}

async function compareAndSave(
  target: Target,
  holder: string,
  pass: Pass,
  from: Span,
  checkedUntil: number | undefined,
  signal: AbortSignal,
): Promise<boolean> {
  let hasMoved = false;
  try {
    for await (const { isFinished, ...span } of pass.compare(from)) {
      hasMoved = true;
      const progress = isFinished
        ? { checkedUntil: span.awaitedSince ?? span.until }
        : { checkedUntil, span };
      await saveProgress(target, holder, progress);
      if (isFinished) return true;
    }
    return false;
  } catch (error) {
    // A stored cursor can expire. Its span is then begun again, which loses time and no event.
    if (!hasMoved && from.cursor && !signal.aborted) await saveProgress(target, holder, { checkedUntil });
    throw error;
  }
}

function reportGap({ provider, source }: Target, from: number, to: number): void {
  const [start, end] = [from, to].map((time) => new Date(time).toISOString());
  warnSparingly(
    'SEALHOOK_RECOVERY_GAP',
    `Any ${provider} event that was missed between ${start} and ${end} is too old to recover. Compare your data with the vendor's for that time.`,
    source,
  );
}
