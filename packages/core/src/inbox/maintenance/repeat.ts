import { reportTrouble } from '../report/report.js';

/** Runs a chore now, and again after each pause. Gives the function that ends this and waits for the chore. */
export function repeat(pauseMs: number, chore: (goOn: () => boolean) => Promise<void>): () => Promise<void> {
  let isStopped = false;
  let timer: NodeJS.Timeout | undefined;
  let running = run();

  async function run(): Promise<void> {
    await chore(() => !isStopped).catch(reportTrouble);
    if (isStopped) return;
    timer = setTimeout(() => {
      running = run();
    }, pauseMs);
  }

  return () => {
    isStopped = true;
    clearTimeout(timer);
    return running;
  };
}
