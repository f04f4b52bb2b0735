import type { HeaderInput } from '../lib/headers.js';
import type { RawBody, ReadLimits } from './raw-body.js';

/** A request as the pipeline sees it, whichever framework it came through. */
export interface Incoming<Request = unknown> {
  /** The framework's own request, for the user's option functions. */
  readonly request: Request;
  readonly headers: HeaderInput;
  readonly method: string;
  /** The path and query, as sent. */
  readonly target: string;
  /** Set where the caller could take any result for proof, so that even a handshake must be signed. */
  readonly mustBeSigned?: boolean;
  /** What the platform passed to the handler after the request, such as a Worker's `env`. */
  readonly rest?: readonly unknown[];
  /** Whether the sender has gone. Asked only before costly work on a request that is not yet verified. */
  hasHungUp?(): boolean;
  /** The framework's view of scheme and host. Asked only where the URL is signed and `publicUrl` is unset. */
  origin(): string;
  /** Not called until the headers have passed. */
  readBody(limits: ReadLimits): RawBody | Promise<RawBody>;
}

/** What the pipeline has learned of a request so far, for when it is refused or stored. */
export interface Seen {
  body: Buffer | undefined;
  url: string | undefined;
  isAuthentic: boolean;
  /** What a `secret` function gave, and the key id that it was asked for. */
  lookedUp?: { readonly keyId: string | undefined; readonly secret: unknown };
  /** Found only by a route with an inbox. */
  scope?: string | undefined;
}
