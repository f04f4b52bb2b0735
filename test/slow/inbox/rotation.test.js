// Encryption beside live instances: the steps of the guide, and the earlier releases.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { NEVER } from '../../support/clock.js';
import {
  countsBecome,
  inboxKinds,
  postgresPlace,
  route,
  spektrEntry,
  stored,
} from '../../support/inboxes.js';
import { RELEASES } from '../../support/released.js';
import { idsUpTo, instancesOn, storerFor } from './instances.js';

const [KEY, NEXT_KEY] = [1, 2].map((byte) => Buffer.alloc(32, byte).toString('hex'));
const BACKLOG = 6000;
const withKeys = (...keys) => ({
  lease: NEVER,
  timeout: NEVER,
  ...(keys.length > 0 && { encryptionKey: keys }),
});

describe.each(inboxKinds)('$name', ({ place }) => {
  test('a rotation from clear to one key to another loses nothing, though reencrypt is killed', async () => {
    const here = await place();
    const instances = instancesOn(here);
    const backlog = idsUpTo(BACKLOG, 'old_');
    await storerFor(here.open())(backlog, (n) => ({ act: n % 50 === 0 && 'fail once' }));

    const live = [
      await instances.start({ options: withKeys() }),
      await instances.start({ options: withKeys() }),
    ];
    const sent = [];
    let isSending = true;
    const sending = (async () => {
      for (let n = 0; isSending; n++) {
        const entry = spektrEntry(`live_${n}`, { customer: n % 5, ms: 2, act: n % 10 === 0 && 'fail once' });
        // A sender tries again, as when an instance is being replaced.
        for (let tries = n; (await live[tries % 2].deliver(entry)) !== 200; tries++) await sleep(5);
        sent.push(entry.id);
        await sleep(5);
      }
    })();

    async function deploy(...keys) {
      for (const [index, old] of live.entries()) {
        live[index] = await instances.start({ options: withKeys(...keys) });
        old.child.kill('SIGTERM');
        await old.exited;
      }
    }

    async function reencryptWithKill(...keys) {
      const settings = { program: 'reencrypt', options: withKeys(...keys) };
      const keyIdOf = async (id) => (await here.sql(`SELECT key_id FROM events WHERE id = ${id}`))[0].key_id;
      const before = await keyIdOf(BACKLOG);
      expect(await instances.launch({ ...settings, dieAtEncryption: BACKLOG / 2 + 50 }).exited).toEqual([
        null,
        'SIGKILL',
      ]);
      expect([(await keyIdOf(1)) === before, (await keyIdOf(BACKLOG)) === before]).toEqual([false, true]);
      expect(await instances.launch(settings).message()).toBeGreaterThan(0);
      expect(await instances.launch(settings).message()).toBe(0);
    }

    try {
      await expect.poll(() => instances.idsAt('end').length).toBeGreaterThan(BACKLOG);
      await deploy(KEY);
      await reencryptWithKill(KEY);
      await deploy(KEY, NEXT_KEY);
      await deploy(NEXT_KEY, KEY);
      await reencryptWithKill(NEXT_KEY, KEY);
      await deploy(NEXT_KEY);
    } finally {
      isSending = false;
      await sending;
    }

    const inbox = here.open({ encryptionKey: NEXT_KEY });
    const all = [...backlog, ...sent];
    const dead = BACKLOG / 50 + Math.ceil(sent.length / 10);
    await countsBecome(inbox, { done: all.length - dead, dead });
    expect(instances.idsAt('end').sort()).toEqual(all.sort());
    const { records } = await inbox.list({ state: 'dead', limit: 1000 });
    expect(new Set(records.map(({ error }) => error))).toEqual(new Set(['not yet']));
    // Running each event again shows that each payload can be read with the last key alone.
    expect(await inbox.replay({ provider: 'spektr' })).toBe(all.length);
    await countsBecome(inbox, { done: all.length });
  });
});

test.each(RELEASES)('%s never runs a handler on ciphertext, and the event is not lost', async (release) => {
  const here = await postgresPlace();
  const instances = instancesOn(here);
  const inbox = here.open({ encryptionKey: KEY });
  await route(inbox, { provider: 'spektr' })({ results: [spektrEntry('encrypted')] });
  const old = await instances.start({ release, work: { attempts: 1 } });
  await old.deliver(spektrEntry('in clear'));
  await countsBecome(inbox, { done: 1, dead: 1 });
  expect(instances.idsAt('start')).toEqual(['in clear']);
  await old.kill();

  await inbox.replay({ state: 'dead' });
  await inbox.workOnce({ provider: 'spektr', on: { '*': () => {} } });
  expect(await stored(inbox, 'encrypted')).toMatchObject({
    state: 'done',
    payload: spektrEntry('encrypted'),
  });
});
