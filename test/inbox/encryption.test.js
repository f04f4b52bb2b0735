// A rotation under SIGKILL, and the earlier releases, are in slow/inbox/rotation.test.js.
import { createDecipheriv, createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { createVerifier, PermanentError } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { createInboxSql, upgradeInboxSql } from '@sealhook/postgres';
import { describe, expect, test, vi } from 'vitest';
import {
  countsBecome,
  filesOf,
  gate,
  inboxKinds,
  NO_EVENTS,
  postgresPlace,
  route,
  SECRET,
  setClock,
  spektrEntry,
  sqlitePlace,
  stored,
  stripeEvent,
} from '../support/inboxes.js';
import { watchWarnings } from '../support/outcomes.js';
import { pgDump } from '../support/servers.js';

const provider = 'stripe';
const [KEY, NEXT_KEY, OTHER_KEY] = ['one', 'two', 'three'].map((seed) =>
  createHash('sha256').update(seed).digest(),
);
const MARKERS = ['payload', 'error', 'cause', 'unsigned', 'unparsable', 'kept', 'kept-id'].map(
  (part) => `marker-${part}-4f1c9e`,
);
const [IN_PAYLOAD, IN_ERROR, IN_CAUSE, IN_UNSIGNED, IN_UNPARSABLE, IN_KEPT, IN_KEPT_HEADER] = MARKERS;

const succeed = { provider, on: { '*': () => {} } };
const codesOf = async (inbox) => (await inbox.health()).problems.map(({ code }) => code);

/** Every file of a SQLite inbox, or what pg_dump gives. */
function dumpOf(here) {
  if (here.path) return filesOf(here).join();
  return pgDump(here.config.connectionString, here.table);
}

/** The markers that a dump has as text, in hex, or in base64 at any of its three offsets. */
function markersIn(dump) {
  const forms = (marker) => [
    marker,
    Buffer.from(marker).toString('hex'),
    ...[0, 1, 2].map((skipped) => Buffer.from(marker.slice(skipped)).toString('base64').slice(0, -4)),
  ];
  return MARKERS.filter((marker) => forms(marker).some((form) => dump.includes(form)));
}

async function refuse(inbox, body, headers) {
  const verifier = createVerifier({ provider: 'github', secret: 'not yet the right one', inbox });
  await expect(
    verifier.handle(sign({ provider: 'github', secret: SECRET, body, type: 'push', ...headers })),
  ).rejects.toThrow();
}

async function storeMarkers(inbox) {
  await route(inbox)(stripeEvent('evt_1', { note: IN_PAYLOAD }));
  await route(inbox)(`not JSON ${IN_UNPARSABLE}`);
  await route(inbox, { provider: 'shopify' })({ id: 1 }, { 'x-shopify-shop-domain': IN_UNSIGNED });
  await refuse(inbox, { note: IN_KEPT }, { id: IN_KEPT_HEADER });
  const fail = () => Promise.reject(new Error(IN_ERROR, { cause: new Error(IN_CAUSE) }));
  await inbox.workOnce({ provider, on: { '*': fail }, backoff: 3600, onError() {} });
}

async function expectReadable(inbox) {
  expect(await stored(inbox, 'evt_1')).toMatchObject({
    payload: { note: IN_PAYLOAD },
    error: IN_ERROR,
    history: [{ error: IN_ERROR, causes: [{ message: IN_ERROR }, { message: IN_CAUSE }] }],
  });
  const only = async (filter) => inbox.get((await inbox.list(filter)).records[0].id);
  expect((await inbox.list({ isFailing: true })).records).toMatchObject([{ error: IN_ERROR }]);
  expect(Object.values((await only({ provider: 'shopify' })).unsigned)).toContain(IN_UNSIGNED);
  expect(await only({ search: IN_UNPARSABLE })).toMatchObject({
    state: 'dead',
    error: expect.stringMatching(/JSON/),
  });
  expect((await inbox.health()).problems.find(({ code }) => code === 'failing').message).toContain(IN_ERROR);
  const kept = await inbox.getQuarantined((await inbox.listQuarantined()).requests[0].id);
  expect([String(kept.body), kept.headers['x-github-delivery']]).toEqual([
    `{"note":"${IN_KEPT}"}`,
    IN_KEPT_HEADER,
  ]);
}

describe('encryptionKey', () => {
  test('is the same key as bytes, hex or base64, and as a file or a shell leaves it', async () => {
    const here = sqlitePlace();
    await route(here.open({ encryptionKey: KEY }))(stripeEvent('evt_1'));
    const [hex, base64] = [KEY.toString('hex'), KEY.toString('base64')];
    for (const key of [
      new Uint8Array(KEY),
      hex,
      hex.toUpperCase(),
      base64,
      `${base64}\r\n`,
      KEY.toString('base64url'),
      [NEXT_KEY, hex],
    ])
      expect((await stored(here.open({ encryptionKey: key }), 'evt_1')).payload).toEqual(
        stripeEvent('evt_1'),
      );
  });

  test.each([
    [undefined, /"encryptionKey" is not set/],
    ['', /is not set/],
    [[], /at least one key/],
    [[KEY, undefined], /"encryptionKey\[1\]" is not set/],
    ['a-passphrase-of-32-characters-xx', /must be 32 bytes/],
    [KEY.toString('hex').slice(1), /must be 32 bytes/],
    [`${KEY.toString('base64')},${NEXT_KEY.toString('base64')}`, /must be 32 bytes/],
    [KEY.subarray(16), /must be 32 bytes/],
    [42, /must be 32 bytes/],
  ])('number %# throws at start-up, and is not repeated', (encryptionKey, cause) => {
    const open = () => sqlitePlace().open({ encryptionKey });
    expect(open).toThrow(cause);
    if (encryptionKey?.length > 20) expect(open).not.toThrow(encryptionKey.slice(0, 8));
  });

  test('gives the stored form that the manual describes', async () => {
    const here = sqlitePlace();
    await route(here.open({ encryptionKey: KEY }))(stripeEvent('evt_1'));
    const [{ body, received_at, key_id }] = await here.sql(
      'SELECT body, received_at, key_id FROM payloads JOIN events USING (id)',
    );
    expect(body.slice(0, 10)).toBe(`"${key_id}"`);
    const bytes = Buffer.from(body.slice(10), 'base64');
    const decipher = createDecipheriv('aes-256-gcm', KEY, bytes.subarray(0, 12)).setAuthTag(
      bytes.subarray(-16),
    );
    decipher.setAAD(Buffer.from(`["payload","stripe",null,"i:evt_1","evt_1","invoice.paid",${received_at}]`));
    expect(JSON.parse(decipher.update(bytes.subarray(12, -16)) + decipher.final())).toEqual({
      json: stripeEvent('evt_1'),
    });
  });
});

test('an inbox that is not upgraded stores nothing in clear, and heeds an upgrade at its next change', async () => {
  const warnings = watchWarnings();
  const here = await postgresPlace();
  await here.pool.query(
    createInboxSql(here.table)
      .split(`ALTER TABLE "${here.table}"`)
      .slice(0, 2)
      .join(`ALTER TABLE "${here.table}"`),
  );
  const [keyed, clear] = [here.open({ create: false, encryptionKey: KEY }), here.open({ create: false })];
  expect(await route(keyed)(stripeEvent('evt_1'))).toBe(503);
  await expect(keyed.workOnce(succeed)).rejects.toThrow(/"encryptionKey" needs .*upgradeInboxSql/);
  await route(clear)(stripeEvent('evt_2'));
  expect([await clear.remove({ provider }), warnings.at(-1).code]).toEqual([1, 'SEALHOOK_NOT_AUDITED']);

  await here.pool.query(upgradeInboxSql(here.table));
  expect(await route(keyed)(stripeEvent('evt_1', { note: IN_PAYLOAD }))).toBe(200);
  await expect(clear.erase({ search: IN_PAYLOAD })).rejects.toThrow(/cannot search every event/);
  await clear.remove({ provider });
  expect((await keyed.audit()).entries).toMatchObject([{ action: 'remove', count: 1 }]);
});

describe.each(inboxKinds)('$name', ({ place }) => {
  const payloadOf = async (here, id) =>
    String(
      (
        await here.sql(
          here.path
            ? `SELECT body FROM payloads WHERE id = ${id}`
            : `SELECT payload AS body FROM events WHERE id = ${id}`,
        )
      )[0].body,
    );
  const setPayload = (here, id, text) =>
    here.sql(
      here.path
        ? `UPDATE payloads SET body = '${text}' WHERE id = ${id}`
        : `UPDATE events SET payload = convert_to('${text}', 'UTF8') WHERE id = ${id}`,
    );

  test('no marker is in a file or a dump, and all of them can be read with the key', async () => {
    watchWarnings();
    const here = await place();
    const inbox = here.open({ encryptionKey: KEY, quarantine: true });
    await storeMarkers(inbox);
    expect(markersIn(dumpOf(here))).toEqual([]);
    await expectReadable(inbox);
  });

  test('reencrypt hides what was in clear, and then moves it to another key', async () => {
    watchWarnings();
    const here = await place();
    await storeMarkers(here.open({ quarantine: true }));
    expect(markersIn(dumpOf(here))).toEqual(MARKERS);
    await expect(here.open().reencrypt()).rejects.toThrow(/"encryptionKey" is needed/);

    const first = here.open({ encryptionKey: KEY });
    await expectReadable(first);
    expect([await first.reencrypt(), await first.reencrypt()]).toEqual([4, 0]);
    expect(markersIn(dumpOf(here))).toEqual([]);

    await expect(here.open({ encryptionKey: NEXT_KEY }).reencrypt()).rejects.toThrow(
      /0 were re-encrypted, but 4 could not be/,
    );
    expect(await here.open({ encryptionKey: [NEXT_KEY, KEY] }).reencrypt()).toBe(4);
    const last = here.open({ encryptionKey: NEXT_KEY });
    await expectReadable(last);
    expect(await last.reverify({ provider: 'github', secret: SECRET })).toEqual({ checked: 1, accepted: 1 });
    expect(markersIn(dumpOf(here))).not.toContain(IN_KEPT);
  });

  test('reencrypt takes an error that an instance wrote with the old key, and a running event', async () => {
    const here = await place();
    const [ahead, behind] = [
      here.open({ encryptionKey: [NEXT_KEY, KEY] }),
      here.open({ encryptionKey: [KEY, NEXT_KEY] }),
    ];
    await route(ahead)(stripeEvent('failed'));
    await behind.workOnce({
      provider,
      on: { '*': () => Promise.reject(new PermanentError('no')) },
      onError() {},
    });
    await route(behind)(stripeEvent('running'));
    const slow = gate();
    await ahead.work({ provider, on: { '*': () => slow.opened } });
    await countsBecome(ahead, { dead: 1, running: 1 });
    expect(await ahead.reencrypt()).toBe(2);
    slow.open();
    const inbox = here.open({ encryptionKey: NEXT_KEY });
    await countsBecome(inbox, { dead: 1, done: 1 });
    expect(await stored(inbox, 'failed')).toMatchObject({ error: 'no', history: [{ error: 'no' }] });
    expect((await stored(inbox, 'running')).payload).toEqual(stripeEvent('running'));
  });

  test.each([{ lacking: {} }, { lacking: { encryptionKey: OTHER_KEY } }])(
    'without the key, events wait with no attempt used, and health says so: %#',
    async ({ lacking }) => {
      const warnings = watchWarnings();
      const here = await place();
      const keyed = here.open({ encryptionKey: KEY });
      for (const scope of [undefined, 'acme']) await route(keyed, { scope })(stripeEvent(`evt_${scope}`));
      await route(here.open())(stripeEvent('in clear'));
      const monitor = here.open();
      expect(await codesOf(monitor)).toEqual([]);

      const inbox = here.open(lacking);
      expect(await inbox.workOnce(succeed)).toEqual({ done: 1, failed: 0, remaining: 2 });
      expect(await inbox.workOnce({ ...succeed, scope: 'acme' })).toEqual({
        done: 0,
        failed: 0,
        remaining: 1,
      });
      expect(await stored(inbox, 'evt_acme')).toMatchObject({
        state: 'pending',
        attempts: 0,
        payload: undefined,
        isUndecryptable: true,
      });
      const { ok, problems } = await monitor.health();
      expect([ok, problems.map(({ code, scope }) => `${code} ${scope}`).sort()]).toEqual([
        false,
        ['undecryptable acme', 'undecryptable undefined'],
      ]);
      expect(warnings).toMatchObject([{ code: 'SEALHOOK_UNDECRYPTABLE' }]);

      expect((await keyed.workOnce(succeed)).done).toBe(2);
      await route(keyed)(stripeEvent('later'));
      expect(await codesOf(monitor)).toEqual([]);
      await monitor.prune();
      expect(await here.sql(`SELECT name FROM ${here.beside('marks')} WHERE name LIKE 'lacks%'`)).toEqual([]);
    },
  );

  test('a lasting worker without the key says so too, and gives back an event that a line hands it', async () => {
    watchWarnings();
    const here = await place();
    const [clear, keyed] = [here.open({ lease: 6 }), here.open({ encryptionKey: KEY })];
    await route(clear)(stripeEvent('first'));
    const slow = gate();
    const handler = vi.fn(() => slow.opened);
    const options = { provider, key: () => 'shared', on: { '*': handler } };
    await clear.work(options);
    await countsBecome(clear, { running: 1 });
    await route(keyed)(stripeEvent('second'));
    await keyed.workOnce(options);
    expect((await stored(keyed, 'second')).waitsFor).toBe('key');
    slow.open();
    await expect.poll(() => codesOf(keyed)).toEqual(['undecryptable']);
    expect([handler.mock.calls.length, (await stored(keyed, 'second')).attempts]).toEqual([1, 0]);
  });

  test('a process without the key keeps the errors that it cannot read', async () => {
    const here = await place();
    const [clear, keyed] = [here.open(), here.open({ encryptionKey: KEY })];
    await route(clear)(stripeEvent('evt_1'));
    for (const [inbox, text] of [
      [keyed, 'first'],
      [clear, 'second'],
    ]) {
      await inbox.replay({ provider });
      await inbox.workOnce({ provider, on: { '*': () => Promise.reject(new Error(text)) }, onError() {} });
    }
    const errorsIn = async (inbox) => (await stored(inbox, 'evt_1')).history.map(({ error }) => error);
    expect([await errorsIn(keyed), await errorsIn(clear)]).toEqual([
      ['first', 'second'],
      ['The error is encrypted', 'second'],
    ]);
  });

  test('a payload with any one byte changed never runs', async () => {
    watchWarnings();
    const here = await place();
    const inbox = here.open({ encryptionKey: KEY });
    await route(inbox)({ id: 'e', type: 't' });
    const { id } = await stored(inbox, 'e');
    const good = await payloadOf(here, id);
    const handler = vi.fn();
    for (let at = 0; at < good.length; at++) {
      await setPayload(here, id, good.slice(0, at) + (good[at] === 'a' ? 'b' : 'a') + good.slice(at + 1));
      await inbox.replay(id);
      expect(await inbox.workOnce({ provider, on: { '*': handler } })).toMatchObject({ failed: 1 });
    }
    expect(await inbox.get(id)).toMatchObject({
      state: 'dead',
      error: expect.stringMatching(/was changed or moved/),
    });
    expect(handler).not.toHaveBeenCalled();
    await setPayload(here, id, `${good.slice(0, 20)} ${good.slice(20)}`);
    await inbox.replay(id);
    expect(await inbox.workOnce(succeed)).toMatchObject({ failed: 1 });
    await setPayload(here, id, good);
    await inbox.replay(id);
    expect(await inbox.workOnce(succeed)).toMatchObject({ done: 1 });
  });

  test('nor does one from another row, or one whose row was changed', async () => {
    watchWarnings();
    const here = await place();
    const inbox = here.open({ encryptionKey: KEY });
    const changes = [
      "scope = 'other'",
      "type = 'other'",
      "event_id = 'other'",
      'received_at = 1',
      "event_key = 'i:other'",
    ];
    const results = [
      { eventType: 'same' },
      { eventType: 'same' },
      ...[...changes, 'in clear'].map((_change, n) => spektrEntry(`evt_${n}`)),
    ];
    await route(inbox, { provider: 'spektr' })({ results });
    // These two differ in nothing but their rows.
    await inbox.add([1, 2].map(() => ({ provider: 'spektr', payload: { eventType: 'same' } })));
    const ids = (await here.sql('SELECT id FROM events ORDER BY id')).map(({ id }) => id);
    for (const pair of [ids.slice(0, 2), ids.slice(-2)]) {
      const texts = await Promise.all(pair.map((id) => payloadOf(here, id)));
      for (const id of pair) await setPayload(here, id, texts.pop());
    }
    for (const [n, change] of changes.entries())
      await here.sql(`UPDATE events SET ${change} WHERE id = ${ids[n + 2]}`);
    await setPayload(here, ids.at(-3), '{"json":{}}');
    const handler = vi.fn();
    await inbox.workOnce({ provider: 'spektr', on: { '*': handler } });
    expect([handler.mock.calls, await inbox.counts()]).toEqual([[], { ...NO_EVENTS, dead: ids.length }]);
  });

  test('nor does a kept request that was moved to another scope', async () => {
    watchWarnings();
    const here = await place();
    const inbox = here.open({ encryptionKey: KEY, quarantine: true });
    await refuse(inbox, { note: IN_KEPT });
    await expect(here.open().reverify({ provider: 'github', secret: SECRET })).rejects.toThrow(
      /q1 cannot be decrypted/,
    );
    await here.sql(`UPDATE ${here.beside('quarantine')} SET scope = 'b', event_group = 'github:b'`);
    await expect(inbox.reverify({ provider: 'github', scope: 'b', secret: SECRET })).rejects.toThrow(
      /q1 cannot be decrypted/,
    );
    expect(await inbox.counts()).toEqual(NO_EVENTS);
  });

  test('erase by search refuses without the key and changes nothing, and works with it', async () => {
    const warnings = watchWarnings();
    const here = await place();
    const [clear, keyed] = [here.open(), here.open({ encryptionKey: KEY, quarantine: true })];
    await route(keyed)(stripeEvent('encrypted', { customer: 'cus_1' }));
    await route(clear)(stripeEvent('in clear', { customer: 'cus_1' }));
    await refuse(keyed, { customer: 'cus_1' });
    await expect(clear.erase({ search: 'cus_1' })).rejects.toThrow(
      /cannot search every event. The payload of event 1 is encrypted with the key/,
    );
    await expect(clear.erase({ search: 'cus_1', provider: 'github' })).rejects.toThrow(
      /q1 cannot be decrypted/,
    );
    expect((await clear.list({ search: 'cus_1' })).records).toMatchObject([{ eventId: 'in clear' }]);
    expect(warnings.at(-1).code).toBe('SEALHOOK_UNDECRYPTABLE');
    expect(await keyed.erase({ search: 'cus_1' })).toBe(2);
    expect((await keyed.listQuarantined()).requests).toEqual([]);
  });

  test('an instance with only the old key cannot overwrite a kept request that was re-encrypted', async () => {
    watchWarnings();
    const here = await place();
    const [behind, ahead] = [KEY, [NEXT_KEY, KEY]].map((encryptionKey) =>
      here.open({ encryptionKey, quarantine: true }),
    );
    await refuse(behind, {}, { id: 'abc' });
    await ahead.reencrypt();
    await refuse(behind, {}, { id: 'abc', secret: 'a forgery' });
    expect(await ahead.reverify({ provider: 'github', secret: SECRET })).toEqual({ checked: 2, accepted: 1 });
    // With the old key lost, the forgery can only be erased by its id.
    const last = here.open({ encryptionKey: NEXT_KEY });
    await expect(last.reencrypt()).rejects.toThrow(/kept request q2/);
    expect([await last.erase('q2'), await last.reencrypt()]).toEqual([1, 0]);
  });

  test('a paused scope at the head of the queue does not hide a missing key', async () => {
    watchWarnings();
    const here = await place();
    const clear = here.open();
    await route(clear, { scope: 'paused' })(stripeEvent('evt_1'));
    await route(here.open({ encryptionKey: KEY }), { scope: 'acme' })(stripeEvent('evt_2'));
    await clear.pause({ provider, scope: 'paused' });
    await clear.workOnce(succeed);
    expect(await codesOf(clear)).toEqual(['undecryptable', 'paused']);
  });

  test('pruning needs no key, and takes the encrypted errors with the payload', async () => {
    const here = await place();
    const inbox = here.open({ encryptionKey: KEY });
    await route(inbox)(stripeEvent('evt_1'));
    await inbox.workOnce({ provider, on: { '*': () => Promise.reject(new Error('no')) }, onError() {} });
    await inbox.replay({ provider });
    await inbox.workOnce(succeed);
    setClock(4 * 86_400_000);
    await here.open().prune();
    expect(await here.sql('SELECT payload, history FROM events')).toEqual([
      { payload: null, history: expect.not.stringContaining('encrypted') },
    ]);
    expect(await here.open({ encryptionKey: NEXT_KEY }).reencrypt()).toBe(0);
  });

  test('no key reaches an error, a warning, a record or the database', async () => {
    const warnings = watchWarnings();
    const here = await place();
    const inbox = here.open({ encryptionKey: KEY.toString('hex'), quarantine: true });
    await storeMarkers(inbox);
    const other = here.open({ encryptionKey: NEXT_KEY.toString('base64') });
    await other.workOnce({ provider: 'shopify', on: { '*': () => {} } });
    const failures = await Promise.allSettled([
      other.reencrypt(),
      other.erase({ search: 'x' }),
      other.getQuarantined('q1'),
    ]);
    expect(failures.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'rejected']);
    const seen = [
      inbox,
      other,
      failures,
      warnings,
      await other.health(),
      await other.list(),
      await other.get('1'),
    ];
    const text = inspect(seen, { depth: 8 }) + dumpOf(here);
    for (const key of [KEY, NEXT_KEY]) {
      const forms = ['hex', 'base64', 'latin1'].map((encoding) => key.toString(encoding).slice(0, 8));
      expect([...forms, inspect(key).slice(8, 25)].filter((form) => text.includes(form))).toEqual([]);
    }
  });
});
