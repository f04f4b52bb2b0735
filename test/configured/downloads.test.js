import http from 'node:http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { holdTimeouts } from '../support/clock.js';
import { listen } from '../support/http.js';
import { refusalOf, useFakeTimers, watchWarnings } from '../support/outcomes.js';
import { host } from './support/keys.js';
import { forbidNetwork, outcome, serve, verify } from './support/routes.js';
import { awsSns, DAY, googlePubSub, HOUR, paypal, replacing } from './support/senders.js';

const realFetch = globalThis.fetch;

forbidNetwork();

const stopClock = () => useFakeTimers({ toFake: ['Date'] });
const wait = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
const down = () => Promise.reject(new Error('no route to host'));
const notFound = () => new Response('', { status: 404 });

describe.each([paypal, awsSns, googlePubSub])("a download of $name's key", (sender) => {
  const { route, request } = sender;
  const keyFile = async () => sender.certificate?.() ?? sender.keySet().text();

  test('serves concurrent and later deliveries', async () => {
    const fetch = host(keyFile);
    const { post } = serve(route({ fetch }));
    const sent = request();
    expect(await Promise.all(Array.from({ length: 20 }, () => post(sent)))).toEqual(Array(20).fill(200));
    expect(await post(sent)).toBe(200);
    expect(fetch.asked).toEqual([sender.certificateUrl ?? 'https://www.googleapis.com/oauth2/v3/certs']);
  });

  test('uses the global fetch by default, as it is at that moment', async () => {
    const options = route({ fetch: undefined });
    vi.stubGlobal('fetch', host(keyFile));
    onTestFinished(() => vi.unstubAllGlobals());
    expect(await outcome(options, request())).toBe('verified');
    vi.unstubAllGlobals();
  });

  test.each([
    ['an error', down],
    ['another status', async () => new Response(await keyFile(), { status: 500 })],
    ['something else', () => '<html>Sign in to this network</html>'],
    ['over 64 KiB', async () => (await keyFile()).padEnd(64 * 1024 + 1)],
  ])('that gives %s is a 503, and the next delivery tries again', async (_name, fail) => {
    const answer = vi.fn(keyFile).mockImplementationOnce(fail);
    const { post } = serve(route({ fetch: host(answer) }));
    expect([await post(request()), await post(request())]).toEqual([503, 200]);
  });

  test.each([
    ['does as it is told', (init) => init, ['/key']],
    ['follows it all the same', () => ({}), ['/key', '/elsewhere']],
  ])('takes nothing from a redirect, with a fetch that %s', async (_name, pass, expected) => {
    holdTimeouts();
    const paths = [];
    const origin = await listen(
      http.createServer(async ({ url }, response) => {
        paths.push(url);
        if (url === '/key') response.writeHead(302, { location: '/elsewhere' });
        response.end(await keyFile());
      }),
    );
    const fetch = (_url, init) => realFetch(`${origin}/key`, pass(init));
    expect(await outcome(route({ fetch }), request())).toBe('secret_unavailable');
    expect(paths).toEqual(expected);
  });

  test.each([
    ['never answers', () => new Promise(() => {})],
    ['never ends', () => new Response(new ReadableStream())],
  ])('that %s is given up after 5 s', async (_name, answer) => {
    holdTimeouts();
    let started;
    const signal = new Promise((resolve) => {
      started = resolve;
    });
    const fetch = host((_url, init) => {
      started(init.signal);
      return answer();
    });
    const refusal = refusalOf(verify(route({ fetch }), request()));
    await signal;
    await vi.advanceTimersByTimeAsync(4999);
    expect((await signal).aborted).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    expect((await signal).aborted).toBe(true);
    expect(await refusal).toMatchObject({ status: 503 });
  });

  test('that keeps failing is tried ten times a minute', async () => {
    stopClock();
    const fetch = host(notFound);
    const [{ post }, sent] = [serve(route({ fetch })), request()];
    for (let n = 0; n < 15; n++) expect(await post(sent)).toBe(503);
    expect(fetch.asked).toHaveLength(10);
    wait(60);
    await post(sent);
    expect(fetch.asked).toHaveLength(11);
  });

  test('is tried again within seconds of an outage, however many deliveries met it', async () => {
    stopClock();
    const answer = vi.fn(down);
    const [{ post }, sent] = [serve(route({ fetch: host(answer) })), request()];
    for (let n = 0; n < 30; n++) expect(await post(sent)).toBe(503);
    answer.mockImplementation(keyFile);
    wait(6);
    expect(await post(sent)).toBe(200);
  });
});

describe.each([paypal, awsSns])("$name's certificate of yesterday", (sender) => {
  const { route, request, certificate, certificateUrl } = sender;

  /** A route that downloaded it 25 hours ago, for a delivery signed by `signer`. Its host is now down. */
  async function dayOld({ signer = 'vendor', parts } = {}) {
    stopClock();
    vi.setSystemTime(Date.UTC(2029, 11, 31));
    const answer = vi.fn(down).mockImplementationOnce(() => certificate(parts));
    const served = serve(route({ fetch: host(answer) }));
    await served.post(request({ key: sender.key(signer) }));
    wait(25 * HOUR);
    return { ...served, answer, warnings: watchWarnings() };
  }

  test('serves for three more days while its host is down, with a warning', async () => {
    const { post, warnings } = await dayOld();
    for (let n = 0; n < 15; n++) expect(await post(request())).toBe(200);
    expect(await post(request({ keyAt: `${certificateUrl}-spelt-otherwise` }))).toBe(200);
    expect(await post(request({ key: sender.key('stranger') }))).toBe(503);
    expect(warnings).toMatchObject([{ code: 'SEALHOOK_CERTIFICATE_RENEWAL' }]);
    wait(70 * HOUR);
    expect(await post(request())).toBe(200);
    wait(HOUR);
    expect(await post(request())).toBe(503);
  });

  test('does not serve if it never verified a delivery', async () => {
    const { post } = await dayOld({ signer: 'stranger' });
    expect(await post(request())).toBe(503);
  });

  test('does not serve once it has expired, even for what it signed before', async () => {
    const { post } = await dayOld({ parts: { to: '300101000000Z' } });
    expect(await post(request({ at: Date.now() - 2 * HOUR * 1000 }))).toBe(503);
  });

  test('serves no more once the host has said that it is gone', async () => {
    const { post, answer } = await dayOld();
    answer.mockImplementationOnce(notFound);
    expect([await post(request()), await post(request())]).toEqual([503, 503]);
  });

  test('gives way to the one that the host has now', async () => {
    const { post, answer } = await dayOld();
    const key = sender.key('stranger');
    answer.mockImplementationOnce(() => certificate({ key }));
    expect([await post(request()), await post(request({ key }))]).toEqual([401, 200]);
  });
});

describe.each([paypal, awsSns])('a flood of made-up addresses for $name', (sender) => {
  const { route, request, certificate, certificateUrl } = sender;
  let made = 0;
  function flood(post, key) {
    const sent = request({ key });
    const madeUp = () => replacing(sent, certificateUrl, `${certificateUrl}${made++}`);
    return Promise.all(Array.from({ length: 15 }, () => post(madeUp())));
  }

  test.each([
    ['that do not exist', (url) => (url === certificateUrl ? certificate() : notFound()), 'stranger'],
    ['that all give a certificate', () => certificate(), 'stranger'],
    ['on a captured delivery', () => certificate(), 'vendor'],
  ])('%s causes few downloads, and never keeps out the real key', async (_name, answer, signer) => {
    stopClock();
    const fetch = host(answer);
    const { post } = serve(route({ fetch }));
    await post(request());
    // More than the cache holds.
    for (let minute = 0; minute < 5; minute++) {
      wait(60);
      await flood(post, sender.key(signer));
    }
    expect(fetch.asked.length).toBeLessThanOrEqual(1 + 5 * 10);
    expect(await post(request())).toBe(200);

    wait(DAY);
    await flood(post, sender.key('stranger'));
    expect(await post(request())).toBe(200);
    expect(fetch.asked.filter((url) => url === certificateUrl)).toHaveLength(2);
  });

  test('causes one download in six seconds, after the first ten', async () => {
    stopClock();
    const fetch = host(notFound);
    const [{ post }, sent] = [serve(route({ fetch })), request()];
    for (let second = 0; second <= 60; second++) {
      await post(replacing(sent, certificateUrl, `${certificateUrl}${second}`));
      wait(1);
    }
    expect(fetch.asked).toHaveLength(20);
  });

  test('does not grow the cache without bound', async () => {
    stopClock();
    const fetch = host(() => certificate());
    const { post } = serve(route({ fetch }));
    for (let minute = 0; minute < 5; minute++) {
      await flood(post, sender.key('stranger'));
      wait(60);
    }
    const [first] = fetch.asked;
    await post(request({ keyAt: first }));
    expect(fetch.asked.filter((url) => url === first)).toHaveLength(2);
  });
});

describe("Google's keys", () => {
  const { route, request, keySet, key } = googlePubSub;

  test.each([
    [2 * HOUR, 2 * HOUR],
    [0, 60],
    [365 * DAY, DAY],
  ])('with a max-age of %i s are kept for %i s', async (maxAge, kept) => {
    stopClock();
    const fetch = host(() => keySet(undefined, maxAge));
    const { post } = serve(route({ fetch }));
    const counts = [];
    for (const seconds of [0, kept - 1, 1]) {
      wait(seconds);
      await post(request());
      counts.push(fetch.asked.length);
    }
    expect(counts).toEqual([1, 1, 2]);
  });

  test('are downloaded once a minute for made-up ids, which also finds a new key', async () => {
    stopClock();
    const keys = { 'key-1': key() };
    const fetch = host(() => keySet(keys));
    const { post } = serve(route({ fetch }));
    for (let n = 0; n < 15; n++) expect(await post(request({ keyAt: `made-up-${n}` }))).toBe(401);
    expect(await post(request())).toBe(200);
    expect(fetch.asked).toHaveLength(1);
    keys['key-2'] = key('stranger');
    wait(60);
    expect(await post(request({ keyAt: 'key-2', key: key('stranger') }))).toBe(200);
  });

  test('stay in use while made-up ids meet a host that is down', async () => {
    stopClock();
    const { post } = serve(route({ fetch: host(vi.fn(notFound).mockImplementationOnce(() => keySet())) }));
    await post(request());
    wait(60);
    for (let n = 0; n < 15; n++) await post(request({ keyAt: `made-up-${n}` }));
    expect(await post(request())).toBe(200);
  });
});
