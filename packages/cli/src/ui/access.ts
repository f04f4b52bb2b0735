import type { IncomingMessage } from 'node:http';
import type { Tokens } from './tokens.js';

/** Why a request may not be answered, if that is so. */
export async function refusalOf(
  request: IncomingMessage,
  token: string,
  tokens: Tokens,
): Promise<string | undefined> {
  if (!hasOwnHost(request)) return 'This page answers only at 127.0.0.1 or localhost, on its own port.';
  if (!hasOwnOrigin(request)) return 'This request did not come from the page itself.';
  if (!(await tokens.accepts(token, request.socket)))
    return 'Open the whole address that `sealhook inbox ui` printed.';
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
