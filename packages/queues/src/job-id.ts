import { createHash } from 'node:crypto';
import type { WebhookEvent } from '@sealhook/core';
import type { QueueContext } from './context.js';
import { bigintAsText } from './job-data.js';

/**
 * A UUID that is the same in every attempt at an event, and new after a replay. The recipe must never change, or an event
 * that is retried across an upgrade would get a second job.
 */
export function jobId(queue: string, event: WebhookEvent, context: QueueContext): string {
  const { provider, scope, id, receivedAt, replays } = context;
  // Two inboxes can give the same id in the same millisecond, so the event itself is a part too.
  const identity = event.id ?? [event.type, event.payload];
  const parts = [queue, provider, scope, id, receivedAt.getTime(), replays, identity];
  const hash = createHash('sha256').update(JSON.stringify(parts, bigintAsText)).digest('hex');
  // Version 8 is the UUID whose bits are up to its maker.
  return hash.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}
