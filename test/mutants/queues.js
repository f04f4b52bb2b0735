// The checks that keep a hand-over to a job queue from losing an event or doubling a job.
import { fromTable } from './table.js';

const BY_TESTS = {
  both: [
    ['a replay adds no job', '\t\treplays,\n', ''],
    [
      'a retry adds a second job',
      'const identity = event.id',
      'const identity = context.attempt > 1 ? context.attempt : event.id',
    ],
    ['two inboxes share an id', 'event.id ?? [event.type, event.payload]', 'null'],
    ['a wrapped handler runs in latest', '"isTied" in context', 'false'],
    ['a worker starts with one in latest', 'checkNoQueueHandlers(latest);', '', 'core'],
    ['a Map is emptied', 'value instanceof Map', 'false'],
  ],
  'pg-boss': [
    ['every database is the same', 'return rows.length > 0', 'return true'],
    ['no database is the same', 'return rows.length > 0', 'return false'],
    ["a policy's drop goes unnoticed", '(await boss.findJobs(queue, ours)).length > 0', 'true'],
    ['options can set the id', 'options[name] !== void 0', 'false'],
  ],
  bullmq: [
    ["BullMQ's drop goes unnoticed", ').id === id', ')'],
    ["a queue's defaults can merge jobs", 'checked.forEach(checkDefaults);', ''],
  ],
};

export const mutants = fromTable(BY_TESTS, { label: 'queues', usualPackage: 'queues', folder: 'queues/' });
