import type { Attributes, BatchObservableResult, Meter, Observable } from '@opentelemetry/api';
import type { HealthOptions, Inbox } from '@sealhook/core';
import { labelsOf, secondsSince } from './conventions.js';

const STATES = ['pending', 'running', 'dead', 'unhandled'] as const;

/** Reads the inbox's health whenever metrics are collected, until the function that it gives is called. */
export function observeHealth(
  meter: Meter,
  inbox: Pick<Inbox, 'health'>,
  options: HealthOptions | undefined,
  shared: Attributes,
): () => void {
  const gauge = (name: string, unit: string, description: string) =>
    meter.createObservableGauge(`sealhook.inbox.${name}`, { unit, description });
  const gauges = {
    ok: gauge('ok', '', '1 if no problem is an error, or else 0'),
    problems: gauge('problems', '{problem}', 'The problems that health reports, by code'),
    backlog: gauge('backlog', '{event}', 'Events that are not done, by state'),
    quarantined: gauge('quarantined', '{request}', 'Refused requests that wait for the right secret'),
    oldestDue: gauge('oldest_due.age', 's', 'How long the event that has been due longest has waited'),
    lastReceived: gauge('last_received.age', 's', 'The time since an event was last stored'),
  };
  // An SDK goes on exporting a series' last value, so one that has ended is given as 0.
  const known = new Map<string, readonly [Observable, Attributes]>();

  async function observe(result: BatchObservableResult): Promise<void> {
    const { ok, problems, providers } = await inbox.health(options);
    const values = new Map<string, number>();
    function add(name: keyof typeof gauges, value: number, provider?: string, more?: Attributes): void {
      const labels = { ...labelsOf(provider), ...shared, ...more };
      const series = JSON.stringify([name, labels]);
      known.set(series, [gauges[name], labels]);
      values.set(series, (values.get(series) ?? 0) + value);
    }

    add('ok', Number(ok));
    // The scope is no label, since a stranger can make scopes up and each would be a series.
    for (const { code, provider, severity } of problems) {
      add('problems', 1, provider, { 'sealhook.problem': code, 'sealhook.severity': severity });
    }
    for (const health of providers) {
      const { provider, oldestDueAt, lastReceivedAt } = health;
      for (const state of STATES) add('backlog', health[state], provider, { 'sealhook.state': state });
      add('quarantined', health.quarantined, provider);
      add('oldestDue', oldestDueAt ? secondsSince(oldestDueAt) : 0, provider);
      if (lastReceivedAt) add('lastReceived', secondsSince(lastReceivedAt), provider);
    }

    // An inbox that cannot be read has not emptied.
    const isBlind = !ok && providers.length === 0;
    for (const [series, [instrument, labels]] of known) {
      const endsAsZero = instrument === gauges.problems || (!isBlind && instrument !== gauges.lastReceived);
      const value = values.get(series) ?? (endsAsZero ? 0 : undefined);
      if (value !== undefined) result.observe(instrument, value, labels);
    }
  }

  meter.addBatchObservableCallback(observe, Object.values(gauges));
  return () => meter.removeBatchObservableCallback(observe, Object.values(gauges));
}
