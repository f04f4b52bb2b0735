import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { countsBecome, inboxKinds, route, stored } from '../../support/inboxes.js';
import { instancesOn, randomBelow } from './instances.js';

const CHANGES = 8;
const LAST = CHANGES - 1;
const WORKER = { program: 'latest-worker', options: { lease: 5 }, work: { backoff: 0.05, attempts: 1000 } };

// Each id is that of four subscriptions, in two scopes and two accounts, whose times are far apart.
const SUBJECTS = Array.from({ length: 40 }, (_, n) => {
  const [id, scope, account] = [`sub_${n % 10}`, n % 20 < 10 ? 'a' : 'b', n < 20 ? undefined : 'acct_1'];
  const isDeleted = n % 3 === 0;
  return {
    n,
    id,
    scope,
    account,
    name: [scope, account, id].join('/'),
    isDeleted,
    endsInTie: n % 4 === 1 || n % 12 === 0,
    atVendor: isDeleted ? 'canceled' : `status ${LAST}`,
  };
});

function change({ n, id, scope, account, isDeleted, endsInTie, atVendor }, step) {
  const isLast = step === LAST;
  const action = (step === 0 && 'created') || (isLast && isDeleted && 'deleted') || 'updated';
  const event = {
    id: `evt_${n}_${step}`,
    type: `customer.subscription.${action}`,
    created: 1_700_000_000 + n * 100 + (isLast && endsInTie ? step - 1 : step),
    account,
    data: { object: { id, object: 'subscription', status: isLast ? atVendor : `status ${step}` } },
    atVendor,
    act: (step === 2 && 'die once') || ((n + step) % 5 === 0 && 'fail once'),
  };
  return { scope, event };
}

function shuffledWithRepeats() {
  const changes = SUBJECTS.flatMap((subject) =>
    Array.from({ length: CHANGES }, (_, step) => change(subject, step)),
  );
  const all = [...changes, ...changes.filter((_, n) => n % 3 === 0)];
  const places = randomBelow(1e6, all.length);
  return all.map((one, n) => ({ ...one, place: places[n] })).sort((one, other) => one.place - other.place);
}

describe.each(inboxKinds)('latest on $name', ({ place }) => {
  test('40 subscriptions end as the vendor has them, in two processes and through SIGKILL', async ({
    annotate,
  }) => {
    const here = await place();
    const [instances, inbox] = [instancesOn(here), here.open()];
    const routes = { a: route(inbox, { scope: 'a' }), b: route(inbox, { scope: 'b' }) };
    const writes = () => instances.lines().filter(({ step }) => step === 'end');
    const isQuiet = async () => {
      const { pending, running } = await inbox.counts();
      return pending + running === 0;
    };
    async function expectInStep() {
      await expect.poll(isQuiet, { interval: 100 }).toBe(true);
      expect(Object.fromEntries(writes().map(({ subject, status }) => [subject, status]))).toEqual(
        Object.fromEntries(SUBJECTS.map(({ name, atVendor }) => [name, atVendor])),
      );
    }

    const pair = [instances.launch(WORKER), instances.launch(WORKER)];
    const deliveries = shuffledWithRepeats();
    for (let round = 0; deliveries.length > 0; round++) {
      const before = instances.lines().length;
      const statuses = await Promise.all(
        deliveries.splice(0, 90).map(({ scope, event }) => routes[scope](event)),
      );
      expect(new Set(statuses)).toEqual(new Set([200]));
      while (instances.lines().length === before && !(await isQuiet())) await sleep(2);
      await pair[round % 2].kill();
      pair[round % 2] = instances.launch(WORKER);
    }
    await expectInStep();

    // Replays, the older of two that tie included, bring no old state back.
    const { dead } = await inbox.counts();
    expect(dead).toBeGreaterThan(0);
    expect(await inbox.replay({ state: 'done' })).toBe(SUBJECTS.length * CHANGES - dead);
    await expectInStep();
    for (const { n } of SUBJECTS) {
      expect(await stored(inbox, `evt_${n}_0`)).toMatchObject({ state: 'done', isSuperseded: true });
    }

    // Nor does a dead event, when every newer one has been pruned.
    await here.open({ retention: 0.001 }).prune();
    await countsBecome(inbox, { dead });
    const written = writes().length;
    await inbox.replay({ state: 'dead' });
    await expectInStep();
    expect(writes()).toHaveLength(written);

    for (const { name, endsInTie } of SUBJECTS) {
      const lines = instances.lines().filter(({ subject }) => subject === name);
      // A handler that was killed has no end, but none ends after another has started.
      for (const [at, { step, id, pid }] of lines.entries()) {
        if (step === 'end') expect(lines[at - 1]).toMatchObject({ step: 'start', id, pid });
      }
      // Asking the vendor every time would also end right, so that must not be what happened.
      if (!endsInTie)
        expect(lines.find(({ step, id }) => step === 'end' && id.endsWith(`_${LAST}`)).isTied).toBe(false);
    }
    await annotate(`${written} writes, ${writes().filter(({ isTied }) => isTied).length} of them tied`);
  });
});
