import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { WebhookEvent } from './delivery.js';
import type { Incoming, Seen } from './incoming.js';
import type { SubjectContext } from './version.js';

// All that a route knows of an inbox.

/** The options by which a route turns text into payloads. */
export interface PayloadReaders {
  readonly parse?: CallableFunction | undefined;
  readonly schema?: StandardSchemaV1 | undefined;
}

export interface InboxRoute extends PayloadReaders {
  readonly provider: string;
  /** As the route was given it: a string, a function or nothing. */
  readonly scope: unknown;
  readonly eventId?: ((event: WebhookEvent) => unknown) | undefined;
  /** What the provider declares of its events' order. */
  readonly ordering?: Ordering | undefined;
  /** For the quarantine: the route's `secret` as it was given, and its `Settings` once it has been built. */
  readonly secret?: unknown;
  readonly settings?: (() => object) | undefined;
}

export interface Ordering {
  readonly subject?: ((event: WebhookEvent, context: SubjectContext) => unknown) | undefined;
  readonly version?: ((event: WebhookEvent) => unknown) | undefined;
}

/** An authentic event on its way into an inbox. */
export interface Arrival extends WebhookEvent {
  /** Its de-duplication key. Without one it is always stored. */
  readonly key: string | undefined;
  /** The key that an earlier release would have given it, if that is another. */
  readonly formerKey?: string | undefined;
  /** The payload before the route's `schema` saw it. */
  readonly parsed: unknown;
  /** Why no handler could use it, if that is so. It is then stored as `dead`. */
  readonly fault: string | undefined;
  /** The other names that it answers to. */
  readonly aliases?: readonly string[] | undefined;
}

export interface Scoped {
  readonly scope: string | undefined;
  /** The provider and scope, as a store names them. */
  readonly group: string;
}

export interface ArrivingDelivery extends Scoped {
  readonly arrivals: readonly Arrival[];
  readonly unsigned?: SubjectContext['unsigned'] | undefined;
  /** The body, to be kept in place of a payload that cannot be stored. */
  wholeBody(): unknown;
  /** Where its secret came from, so that the quarantine can try the same one on the scope's other requests. */
  readonly secretFrom?: SecretFrom | undefined;
}

export interface SecretFrom extends Pick<Seen, 'lookedUp'>, Pick<Incoming, 'rest'> {}

/** A request that a route has refused. Nothing in it is verified. */
export interface Refused {
  readonly route: InboxRoute;
  readonly incoming: Incoming;
  /** Undefined if its scope is not known. */
  readonly place: Scoped | undefined;
  /** Set if another secret might have let it in. */
  readonly body: Buffer | undefined;
}

/** Writes all of a delivery's new events or none, and counts them once they are on disk. */
export type Accept = (delivery: ArrivingDelivery) => Promise<number>;

/** What a route needs of an inbox. */
export interface RouteInbox {
  /** Where the events are, so that two inbox objects over the same events count as one. */
  readonly location: { readonly connection: object; readonly name: string };
  /** Called by each route at start-up. Applications have no need of it. */
  attach(route: InboxRoute): Accept;
  /** Called by a route for each request that it refuses, for `health` and the quarantine. It may give a promise. */
  noteRefusal?(provider: string, code: string, refused?: Refused): void;
}
