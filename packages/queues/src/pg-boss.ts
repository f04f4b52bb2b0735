import type { WebhookEvent } from '@sealhook/core';
import { badOption, quote } from '@sealhook/core/adapter';
import type { QueueContext } from './context.js';
import { jobId } from './job-id.js';
import {
  checkQueues,
  type Job,
  type QueueHandler,
  type QueueHandlerOptions,
  queueHandler,
} from './queue-handler.js';
import { type Database, isSameDatabase } from './same-database.js';

/** The part of pg-boss 12 that is used. */
interface Boss<SendOptions = object> {
  send(queue: string, data: object, options?: SendOptions): Promise<string | null>;
  findJobs(queue: string, options: { id: string; db?: Database }): Promise<unknown[]>;
  getDb(): Database;
}

const REFUSED_OPTIONS = {
  id: "sealhook sets the job's id, so that a retry adds no second job",
  db: "sealhook uses the event's own transaction whenever pg-boss is in the inbox's database",
};

/**
 * Makes an inbox's handler that adds one job to each of these pg-boss queues. If pg-boss is in the inbox's database, the
 * jobs commit with the event.
 *
 * @example
 * await inbox.work({ provider: 'stripe', on: { 'invoice.paid': toPgBoss(boss, ['billing', 'email']) } });
 */
export function toPgBoss<Event extends WebhookEvent = WebhookEvent, SendOptions extends object = object>(
  boss: Boss<SendOptions>,
  queues: readonly string[],
  settings: QueueHandlerOptions<Event, NoInfer<Omit<SendOptions, 'id' | 'db'>>> = {},
): QueueHandler<Event> {
  if ([boss?.send, boss?.findJobs, boss?.getDb].some((method) => typeof method !== 'function')) {
    throw badOption('boss', 'must be an instance of PgBoss, version 12.20 or later');
  }
  const names = checkQueues(queues, (name) => typeof name === 'string' && name !== '', 'names of queues');
  return queueHandler(
    {
      name: 'toPgBoss',
      refusedOptions: REFUSED_OPTIONS,
      findUnstorable,
      addJobs: (job, event, context) => addJobs(boss, names, job, event, context),
    },
    settings,
  );
}

async function addJobs(
  boss: Boss,
  queues: readonly string[],
  { data, options }: Job,
  event: WebhookEvent,
  context: QueueContext,
): Promise<void> {
  const connection = await connectionFor(boss, context);
  const mayBeDropped = Boolean(options.singletonKey || options.singletonSeconds);
  for (const queue of queues) {
    context.signal.throwIfAborted();
    const ours = { id: jobId(queue, event, context), ...connection };
    if ((await boss.send(queue, data, { ...options, ...ours })) !== null || mayBeDropped) continue;
    // pg-boss answers null both when an earlier attempt added this job, and when another job is in its way.
    if ((await boss.findJobs(queue, ours)).length > 0) continue;
    throw new Error(
      `sealhook: pg-boss dropped the job for ${quote(queue)}, since the queue's policy allows no more. Use the policy "standard", or set "singletonKey" in "options" if one job may stand for several events.`,
    );
  }
}

// This is asked at every attempt, since one handler can serve several inboxes and is not told which.
async function connectionFor(boss: Boss, { tx }: QueueContext): Promise<{ db?: Database }> {
  if (tx === undefined || !(await isSameDatabase(tx, boss.getDb()))) return {};
  return { db: { executeSql: (text, values) => tx.query(text, values) } };
}

// pg-boss keeps a job's data as jsonb, which refuses these.
function findUnstorable(text: string): string | undefined {
  if (text.includes('\0')) return 'a NUL character';
  return /\p{Surrogate}/u.test(text) ? 'a lone surrogate' : undefined;
}
