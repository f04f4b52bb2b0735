import { checkFunction, withTimeout } from '@sealhook/core/portable';
import { unavailable } from '../lib/refusals.js';

/** As much of the global `fetch` as sealhook uses. */
export type Fetch = (url: string, init: { redirect: 'manual'; signal: AbortSignal }) => Promise<Response>;

export interface Downloaded {
  readonly bytes: Buffer;
  readonly headers: Headers;
}

const MAX_BYTES = 64 * 1024;
const TIMEOUT_MS = 5000;

export function checkFetch(fetch: Fetch | undefined): Fetch {
  checkFunction('fetch', fetch);
  // Looked up at each call, since an app's tests or tracing may replace it later.
  return fetch ?? ((url, init) => globalThis.fetch(url, init));
}

/**
 * Gets a small file and reads it with `read`. The caller has checked `url`, and no redirect is followed.
 * Any failure is a 503, because the delivery may well be authentic.
 */
export async function download<Value>(
  fetch: Fetch,
  url: string,
  read: (downloaded: Downloaded) => Value,
): Promise<Value> {
  const controller = new AbortController();
  try {
    return read(await withTimeout(get(fetch, url, controller.signal), TIMEOUT_MS));
  } catch (cause) {
    // Only the host is named, because a query can hold a token.
    throw unavailable(
      'A request to the sender failed',
      `This server must be able to reach ${new URL(url).host} over HTTPS; see the error's cause. Behind a proxy, give the provider a "fetch" that uses it.`,
      cause,
    );
  } finally {
    controller.abort();
  }
}

/** Whether a download failed because the host says that it has no such file. */
export function isGone({ cause }: Error): boolean {
  return cause instanceof StatusError && [404, 410].includes(cause.status);
}

class StatusError extends Error {
  readonly status: number;

  constructor(status: number) {
    super(`The answer has status ${status}`);
    this.status = status;
  }
}

async function get(fetch: Fetch, url: string, signal: AbortSignal): Promise<Downloaded> {
  const response = await fetch(url, { redirect: 'manual', signal });
  // A `fetch` of the user's own may have followed one all the same.
  if (response.redirected) throw new Error('The answer came by a redirect');
  if (response.status !== 200) throw new StatusError(response.status);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(`The answer is over ${MAX_BYTES} bytes`);
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks), headers: response.headers };
}
