import { interleave } from './measure.js';

const WARM_UP_ROUNDS = 8;
const ROUNDS = 41;
const SAMPLE_MS = 25;

/** Each function's microseconds per call, one call at a time, in interleaved rounds. */
export async function timeCalls(calls) {
  const timers = Object.fromEntries(
    Object.entries(calls).map(([name, call]) => [name, () => microsecondsPerCall(call)]),
  );
  await interleave(timers, WARM_UP_ROUNDS);
  return interleave(timers, ROUNDS);
}

async function microsecondsPerCall(call) {
  const startedAt = performance.now();
  let calls = 0;
  do {
    for (const end = calls + 4; calls < end; calls++) {
      const result = call();
      if (result instanceof Promise) await result;
    }
  } while (performance.now() - startedAt < SAMPLE_MS);
  return ((performance.now() - startedAt) * 1000) / calls;
}
