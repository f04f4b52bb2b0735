// `inbox health`, `erase` and `recover`, and what `list` and `show` say of subjects, waits and failures.
import { describe, expect, test } from 'vitest';
import { buildWorkProStandIn } from '../recover/stand-ins/buildworkpro.js';
import { githubStandIn } from '../recover/stand-ins/github.js';
import { connect } from '../recover/stand-ins/index.js';
import { paddleStandIn } from '../recover/stand-ins/paddle.js';
import { API_KEY, minutesAgo } from '../recover/stand-ins/server.js';
import { stripeStandIn } from '../recover/stand-ins/stripe.js';
import { sealhookInProcess } from '../support/cli-in-process.js';
import { FILLED, fill, flagsFor } from '../support/filled-inbox.js';
import { countsBecome, inboxKinds, route, spektrEntry, sqlitePlace, stored } from '../support/inboxes.js';
import { freePort } from '../support/servers.js';

const commandsOn =
  (place, env = { SEALHOOK_API_KEY: API_KEY }) =>
  (...words) =>
    sealhookInProcess(['inbox', ...words, ...flagsFor(place)], { env });

const change = (id, subscription, created, more) => ({
  id,
  type: 'customer.subscription.updated',
  created,
  data: { object: { id: subscription, object: 'subscription', ...more } },
});

describe.each(inboxKinds)('on $name', ({ place }) => {
  test('health exits with 1 while a problem is an error', async () => {
    const here = await place();
    const [inbox, run] = [await fill(here), commandsOn(here)];
    const codesOf = async (...words) => {
      const { code, json } = await run('health', '--json', ...words);
      return [code, ...json.problems.map((problem) => `${problem.code} ${problem.provider}`)];
    };
    expect(await codesOf()).toEqual([1, 'dead stripe']);
    const { stdout } = await run('health');
    expect(stdout).toMatch(/^error dead \(stripe\): \S/);
    expect(stdout).toMatch(/^stripe +0 +0 +2 +1 +- +\S+Z +-$/m);

    await inbox.remove({ state: 'dead' });
    expect(await codesOf('--max-wait', '1h', '--max-silence', 'stripe=1d')).toEqual([0]);
    expect((await run('health', '--json')).json.providers).toContainEqual(
      expect.objectContaining({ provider: 'stripe', unhandled: 1, oldestDueAt: null }),
    );
    expect(await codesOf('--max-wait', '0.001')).toEqual([1, 'stalled hopae']);
    expect(await codesOf('--max-silence', 'stripe=0.001s', '--max-silence', 'hopae=7d')).toEqual([
      1,
      'silent stripe',
    ]);
  });

  test('lists by subject and by search, and erases only with --yes', async () => {
    const here = await place();
    const [inbox, run] = [here.open(), commandsOn(here)];
    await inbox.work({ provider: 'stripe', latest: { '*'() {} } });
    const events = [
      change('evt_new', 'sub_1', 20),
      change('evt_old', 'sub_1', 10),
      change('evt_other', 'sub_2', 10, { email: 'a%b@example.com' }),
    ];
    for (const [index, event] of events.entries()) {
      await route(inbox)(event);
      await countsBecome(inbox, { done: index + 1 });
    }
    const found = async (...words) =>
      (await run('list', '--json', ...words)).json.records.map(({ eventId }) => eventId);
    expect(await found('--subject', 'sub_1')).toEqual(['evt_old', 'evt_new']);
    expect(await found('--search', 'a%b@')).toEqual(['evt_other']);
    expect(await found('--search', 'evt_new')).toEqual(['evt_new']);
    expect((await run('list')).stdout).toMatch(/done \(superseded\) .* evt_old +sub_1$/m);

    for (const words of [
      ['--subject', 'sub_1'],
      ['1', '2'],
    ]) {
      expect(await run('erase', ...words)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining('2 done. Add --yes'),
      });
    }
    expect((await stored(inbox, 'evt_new')).isErased).toBe(false);
    expect((await run('erase', '--subject', 'sub_1', '--yes', '--json')).json).toEqual({
      ok: true,
      erased: 2,
    });
    expect((await run('erase', '3', '--yes')).stdout).toBe('1 event erased.\n');
    const { stdout } = await run('show', '3');
    expect(stdout).toMatch(/done \(erased\).*The payload was erased/s);
    expect(stdout).not.toMatch(/sub_2|example\.com/);
  });

  test.each([
    { start: stripeStandIn, endpoint: 'we_1' },
    { start: githubStandIn, endpoint: '/repos/acme/shop/hooks/1' },
    { start: paddleStandIn, endpoint: 'ntfset_1' },
    { start: buildWorkProStandIn, endpoint: '17', path: '/api/v1' },
  ])('recover counts until --yes, from $endpoint', async ({ start, endpoint, path = '' }) => {
    const [here, vendor] = [await place(), await start()];
    const inbox = here.open();
    connect(vendor, inbox, { scope: 'eu' });
    vendor.add({ at: minutesAgo(120) });
    await vendor.send(vendor.add({ at: minutesAgo(60) }));
    const missed = vendor.add();
    const words = [
      'recover',
      vendor.provider,
      '--endpoint',
      endpoint,
      '--base-url',
      vendor.origin + path,
      '--scope',
      'eu',
    ];
    const run = commandsOn(here);

    expect((await run(...words)).stdout).toMatch(/1 missed.\nNothing was changed. Add --yes/);
    expect((await run(...words, '--since', '3h', '--json')).json).toEqual({
      ok: true,
      dryRun: true,
      checked: 3,
      missed: 2,
    });
    expect([(await inbox.counts()).pending, vendor.posts()]).toEqual([1, []]);

    const refused = await commandsOn(here, { MINE: `${API_KEY}_old` })(...words, '--key-env', 'MINE');
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('answered 401') });
    expect(refused.stderr).not.toContain(API_KEY);

    const handled = [];
    await inbox.work({ provider: vendor.provider, on: { '*': ({ id }) => handled.push(id) } });
    expect((await run(...words, '--yes', '--json')).json).toMatchObject({ dryRun: false, missed: 1 });
    await countsBecome(inbox, { done: 2 });
    expect(handled).toContain(missed.id);
    expect((await run('list')).stdout).toContain('done (recovered)');
  });
});

test("recover fails if the vendor's list has none of the inbox's events", async () => {
  const [place, vendor] = [sqlitePlace(), await paddleStandIn()];
  const inbox = place.open();
  connect(vendor, inbox, { scope: 'eu' });
  await vendor.send(vendor.add({ at: minutesAgo(60) }));
  vendor.add();
  const run = (...words) =>
    commandsOn(place)('recover', 'paddle', '--endpoint', 'ntfset_1', '--base-url', vendor.origin, ...words);
  const why = expect.stringContaining("has none of the inbox's paddle events with no scope");

  for (const words of [[], ['--yes']]) {
    expect(await run(...words)).toMatchObject({ code: 1, stdout: why });
    expect(await run(...words, '--json')).toMatchObject({
      code: 1,
      json: { ok: false, missed: 0, error: why },
    });
  }
  expect((await inbox.counts()).pending).toBe(1);
  expect(await run('--scope', 'eu', '--json')).toMatchObject({ code: 0, json: { ok: true, missed: 1 } });
});

test('health reports a database that cannot be reached in its usual form, without the password', async () => {
  const db = `postgres://app:hunter2@127.0.0.1:${await freePort()}/shop`;
  const { code, json, stdout } = await sealhookInProcess(['inbox', 'health', '--json', '--db', db]);
  expect([code, json]).toMatchObject([1, { ok: false, problems: [{ code: 'unavailable' }] }]);
  expect(stdout + (await sealhookInProcess(['inbox', 'health', '--db', db])).stdout).not.toContain('hunter2');
});

test('a mistake in the words changes nothing, and shows no key', async () => {
  const [place, vendor] = [sqlitePlace(), await paddleStandIn()];
  const inbox = await fill(place);
  const recover = (provider, ...words) => [
    'recover',
    provider,
    '--base-url',
    vendor.origin,
    '--yes',
    ...words,
  ];
  for (const [words, message] of [
    [['health', '--max-wait', 'soon'], 'Give a time'],
    [['health', '--max-silence', '1d'], 'as in stripe=1d'],
    [['health', '--max-silence', 'stripe=1d', '--max-silence', 'stripe=2d'], 'only once'],
    [['erase', '--yes'], 'in one way'],
    [['erase', '--search', '', '--yes'], 'It is empty'],
    [recover('hopae', '--endpoint', '1'), 'stripe, github, paddle, buildworkpro'],
    [recover('paddle'), '--endpoint'],
    [recover('paddle', '--endpoint', API_KEY), 'ntfset_'],
    [recover('paddle', '--endpoint', 'ntfset_1', '--key-env', API_KEY), 'give its name'],
    [recover('paddle', '--endpoint', 'ntfset_1', '--account', 'acct_1'), 'are for stripe'],
    [recover('paddle', '--endpoint', 'ntfset_1', '--since', '60d'), 'retention'],
  ]) {
    const result = await commandsOn(place)(...words);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toContain(API_KEY);
  }
  expect([await inbox.counts(), vendor.requests]).toEqual([FILLED, []]);
});

test("a search goes on through the inbox's empty pages", async () => {
  const place = sqlitePlace();
  const inbox = place.open();
  const deliver = route(inbox, { provider: 'spektr' });
  await deliver({ results: [spektrEntry('wanted', { note: 'a needle' })] });
  for (let batch = 0; (await inbox.list({ search: 'needle' })).records.length > 0; batch++) {
    await deliver({ results: Array.from({ length: 1000 }, (_, index) => spektrEntry(`e${batch}_${index}`)) });
  }
  expect((await commandsOn(place)('list', '--search', 'needle', '--json')).json).toMatchObject({
    records: [{ eventId: 'wanted' }],
    cursor: null,
  });
});

test('show says when an event runs next, how long each attempt took, and the chain of causes', async () => {
  const place = sqlitePlace();
  const inbox = place.open();
  await route(inbox)(change('evt_1', 'sub_1', 10));
  const cause = Object.assign(new RangeError('No such ledger'), { code: 'E_LEDGER' });
  const on = { '*': () => Promise.reject(new Error('Cannot save', { cause })) };
  await inbox.workOnce({ provider: 'stripe', on, backoff: 3600 });
  expect((await commandsOn(place)('show', '1', '--json')).json).toMatchObject({
    subject: 'sub_1',
    isRecovered: false,
    waitsFor: 'retry',
    history: [{ duration: expect.any(Number), causes: [{ message: 'Cannot save' }, { code: 'E_LEDGER' }] }],
  });
  const { stdout } = await commandsOn(place)('show', '1');
  for (const line of [/^Subject +sub_1$/m, /^Due +\S+Z$/m, /^Waits for +\w/m, /try 1 took \d+\.\d{3} s/]) {
    expect(stdout).toMatch(line);
  }
  expect(stdout).toMatch(
    /^Try 1 threw Error: Cannot save\n +at .*^Caused by RangeError \[E_LEDGER\]: No such ledger$/ms,
  );
});

test('show prints a payload that is nested 500 deep in proportion to its size', async () => {
  const place = sqlitePlace();
  const body = `{"id":"evt_1","type":"deep","data":${'['.repeat(500)}${Array(25_000).fill(1)}${']'.repeat(500)}}`;
  await route(place.open())(body);
  const run = commandsOn(place);
  expect((await run('show', '1')).stdout.length).toBeLessThan(body.length * 4);
  const { stdout, json } = await run('show', '1', '--json');
  expect(stdout.length).toBeLessThan(body.length * 4);
  expect(json.payload).toEqual(JSON.parse(body));
});
