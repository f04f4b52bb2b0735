// `inbox add`, `audit` and `reencrypt`, and the flags for keys, actors and versions.
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { describe, expect, test } from 'vitest';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { flagsFor, HOSTILE, HOSTILE_AS_TEXT } from '../support/filled-inbox.js';
import { inboxKinds, route, stored, stripeEvent, temporaryPath } from '../support/inboxes.js';

const [KEY, NEXT_KEY] = [1, 2].map((byte) => Buffer.alloc(32, byte).toString('base64'));
const withKeys = (...keys) => ({ env: { SEALHOOK_ENCRYPTION_KEY: keys.join(', ') } });

function saved(content) {
  const path = temporaryPath('events.json');
  writeFileSync(path, content);
  return path;
}

describe.each(inboxKinds)('on $name', ({ place }) => {
  async function start(options) {
    const here = await place();
    const inbox = here.open(options);
    await route(inbox)(stripeEvent('evt_1', { note: 'private' }));
    const run = (words, settings) =>
      sealhookInProcess(['inbox', ...(words.split?.(' ') ?? words), ...flagsFor(here)], settings);
    return { here, inbox, run };
  }

  test('reads an encrypted inbox with the key, and names the variable without it', async () => {
    const { run } = await start({ encryptionKey: KEY });
    expect((await run('show 1', withKeys(KEY))).stdout).toContain('private');
    expect(
      (await run('show 1 --payload --encryption-key-env MY_KEY', { env: { MY_KEY: KEY } })).stdout,
    ).toContain('private');
    expect((await run('show 1')).stdout).toContain('SEALHOOK_ENCRYPTION_KEY');
    expect(await run('show 1 --payload')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('SEALHOOK_ENCRYPTION_KEY'),
    });
    expect((await run('erase --search private --yes')).stderr).toMatch(
      /cannot search every event.* not in SEALHOOK_ENCRYPTION_KEY/,
    );
    expect((await run('erase --search private --yes --json', withKeys(KEY))).json).toEqual({
      ok: true,
      erased: 1,
    });
  });

  test('never repeats a key that is wrong, or that is given for a name', async () => {
    const { run } = await start();
    for (const result of [
      await run('list', withKeys(KEY.slice(2))),
      await run(`list --encryption-key-env ${KEY}`),
    ]) {
      expect(result.code).toBe(2);
      expect(result.stderr).not.toContain(KEY.slice(4, 12));
    }
  });

  test('reencrypt moves an inbox from clear to one key and to another', async () => {
    const { here, run } = await start();
    expect(await run('reencrypt')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/SEALHOOK_ENCRYPTION_KEY is unset/),
    });
    expect((await run('reencrypt --json', withKeys(KEY))).json).toEqual({ ok: true, reencrypted: 1 });
    expect((await run('reencrypt', withKeys(NEXT_KEY, KEY))).stdout).toMatch(/re-encrypted: 1\./);
    expect((await stored(here.open({ encryptionKey: NEXT_KEY }), 'evt_1')).payload.note).toBe('private');
  });

  test('a command that stores events refuses to put them in clear among encrypted ones', async () => {
    const { inbox, run } = await start({ encryptionKey: KEY });
    const file = saved(JSON.stringify(stripeEvent('evt_2')));
    for (const words of [`add stripe ${file}`, 'reverify stripe', 'recover stripe --endpoint we_1 --yes'])
      expect(await run(words)).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/is encrypted.*SEALHOOK_ENCRYPTION_KEY/),
      });
    expect((await run(`add stripe ${file}`, withKeys(KEY))).code).toBe(0);
    expect((await inbox.counts()).pending).toBe(2);
  });

  test('add stores a file of events, as editors and shells save it', async () => {
    const { inbox, run } = await start();
    const file = saved(`\ufeff${JSON.stringify([stripeEvent('evt_1'), stripeEvent('evt_2')])}\r\n`);
    expect((await run(`add stripe ${file} --json`)).json).toEqual({ ok: true, added: 1, repeats: 1 });
    expect(
      (await run(`add github ${saved(Buffer.from('\ufeff{}', 'utf16le'))} --id abc --type push --scope acme`))
        .stdout,
    ).toMatch(/^1 event added/);
    expect(await stored(inbox, 'abc')).toMatchObject({ type: 'push', scope: 'acme', isAdded: true });
    expect((await run('list --event-id abc')).stdout).toContain('pending (added)');
    for (const [words, cause] of [
      [`add stripe ${file} --id one`, /--id is for one event/],
      [`add stripe ${saved('{"id":')}`, /must be JSON/],
      [`add stripe ${saved(Buffer.from('{"name":"Zoë"}', 'latin1'))}`, /is not UTF-8/],
      [`add github ${saved('{}')}`, /type" is needed/],
    ])
      expect(await run(words)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  });

  test("audit names the system's user or --actor, as text", async () => {
    const { run } = await start();
    await run('replay 1 --reset-versions');
    await run(['pause', 'stripe', '--actor', HOSTILE]);
    await run('erase --search private --yes --actor ops');
    expect((await run('audit --json')).json.entries).toMatchObject([
      { action: 'erase', actor: 'ops', count: 1, filter: { search: '(hidden)' } },
      { action: 'pause', actor: HOSTILE },
      { action: 'replay', actor: userInfo().username, filter: { id: '1', resetVersions: true } },
    ]);
    const { stdout } = await run('audit --limit 2');
    expect(stdout).toMatch(/erase +ops +1 +search=\(hidden\)\n.*\n\nFor older entries, add --cursor 2/);
    expect(stdout).toContain(HOSTILE_AS_TEXT.slice(0, 20));
  });

  test('replay says how many events it could not take', async () => {
    const { inbox, run } = await start();
    await inbox.erase('1');
    expect((await run('replay --all --yes')).stdout).toMatch(
      /^0 events replayed.\n1 event was not replayed: 1 is without a payload/,
    );
    expect((await run('replay --all --yes --json')).json).toMatchObject({
      replayed: 0,
      skipped: { withoutPayload: 1 },
    });
  });
});
