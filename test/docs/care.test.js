// The guides "After a bad day" and "Encryption and the audit trail", and the test of a handler.
import { writeFileSync } from 'node:fs';
import { PermanentError } from '@sealhook/core';
import pg from 'pg';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { newDatabase, route, SECRET, sqlitePlace, stored, temporaryPath } from '../support/inboxes.js';
import { watchWarnings } from '../support/outcomes.js';
import { pages } from '../support/snippets.js';
import { codeUnder, runSnippet } from './run-snippet.js';

afterEach(() => vi.unstubAllEnvs().unstubAllGlobals());

const provider = 'hopae';
const event = (eventId, data = {}) => ({ event: 'verification.completed', eventId, data });
const { text } = pages.find(({ path }) => path === 'docs/guides/bad-day.md');

/** Runs each command of one section of the guide, on a day that is today. */
async function follow(heading, { path }, file) {
  const section = text.split('\n## ').find((part) => part.startsWith(heading));
  for (const [, command] of section.matchAll(/npx sealhook (.*)/g)) {
    const words = command
      .replace(/--since \S+/, '--since 1h')
      .replace(/--until \S+/, '--until 2999-01-01')
      .replace('missed-events.json', file);
    const result = await sealhookInProcess(words.split(' '), {
      secret: SECRET,
      env: { SEALHOOK_INBOX: path },
    });
    expect([result.code, result.stderr], command).toEqual([0, '']);
  }
}

async function idsRun(inbox, map = 'on', options = {}) {
  const ids = [];
  await inbox.workOnce({ provider, [map]: { '*': ({ id }) => ids.push(id) }, concurrency: 1, ...options });
  return ids;
}

test('after a bug, the failing, the dead and the wrongly handled events run again', async () => {
  watchWarnings();
  const here = sqlitePlace();
  const inbox = here.open();
  const faults = { failing: new Error('bug'), dead: new PermanentError('bug'), wrong: undefined };
  for (const id of Object.keys(faults)) await route(inbox, { provider })(event(id));
  await inbox.workOnce({
    provider,
    backoff: 3600,
    on: { '*': ({ id }) => faults[id] && Promise.reject(faults[id]) },
  });
  await follow('# After a bad day', here);
  await follow('A handler had a bug', here);
  expect((await idsRun(inbox)).sort()).toEqual(['dead', 'failing', 'wrong']);
});

test('after a wrong secret and an outage, the refused and the exported events run', async () => {
  watchWarnings();
  const here = sqlitePlace();
  const inbox = here.open({ quarantine: true });
  expect(await route(inbox, { provider, secret: 'the-wrong-one' })(event('refused'))).toBe(401);
  await follow('The secret was wrong', here);
  const file = temporaryPath('export.json');
  writeFileSync(file, JSON.stringify([event('refused'), event('missed')]));
  await follow('There was an outage', here, file);
  expect(await idsRun(inbox)).toEqual(['refused', 'missed']);
});

test('after a wrong version, the newest event wins', async () => {
  const here = sqlitePlace();
  const inbox = here.open();
  const rule = (version) => ({ subject: () => 'one', version: ({ payload }) => version(payload.data.n) });
  for (const n of [1, 2, 3]) await route(inbox, { provider })(event(`evt_${n}`, { n }));
  expect(
    await idsRun(
      inbox,
      'latest',
      rule((n) => 1000 - n),
    ),
  ).toEqual(['evt_1']);
  await follow('A `version` function', here);
  expect(
    (
      await idsRun(
        inbox,
        'latest',
        rule((n) => n),
      )
    ).at(-1),
  ).toBe('evt_3');
});

test('the encrypted inbox needs its key, and names who replayed', async () => {
  const pool = new pg.Pool({ connectionString: await newDatabase() });
  onTestFinished(() => pool.end());
  const [open] = codeUnder('Encrypting an inbox');
  vi.stubGlobal('pool', pool);
  await expect(runSnippet(open)).rejects.toThrow(/"encryptionKey" is not set/);
  vi.stubEnv('INBOX_KEY', Buffer.alloc(32, 7).toString('base64'));
  const { inbox, entries } = await runSnippet(
    `${open}${codeUnder('Who changed what')[0]}export { entries };`,
  );
  onTestFinished(() => inbox.close());
  expect(entries).toMatchObject([{ action: 'replay', actor: 'ops@example.com' }]);
  await route(inbox, { provider })(event('evt_1'));
  expect((await stored(inbox, 'evt_1')).payload).toEqual(event('evt_1'));
});

test("the testing guide's test runs its handler", async () => {
  vi.stubGlobal('save', vi.fn());
  await runSnippet(codeUnder("An inbox's handlers")[0]);
  expect(globalThis.save.mock.calls).toEqual([[{ id: 'evt_1', type: 'invoice.paid' }]]);
});
