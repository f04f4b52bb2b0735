import type { Delivery, UnlistedType, WebhookEvent } from './delivery.js';

/** A handler's second argument, on a route with `on`. */
export interface HandlerContext<Request = unknown, Event = unknown, Args = readonly unknown[]> {
  /** It has no `each`, since sealhook is running that. */
  readonly delivery: Omit<Delivery<Event>, 'each'>;
  /** The framework's own request. */
  readonly request: Request;
  /** What the platform passed after the request, such as a Worker's `env`. */
  readonly args: Args;
}

export type Handler<Event, Context> = (event: Event, context: Context) => unknown;

/** The keys of a map of handlers: each exact type, each `prefix.*`, and `'*'`. */
export type HandlerKey<Event> = ListedType<Event> | `${Prefix<ListedType<Event>>}.*` | '*';

type Literal<Type> = Type extends UnlistedType
  ? never
  : Type extends string
    ? string extends Type
      ? never
      : Type
    : never;

export type ListedType<Event> = Event extends { readonly type: infer Type } ? Literal<Type> : never;

type Prefix<Type> = Type extends `${infer First}.${infer Rest}` ? First | `${First}.${Prefix<Rest>}` : never;

// To type a generic handler, such as that of `toPgBoss`, the compiler asks this even of events with no listed types.
export type EventFor<Event, Key> = [ListedType<Event>] extends [never] ? Event : ListedEventFor<Event, Key>;

type ListedEventFor<Event, Key> = Key extends '*'
  ? Event
  : Key extends `${infer Start}*`
    ? WithType<Event, `${Start}${string}`> | Extract<Event, { readonly type: UnlistedType }>
    : WithType<Event, Key>;

type WithType<Event, Wanted> =
  Event extends WebhookEvent<infer Type, infer Payload>
    ? [Extract<Literal<Type>, Wanted>] extends [never]
      ? never
      : WebhookEvent<Extract<Literal<Type>, Wanted>, Payload>
    : never;
