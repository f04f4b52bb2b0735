import { type MeterProvider, metrics, type TracerProvider, trace } from '@opentelemetry/api';
import type { HealthOptions, Inbox } from '@sealhook/core';
import { badOption, checkKnownNames } from '@sealhook/core/portable';
import { attemptTracer } from './attempts.js';
import { countChannels } from './channels.js';
import { observeHealth } from './gauges.js';

export interface InstrumentOptions {
  /** Without one, only the counters of the process's routes are kept. */
  readonly inbox?: Pick<Inbox, 'trace' | 'health'> | undefined;
  /** The label `sealhook.inbox.name`, which tells two inboxes of one app apart. */
  readonly name?: string | undefined;
  /** What the gauges give to `inbox.health`. */
  readonly health?: HealthOptions | undefined;
  /** Default: the global one. */
  readonly tracerProvider?: TracerProvider | undefined;
  /** Default: the global one, which must be registered first. */
  readonly meterProvider?: MeterProvider | undefined;
}

/** Reports deliveries, attempts and the backlog to OpenTelemetry. It gives a function that undoes this. */
export function instrument(options: InstrumentOptions = {}): () => void {
  checkKnownNames('options', options, ['inbox', 'name', 'health', 'tracerProvider', 'meterProvider']);
  const { inbox, name, health } = options;
  const { tracerProvider = trace.getTracerProvider(), meterProvider = metrics.getMeterProvider() } = options;
  if (inbox !== undefined && typeof inbox?.trace !== 'function') {
    throw badOption('inbox', 'must be what sqliteInbox or postgresInbox gives');
  }
  if (name !== undefined && typeof name !== 'string') throw badOption('name', 'must be text');

  const meter = meterProvider.getMeter('sealhook');
  const steps: (() => void)[] = [];
  if (inbox !== undefined) {
    const shared = name === undefined ? {} : { 'sealhook.inbox.name': name };
    steps.push(
      inbox.trace(attemptTracer(tracerProvider.getTracer('sealhook'), meter, shared)),
      observeHealth(meter, inbox, health, shared),
    );
  }
  steps.push(countChannels(meterProvider, meter));

  return () => {
    for (const undo of steps.splice(0)) undo();
  };
}
