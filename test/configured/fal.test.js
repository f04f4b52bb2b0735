import { describe, expect, test, vi } from 'vitest';
import { refusalOf, useFakeTimers } from '../support/outcomes.js';
import { host, privateKey, publicJwk } from './support/keys.js';
import { forbidNetwork, outcome, serve, verify } from './support/routes.js';
import { DAY, fal, withHeaders } from './support/senders.js';

forbidNetwork();

describe("another customer's event", () => {
  const theirs = () => fal.request({ userId: 'user-2' });

  test('is refused though fal signed it, and causes no download', async () => {
    const fetch = host(() => fal.keySet());
    const refusal = await refusalOf(verify(fal.route({ fetch }), theirs()));
    expect(refusal).toMatchObject({ status: 401, hint: expect.stringMatching(/"user-2".*"userId"/) });
    expect(fetch.asked).toEqual([]);
    expect(await outcome(fal.route({ userId: ['user-1', 'user-2'] }), theirs())).toBe('verified');
  });

  test.each([
    [{ 'x-fal-webhook-user-id': 'user-1' }, 'signature_mismatch'],
    [{ 'x-fal-webhook-user-id': 'user-1, user-2' }, 'malformed_header'],
    [
      { 'x-fal-webhook-request-id': 'request-1\nuser-2', 'x-fal-webhook-user-id': 'user-1' },
      'malformed_header',
    ],
  ])('cannot be relabelled with %j', async (headers, code) => {
    expect(await outcome(fal.route(), withHeaders(theirs(), headers))).toBe(code);
  });
});

test('a result that fal could not write still reaches the handler', async () => {
  const payload = { request_id: 'request-1', status: 'OK', payload: null, payload_error: 'Not JSON' };
  const { event } = await verify(fal.route(), fal.request({ body: JSON.stringify(payload) }));
  expect(event).toEqual({ id: 'request-1', type: 'OK', payload });
});

describe('the keys', () => {
  function route() {
    useFakeTimers({ toFake: ['Date'] });
    const vendor = { keys: [fal.key()] };
    const fetch = host(() => fal.keySet(vendor.keys));
    const { post } = serve(fal.route({ fetch }));
    return { vendor, fetch, statusBy: (owner, at) => post(fal.request({ key: fal.key(owner), at })) };
  }

  test('are downloaded once a minute at most, however many forgeries come', async () => {
    const { fetch, statusBy } = route();
    for (const minute of [1, 2]) {
      const statuses = await Promise.all(Array.from({ length: 20 }, () => statusBy('stranger')));
      expect([...new Set(statuses), await statusBy('stranger'), await statusBy('vendor')]).toEqual([
        401, 401, 200,
      ]);
      expect(fetch.asked).toEqual(Array(minute).fill('https://rest.fal.ai/.well-known/jwks.json'));
      vi.advanceTimersByTime(60_000);
    }
  });

  test('are not downloaded for a stale request', async () => {
    const { fetch, statusBy } = route();
    expect([await statusBy('vendor', Date.now() - 301_000), fetch.asked]).toEqual([401, []]);
  });

  test('are renewed for a new key, and a withdrawn one ends within a day', async () => {
    const { vendor, statusBy } = route();
    expect(await statusBy('vendor')).toBe(200);
    vendor.keys = [fal.key(), fal.key('next')];
    vi.advanceTimersByTime(60_000);
    expect(await statusBy('next')).toBe(200);
    vendor.keys = [fal.key('next')];
    vi.advanceTimersByTime(DAY * 1000);
    expect([await statusBy('vendor'), await statusBy('next')]).toEqual([401, 200]);
  });

  test.each([
    ['an error', () => new Response(null, { status: 500 })],
    ['no key', () => Response.json({ keys: [] })],
    ['a key of zeros', () => Response.json({ keys: [{ x: 'A'.repeat(43) }] })],
    ['keys of other kinds', () => Response.json({ keys: [null, publicJwk(privateKey('p256'))] })],
  ])('a host that gives %s means 503, so that fal tries again', async (_what, answer) => {
    expect(await outcome(fal.route({ fetch: host(answer) }), fal.request())).toBe('secret_unavailable');
  });

  test('may be listed by their x alone, with padding', async () => {
    const fetch = host(() => Response.json({ keys: [{ x: `${publicJwk(fal.key()).x}=` }] }));
    expect(await outcome(fal.route({ fetch }), fal.request())).toBe('verified');
  });
});
