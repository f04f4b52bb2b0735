import { checkKnownNames, checkSeconds } from '../lib/check-options.js';
import { warn } from '../lib/warn.js';

const DEFAULT_TIMEOUT_SECONDS = 10;
const CHECK_EVERY_MS = 10;

// On the global object, so that the ESM and CommonJS builds see each other's deliveries.
const UNSETTLED = Symbol.for('sealhook.unsettledDeliveries');
type Registry = { [UNSETTLED]?: Map<string, number> };

/** For each unsettled delivery, by its owner token, how many things it is waiting for. */
function unsettledDeliveries(): Map<string, number> {
  const registry = globalThis as Registry;
  registry[UNSETTLED] ??= new Map();
  return registry[UNSETTLED];
}

/** Makes `drain` wait for a delivery until the returned function is first called. */
export function delayDrain(owner: string): () => void {
  const deliveries = unsettledDeliveries();
  deliveries.set(owner, (deliveries.get(owner) ?? 0) + 1);
  let hasEnded = false;
  return () => {
    if (hasEnded) return;
    hasEnded = true;
    const left = (deliveries.get(owner) ?? 1) - 1;
    if (left === 0) deliveries.delete(owner);
    else deliveries.set(owner, left);
  };
}

export interface DrainOptions {
  /** Seconds to wait at most. Default: 10. */
  readonly timeout?: number | undefined;
}

export interface DrainResult {
  /** How many deliveries were still under way when the timeout passed; 0 if all were settled. */
  readonly unsettled: number;
}

/**
 * Waits until every delivery in this process has been settled with its store or written to its inbox, even if its sender
 * hung up.
 * At the timeout it warns and resolves, so that the rest of a shutdown still runs.
 *
 * @example
 * await new Promise((resolve) => server.close(resolve));
 * await drain();
 * await pool.end();
 */
export async function drain(options: DrainOptions = {}): Promise<DrainResult> {
  checkKnownNames('options', options, ['timeout']);
  const timeout = checkSeconds('timeout', options.timeout ?? DEFAULT_TIMEOUT_SECONDS, 3600);
  const deadline = performance.now() + timeout * 1000;
  const deliveries = unsettledDeliveries();
  while (deliveries.size > 0 && performance.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, CHECK_EVERY_MS));
  }
  const unsettled = deliveries.size;
  if (unsettled > 0) {
    warn(
      'SEALHOOK_DRAIN_TIMEOUT',
      `drain() gave up after ${timeout} s with ${unsettled} ${unsettled === 1 ? 'delivery' : 'deliveries'} unsettled, because a handler or the store has not finished. Those events are not marked done, so a retry will run them again once their lease ends.`,
    );
  }
  return { unsettled };
}
