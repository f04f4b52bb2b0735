import {
  type Attributes,
  type Meter,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  type Tracer,
} from '@opentelemetry/api';
import type { InboxTracer } from '@sealhook/core/inbox';
import { captureSpan, linksTo } from './carrier.js';
import { inSeconds, labelsOf, secondsSince } from './conventions.js';

const PROCESS = { 'messaging.operation.name': 'process', 'messaging.operation.type': 'process' };
const FAILURES = ['retry', 'dead', 'lost'];
const WAITS = [0.01, 0.05, 0.25, 1, 5, 15, 60, 300, 900, 3600];
const LONGEST_TEXT = 200;

/** A span and some measurements for each attempt. `shared` is added to all of them. */
export function attemptTracer(tracer: Tracer, meter: Meter, shared: Attributes): InboxTracer {
  const consumed = meter.createCounter('messaging.client.consumed.messages', {
    description: 'Attempts that workers have started',
    unit: '{message}',
  });
  const duration = meter.createHistogram('messaging.process.duration', inSeconds('How long attempts took'));
  const wait = meter.createHistogram(
    'sealhook.inbox.wait.duration',
    inSeconds('The time from storing an event to its first attempt', WAITS),
  );

  return {
    capture: captureSpan,

    around({ id, provider, scope, eventId, type, attempt, receivedAt, carrier }, run) {
      const labels = { ...labelsOf(provider), ...PROCESS, ...shared };
      // A request can choose these, so they go on the span alone, where they make no new time series.
      const details = {
        'messaging.message.id': eventId?.slice(0, LONGEST_TEXT),
        'sealhook.event.type': type?.slice(0, LONGEST_TEXT),
        'sealhook.scope': scope?.slice(0, LONGEST_TEXT),
      };
      const options = {
        kind: SpanKind.CONSUMER,
        attributes: { ...labels, ...details, 'sealhook.record.id': id, 'sealhook.attempt': attempt },
        links: linksTo(carrier),
      };
      consumed.add(1, labels);
      if (attempt === 1) wait.record(secondsSince(receivedAt), labels);

      // What is active here belongs to whichever request happened to wake the worker.
      return tracer.startActiveSpan(`process ${provider}`, options, ROOT_CONTEXT, async (span) => {
        const startedAt = performance.now();
        try {
          const { outcome, error } = await run();
          const hasFailed = FAILURES.includes(outcome);
          const result = { 'sealhook.outcome': outcome, ...(hasFailed && { 'error.type': classOf(error) }) };
          duration.record((performance.now() - startedAt) / 1000, { ...labels, ...result });
          span.setAttributes(result);
          if (hasFailed) markFailed(span, error);
        } finally {
          span.end();
        }
      });
    },
  };
}

/** The class is named in the app's code, whereas `name` and `code` can be copied from a payload. */
function classOf(error: unknown): string {
  return (error instanceof Error && Object.getPrototypeOf(error).constructor?.name) || '_OTHER';
}

function markFailed(span: Span, error: unknown): void {
  span.setStatus({ code: SpanStatusCode.ERROR, message: error instanceof Error ? error.message : undefined });
  if (error instanceof Error || typeof error === 'string') span.recordException(error);
}
