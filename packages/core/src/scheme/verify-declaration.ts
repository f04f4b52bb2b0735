import type { KeyObject } from 'node:crypto';
import type { WebhookEvent } from '../contract/delivery.js';
import type { ProofKind } from '../contract/proof.js';
import type { Jwk } from '../contract/secrets.js';
import type { Awaitable } from '../lib/values.js';
import type { CommonDeclaration, HeaderNames, KeyForm, SignatureStyle } from './declaration.js';

/** Text and bytes, which are signed one after the other. */
export type SignedContent = string | Uint8Array | readonly (string | Uint8Array)[];

export type { SignatureStyle };

/** A request's head. All of it is a stranger's input. */
export interface UnverifiedHead {
  readonly method: string;
  readonly query: URLSearchParams;
  /** Reads a header by its lower-case name. */
  header(name: string): string | undefined;
}

/** What `verify` gets. All of it but `keys` and `now` is a stranger's input. */
export interface UnverifiedRequest extends UnverifiedHead {
  readonly body: Buffer;
  /** The absolute URL that the sender called, by the route's `publicUrl` or else the framework's view. */
  readonly url: string;
  /** The route's secrets, decoded. Empty with `keys: 'none'`. */
  readonly keys: readonly KeyObject[];
  /** The route's clock, in epoch milliseconds. */
  readonly now: number;
  /**
   * The body as JSON, within bounds that are safe before it is verified. Undefined if it is not JSON.
   * It may have 1 MiB, in which up to `escapes` escapes such as `\u0001` count as one byte each.
   */
  json(allowance?: { readonly escapes: number }): unknown;
  /** The body as a form. One with over 1,000 fields is refused. */
  form(): URLSearchParams;
  /** Refuses a stale request now, before costly work. The time that `verify` returns is checked in any case. */
  checkTime(time: number): void;
  /** The key under which one of `signatures` is the signature of `content`, if there is one. */
  signedBy(content: SignedContent, signatures: unknown, style?: SignatureStyle): KeyObject | undefined;
  /** The key whose bytes are `token`, compared in constant time, if there is one. */
  keyEqualTo(token: string | Uint8Array | undefined): KeyObject | undefined;
}

/** What `verify` proved. */
export interface Proved {
  /** What is authentic: the whole `'body'`, only some `'fields'`, or only the `'sender'`. */
  readonly proof: ProofKind;
  /** The one of `keys` that matched. Required, unless the provider has `keys: 'none'`. */
  readonly key?: KeyObject | undefined;
  /** The signed time, in epoch milliseconds. Required if the provider declares `timestamp`. */
  readonly time?: number | undefined;
  /** A signed id of the message, which is the event's id unless `events.id` names another. */
  readonly id?: string | undefined;
  /** A signed name for the key. Where the route's secrets are a record, the key must be the one of that name. */
  readonly keyId?: string | undefined;
  /** What to parse in the body's place, such as the payload of a token. */
  readonly content?: string | Uint8Array | undefined;
  /** The part of the request that is the same on a retry and differs between events. Default: the content. */
  readonly fingerprint?: SignedContent | undefined;
}

/** What `sign` gets. */
export interface RequestToSign {
  readonly body: Buffer;
  readonly method: string;
  readonly url: string | undefined;
  readonly timestamp: Date;
  readonly id: string;
  readonly keyId: string | undefined;
  /** What is sent beside the headers that `sign` returns, with lower-case names. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The shared secret or the private key, decoded. */
  readonly key: KeyObject;
  /** The signature of `content` under `key`. */
  signature(content: SignedContent, style?: SignatureStyle): string;
}

export interface SignedRequest {
  /** With lower-case names. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Where signing changes the body. */
  readonly body?: string;
  /** Where signing changes the URL. */
  readonly url?: string;
}

/** Gives the secret for `keyId`. `lookUp` calls the route's `secret` function. */
export type LookupGuard = (keyId: string | undefined, lookUp: () => Promise<unknown>) => Awaitable<unknown>;

/** A provider whose scheme no template can express. Limits, freshness, events and claims stay sealhook's. */
export interface VerifyDeclaration<Event = WebhookEvent> extends CommonDeclaration<Event> {
  /** Returns what it proved, or nothing to refuse the request. It may also throw a `WebhookError`. */
  readonly verify: (request: UnverifiedRequest) => Awaitable<Proved | false | null | undefined>;
  /** For tests and the command line. */
  readonly sign?: (request: RequestToSign) => SignedRequest;
  /** Where the proof is, unless it is in the body. A request with none of these is refused unread. */
  readonly header?: HeaderNames;
  /** Says that `header` holds a secret or a reusable token, which the command line must never show or save. */
  readonly credential?: boolean;
  /** The query parameter that holds a secret. A request without it is refused unread, and it is never shown or saved. */
  readonly credentialParameter?: string;
  /** The name of the JSON fields, at any depth, that hold a secret. Only `verify` gets a body that has them. */
  readonly credentialField?: string;
  /** Says that a signature covers nothing of its event, so that its reader could send any. A quarantine keeps none. */
  readonly fitsAnyBody?: boolean;
  /** Default: the secret's text, as it is. With `'none'`, a route takes no `secret`. */
  readonly keys?: readonly KeyForm[] | 'none';
  /**
   * Reads a public key, in the place of `keys`. It returns undefined for a key that was withdrawn, and throws
   * for one that is unusable, with a message that can follow the option's name: "must be a P-256 key".
   */
  readonly importKey?: (secret: string | Uint8Array | Jwk) => KeyObject | undefined;
  /** With `importKey` or `keys: 'none'`: makes a private key of the sender's kind, for tests. */
  readonly generateKey?: () => KeyObject;
  /**
   * For keys that are the vendor's, and the same for all its customers, so that a `secret` function needs no
   * `scope`. Called once for each route, it gives what stands in front of that function, such as a cache.
   */
  readonly sharedKeys?: () => LookupGuard;
  /**
   * Where settings, and no secret, say whose events pass: their values, such as the ids of accounts. Two routes
   * with none in common need a `scope` to share a store or an inbox.
   */
  readonly recipients?: readonly string[];
  /** Finds the id of the key that the request names, to choose among the route's secrets. */
  readonly keyId?: (request: UnverifiedHead) => string | undefined;
  /** Says that every request has a signed time. The tolerance is in seconds, either way; default: 300. */
  readonly timestamp?: { readonly tolerance?: number };
  readonly signature?: never;
  readonly signed?: never;
}
