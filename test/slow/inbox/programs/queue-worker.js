// A worker that hands its events on to queues. It kills itself `killAfter` handlers in, at the step that `killAt` names.
import { toBullMq, toPgBoss } from '@sealhook/queues';
import { loadInbox, note, settings } from './parts.js';

const { destination, queues, killAfter, killAt, killDelayMs } = settings;
let started = 0;

function reach(step) {
  if (started <= killAfter || step !== killAt) return;
  const kill = () => process.kill(process.pid, 'SIGKILL');
  if (killDelayMs > 0) setTimeout(kill, killDelayMs);
  else kill();
}

function watchAdding(client, method) {
  const add = client[method].bind(client);
  client[method] = (...args) => add(...args).finally(() => reach('between queues'));
  return client;
}

async function makeHandler() {
  if (destination.connection) {
    const { Queue } = await import('bullmq');
    return toBullMq(queues.map((name) => watchAdding(new Queue(name, destination), 'add')));
  }
  const { PgBoss } = await import('pg-boss');
  const boss = await new PgBoss({ ...destination, supervise: false, schedule: false }).start();
  return toPgBoss(watchAdding(boss, 'send'), queues);
}

const handler = await makeHandler();
const { inbox } = (await loadInbox())();
await inbox.work({
  provider: 'spektr',
  on: {
    async '*'(event, context) {
      started++;
      // However late a delayed kill comes, there are events left for the next worker.
      if (started > killAfter + 20) await new Promise(() => {});
      reach('before');
      await handler(event, context);
      note('added', { id: event.id });
      reach('after');
    },
  },
  ...settings.work,
});
