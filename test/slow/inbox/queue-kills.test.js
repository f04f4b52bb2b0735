import { expect, test } from 'vitest';
import { NEVER } from '../../support/clock.js';
import { countsBecome } from '../../support/inboxes.js';
import { pairings, QUEUES } from '../../support/queues.js';
import { idsUpTo, instancesOn, randomBelow, storerFor } from './instances.js';

const IDS = idsUpTo(1000);
const STEPS = ['before', 'between queues', 'after'];
const KILLS = 9;

test.for(pairings)(
  '$name: 1,000 events make one job in each queue, through SIGKILL at random moments',
  async ({ setUp }, { annotate }) => {
    const { here, there } = await setUp();
    const inbox = here.open();
    const store = storerFor(inbox);
    for (let from = 0; from < IDS.length; from += 100) await store(IDS.slice(from, from + 100));
    const instances = instancesOn(here);
    const launch = (faults) =>
      instances.launch({
        program: 'queue-worker',
        destination: there.config,
        queues: QUEUES,
        options: { lease: 2, timeout: NEVER },
        work: { backoff: 0.01, attempts: 1000 },
        ...faults,
      });

    // A kill with a delay lands in the middle of whatever is under way, such as a commit.
    const delays = randomBelow(10, KILLS);
    for (const [n, killAfter] of randomBelow(80, KILLS).entries()) {
      const killDelayMs = n < 2 * STEPS.length ? 0 : delays[n] + 1;
      const { exited } = launch({ killAfter, killAt: STEPS[n % STEPS.length], killDelayMs });
      expect(await exited).toEqual([null, 'SIGKILL']);
    }
    launch({ killAfter: Number.MAX_SAFE_INTEGER });
    await countsBecome(inbox, { done: IDS.length }, { timeout: 240_000, interval: 200 });

    for (const name of QUEUES) {
      expect((await there.jobs(name)).map(({ data }) => data.id).sort()).toEqual(IDS.toSorted());
    }
    const repeated = instances.idsAt('added').length - new Set(instances.idsAt('added')).size;
    expect(repeated).toBeGreaterThan(0);
    await annotate(`${repeated} times, an event ran again after all of its jobs had been added`);
  },
);
