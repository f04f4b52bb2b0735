import { toBullMq } from '@sealhook/queues';
import { Queue } from 'bullmq';
import { Queue as Queue5 } from 'bullmq5';
import { describe, expect, test } from 'vitest';
import { route, sqlitePlace, stripeEvent } from '../support/inboxes.js';
import { watchWarnings } from '../support/outcomes.js';
import { bullMqQueues } from '../support/queues.js';
import { dataIn, handOn, inboxWith, jobCounts, thenFail } from './hand-on.js';

describe.each([
  [6, Queue],
  [5, Queue5],
])('BullMQ %i', (_version, Class) => {
  test("a job has its event's type as its name, and the options, and is added once", async () => {
    const there = bullMqQueues({ Class });
    const inbox = await inboxWith(sqlitePlace(), ['evt_1']);
    const handler = there.handler({ options: { attempts: 7 } });
    await handOn(inbox, thenFail(handler));
    expect(await inbox.replay({ state: 'dead' })).toBe(1);
    expect(await handOn(inbox, handler)).toEqual([]);
    expect(await there.jobs('email')).toMatchObject([{ name: 'invoice.paid', opts: { attempts: 7 } }]);
  });

  test('a NUL and a lone surrogate reach the job', async () => {
    const there = bullMqQueues({ Class });
    const inbox = sqlitePlace().open();
    const payload = stripeEvent('evt_1', { type: 'a\0\ud83d', 'k\0': 'cut \ud83d' });
    await route(inbox)(payload);
    expect(await handOn(inbox, there.handler())).toEqual([]);
    expect(await dataIn(there, 'email')).toMatchObject([{ payload }]);
  });

  test('one job stands for several events if the options ask for that', async () => {
    const there = bullMqQueues({ Class });
    const options = ({ type }) => ({ deduplication: { id: type } });
    const inbox = await inboxWith(sqlitePlace(), ['evt_1', 'evt_2']);
    expect(await handOn(inbox, there.handler({ options }))).toEqual([]);
    expect(await jobCounts(there)).toEqual([1, 1]);
  });

  test('a job that is dropped unasked fails the attempt', async () => {
    class Merging extends Class {
      add(name, data, options) {
        return super.add(name, data, { ...options, deduplication: { id: name } });
      }
    }
    const inbox = await inboxWith(sqlitePlace(), ['evt_1', 'evt_2']);
    expect(await handOn(inbox, bullMqQueues({ Class: Merging }).handler())).toEqual([
      expect.stringContaining('BullMQ dropped the job for "billing"'),
    ]);
  });

  test("deduplication in a queue's defaults is refused", () => {
    const there = bullMqQueues({ Class, defaultJobOptions: { deduplication: { id: 'all', replace: true } } });
    expect(() => there.handler()).toThrow('"billing", whose defaultJobOptions set "deduplication"');
  });
});

test.each([
  [{}, { removeOnComplete: true }, 1],
  [{}, { removeOnComplete: { count: 0 } }, 1],
  [{}, { removeOnFail: 0 }, 1],
  [{ removeOnComplete: true }, {}, 1],
  [{ removeOnComplete: true }, { removeOnComplete: { age: 3600 } }, 0],
  [{}, {}, 0],
])(
  'with the defaults %j and the options %j, warnings of a forgotten id: %i',
  async (defaultJobOptions, options, count) => {
    const warnings = watchWarnings();
    const handler = bullMqQueues({ defaultJobOptions }).handler({ options }, ['email']);
    await handOn(await inboxWith(sqlitePlace(), ['evt_1']), handler);
    expect(warnings.filter(({ code }) => code === 'SEALHOOK_JOB_ID_FORGOTTEN')).toHaveLength(count);
  },
);

test('a bad argument throws at once', () => {
  const { email } = bullMqQueues().queues;
  for (const queues of [undefined, email, [], ['email'], [email, null]]) {
    expect(() => toBullMq(queues)).toThrow('"queues" must be an array');
  }
  expect(() => toBullMq([email, email])).toThrow('"queues" has the same queue twice');
  expect(() => toBullMq([email], { options: { jobId: 'mine' } })).toThrow('"options.jobId" cannot be set');
  expect(() => toBullMq([email], { options: { repeat: { every: 1 } } })).toThrow(
    '"options.repeat" cannot be set',
  );
});
