import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** It goes in the path, not in a cookie, which a browser would also send to every other port of this machine. */
export function createToken(): string {
  return randomBytes(24).toString('hex');
}

/** Why a request may not be answered, if that is so. */
export function refusalOf(request: IncomingMessage, givenToken: string, token: string): string | undefined {
  if (!hasOwnHost(request)) return 'This page answers only at 127.0.0.1 or localhost, on its own port.';
  if (!hasOwnOrigin(request)) return 'This request did not come from the page itself.';
  if (!isSameToken(givenToken, token)) return 'Open the whole address that `sealhook inbox ui` printed.';
  return undefined;
}

/** Another site can point its own name at 127.0.0.1, but cannot change the Host that a browser then sends. */
function hasOwnHost({ headers, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  return headers.host === `127.0.0.1${port}` || headers.host === `localhost${port}`;
}

/** Browsers name the origin of every POST, and leave it out of a page's own GET. */
function hasOwnOrigin({ method, headers }: IncomingMessage): boolean {
  if (headers.origin === undefined) return method === 'GET';
  return headers.origin === `http://${headers.host}`;
}

function isSameToken(given: string, token: string): boolean {
  const [givenBytes, tokenBytes] = [Buffer.from(given), Buffer.from(token)];
  return givenBytes.length === tokenBytes.length && timingSafeEqual(givenBytes, tokenBytes);
}
