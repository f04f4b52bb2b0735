import { VendorError } from './failures.js';

/**
 * Rejects once `seconds` have passed or `outer` is aborted, even if `work` ignores the signal that it is given.
 * `what` starts the message.
 */
export async function withTimeLimit<Value>(
  what: string,
  seconds: number,
  outer: AbortSignal,
  work: (signal: AbortSignal) => PromiseLike<Value>,
): Promise<Value> {
  outer.throwIfAborted();
  const limit = new AbortController();
  const passOn = (): void => limit.abort(outer.reason);
  const timer = setTimeout(() => limit.abort(new VendorError(`${what} within ${seconds} s`)), seconds * 1000);
  outer.addEventListener('abort', passOn);
  try {
    return await new Promise((resolve, reject) => {
      limit.signal.addEventListener('abort', () => reject(limit.signal.reason));
      work(limit.signal).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    outer.removeEventListener('abort', passOn);
  }
}
