import type { WebhookEvent } from '@sealhook/core';
import { badOption, checkFunction, checkKnownNames, isObject, isThenable } from '@sealhook/core/adapter';
import { checkContext, type QueueContext } from './context.js';
import { asJson, type FindUnstorable, type JobData } from './job-data.js';

// The inbox looks for this mark, to refuse such a handler in `latest` before any event runs.
const QUEUE_HANDLER = Symbol.for('sealhook.queueHandler');

/** A handler for `on` in `inbox.work`. */
export type QueueHandler<Event = WebhookEvent> = (event: Event, context: QueueContext) => Promise<void>;

type FromEvent<Event, Result> = (event: Event, context: QueueContext) => Result | PromiseLike<Result>;

export interface QueueHandlerOptions<Event = WebhookEvent, JobOptions = object> {
  /** What each job holds. Default: `{ provider, scope, id, type, payload }`. */
  readonly data?: FromEvent<Event, object> | undefined;
  /** The queue's own options for each job, or a function that gives them. The job's id is not yours to set. */
  readonly options?: JobOptions | FromEvent<Event, JobOptions> | undefined;
}

export type JobOptions = Readonly<Record<string, unknown>>;

export interface Job {
  readonly data: object;
  readonly options: JobOptions;
}

/** All that differs between one kind of queue and another. */
interface Destination {
  /** The name of the function that the user called. */
  readonly name: string;
  /** The job options that would let a retry add a second job, each with the reason to give. */
  readonly refusedOptions: Readonly<Record<string, string>>;
  readonly findUnstorable?: FindUnstorable;
  addJobs(job: Job, event: WebhookEvent, context: QueueContext): Promise<void>;
}

export function queueHandler<Event extends WebhookEvent>(
  destination: Destination,
  settings: QueueHandlerOptions<Event, unknown>,
): QueueHandler<Event> {
  checkKnownNames('{ data, options }', settings, ['data', 'options']);
  const { data = wholeEvent, options = {} } = settings;
  checkFunction('data', data);
  if (typeof options !== 'function') checkJobOptions(destination, options);

  const handler: QueueHandler<Event> = async (event, context) => {
    checkContext(destination.name, context);
    const content = await data(event, context);
    if (typeof content !== 'object' || content === null) throw badOption('data', 'must return an object');
    const chosen = typeof options === 'function' ? await options(event, context) : options;
    const job = {
      data: asJson(content, destination.findUnstorable),
      options: checkJobOptions(destination, chosen),
    };
    await destination.addJobs(job, event, context);
  };
  return Object.assign(handler, { [QUEUE_HANDLER]: destination.name });
}

export function checkQueues<Queue>(
  queues: readonly Queue[],
  isQueue: (queue: Queue) => boolean,
  kind: string,
): readonly Queue[] {
  if (!Array.isArray(queues) || queues.length === 0 || ![...queues].every(isQueue)) {
    throw badOption('queues', `must be an array of one or more ${kind}`);
  }
  if (new Set(queues).size < queues.length) throw badOption('queues', 'has the same queue twice');
  return [...queues];
}

function wholeEvent({ id, type, payload }: WebhookEvent, { provider, scope }: QueueContext): JobData {
  return { provider, scope, id, type, payload };
}

function checkJobOptions({ refusedOptions }: Destination, options: unknown): JobOptions {
  if (!isObject(options) || isThenable(options)) {
    throw badOption(
      'options',
      "must be an object of the queue's job options, or a function that returns one",
    );
  }
  for (const [name, reason] of Object.entries(refusedOptions)) {
    if (options[name] !== undefined) throw badOption(`options.${name}`, `cannot be set, since ${reason}`);
  }
  return options;
}
