import type { Attributes, MetricOptions } from '@opentelemetry/api';

/** To OpenTelemetry's conventions for messaging, sealhook is the system and each provider is a destination. */
export function labelsOf(provider: string | undefined): Attributes {
  return {
    'messaging.system': 'sealhook',
    ...(provider !== undefined && { 'messaging.destination.name': provider }),
  };
}

/** The buckets that the conventions advise. The SDK's own are made for milliseconds. */
const SHORT_TIMES = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

export function inSeconds(description: string, buckets: number[] = SHORT_TIMES): MetricOptions {
  return { description, unit: 's', advice: { explicitBucketBoundaries: buckets } };
}

export function secondsSince(time: Date): number {
  return Math.max(0, Date.now() - time.getTime()) / 1000;
}
