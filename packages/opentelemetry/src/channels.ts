import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Attributes, Meter, MeterProvider } from '@opentelemetry/api';
import type { ChannelMessages } from '@sealhook/core';
import { inSeconds, labelsOf } from './conventions.js';

type Subscribers = { readonly [Name in keyof ChannelMessages]?: (message: ChannelMessages[Name]) => void };

// The channels carry all that happens in the process, so the calls for several inboxes share one subscription.
const subscriptions = new WeakMap<MeterProvider, { users: number; readonly end: () => void }>();

/** Counts what the channels publish, until the function that it gives is called. */
export function countChannels(owner: MeterProvider, meter: Meter): () => void {
  const subscription = subscriptions.get(owner) ?? { users: 0, end: subscribeAll(subscribersFor(meter)) };
  subscriptions.set(owner, subscription);
  subscription.users++;
  return () => {
    if (--subscription.users > 0) return;
    subscriptions.delete(owner);
    subscription.end();
  };
}

function subscribeAll(subscribers: Subscribers): () => void {
  const entries = Object.entries(subscribers) as [string, (message: unknown) => void][];
  for (const [name, subscriber] of entries) subscribe(name, subscriber);
  return () => {
    for (const [name, subscriber] of entries) unsubscribe(name, subscriber);
  };
}

// The labels are the provider's name and sealhook's own codes. An event's type is a sender's text.
function subscribersFor(meter: Meter): Subscribers {
  const counter = (name: string, unit: string, description: string) =>
    meter.createCounter(name, { unit, description });
  const deliveries = counter('sealhook.deliveries', '{delivery}', 'Requests that were verified or refused');
  const events = counter('sealhook.events', '{event}', 'Events, by what happened to them');
  const storeFailures = counter(
    'sealhook.store.failures',
    '{failure}',
    'Failed calls to a store or an inbox',
  );
  const duration = meter.createHistogram(
    'sealhook.delivery.duration',
    inSeconds('The time from a request reaching sealhook to its being verified or refused'),
  );

  function countDelivery(message: { provider: string; duration: number }, result: Attributes): void {
    const labels = { ...labelsOf(message.provider), ...result };
    deliveries.add(1, labels);
    duration.record(message.duration / 1000, labels);
  }

  function countEvents(message: { provider: string; code: string; events?: number }): void {
    events.add(message.events ?? 1, { ...labelsOf(message.provider), 'sealhook.outcome': message.code });
  }

  return {
    'sealhook:verified'(message) {
      countDelivery(message, { 'sealhook.outcome': 'verified' });
      countEvents(message);
    },
    'sealhook:refused': (message) =>
      countDelivery(message, { 'sealhook.outcome': 'refused', 'error.type': message.code }),
    'sealhook:duplicate': countEvents,
    'sealhook:unhandled': countEvents,
    'sealhook:handler-failure': countEvents,
    'sealhook:dead': countEvents,
    'sealhook:missed': countEvents,
    'sealhook:store-failure': ({ provider, operation }) =>
      storeFailures.add(1, { ...labelsOf(provider), 'sealhook.operation': operation }),
  };
}
