export { toBullMq } from './bullmq.js';
export type { JobData } from './job-data.js';
export { toPgBoss } from './pg-boss.js';
export type { QueueHandler, QueueHandlerOptions } from './queue-handler.js';
