import type { WebhookEvent } from '@sealhook/core';
import { badOption, quote, warnSparingly } from '@sealhook/core/adapter';
import type { QueueContext } from './context.js';
import { jobId } from './job-id.js';
import {
  checkQueues,
  type Job,
  type JobOptions,
  type QueueHandler,
  type QueueHandlerOptions,
  queueHandler,
} from './queue-handler.js';

/** The part of BullMQ's `Queue` that is used. */
interface Queue<AddOptions = object> {
  readonly name: string;
  readonly defaultJobOptions?: object;
  add(name: string, data: unknown, options?: AddOptions): Promise<{ readonly id?: string | undefined }>;
}

const REFUSED_OPTIONS = {
  jobId: "sealhook sets the job's id, so that a retry adds no second job",
  repeat: 'BullMQ gives repeated jobs ids of its own',
};

/** With these, BullMQ lets one job stand for several. `debounce` is the older name. */
const MERGING_OPTIONS = ['deduplication', 'debounce'];

/**
 * Makes an inbox's handler that adds one job to each of these BullMQ queues. A job is named after its event's type.
 *
 * @example
 * await inbox.work({ provider: 'stripe', on: { 'customer.*': toBullMq([crmQueue]) } });
 */
export function toBullMq<Event extends WebhookEvent = WebhookEvent, AddOptions extends object = object>(
  queues: readonly Queue<AddOptions>[],
  settings: QueueHandlerOptions<Event, NoInfer<Omit<AddOptions, 'jobId' | 'repeat'>>> = {},
): QueueHandler<Event> {
  const checked = checkQueues<Queue>(queues, isQueue, "of BullMQ's Queue objects");
  checked.forEach(checkDefaults);
  return queueHandler(
    {
      name: 'toBullMq',
      refusedOptions: REFUSED_OPTIONS,
      addJobs: (job, event, context) => addJobs(checked, job, event, context),
    },
    settings,
  );
}

async function addJobs(
  queues: readonly Queue[],
  { data, options }: Job,
  event: WebhookEvent,
  context: QueueContext,
): Promise<void> {
  const mayBeDropped = MERGING_OPTIONS.some((name) => options[name]);
  for (const queue of queues) {
    context.signal.throwIfAborted();
    warnIfIdIsForgotten(queue, options);
    const id = jobId(queue.name, event, context);
    const added = await queue.add(event.type ?? context.provider, data, { ...options, jobId: id });
    // When BullMQ drops a job in favour of another, it answers with the other's id.
    if (added.id === id || mayBeDropped) continue;
    throw new Error(
      `sealhook: BullMQ dropped the job for ${quote(queue.name)} in favour of another. Set "deduplication" in "options" if one job may stand for several events.`,
    );
  }
}

function isQueue(queue: Queue): boolean {
  return typeof queue?.add === 'function' && typeof queue.name === 'string';
}

// A default applies one id to every event, and with `replace` it removes an earlier event's job and gives no sign.
function checkDefaults({ name, defaultJobOptions = {} }: Queue): void {
  const found = [...MERGING_OPTIONS, 'repeat'].find((option) => (defaultJobOptions as JobOptions)[option]);
  if (found === undefined) return;
  throw badOption(
    'queues',
    `has ${quote(name)}, whose defaultJobOptions set "${found}", so events would be lost. Pass a Queue without it.`,
  );
}

function warnIfIdIsForgotten(queue: Queue, ownOptions: JobOptions): void {
  const options: JobOptions = { ...queue.defaultJobOptions, ...ownOptions };
  const found = ['removeOnComplete', 'removeOnFail'].find((name) => removesAtOnce(options[name]));
  if (found === undefined) return;
  warnSparingly(
    'SEALHOOK_JOB_ID_FORGOTTEN',
    `"${found}" removes each job of ${quote(queue.name)} as soon as it ends, so a crash or a retry can add it again. Keep jobs for a while, as with { age: 604800 }.`,
    queue,
  );
}

function removesAtOnce(rule: unknown): boolean {
  const { count, age } = Object(rule);
  return rule === true || [rule, count, age].includes(0);
}
