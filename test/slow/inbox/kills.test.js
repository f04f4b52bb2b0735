import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { NEVER } from '../../support/clock.js';
import { countsBecome, ownPostgres, postgresPlace, spektrEntry, sqlitePlace } from '../../support/inboxes.js';
import { idsUpTo, instancesOn, randomBelow } from './instances.js';

const IDS = idsUpTo(2000);
const COPIES = 3;
const SENDERS = 16;
const KILLS = 6;
const SETTINGS = { options: { lease: 2, timeout: NEVER }, work: { backoff: 0.01, attempts: 1000 } };

/** Half of the events have their copies side by side, so that they race, and the others far apart. */
function sendingOrder() {
  const shifts = randomBelow(IDS.length, IDS.length * COPIES);
  const copies = IDS.flatMap((id, n) =>
    Array.from({ length: COPIES }, () => ({ id, position: n % 2 === 0 ? n : shifts.pop() })),
  );
  return copies.sort((one, other) => one.position - other.position).map(({ id }) => id);
}

/** Sends every copy until it gets a 200, while the instances are killed. `midway` is one more fault. */
async function deliverThroughFaults(here, fields, midway) {
  const instances = instancesOn(here);
  const pair = await Promise.all([instances.start(SETTINGS), instances.start(SETTINGS)]);
  const queue = sendingOrder();
  const acknowledged = [];
  const statuses = new Set();

  const killAndReplace = (side) => async () => {
    expect(await pair[side].kill()).toEqual([null, 'SIGKILL']);
    pair[side] = await instances.start(SETTINGS);
  };
  const faults = randomBelow(queue.length - 100, KILLS).map((after, n) => ({
    after,
    cause: killAndReplace(n % 2),
  }));
  if (midway) faults.push({ after: queue.length / 2, cause: midway });
  faults.sort((one, other) => one.after - other.after);

  async function causeFaults() {
    for (; faults.length > 0; faults.shift()) {
      while (acknowledged.length < faults[0].after) await sleep(1);
      const promised = [...acknowledged];
      await faults[0].cause();
      // Checked now, before later copies can make up for a loss.
      const kept = new Set((await here.sql('SELECT event_id FROM events')).map(({ event_id }) => event_id));
      expect(promised.filter((id) => !kept.has(id))).toEqual([]);
    }
  }

  let turn = 0;
  async function sender() {
    while (queue.length > 0) {
      // Never far past a fault that has yet to end, so that each one meets traffic.
      while (acknowledged.length > (faults[1]?.after ?? Number.POSITIVE_INFINITY)) await sleep(5);
      const id = queue.shift();
      if (id === undefined) return;
      for (;;) {
        const status = await pair[turn++ % 2].deliver(spektrEntry(id, { ms: 5, ...fields }));
        statuses.add(status);
        if (status === 200) break;
        await sleep(20);
      }
      acknowledged.push(id);
    }
  }

  await Promise.all([causeFaults(), ...Array.from({ length: SENDERS }, sender)]);
  const inbox = here.open();
  await countsBecome(inbox, { done: IDS.length }, { timeout: 240_000, interval: 200 });
  expect(new Set(instances.idsAt('end'))).toEqual(new Set(IDS));
  const [{ retried }] = await here.sql('SELECT count(*) AS retried FROM events WHERE attempts > 1');
  return { statuses, retried };
}

test('SQLite: every acknowledged event is handled, through SIGKILL at random moments', async ({
  annotate,
}) => {
  const { statuses, retried } = await deliverThroughFaults(sqlitePlace());
  expect(statuses).toEqual(new Set([200, 'no answer']));
  await annotate(`${retried} events were interrupted and ran again`);
});

test('PostgreSQL: with the server restarted too, each write through tx happens exactly once', async ({
  annotate,
}) => {
  const server = await ownPostgres();
  const here = await postgresPlace(server);
  await here.sql('CREATE TABLE effects (id text)');
  const { statuses, retried } = await deliverThroughFaults(here, { effects: 'effects' }, async () => {
    await server.stop();
    await server.start();
  });
  expect([...statuses].filter((status) => status !== 503).sort()).toEqual([200, 'no answer']);
  expect((await here.sql('SELECT id FROM effects')).map(({ id }) => id).sort()).toEqual(IDS.toSorted());
  await annotate(`${retried} events were interrupted and ran again`);
});
