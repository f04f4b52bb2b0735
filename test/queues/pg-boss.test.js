import { toPgBoss } from '@sealhook/queues';
import { PgBoss } from 'pg-boss';
import { PgBoss as EarlyBoss } from 'pg-boss-early12';
import Boss10 from 'pg-boss10';
import { describe, expect, test } from 'vitest';
import { countsBecome, gate, newDatabase, postgresPlace, route, stripeEvent } from '../support/inboxes.js';
import { pairings, pgBossBesideInbox, pgBossElsewhere, pgBossQueues } from '../support/queues.js';
import { dataIn, handOn, inboxWith, jobCounts, thenFail } from './hand-on.js';

async function onTheInboxPool() {
  const here = await postgresPlace({ url: await newDatabase(), max: 2 });
  const db = { executeSql: (text, values) => here.pool.query(text, values) };
  return { here, there: await pgBossQueues(undefined, { db }) };
}

test.each([
  ['with its own pool', pgBossBesideInbox],
  ['in a schema of its own', () => pgBossBesideInbox({ schema: 'jobs' })],
  ['of version 12.20', () => pgBossBesideInbox({ Boss: EarlyBoss })],
  ["on the inbox's pool of two", onTheInboxPool],
])('the jobs of a boss %s appear only when the event is done', async (_what, setUp) => {
  const { here, there } = await setUp();
  const inbox = await inboxWith(here, ['evt_1']);
  const [added, mayReturn] = [gate(), gate()];
  const pass = handOn(inbox, async (event, context) => {
    await there.handler()(event, context).finally(added.open);
    await mayReturn.opened;
  });
  await added.opened;
  expect(await jobCounts(there)).toEqual([0, 0]);
  mayReturn.open();
  expect(await pass).toEqual([]);
  expect(await jobCounts(there)).toEqual([1, 1]);
});

test('one handler serves an inbox in its database and an inbox in another', async () => {
  const { here: far, there, decoy } = await pgBossElsewhere();
  const near = await postgresPlace({ url: there.config.connectionString });
  const handler = thenFail(there.handler());
  await handOn(await inboxWith(near, ['rolled back']), handler);
  await handOn(await inboxWith(far, ['sent']), handler);
  expect(await dataIn(there, 'billing')).toMatchObject([{ id: 'sent' }]);
  expect(await jobCounts(decoy)).toEqual([0, 0]);
});

describe.each(pairings.filter(({ name }) => name.startsWith('pg-boss')))('$name', ({ setUp }) => {
  test('a queue that does not exist, or no longer does, fails the attempt', async () => {
    const { here, there } = await setUp();
    const inbox = await inboxWith(here, ['evt_1']);
    expect(await handOn(inbox, there.handler({}, ['typo']))).toEqual([
      expect.stringMatching(/typo does not exist/),
    ]);

    // Another instance deletes it, so this one still has it in its cache.
    await there.jobs('email');
    await (await pgBossQueues(there.config.connectionString)).boss.deleteQueue('email');
    await inbox.replay({ state: 'dead' });
    expect(await handOn(inbox, there.handler())).toEqual([
      expect.stringMatching(/email does not exist|q_fkey/),
    ]);
    await countsBecome(inbox, { dead: 1 });
  });

  test("a job that the queue's policy drops fails the attempt, unless the options ask for that", async () => {
    const { here, there } = await setUp();
    await there.boss.createQueue('short', { policy: 'short' });
    const inbox = await inboxWith(here, ['evt_1', 'evt_2', 'evt_3']);
    expect(await handOn(inbox, there.handler({}, ['short']))).toEqual(
      Array(2).fill(expect.stringContaining('pg-boss dropped the job for "short"')),
    );
    await inbox.replay({ state: 'dead' });
    const options = ({ type }) => ({ singletonKey: type, retryLimit: 9 });
    expect(await handOn(inbox, there.handler({ options }, ['short']))).toEqual([]);
    const jobs = await there.jobs('short');
    expect(jobs.map(({ singletonKey, retryLimit }) => `${singletonKey} ${retryLimit}`).sort()).toEqual([
      'invoice.paid 9',
      'null 2',
    ]);
  });
});

test.each([
  [{ note: 'a\0b' }, 'the field "note" has a NUL character'],
  [{ 'a\0b': 1 }, 'the field "a\\u0000b" has a NUL character'],
  [{ note: 'cut \ud83d' }, 'the field "note" has a lone surrogate'],
])('an event with %j is dead at once, and "data" can mend it', async (fields, message) => {
  const { here, there } = await pgBossBesideInbox();
  const inbox = here.open();
  await route(inbox)(stripeEvent('evt_1', fields));
  expect(await handOn(inbox, there.handler(), { attempts: 5 })).toEqual([expect.stringContaining(message)]);
  expect(await inbox.replay({ state: 'dead' })).toBe(1);
  await handOn(inbox, there.handler({ data: ({ payload }) => ({ json: JSON.stringify(payload) }) }));
  const [{ json }] = await dataIn(there, 'billing');
  expect(JSON.parse(json)).toEqual(stripeEvent('evt_1', fields));
});

const boss = new PgBoss('postgres://never-started');

test.each([
  ['"boss" must be', [undefined, ['a']]],
  ['"boss" must be', [new Boss10('postgres://never-started'), ['a']]],
  ['"queues" must be', [boss, 'a']],
  ['"queues" must be', [boss, []]],
  ['"queues" must be', [boss, ['a', '']]],
  ['"queues" has the same queue twice', [boss, ['a', 'a']]],
  ['"{ data, options }" must be', [boss, ['a'], null]],
  ['"retryLimit" is not known', [boss, ['a'], { retryLimit: 1 }]],
  ['"data" must be a function', [boss, ['a'], { data: {} }]],
  ['"options" must be', [boss, ['a'], { options: 'fast' }]],
  ['"options.id" cannot be set', [boss, ['a'], { options: { id: 'mine' } }]],
  ['"options.db" cannot be set', [boss, ['a'], { options: { db: {} } }]],
])('a bad argument throws at once: %s', (message, args) => {
  expect(() => toPgBoss(...args)).toThrow(message);
});
