import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sampleOf } from '@sealhook/core/catalogue';
import { sign } from '@sealhook/core/testing';
import { catalogue } from '@sealhook/providers/catalogue';
import { afterAll, describe, expect, test } from 'vitest';
import { adapters } from '../support/adapters.js';
import { sealhookInProcess as sealhook, serveInProcess } from '../support/cli-in-process.js';
import { send } from '../support/http.js';
import { forbidNetwork } from './support/routes.js';
import {
  ACCOUNT,
  APP,
  AUDIENCE,
  DAY,
  googlePubSub,
  httpSignatures,
  senders,
  TOPIC,
  tokenIn,
} from './support/senders.js';
import { withStandIns } from './support/stand-ins.js';

forbidNetwork();

const folder = mkdtempSync(join(import.meta.dirname, 'tmp-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const FAKE_HOST = 'fetch: fakeKeyHost(key).fetch';
const SETTINGS = {
  'apple-app-store': `...${JSON.stringify(APP)}, rootCertificates: fakeAppleRoot(key).rootCertificates`,
  'aws-sns': `topicArn: '${TOPIC}', ${FAKE_HOST}`,
  fal: `userId: 'user-1', ${FAKE_HOST}`,
  'google-pubsub': `serviceAccount: '${ACCOUNT}', audience: '${AUDIENCE}', ${FAKE_HOST}`,
  'http-signatures': "algorithm: 'hmac-sha256'",
  paypal: `webhookId: 'OURS', ${FAKE_HOST}`,
  'shared-token': "name: 'shared-token', header: 'x-token', events: { id: 'id' }",
};

/** How a command is given the provider: by name, or where it has settings by a module, as the docs show. */
function argumentFor(name) {
  if (SETTINGS[name] === undefined) return name;
  const [call] = catalogue[name].call.split('(');
  return save(
    `${name}.mjs`,
    `import { ${call} } from '@sealhook/providers';
     import { fakeAppleRoot, fakeKeyHost } from '@sealhook/providers/testing';
     const key = process.env.SEALHOOK_SECRET;
     export default ${call}({ ${SETTINGS[name]} });`,
  );
}

test('`providers` lists them all, each with what it proves', async () => {
  const { json } = await sealhook(['providers', '--json']);
  expect(json.providers.slice(-senders.length)).toMatchObject(
    senders.map(({ name, proof, tolerance = null }) => ({ name, proof, tolerance })),
  );
});

test.each(Object.keys(SETTINGS))('the name %s alone shows the module to write', async (name) => {
  const { call } = catalogue[name];
  for (const spelling of [name, call.split('(')[0]]) {
    const { code, stderr } = await sealhook(['verify', spelling]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`export default ${call}`)]);
  }
});

describe.each(senders)('$name', (sender) => {
  const { name, proof, tolerance } = sender;
  const { options, signingSecret } = withStandIns(sender);
  const provider = argumentFor(name);
  const signing = { secret: signingSecret };

  test('`send` delivers a sample of each type', async () => {
    const app = await adapters[0].start(options);
    const { types } = catalogue[name];
    for (const flags of [[], ...types.map((type) => ['--event', type])]) {
      expect(await sealhook(['send', provider, app.url, ...flags], signing)).toMatchObject({ code: 0 });
    }
    expect(app.deliveries.map(({ event }) => event.type)).toEqual([types[0], ...types]);
  });

  test('`check` passes a sealhook route', async () => {
    const app = await adapters[0].start(options);
    const { code, json } = await sealhook(['check', provider, app.url, '--json'], signing);
    const notPassed = json.checks.filter(({ result }) => result !== 'pass').map((row) => row.name);
    const skipped = [...(proof === 'sender' ? ['altered'] : []), ...(tolerance ? [] : ['stale', 'future'])];
    expect([code, json.proof, notPassed]).toEqual([0, proof, skipped]);
    expect(app.deliveries).toHaveLength(3);
  });

  test('`verify` tells an old, authentic request from a forged one', async () => {
    async function verdictOn(secret) {
      const timestamp = new Date(Date.now() - 30 * DAY * 1000);
      const { headers, body } = sign({ ...options, secret, timestamp, body: sampleOf(catalogue[name]).body });
      const head = Object.entries(headers).map((header) => `${header.join(': ')}\r\n`);
      const file = save(
        `${name}.http`,
        `POST /hook HTTP/1.1\r\nhost: example.com\r\n${head.join('')}\r\n${body}`,
      );
      const words = ['verify', provider, '--request', file, '--json'];
      return (await sealhook(words, { secret: options.secret ?? signingSecret })).json;
    }
    expect(await verdictOn(signingSecret)).toMatchObject({
      authentic: true,
      proof,
      age: tolerance ? { fresh: false } : null,
    });
    expect(await verdictOn(sender.key('stranger'))).toMatchObject({ authentic: false, proof: null });
  });
});

test("`listen` neither prints nor saves Google's token", async () => {
  const { options, signingSecret: secret } = withStandIns(googlePubSub);
  const saved = join(folder, 'saved');
  const listener = await serveInProcess(['listen', argumentFor('google-pubsub'), '--save', saved], {
    secret,
  });
  const request = sign({ ...options, secret, body: { note: 'kept' } });
  expect((await send(listener.url, request)).status).toBe(200);
  await expect.poll(() => listener.output.stdout).toContain('Saved as');
  const { stdout, stderr } = await listener.stop();
  const file = readFileSync(join(saved, readdirSync(saved)[0]), 'utf8');
  expect(file).toContain('kept');
  expect(file + stdout + stderr).not.toContain(tokenIn(request).split('.')[2]);
});

test('`send` sets and covers the headers that an RFC 9421 route requires', async () => {
  const settings = {
    algorithm: 'hmac-sha256',
    components: ['x-id', 'x-type', 'x-tenant'],
    events: { id: { header: 'x-id' }, type: { header: 'x-type' } },
  };
  const module = save(
    'covered.mjs',
    `import { httpSignatures } from '@sealhook/providers';
     export default httpSignatures(${JSON.stringify(settings)});`,
  );
  const options = httpSignatures.route(settings);
  const app = await adapters[0].start(options);
  const flags = ['--event', 'paid', '--id', 'm1', '--header', 'X-Tenant: 7'];
  expect(await sealhook(['send', module, app.url, ...flags], { secret: options.secret })).toMatchObject({
    code: 0,
  });
  expect(app.deliveries).toMatchObject([{ event: { id: 'm1', type: 'paid' } }]);
});
