import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { flagsFor } from '../support/filled-inbox.js';
import {
  inboxKinds,
  mismatched,
  route,
  setClock,
  sqlitePlace,
  stripeEvent,
  temporaryPath,
} from '../support/inboxes.js';

function start(place, options) {
  const inbox = place.open({ quarantine: true });
  let serial = 0;
  return {
    inbox,
    run: (line) => sealhookInProcess(['inbox', ...line.split(' '), ...flagsFor(place)], options),
    async deliver(count) {
      for (let index = 0; index < count; index++) await route(inbox)(stripeEvent(`evt_${++serial}`));
    },
  };
}

describe.each(inboxKinds)('on $name', ({ place }) => {
  test.each([
    ['erase --search evt_', 'erased'],
    ['remove --all', 'removed'],
    ['replay --since 2h --provider stripe', 'replayed'],
  ])('"%s --yes" takes only what was counted, and only once', async (command, past) => {
    const { run, deliver } = start(await place());
    await deliver(1);
    expect((await run(command)).stderr).toMatch(/matches 1 pending\. Add --yes to \w+ just what was counted/);
    await deliver(3);
    expect(await run(`${command} --yes --json --actor ops`)).toMatchObject({
      json: { [past]: 1 },
      stderr: expect.stringContaining('only what was counted'),
    });
    expect((await run(`${command} --yes --json`)).json).toEqual({ ok: true, [past]: 0, isRepeat: true });
  });
});

test('each filter and each inbox has a count of its own', async () => {
  const [one, other] = [start(sqlitePlace()), start(sqlitePlace())];
  await Promise.all([one.deliver(1), other.deliver(2)]);
  await one.run('replay --since 2h');
  await one.deliver(3);
  await one.run('replay --since 1h');
  const replayed = async ({ run }, age) => (await run(`replay --since ${age} --yes --json`)).json.replayed;
  expect([await replayed(other, '2h'), await replayed(one, '7201s'), await replayed(one, '2h')]).toEqual([
    2, 4, 1,
  ]);
});

test('a count that found nothing, or was used a while ago, does not hold up a script', async () => {
  const { run, deliver } = start(sqlitePlace());
  const removed = async () => (await run('remove --all --yes --json')).json.removed;
  await run('remove --all');
  await deliver(1);
  expect(await removed()).toBe(1);
  await deliver(1);
  await run('remove --all');
  await deliver(2);
  expect(await removed()).toBe(1);
  setClock(11 * 60_000);
  expect(await removed()).toBe(2);
});

test('promises nothing where it can keep no file', async () => {
  const file = temporaryPath('not a folder');
  writeFileSync(file, '');
  const { run, deliver } = start(sqlitePlace(), { env: { XDG_STATE_HOME: file } });
  await deliver(1);
  expect((await run('erase --all')).stderr).toContain('what it matches by then');
  expect((await run('erase --all --yes')).stdout).toContain('1 event erased');
});

test('counts kept requests, and says which events it leaves out', async () => {
  const { inbox, run, deliver } = start(sqlitePlace());
  await deliver(2);
  await inbox.erase('1');
  await route(inbox)(stripeEvent('evt_refused'), mismatched());
  await expect.poll(async () => (await inbox.listQuarantined()).requests).toHaveLength(1);
  expect((await run('erase 1 2 q1')).stderr).toContain(
    '1 pending and 1 kept request. It leaves out 1 erased already.',
  );
  expect((await run('erase --search evt_')).stderr).toContain('1 pending and 1 kept request.');
});
