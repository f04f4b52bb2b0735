import { setTimeout as sleep } from 'node:timers/promises';

export type Paced = (signal: AbortSignal, request: () => Promise<unknown>) => Promise<void>;

/** Sends requests one at a time, each at least `pauseMs` after the one before it has ended. */
export function pace(pauseMs: number): Paced {
  let nextTurnAt = Promise.resolve(0);
  const afterPause = (): number => performance.now() + pauseMs;
  return (signal, request) => {
    const sent = nextTurnAt.then(async (time) => {
      await sleep(Math.max(0, Math.ceil(time - performance.now())), undefined, { signal });
      await request();
    });
    nextTurnAt = sent.then(afterPause, afterPause);
    return sent;
  };
}
