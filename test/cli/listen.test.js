import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import http from 'node:http';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { providers } from '@sealhook/core';
import { describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { savedFile, sealhook } from '../support/cli.js';
import { sealhookInProcess, serveInProcess } from '../support/cli-in-process.js';
import { temporaryFolder } from '../support/folders.js';
import { hopae, nowSeconds, SECRET } from '../support/founding-five.js';
import { listen, open, send } from '../support/http.js';
import { HOOK_URL, reference } from '../support/reference-signers.js';
import { freePort } from '../support/servers.js';

const BODY = JSON.stringify({ event: 'verification.completed', eventId: 'evt_1' });
const CONTROLS = /(?!\n)[\p{Cc}\p{Bidi_Control}]/u;

const ID_IS_FROM_SIGNING = ['mailgun', 'mercadopago'];

const like = (id) => (id instanceof RegExp ? expect.stringMatching(id) : id);
const startListener = (words, options) => serveInProcess(['listen', ...words], options);

/** Sends these requests to `listen --save`, stops it, and gives what it answered, said and saved. */
async function receive(words, requests, options) {
  const folder = join(temporaryFolder(), 'saved');
  const listener = await startListener([...words, '--save', folder], options);
  const answers = [];
  for (const { path = '/hook', ...request } of requests)
    answers.push(await send(listener.url + path, request));
  const { stdout, stderr, code } = await listener.stop();
  expect([code, stderr]).toEqual([0, '']);
  const files = readdirSync(folder).map((name) => join(folder, name));
  const sightings = words.includes('--json') ? stdout.trim().split('\n').slice(1).map(JSON.parse) : undefined;
  return { answers, statuses: answers.map(({ status }) => status), stdout, sightings, folder, files };
}

test.each(Object.keys(providers))(
  'a saved %s request verifies, and can be signed afresh',
  async (provider) => {
    const { secret, signingSecret, signed, options, id = null, type = null } = reference[provider];
    const request = { ...signed(), path: `/hook${new URL(signed().url).search}` };
    const publicUrl = ['--public-url', HOOK_URL];
    const { sightings, files } = await receive([provider, '--json', ...publicUrl], [request], { secret });
    expect(sightings).toMatchObject([
      { verdict: 'authentic', events: [{ id: like(id), type }], file: files[0] },
    ]);

    const saved = readFileSync(files[0], 'latin1');
    const [credential] = providers[provider].scheme.credentialHeaders;
    const verify = (...words) =>
      sealhookInProcess(['verify', provider, '--request', files[0], ...words], { secret });
    if (credential) {
      expect(saved).not.toContain(request.headers[credential]);
      expect(saved).not.toMatch(new RegExp(`^${credential}:`, 'im'));
      expect(await verify()).toMatchObject({ code: 2, stderr: expect.stringContaining('was not saved') });
    }
    const added = credential ? ['-H', `${credential}: ${request.headers[credential]}`] : [];
    // A secret in the body cannot be put back.
    expect(await verify(...added)).toMatchObject({
      code: providers[provider].scheme.credentialField ? 2 : 0,
    });

    const app = await adapters[0].start({ ...options, publicUrl: HOOK_URL });
    const again = ['send', provider, app.url, '--request', files[0], ...publicUrl];
    expect(await sealhookInProcess(again, { secret: signingSecret })).toMatchObject({ code: 0 });
    expect(app.deliveries.map(({ event }) => [event.id ?? null, event.type ?? null])).toEqual([
      [ID_IS_FROM_SIGNING.includes(provider) ? expect.any(String) : sightings[0].events[0].id, type],
    ]);
  },
);

test('shows each verdict, with the cause of a refusal', async () => {
  const { statuses, stdout, files } = await receive(
    ['hopae'],
    [
      { ...hopae(BODY), path: '/hook?token=private' },
      { ...hopae(BODY), body: `${BODY}\n` },
      hopae(BODY, { ts: nowSeconds() - 7200 }),
      { method: 'GET' },
      hopae('not JSON'),
    ],
  );
  expect(statuses).toEqual([200, 401, 401, 401, 400]);
  expect(stdout).toMatch(/AUTHENTIC +POST \/hook +200 +verification.completed +evt_1\n/);
  expect(stdout).toMatch(/REFUSED +POST \/hook +401\n +Cause: A newline/);
  expect(stdout.match(/Cause: /g)).toHaveLength(4);
  expect(stdout).not.toContain('private');
  expect(files).toHaveLength(5);
});

test('answers a handshake, and keeps its token out of the file', async () => {
  const path = '/hook?hub.mode=subscribe&hub.challenge=1234&hub.verify_token=my%20own%20token';
  const env = { SEALHOOK_VERIFY_TOKEN: 'my own token' };
  const requests = [path, path.replaceAll('%20', '+')].map((path) => ({ method: 'GET', path }));
  const { answers, sightings, files } = await receive(['meta', '--json'], requests, { env });
  expect([answers[0].text, answers[1].text, sightings[0].verdict]).toEqual(['1234', '1234', 'handshake']);
  for (const file of files) expect(readFileSync(file, 'utf8')).toContain('hub.verify_token=[secret] ');
});

test("keeps a request's text from driving the terminal or choosing a path", async () => {
  const types = [
    '../../escaped',
    '..\\..\\escaped',
    '/absolute',
    'C:nul',
    '\x1b[2J\x9b\u202e\n',
    'x'.repeat(5000),
  ];
  const requests = [
    ...types.map((event) => hopae(JSON.stringify({ event, eventId: event }))),
    { path: '/../../escaped', headers: { 'x-hopae-signature': '\x9b2J' } },
  ];
  for (const format of [[], ['--json']]) {
    const { stdout, folder, files } = await receive(['hopae', ...format], requests);
    expect(stdout).not.toMatch(CONTROLS);
    expect(stdout).toContain('\\u001b[2J\\u009b\\u202e');
    expect(readdirSync(dirname(folder))).toEqual(['saved']);
    expect(readdirSync(folder)).toEqual(
      requests.map(() => expect.stringMatching(/^\d{8}T\d{9}Z-[\w-]{1,70}\.http$/)),
    );
    if (process.platform === 'win32') continue;
    expect([folder, files[0]].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  }
});

test("saves no credential that comes beside a provider's proof, or with a refused request", async () => {
  const credentials = {
    Authorization: 'Basic hunter2',
    Cookie: 'session=hunter2',
    'X-Api-Key': 'hunter2',
    'X-Gitlab-Token': 'hunter2',
    'X-Telegram-Bot-Api-Secret-Token': 'hunter2',
    'Cf-Access-Jwt-Assertion': 'hunter2',
    'X-Shared-Token': 'hunter2',
  };
  const { headers, body } = hopae(BODY);
  const { files, stdout } = await receive(
    ['hopae', '--public-url', 'https://user:hunter2@example.com'],
    [
      { body, headers: { ...headers, ...credentials, 'X-Echo': SECRET }, path: `/${SECRET}` },
      { body, headers: credentials },
    ],
  );
  expect(files).toHaveLength(2);
  for (const text of [stdout, ...files.map((file) => readFileSync(file, 'utf8'))]) {
    expect(text).not.toContain('hunter2');
    expect(text).not.toContain(SECRET);
  }
  expect((await sealhookInProcess(['verify', 'hopae', '--request', files[0]])).code).toBe(0);
});

test.each([
  ['blank lines round it', `\r\n\n${BODY}\r\n\r\n`],
  ['a byte-order mark', `\uFEFF${BODY}`],
  ['mixed line ends', '{\r\n"event": "a",\n"eventId": "é"\r}'],
])('a saved body with %s is sent again as it came', async (_what, body) => {
  const { files } = await receive(['hopae'], [hopae(body)]);
  expect((await sealhookInProcess(['verify', 'hopae', '--request', files[0]])).code).toBe(0);
  const app = await adapters[0].start({ provider: 'hopae', secret: SECRET });
  await sealhookInProcess(['send', 'hopae', app.url, '--request', files[0]]);
  expect(app.deliveries[0].rawBody).toEqual(Buffer.from(body));
});

test('a compressed request that has grown stale is accepted when signed afresh', async () => {
  const { headers } = hopae(BODY, { ts: nowSeconds() - 7200 });
  const request = { headers: { ...headers, 'content-encoding': 'gzip' }, body: gzipSync(BODY) };
  const { files, statuses } = await receive(['hopae'], [request]);
  expect(statuses).toEqual([401]);
  expect((await sealhookInProcess(['verify', 'hopae', '--request', files[0]])).stdout).toMatch(
    /^Authentic.*\nNot fresh/,
  );
  const app = await adapters[0].start({ provider: 'hopae', secret: SECRET });
  await sealhookInProcess(['send', 'hopae', app.url, '--request', files[0]]);
  expect(app.deliveries[0].rawBody.toString()).toBe(BODY);
});

test("takes a signed URL from a tunnel's headers", async () => {
  const { headers, body } = reference.square.signed({ url: 'https://tunnel.example/hook?a=1' });
  const tunnelled = { ...headers, host: 'tunnel.example', 'x-forwarded-proto': 'https' };
  const { files, statuses } = await receive(['square'], [{ path: '/hook?a=1', headers: tunnelled, body }]);
  expect(statuses).toEqual([200]);
  expect((await sealhookInProcess(['verify', 'square', '--request', files[0]])).code).toBe(0);
});

test('does not acknowledge an event that it could not save', async () => {
  const folder = join(temporaryFolder(), 'saved');
  const listener = await startListener(['hopae', '--save', folder]);
  rmSync(folder, { recursive: true });
  expect((await send(`${listener.url}/`, hopae(BODY))).status).toBe(503);
  mkdirSync(folder);
  expect((await send(`${listener.url}/`, hopae(BODY))).status).toBe(200);
  expect((await listener.stop()).stdout).toContain('Problem: not saved: no such file');
});

test('goes on after a sender hangs up', async () => {
  const listener = await startListener(['hopae']);
  const { request } = open(`${listener.url}/`, {
    headers: { 'content-length': 100, expect: '100-continue' },
  });
  request.on('continue', () => request.destroy()).flushHeaders();
  await expect.poll(() => listener.output.stdout).toContain('REFUSED');
  expect((await send(`${listener.url}/`, hopae(BODY))).status).toBe(200);
});

describe('--forward', () => {
  async function startApp(answer = (response) => response.end()) {
    const received = [];
    const server = http.createServer(async (request, response) => {
      const { method, url, rawHeaders } = request;
      received.push({ method, url, rawHeaders, body: await buffer(request) });
      answer(response);
    });
    return { url: await listen(server), received };
  }

  test('passes on the method, path, headers and bytes as they came, refused or not', async () => {
    const app = await startApp();
    const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const headers = {
      Host: 'tunnel.example',
      'X-Twice': ['a', 'b'],
      'x-Odd': 'é',
      Authorization: 'Basic abc',
    };
    const requests = [
      { method: 'PUT', path: "/a/../b%2f//c?q=it's+%41", headers, body: everyByte },
      {
        path: '/',
        headers: { ...hopae(BODY).headers, Host: 'a', 'Content-Encoding': 'gzip' },
        body: gzipSync(BODY),
      },
      { method: 'GET', path: '/?', headers: { Host: 'a' } },
    ];
    for (const { path, ...request } of requests) await send(app.url + path, request);
    const direct = app.received.splice(0);
    const { sightings } = await receive(['hopae', '--json', '--forward', app.url], requests);
    const withoutConnection = ({ rawHeaders, ...rest }) => ({
      ...rest,
      rawHeaders: rawHeaders.toSpliced(rawHeaders.indexOf('Connection'), 2),
    });
    expect(app.received.map(withoutConnection)).toEqual(direct.map(withoutConnection));
    expect(sightings.map(({ verdict }) => verdict).sort()).toEqual(['authentic', 'refused', 'refused']);
  });

  test("returns the app's answer, and sends everything to the path given", async () => {
    const app = await startApp((response) =>
      response.writeHead(418, { 'set-cookie': ['a=1', 'b=2'] }).end('tea'),
    );
    const { headers } = hopae(BODY);
    const chunked = {
      headers: { ...headers, 'transfer-encoding': 'chunked' },
      body: BODY,
      path: '/admin?a=1',
    };
    const { answers, stdout } = await receive(['hopae', '--forward', `${app.url}/hooks/hopae`], [chunked]);
    expect(answers).toMatchObject([{ status: 418, text: 'tea', headers: { 'set-cookie': ['a=1', 'b=2'] } }]);
    expect(app.received).toMatchObject([{ url: '/hooks/hopae?a=1', body: Buffer.from(BODY) }]);
    expect(stdout).toContain('418 from the app');
  });

  test('answers 502 when the app is down or silent, and still saves', async () => {
    const silent = await startApp(() => {});
    for (const [words, problem] of [
      [[`http://127.0.0.1:${await freePort()}`], 'connection refused'],
      [[silent.url, '--timeout', '0.05'], 'nothing within 0.05 s'],
    ]) {
      const { statuses, stdout, files } = await receive(['hopae', '--forward', ...words], [hopae(BODY)]);
      expect([statuses, files.length]).toEqual([[502], 1]);
      expect(stdout).toContain(problem);
    }
  });

  test("shows the app's answer when the sender has hung up", async () => {
    const unanswered = [];
    const app = await startApp((response) => unanswered.push(response));
    const listener = await startListener(['hopae', '--forward', app.url, '--timeout', '86400']);
    const { request } = open(`${listener.url}/`, { headers: hopae(BODY).headers });
    request.end(BODY);
    await expect.poll(() => unanswered).toHaveLength(1);
    request.destroy();
    // By the time that a later request has been passed on, the listener has seen the hang-up.
    const later = send(`${listener.url}/`, hopae(BODY));
    await expect.poll(() => unanswered).toHaveLength(2);
    unanswered[0].writeHead(202).end();
    unanswered[1].end();
    await later;
    await expect.poll(() => listener.output.stdout).toContain('202 from the app');
  });

  test('stops at Ctrl+C without waiting for a silent app', async () => {
    const app = await startApp(() => {});
    const listener = await startListener(['hopae', '--forward', app.url, '--timeout', '86400']);
    const answer = send(`${listener.url}/`, hopae(BODY)).catch((error) => error.code);
    await expect.poll(() => app.received).toHaveLength(1);
    expect(await listener.stop()).toMatchObject({ code: 0, stdout: expect.stringContaining('AUTHENTIC') });
    expect(await answer).toBe('ECONNRESET');
  });
});

test('refuses at start-up what cannot work', async () => {
  const port = `${await freePort()}`;
  for (const [words, message] of [
    [['hopae', '--port', port, '--forward', `http://127.0.0.1:${port}`], "the listener's own port"],
    [['hopae', '--port', '0', '--save', join(savedFile(''), 'inside')], 'cannot save in'],
    [['hopae', '--port', '70000'], 'from 0 to 65535'],
    [['discord', '--port', '0'], 'key'],
  ]) {
    expect(await sealhookInProcess(['listen', ...words])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  }
  expect((await sealhook(['listen', 'hopae'], { secret: '' })).stderr).toContain('SEALHOOK_SECRET is unset');
});
