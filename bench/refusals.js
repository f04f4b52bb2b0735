import assert from 'node:assert/strict';
import { once } from 'node:events';
import net from 'node:net';
import { createVerifier } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { BODIES, SECRET } from './lib/bodies.js';
import { interleave, median, printTable, ratio, whole } from './lib/measure.js';
import { FRAMEWORKS, startServer } from './lib/start-server.js';
import { timeCalls } from './lib/time-calls.js';

const AT_ONCE = 100;
const body = Buffer.alloc(5e6, ' ');
const stale = sign({ provider: 'stripe', secret: SECRET, body, timestamp: new Date(Date.now() - 3_600_000) });

// All the uploads hold back their last byte until the others have caught up, so that they truly overlap.
async function upload(port, header) {
  const socket = net.connect(port, '127.0.0.1');
  const answer = once(socket, 'data');
  socket.write(
    `POST / HTTP/1.1\r\nhost: bench\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n${header}\r\n`,
  );
  await new Promise((resolve) => socket.write(body.subarray(1), resolve));
  return async () => {
    socket.write(' ');
    assert.match(String(await answer), /^HTTP\/1.1 [45]/);
    socket.destroy();
  };
}

async function peakGrowth(framework, variant, header) {
  const server = await startServer(framework, variant);
  const before = await server.peakBytes();
  const uploads = await Promise.all(Array.from({ length: AT_ONCE }, () => upload(server.port, header)));
  await Promise.all(uploads.map((finish) => finish()));
  const growth = (await server.peakBytes()) - before;
  server.stop();
  return growth;
}

async function printRefusalRate() {
  const small = BODIES['1 kB'];
  const verifier = createVerifier({ provider: 'stripe', secret: SECRET, onReject() {} });
  const outcomeWith = (secret) => {
    const { headers } = sign({ provider: 'stripe', secret, body: small });
    return () =>
      verifier.verify({ headers, body: small }).then(
        () => 'accepted',
        ({ code }) => code,
      );
  };
  const [genuine, forged] = [SECRET, `${SECRET}x`].map(outcomeWith);
  assert.deepEqual([await genuine(), await forged()], ['accepted', 'signature_mismatch']);
  const samples = await timeCalls({ genuine, forged });
  const times = Object.values(samples).map((each) => `${median(each).toFixed(1)} µs`);
  printTable('Refusing a forged 1 kB request', [
    ['Accepting', 'Refusing', 'Rate of refusing ÷ accepting'],
    [...times, ratio(samples.genuine, samples.forged)],
  ]);
}

export async function run() {
  await printRefusalRate();
  const staleHeader = `stripe-signature: ${stale.headers['stripe-signature']}\r\n`;
  const rows = [['', 'sealhook, stale', 'sealhook, unsigned', 'Raw body + `stripe`, stale']];
  for (const framework of FRAMEWORKS) {
    const contenders = {
      stale: () => peakGrowth(framework, 'sealhook', staleHeader),
      unsigned: () => peakGrowth(framework, 'sealhook', ''),
      stripe: () => peakGrowth(framework, 'stripe', staleHeader),
    };
    const samples = Object.values(await interleave(contenders, 3));
    rows.push([framework, ...samples.map((bytes) => `${whole(median(bytes) / 1e6)} MB`)]);
  }
  printTable(`Growth of peak resident memory, refusing ${AT_ONCE} requests of 5 MB at once`, rows);
}
