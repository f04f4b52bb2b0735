import { AsyncLocalStorage } from 'node:async_hooks';
import { gzipSync } from 'node:zlib';
import { createVerifier, defineProvider, fromEnv } from '@sealhook/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { approva, hmacHex, nowSeconds, SECRET, spektr, spektrBatch } from '../support/founding-five.js';
import {
  countsBecome,
  filesOf,
  gate,
  inboxKinds,
  NO_EVENTS,
  setClock,
  sqlitePlace,
  stored,
} from '../support/inboxes.js';
import { watchWarnings } from '../support/outcomes.js';
import { reference } from '../support/reference-signers.js';

const provider = 'approva';
const WRONG = 'the-wrong-secret';
const DAY_MS = 86_400_000;

const approval = (id, { tenant, secret, ts, headers, ...fields } = {}) =>
  approva(JSON.stringify({ id, eventType: 'approval_request.approved', ...fields }), {
    secret,
    ts,
    headers: { tenant, ...headers },
  });

/** A route, as a function that resolves to the answer's status. */
function routeOn(inbox, options) {
  const verifier = createVerifier({ provider, secret: WRONG, scope: 'main', inbox, ...options });
  return async (request) => (await verifier.handle(request).catch((error) => verifier.replyTo(error))).status;
}

const tenantOf = ({ headers }) => headers.tenant;
const tenantRoute = (inbox, secretOf = () => WRONG) =>
  routeOn(inbox, { scope: tenantOf, secret: ({ request }) => secretOf(tenantOf(request)) });

const healthOf = async (inbox) => (await inbox.health()).providers[0];
const keptIn = async (inbox, scope) => (await inbox.listQuarantined({ scope, limit: 1000 })).requests.length;
const eventIds = async (inbox) => (await inbox.list()).records.map(({ eventId }) => eventId).sort();

/** A provider whose `verify` counts how often each secret is tried. */
function countingProvider() {
  const tries = [];
  const counting = defineProvider({
    name: 'counting',
    header: 'x-signature',
    events: { id: 'id' },
    verify({ body, header, keys, signedBy }) {
      tries.push(`${JSON.parse(body).id} ${keys[0].export()}`);
      return { proof: 'body', key: signedBy(body, header('x-signature')) };
    },
  });
  const signed = (id, secret = SECRET) => ({
    body: `{"id":"${id}"}`,
    headers: { 'x-signature': hmacHex(secret, `{"id":"${id}"}`) },
  });
  return { counting, tries, signed };
}

describe.each(inboxKinds)('$name', ({ place }) => {
  async function start(quarantine = true) {
    const here = await place();
    return { here, inbox: here.open({ quarantine }), admin: here.open() };
  }

  test('is off by default, and changes no answer', async () => {
    const { inbox, admin } = await start();
    const answerOf = (one, scope) =>
      createVerifier({ provider, secret: WRONG, scope, inbox: one })
        .handle(approval('a'))
        .catch((error) => error);
    expect(await answerOf(inbox, 'on')).toEqual(await answerOf(admin, 'off'));
    expect((await admin.listQuarantined()).requests).toMatchObject([
      { scope: 'on', code: 'signature_mismatch' },
    ]);
  });

  test('a kept request is no event', async () => {
    const { inbox } = await start();
    await routeOn(inbox)(approval('evt_1'));
    const [{ id }] = (await inbox.listQuarantined()).requests;
    expect(await inbox.counts()).toEqual(NO_EVENTS);
    expect((await inbox.list({ search: 'evt_1' })).records).toEqual([]);
    for (const which of [id, id.slice(1), { since: new Date(0) }]) expect(await inbox.replay(which)).toBe(0);
    expect(await inbox.workOnce({ provider, on: { '*': () => {} } })).toMatchObject({ done: 0 });
    expect(await inbox.get(id)).toBeUndefined();
    expect((await inbox.health()).problems).toMatchObject([
      {
        code: 'refusing',
        scope: 'main',
        severity: 'warning',
        message: expect.stringMatching(/quarantine has 1 request/),
      },
    ]);
  });

  test("reverify tries a secret on one scope's requests, and judges freshness by their arrival", async () => {
    const { inbox, admin } = await start();
    const send = tenantRoute(inbox, (tenant) => (tenant === 'new' ? undefined : WRONG));
    for (const tenant of ['acme', 'other', 'new']) await send(approval(tenant, { tenant }));
    await send(approval('forged', { tenant: 'acme', secret: 'a-guess' }));
    await routeOn(inbox, { scope: undefined })(approval('none'));
    setClock(3 * DAY_MS);

    const reverify = (scope, secret = SECRET) => admin.reverify({ provider, scope, secret });
    expect(await reverify('acme', 'still-wrong')).toEqual({ checked: 2, accepted: 0 });
    expect(await reverify('acme', ['still-wrong', SECRET])).toEqual({ checked: 2, accepted: 1 });
    expect(await reverify('acme')).toEqual({ checked: 1, accepted: 0 });
    expect(await eventIds(admin)).toEqual(['acme']);
    for (const scope of [undefined, 'new'])
      expect(await reverify(scope)).toEqual({ checked: 1, accepted: 1 });
    expect(await stored(admin, 'new')).toMatchObject({ scope: 'new', isReverified: true, state: 'pending' });
    expect((await admin.health()).problems).toMatchObject([{ code: 'refusing', scope: 'other' }]);
  });

  test.each([
    [{ provider, secret: () => SECRET }, /"secret" cannot be a function/],
    [{ provider, secret: undefined }, /"secret" is undefined or empty/],
    [{ provider, secret: fromEnv('NOT_SET_ANYWHERE') }, /not set/],
    [{ provider: 'aprova', secret: SECRET }, /"aprova" is unknown/],
    [{ provider, secret: SECRET, scope: '' }, /"scope" must be/],
    [{ provider, secret: SECRET, force: true }, /"force" is not known/],
  ])('reverify refuses %o', async (options, message) => {
    await expect((await start()).admin.reverify(options)).rejects.toThrow(message);
  });

  describe("a route's own options", () => {
    const schema = z.object({ id: z.string(), amount: z.coerce.number() });
    const eventId = ({ payload }) => `own ${payload.id}`;

    test('make the same events as a delivery does', async () => {
      const { inbox } = await start();
      let secret = WRONG;
      const send = routeOn(inbox, { secret: () => secret, schema, eventId });
      await send(approval('good', { amount: '7', approvalRequestId: 'req_1' }));
      await send(approval('bad', { amount: 'seven' }));
      await send(approva('not JSON'));
      expect(await inbox.reverify({ provider, scope: 'main', secret: SECRET })).toEqual({
        checked: 3,
        accepted: 3,
      });
      expect(await stored(inbox, 'own good')).toMatchObject({
        payload: { id: 'good', amount: 7 },
        subject: 'req_1',
      });
      secret = SECRET;
      expect(await send(approval('good', { amount: '7' }))).toBe(200);
      await countsBecome(inbox, { pending: 1, dead: 2 });
    });

    test('are missed in another process, where only the schema can be made up for', async () => {
      const { inbox, admin } = await start();
      await routeOn(inbox, { scope: 'ids', eventId })(approval('a'));
      await routeOn(inbox, { scope: 'schema', schema })(approval('b', { amount: '7' }));
      await expect(admin.reverify({ provider, scope: 'ids', secret: SECRET })).rejects.toThrow(
        /"eventId" of the approva route is needed/,
      );
      expect(await keptIn(admin, 'ids')).toBe(1);

      await admin.reverify({ provider, scope: 'schema', secret: SECRET });
      const payloads = [];
      const options = {
        provider,
        backoff: 86_400,
        onError() {},
        on: { '*': ({ payload }) => payloads.push(payload) },
      };
      expect(await admin.workOnce(options)).toMatchObject({ failed: 1 });
      await admin.replay({ isFailing: true });
      await admin.workOnce({ ...options, schema });
      expect(payloads).toEqual([{ id: 'b', amount: 7 }]);
    });
  });

  test('an event with no id and no time runs once, though two instances check it at once', async () => {
    const { inbox, admin } = await start();
    const plain = defineProvider({ name: 'plain', signature: { header: 'x-signature' }, signed: '{body}' });
    await routeOn(inbox, { provider: plain })({
      body: '{}',
      headers: { 'x-signature': hmacHex(SECRET, '{}') },
    });
    await Promise.all(
      [inbox, admin].map((one) => one.reverify({ provider: plain, scope: 'main', secret: SECRET })),
    );
    await countsBecome(admin, { pending: 1 });
  });

  test('a request that is erased while it is being checked does not become an event', async () => {
    const { inbox } = await start();
    const [reached, erased] = [gate(), gate()];
    const schema = z.unknown().refine(() => reached.open() ?? erased.opened.then(() => true));
    await routeOn(inbox, { schema, secret: () => WRONG })(approval('personal'));
    const checking = inbox.reverify({ provider, scope: 'main', secret: SECRET });
    await reached.opened;
    await inbox.erase({ search: 'personal' });
    erased.open();
    await checking;
    await countsBecome(inbox, {});
  });

  test('reverify uses the provider that it is given, and not that of a route', async () => {
    const { inbox } = await start();
    const signing = (signed) => defineProvider({ name: 'own', signature: { header: 'x-signature' }, signed });
    await routeOn(inbox, { provider: signing('wrong {body}'), secret: () => SECRET })({
      body: '{}',
      headers: { 'x-signature': hmacHex(SECRET, '{}') },
    });
    const reverify = (provider) => inbox.reverify({ provider, scope: 'main', secret: SECRET });
    expect(await reverify('own')).toEqual({ checked: 1, accepted: 0 });
    expect(await reverify(signing('{body}'))).toEqual({ checked: 1, accepted: 1 });
  });

  describe('mending the secret is enough', () => {
    test('for what an old instance keeps during the deploy', async () => {
      const { here, inbox } = await start();
      const old = routeOn(inbox);
      await old(approval('before'));
      const next = here.open({ quarantine: true });
      routeOn(next, { secret: SECRET });
      await countsBecome(next, { pending: 1 });
      await old(approval('during'));
      await countsBecome(next, { pending: 2 });
    });

    test("for a tenant, after one delivery, and not in that delivery's context", async () => {
      const { inbox } = await start();
      const [context, contexts] = [new AsyncLocalStorage(), []];
      const secrets = { acme: WRONG, other: WRONG };
      const secret = ({ request }) => secrets[tenantOf(request)];
      const eventId = ({ id }) => contexts.push([id, context.getStore()]) && id;
      const send = routeOn(inbox, { scope: tenantOf, secret, eventId });
      for (const tenant of ['acme', 'other']) await send(approval(`kept ${tenant}`, { tenant }));
      secrets.acme = SECRET;
      await context.run('acme', () => send(approval('new', { tenant: 'acme' })));
      await expect.poll(() => eventIds(inbox)).toEqual(['kept acme', 'new']);
      expect(contexts).toContainEqual(['kept acme', undefined]);
      await expect.poll(() => keptIn(inbox)).toBe(1);
    });

    test.each([
      [
        'a record speaks for every key id',
        () => ({ key_1: SECRET, key_2: SECRET }),
        ['new', 'other key', 'same key'],
      ],
      [
        'one secret speaks only for the key id that it was asked for',
        ({ keyId }) => (keyId === 'key_1' ? SECRET : WRONG),
        ['new', 'same key'],
      ],
    ])('of what a secret function gives, %s', async (_name, mended, expected) => {
      const { inbox, admin } = await start();
      let secret = () => undefined;
      const send = routeOn(inbox, { provider: 'spektr', secret: (asked) => secret(asked) });
      await send(spektr(spektrBatch('other key'), { keyId: 'key_2' }));
      await send(spektr(spektrBatch('same key')));
      secret = mended;
      await send(spektr(spektrBatch('new')));
      await expect.poll(() => eventIds(inbox)).toContain('same key');
      await inbox.close();
      expect(await eventIds(admin)).toEqual(expected);
    });

    test("but a route with one secret and a scope function waits for a delivery, and takes no other route's request", async () => {
      const { here, inbox } = await start();
      // Nothing but what they close over tells these functions apart.
      const inRegion = (region) => (request) => `${region} ${tenantOf(request)}`;
      await routeOn(inbox, { scope: inRegion('us'), secret: 'the-us-secret' })(
        approval('forged', { tenant: 'acme' }),
      );
      await routeOn(inbox, { scope: inRegion('eu') })(approval('kept', { tenant: 'acme' }));

      const next = here.open({ quarantine: true });
      await routeOn(next, { scope: inRegion('eu'), secret: SECRET })(approval('new', { tenant: 'acme' }));
      await expect.poll(() => keptIn(next)).toBe(1);
      await next.close();
      expect(await eventIds(inbox)).toEqual(['kept', 'new']);
    });

    test('once a fault in reading an authentic request has been mended too', async () => {
      const { here, inbox } = await start();
      const warnings = watchWarnings();
      await routeOn(inbox, { secret: () => WRONG })(approval('kept'));
      const eventId = () => Promise.reject(new Error('a bug'));
      routeOn(here.open({ quarantine: true }), { secret: SECRET, eventId });
      await expect.poll(() => warnings.map(({ code }) => code)).toContain('SEALHOOK_REVERIFY_FAILED');
      routeOn(here.open({ quarantine: true }), { secret: SECRET });
      await countsBecome(inbox, { pending: 1 });
    });

    test('and one secret is tried on one request once, by all instances together', async () => {
      const { here, inbox } = await start();
      const { counting, tries, signed } = countingProvider();
      await routeOn(inbox, { provider: counting, secret: () => WRONG })(signed('forged', 'a-guess'));
      for (const round of [1, 2]) {
        await routeOn(inbox, { provider: counting, secret: () => WRONG })(signed(`kept ${round}`));
        const next = here.open({ quarantine: true });
        await routeOn(next, { provider: counting, secret: SECRET })(signed(`new ${round}`));
        await expect.poll(() => keptIn(next)).toBe(1);
        await next.close();
      }
      expect(tries.filter((one) => one === `forged ${SECRET}`)).toHaveLength(1);
    });
  });

  describe('its bounds', () => {
    const padded = (id, tenant) => approval(id, { tenant, note: 'x'.repeat(1000) });
    const bytesIn = async (here) =>
      Number(
        (
          await here.sql(
            `SELECT sum(length(body) + length(heads)) AS bytes FROM ${here.beside('quarantine')}`,
          )
        )[0].bytes,
      );

    test('the scope that holds most gives way, oldest first, and what is not kept is counted', async () => {
      const { here, inbox } = await start({ maxBytes: 50_000 });
      const [warnings, send] = [watchWarnings(), tenantRoute(inbox)];
      for (let n = 0; n < 3; n++) await send(padded(`small ${n}`, 'small'));
      for (let n = 0; n < 100; n++) await send(padded(`big ${n}`, 'big'));
      expect(await send(approval('huge', { tenant: 'small', note: 'x'.repeat(60_000) }))).toBe(401);
      expect(await bytesIn(here)).toBeLessThanOrEqual(50_000);
      const { quarantined, notKept } = await healthOf(inbox);
      expect([await keptIn(inbox, 'small'), quarantined + notKept]).toEqual([3, 104]);
      expect(quarantined).toBeGreaterThan(20);
      await inbox.reverify({ provider, scope: 'big', secret: SECRET });
      expect(await eventIds(inbox)).toContain('big 99');
      expect(await eventIds(inbox)).not.toContain('big 0');
      expect(warnings.map(({ code }) => code)).toContain('SEALHOOK_NOT_KEPT');
    });

    test('routes that are made for any URL cannot push out a scope that has events', async () => {
      const { inbox } = await start({ maxBytes: 20_000 });
      await inbox.add({ provider, scope: 'real', type: 'earlier', payload: {} });
      for (let n = 0; n < 5; n++)
        await routeOn(inbox, { scope: 'real', secret: () => undefined })(padded(`${n}`));
      for (let n = 0; n < 30; n++)
        await routeOn(inbox, { scope: `${n}`, secret: () => undefined })(padded('a'));
      expect(await keptIn(inbox, 'real')).toBe(5);
    });

    test('cover headers too', async () => {
      const { inbox } = await start();
      const { counting, signed } = countingProvider();
      const request = signed('a');
      await routeOn(inbox, { provider: counting })({
        ...request,
        headers: { ...request.headers, filler: '\xff'.repeat(15_000) },
      });
      expect(await healthOf(inbox)).toMatchObject({ quarantined: 0, notKept: 1 });
    });

    test('events that have no id are not taken for repeats of each other', async () => {
      const { inbox } = await start();
      const timed = defineProvider({
        name: 'timed',
        signature: { header: 'x-signature' },
        timestamp: { header: 'x-time' },
        signed: '{timestamp}.{body}',
      });
      const send = routeOn(inbox, { provider: timed });
      const now = nowSeconds();
      for (let ts = now - 12; ts < now; ts++)
        await send({
          body: '{}',
          headers: { 'x-time': `${ts}`, 'x-signature': hmacHex(SECRET, `${ts}.{}`) },
        });
      await inbox.reverify({ provider: timed, scope: 'main', secret: SECRET });
      await countsBecome(inbox, { pending: 12 });
    });

    test('hold for several instances at once', async () => {
      const { here } = await start();
      const sends = [0, 1, 2].map(() => tenantRoute(here.open({ quarantine: { maxBytes: '50kb' } })));
      await Promise.all(
        sends.map(async (send, instance) => {
          for (let n = 0; n < 60; n++) {
            await send(padded(`${instance} ${n}`, `${n}`));
            expect(await bytesIn(here)).toBeLessThanOrEqual(51_200);
          }
        }),
      );
    });

    test('made-up scopes cannot push out a real one, or use up its writes', async () => {
      const { inbox } = await start({ maxBytes: 50_000 });
      const secrets = { real: SECRET };
      const send = tenantRoute(inbox, (tenant) => secrets[tenant]);
      await send(approval('accepted', { tenant: 'real' }));
      secrets.real = WRONG;
      const rotated = (n) =>
        approval(`kept ${n}`, { tenant: 'real', secret: 'rotated', note: 'x'.repeat(1000) });
      for (let n = 0; n < 12; n++) await send(rotated(n));

      // With the clock held, no allowance fills again.
      const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
      onTestFinished(() => clock.mockRestore());
      await Promise.all(Array.from({ length: 2500 }, (_, n) => send(padded('forged', `made up ${n}`))));
      await Promise.all(Array.from({ length: 12 }, (_, n) => send(rotated(12 + n))));
      expect(await inbox.reverify({ provider, scope: 'real', secret: 'rotated' })).toEqual({
        checked: 24,
        accepted: 24,
      });
      const { quarantined, notKept } = await healthOf(inbox);
      expect(quarantined + notKept).toBe(2500);
    });

    test("a sender's repeats of one body are one request, and two events with one body are two", async () => {
      const { here, inbox } = await start();
      const send = routeOn(inbox);
      for (let n = 0; n < 100; n++) await send(approval('again', { ts: nowSeconds() - n }));
      expect(await keptIn(inbox)).toBe(1);
      expect(await bytesIn(here)).toBeLessThan(4000);

      const { signed, secret, options } = reference['standard-webhooks'];
      const standard = routeOn(inbox, { ...options, secret: () => undefined });
      for (let n = 0; n < 12; n++) await standard(signed({ id: `msg_${n}` }));
      expect(await inbox.reverify({ provider: 'standard-webhooks', scope: 'main', secret })).toEqual({
        checked: 12,
        accepted: 12,
      });
    });

    test('a request is kept for its retention, by whichever instance prunes', async () => {
      const { here, inbox, admin } = await start();
      await routeOn(inbox)(approval('a'));
      const rows = () => here.sql(`SELECT id FROM ${here.beside('quarantine')}`);
      setClock(6.9 * DAY_MS);
      await admin.prune();
      expect((await admin.health()).problems).toMatchObject([{ code: 'refusing' }]);
      setClock(7.1 * DAY_MS);
      expect(await admin.reverify({ provider, scope: 'main', secret: SECRET })).toEqual({
        checked: 0,
        accepted: 0,
      });
      expect(await rows()).toHaveLength(1);
      await admin.prune();
      expect(await rows()).toEqual([]);
    });
  });

  describe('what it keeps', () => {
    const CREDENTIALS = {
      authorization: 'Bearer MARKER',
      cookie: 'id=MARKER',
      'x-api-key': 'MARKER',
      'x-amzn-oidc-data': 'MARKER',
      'x-functions-key': 'MARKER',
      'x-vercel-protection-bypass': 'MARKER',
    };
    const dump = async (here) => JSON.stringify(await here.sql(`SELECT * FROM ${here.beside('quarantine')}`));

    test('has no credential from a header or the URL', async () => {
      const { here, inbox } = await start();
      const { counting, signed } = countingProvider();
      const headers = { ...CREDENTIALS, 'x-origin-check': 'MARKER' };
      await routeOn(inbox)({ ...approval('a', { headers }), url: 'https://example.com/MARKER?token=MARKER' });
      const request = signed('b');
      await routeOn(inbox, { provider: counting })({
        ...request,
        headers: new Headers({ ...request.headers, ...CREDENTIALS }),
        url: 'https://user:MARKER@example.com/hook?code=MARKER',
      });
      expect(await keptIn(inbox)).toBe(2);
      expect(await dump(here)).not.toContain('MARKER');
    });

    test('has nothing of a provider whose proof is a fixed token, even one that does not say so', async () => {
      const { inbox } = await start();
      const undeclared = defineProvider({
        name: 'undeclared',
        header: 'x-acme',
        verify: ({ header, keyEqualTo }) => ({ proof: 'sender', key: keyEqualTo(header('x-acme')) }),
      });
      for (const secret of [WRONG, () => undefined]) {
        expect(
          await routeOn(inbox, { provider: undeclared, secret })({
            body: '{}',
            headers: { 'x-acme': SECRET },
          }),
        ).toBe(401);
        for (const name of ['gitlab-token', 'postmark', 'microsoft-graph', 'mailgun'])
          expect(await routeOn(inbox, { provider: name, secret })(reference[name].signed())).toBe(401);
      }
      expect(await keptIn(inbox)).toBe(0);
      expect((await inbox.health()).providers.map(({ notKept }) => notKept)).toEqual([2, 2, 2, 2, 2]);
    });

    test('has what a verify function reads, and says so if something else is missed', async () => {
      const { inbox } = await start();
      const nonced = defineProvider({
        name: 'nonced',
        header: 'x-signature',
        events: { id: 'id', type: (_payload, { header }) => header('x-routing-key') },
        verify: ({ body, header, signedBy }) => ({
          proof: 'body',
          key: signedBy([header('x-auth-nonce') ?? '', body], header('x-signature')),
        }),
      });
      const signed = (body, more) => ({
        body,
        headers: { 'x-auth-nonce': 'n', 'x-signature': hmacHex(SECRET, 'n', body), ...more },
      });
      const send = routeOn(inbox, { provider: nonced, secret: () => undefined });
      await send(signed('{"id":"typed"}', { 'x-routing-key': 'paid' }));
      await send(signed('{"id":"plain"}'));
      await expect(inbox.reverify({ provider: nonced, scope: 'main', secret: SECRET })).rejects.toThrow(
        /reads "x-routing-key", which was left out/,
      );
      expect([await eventIds(inbox), await keptIn(inbox)]).toEqual([['plain'], 1]);
    });

    test('is dropped by erase with a search, however the text is written', async () => {
      const { here, inbox, admin } = await start();
      const send = tenantRoute(inbox);
      const bodies = [
        '{"to":"zoë@example.com"}',
        '{"to":"zo\\u00EB\\u0040example.com"}',
        'to=zo%C3%AB%40example.com',
      ];
      for (const body of bodies) await send(approva(body, { headers: { tenant: 'acme' } }));
      await send(approva(gzipSync(bodies[0]), { headers: { tenant: 'acme', 'content-encoding': 'gzip' } }));
      await send(approva(Buffer.from(`\ufeff${bodies[0]}`, 'utf16le'), { headers: { tenant: 'acme' } }));
      await send(approva(bodies[0], { headers: { tenant: 'other' } }));
      await send(approval('someone else', { tenant: 'acme' }));

      const search = 'zoë@example.com';
      await admin.erase({ search, state: 'done' });
      expect(await keptIn(admin)).toBe(7);
      await admin.erase({ search, scope: 'acme' });
      expect([await keptIn(admin, 'acme'), await keptIn(admin, 'other')]).toEqual([1, 1]);
      await admin.erase({ search });
      expect(await keptIn(admin)).toBe(1);
      const files = here.path ? filesOf(here) : [];
      expect(files.join()).not.toContain(Buffer.from(bodies[0]).toString('base64'));
    });
  });
});

test.each([
  ['yes', /"quarantine" must be true, false or/],
  [{ days: 7 }, /"days" is not known/],
  [{ maxBytes: 0 }, /"quarantine.maxBytes" must be/],
  [{ retention: 31 * 86_400 }, /must not be longer than the inbox's "retention"/],
])('the option %o is refused', (quarantine, message) => {
  expect(() => sqlitePlace().open({ quarantine })).toThrow(message);
});
