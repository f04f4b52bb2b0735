// `inbox pause`, `resume`, `quarantine` and `reverify`, and the flags for failing events.
import { createVerifier } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { flagsFor, HOSTILE, HOSTILE_AS_TEXT } from '../support/filled-inbox.js';
import { approva } from '../support/founding-five.js';
import { inboxKinds, route, setClock, stored, stripeEvent } from '../support/inboxes.js';

describe.each(inboxKinds)('on $name', ({ place }) => {
  async function start() {
    const here = await place();
    const run = (words, options) =>
      sealhookInProcess(['inbox', ...words.split(' '), ...flagsFor(here)], options);
    return { inbox: here.open({ quarantine: true }), run };
  }

  test('pause and resume', async () => {
    const { inbox, run } = await start();
    await route(inbox, { scope: 'acme' })(stripeEvent('evt_1'));
    const work = async () => (await inbox.workOnce({ provider: 'stripe', on: { '*': () => {} } })).done;
    expect((await run('pause stripe --scope acme --until 2h')).stdout).toMatch(
      /in the scope "acme" are paused until 20\d\d-/,
    );
    expect(await run('health --json')).toMatchObject({
      code: 0,
      json: { problems: [{ code: 'paused', scope: 'acme' }] },
    });
    expect((await run('resume stripe')).stdout).toMatch(/^There was no pause/);
    expect(await work()).toBe(0);
    expect((await run('resume stripe --scope acme --json')).json).toEqual({ ok: true, wasPaused: true });
    expect(await work()).toBe(1);
    expect(await run('pause strpe')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/"strpe" is unknown/),
    });
  });

  test('failing events can be listed, and are an error after --max-failing', async () => {
    const { inbox, run } = await start();
    await route(inbox)(stripeEvent('evt_1'));
    await inbox.workOnce({
      provider: 'stripe',
      backoff: 86_400,
      onError() {},
      on: { '*': () => Promise.reject(new Error('db down')) },
    });
    setClock(3_600_000);
    await route(inbox, { tolerance: 1e9 })(stripeEvent('evt_2'));
    for (const flags of ['--is-failing', '--until 30m'])
      expect((await run(`list ${flags} --json`)).json.records).toMatchObject([{ eventId: 'evt_1' }]);
    expect(await run('health')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^error failing \(stripe\): .*"db down" \(since 20/),
    });
    expect((await run('health --max-failing 2h')).code).toBe(0);
  });

  test('kept requests are shown as unverified text, and reverify lets the authentic ones in', async () => {
    const { inbox, run } = await start();
    const verifier = createVerifier({
      provider: 'approva',
      secret: () => undefined,
      scope: ({ url }) => url,
      inbox,
    });
    await verifier.handle({ ...approva('{"id":"evt_1"}'), url: 'acme' }).catch(() => {});
    await verifier.handle({ ...approva(HOSTILE, { secret: 'a-guess' }), url: HOSTILE }).catch(() => {});

    const { stdout } = await run('quarantine');
    expect(stdout).toMatch(/^UNVERIFIED.*^q2 .*<img.*^q1 .* approva +acme +unknown_key/ms);
    const shown = (await run('quarantine q2')).stdout;
    expect(shown).toMatch(/^UNVERIFIED.*^x-approval-signature: v1=/ms);
    expect(shown).toContain(HOSTILE_AS_TEXT);
    expect(stdout + shown).not.toContain('\x1b');
    expect((await run('quarantine --scope acme --json')).json).toMatchObject({
      isVerified: false,
      requests: [{ id: 'q1' }],
    });
    expect((await run('quarantine 1')).code).toBe(1);
    await inbox.health();
    expect((await run('health')).stdout).toMatch(/2 unknown_key \(2 quarantined\)$/m);

    expect((await run('reverify approva')).stdout).toMatch(/^0 requests checked.*give --scope/s);
    expect((await run('reverify approva --scope acme', { secret: '' })).stderr).toMatch(
      /SEALHOOK_SECRET is unset/,
    );
    expect((await run('reverify approva --scope acme --json', { secret: 'wrong' })).json).toEqual({
      ok: true,
      checked: 1,
      accepted: 0,
    });
    expect((await run('reverify approva --scope acme')).stdout).toMatch(/^1 request checked, and 1 accepted/);
    expect((await run(`show ${(await stored(inbox, 'evt_1')).id}`)).stdout).toMatch(/pending \(reverified\)/);
  });
});
