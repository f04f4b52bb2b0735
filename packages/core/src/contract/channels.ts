import { type Channel, channel } from 'node:diagnostics_channel';
import { runObserver } from '../lib/warn.js';
import type { WebhookErrorCode } from './errors.js';

interface Observation<Code> {
  readonly provider: string;
  readonly code: Code;
  /** Milliseconds since the request reached sealhook; for a store failure, since the store was called. */
  readonly duration: number;
}

/** What each `node:diagnostics_channel` channel carries. */
export interface ChannelMessages {
  /** `events` counts those that go to the handler. */
  'sealhook:verified': Observation<'verified'> & { readonly events: number };
  'sealhook:refused': Observation<WebhookErrorCode> & { readonly status: number };
  /** `events` counts those left out as already handled. */
  'sealhook:duplicate': Observation<'duplicate'> & { readonly events: number };
  /** An event that `on` has no handler for. `type` is the sender's text. */
  'sealhook:unhandled': Observation<'unhandled'> & { readonly type: string | undefined };
  /** `error` is what the handler threw, and `duration` how long it ran. */
  'sealhook:handler-failure': Observation<'handler_failed'> & {
    readonly type: string | undefined;
    readonly error: unknown;
  };
  /** An event in an inbox that will not run again unless it is replayed. `id` is the inbox's id for it. */
  'sealhook:dead': Observation<'dead'> & {
    readonly id: string;
    readonly type: string | undefined;
    readonly attempts: number;
  };
  /** An event that the vendor lists and the inbox lacked. `type` is known only where the list has payloads. */
  'sealhook:missed': Observation<'missed'> & {
    readonly eventId: string | undefined;
    readonly type: string | undefined;
  };
  /** `accept` is a write to an inbox. */
  'sealhook:store-failure': Observation<'store_unavailable'> & {
    readonly operation: 'claim' | 'renew' | 'commit' | 'release' | 'accept';
  };
}

type Subscriber = (message: unknown, name: string) => unknown;

const channels: Record<keyof ChannelMessages, Channel & { _subscribers?: unknown }> = {
  'sealhook:verified': channel('sealhook:verified'),
  'sealhook:refused': channel('sealhook:refused'),
  'sealhook:duplicate': channel('sealhook:duplicate'),
  'sealhook:unhandled': channel('sealhook:unhandled'),
  'sealhook:handler-failure': channel('sealhook:handler-failure'),
  'sealhook:dead': channel('sealhook:dead'),
  'sealhook:missed': channel('sealhook:missed'),
  'sealhook:store-failure': channel('sealhook:store-failure'),
};

export function isObserved(name: keyof ChannelMessages): boolean {
  return channels[name].hasSubscribers;
}

export function publish<Name extends keyof ChannelMessages>(
  name: Name,
  message: ChannelMessages[Name],
): void {
  if (!isObserved(name)) return;
  // Channel#publish turns a subscriber's throw into an uncaught exception, which would end the process
  // mid-delivery. Node has no public way round that, so its list is used for as long as it has one.
  const subscribers = channels[name]._subscribers;
  if (!Array.isArray(subscribers)) {
    channels[name].publish(message);
    return;
  }
  for (const subscriber of [...subscribers] as Subscriber[]) {
    runObserver(`A subscriber of ${name}`, () => subscriber(message, name));
  }
}
