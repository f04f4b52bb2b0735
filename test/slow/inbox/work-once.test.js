import { describe, expect, test } from 'vitest';
import { NEVER } from '../../support/clock.js';
import { inboxKinds, NO_EVENTS } from '../../support/inboxes.js';
import { idsUpTo, instancesOn, storerFor } from './instances.js';

const PASS = { program: 'pass', work: { within: NEVER, backoff: 0.001 } };

/** The counts of a pass, once its process has ended by itself. */
async function resultOf(pass) {
  const result = await pass.message();
  expect(await pass.exited).toEqual([0, null]);
  return result;
}

describe.each(inboxKinds)('workOnce on $name', ({ place }) => {
  async function start(ids, fieldsOf) {
    const here = await place();
    const inbox = here.open();
    await storerFor(inbox)(ids, fieldsOf);
    return { inbox, instances: instancesOn(here) };
  }

  test('runs what is due, those that wait for a key included, and lets its process exit', async () => {
    const { inbox, instances } = await start(idsUpTo(50), (n) => ({
      customer: n % 2,
      act: n === 7 && 'fail once',
    }));
    expect(await resultOf(instances.launch(PASS))).toEqual({ done: 49, failed: 1, remaining: 0 });
    expect(await inbox.counts()).toEqual({ ...NO_EVENTS, done: 49, dead: 1 });
    expect(await resultOf(instances.launch(PASS))).toEqual({ done: 0, failed: 0, remaining: 0 });
  });

  test('ends at `within` while handlers are slow, and leaves their events due', async () => {
    const { inbox, instances } = await start(idsUpTo(30));
    const pass = instances.launch({ program: 'pass', isSlow: true, work: { within: 1 } });
    expect(await resultOf(pass)).toEqual({ done: 0, failed: 0, remaining: 30 });
    expect((await inbox.list()).records).toMatchObject(Array(30).fill({ state: 'pending', attempts: 0 }));
  });

  test('shares the events with a pass that runs at the same time, and keys never overlap', async () => {
    const ids = idsUpTo(600);
    const { inbox, instances } = await start(ids, (n) => ({ customer: n % 30, ms: 10 }));
    const [one, other] = await Promise.all((await instances.launchTogether(2, PASS)).map(resultOf));
    expect(one.done + other.done).toBe(ids.length);
    expect(await inbox.counts()).toEqual({ ...NO_EVENTS, done: ids.length });
    expect(instances.idsAt('start').sort()).toEqual(ids.toSorted());
    for (let key = 0; key < 30; key++) expect(instances.stepsOf(key)).toMatch(/^(start end ?)+$/);
  });

  test('takes up the events of a pass that was killed half-way', async () => {
    const ids = idsUpTo(100);
    const { inbox, instances } = await start(ids, (n) => ({ customer: n % 20 }));
    const settings = { ...PASS, options: { lease: 1 } };
    const killed = instances.launch({ ...settings, stallAfter: 50 });
    await expect.poll(() => instances.idsAt('start').length).toBeGreaterThan(50);
    await killed.kill();
    expect((await inbox.counts()).running).toBeGreaterThan(0);

    // As a scheduler does.
    const afterPass = () => resultOf(instances.launch(settings)).then(() => inbox.counts());
    await expect.poll(afterPass, { interval: 300 }).toEqual({ ...NO_EVENTS, done: ids.length });
    expect(new Set(instances.idsAt('end'))).toEqual(new Set(ids));
  });
});
