import assert from 'node:assert/strict';
import { createHmac, timingSafeEqual } from 'node:crypto';
import { WebhookVerificationService } from '@hookflo/tern';
import { verify as octokitVerify } from '@octokit/webhooks-methods';
import { createVerifier } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import { Webhook } from 'standardwebhooks';
import Stripe from 'stripe';
import { BODIES, SECRET, spektrBatch } from './lib/bodies.js';
import { median, printTable, ratio } from './lib/measure.js';
import { timeCalls } from './lib/time-calls.js';

// Every contender starts from the same bytes and ends with the parsed body.

function floor(body, prefix, hex) {
  const digest = createHmac('sha256', SECRET).update(prefix).update(body).digest();
  if (!timingSafeEqual(digest, Buffer.from(hex, 'hex'))) throw new Error('mismatch');
  return JSON.parse(body.toString());
}

function spektrRecipe(body, headers) {
  const text = `alg=${headers['x-signature-alg']}&ts=${headers['x-signature-timestamp']}&b64=${body.toString('base64url')}`;
  const hex = createHmac('sha256', SECRET).update(text).digest('hex');
  if (!timingSafeEqual(Buffer.from(hex, 'hex'), Buffer.from(headers['x-signature'], 'hex')))
    throw new Error('mismatch');
  return JSON.parse(body.toString());
}

function onScheme(provider, body) {
  const { headers } = sign({ provider, secret: SECRET, body });
  const verifier = createVerifier({ provider, secret: SECRET });
  return {
    headers,
    ours: { call: () => verifier.verify({ headers, body }), bodyOf: (delivery) => delivery.body },
  };
}

function contendersFor(body) {
  const [stripe, github, standard] = ['stripe', 'github', 'standard-webhooks'].map((name) =>
    onScheme(name, body),
  );
  const [, time, hex] = /t=(\d+),v1=(\w+)/.exec(stripe.headers['stripe-signature']);
  const webhook = new Webhook(SECRET);
  const request = () =>
    new Request('https://example.com/', { method: 'POST', headers: stripe.headers, body });
  async function octokit() {
    const text = body.toString();
    return (await octokitVerify(SECRET, text, github.headers['x-hub-signature-256'])) && JSON.parse(text);
  }
  return {
    floor: { call: () => floor(body, `${time}.`, hex) },
    'sealhook, Stripe scheme': stripe.ours,
    '`stripe`': {
      call: () => Stripe.webhooks.constructEvent(body, stripe.headers['stripe-signature'], SECRET),
    },
    '`@hookflo/tern`': {
      call: () => WebhookVerificationService.verifyWithPlatformConfig(request(), 'stripe', SECRET),
      bodyOf: (result) => result.payload,
    },
    'sealhook, GitHub scheme': github.ours,
    '`@octokit/webhooks-methods`': { call: octokit },
    'sealhook, Standard Webhooks': standard.ours,
    '`standardwebhooks`': { call: () => webhook.verify(body, standard.headers) },
  };
}

/** One column of the table: the first contender's time, and each other's ratio to it. */
async function compare(contenders, body) {
  const calls = {};
  for (const [name, { call, bodyOf = (result) => result }] of Object.entries(contenders)) {
    assert.deepEqual(bodyOf(await call()), JSON.parse(body), name);
    calls[name] = call;
  }
  const samples = await timeCalls(calls);
  const [base] = Object.values(samples);
  return Object.entries(samples).map(([name, times]) => [
    name,
    times === base ? `${median(base).toFixed(1)} µs` : ratio(times, base),
  ]);
}

async function printComparison(title, bodies, contenders) {
  const columns = [];
  for (const body of Object.values(bodies)) columns.push(await compare(contenders(body), body));
  const rows = columns[0].map(([name], row) => [name, ...columns.map((column) => column[row][1])]);
  printTable(title, [['', ...Object.keys(bodies)], ...rows]);
}

/** The two side by side, since a ratio of two multiples of the floor would add up the noise of both. */
async function printAgainstStripe() {
  const body = BODIES['1 kB'];
  const { '`stripe`': theirs, 'sealhook, Stripe scheme': ours } = contendersFor(body);
  const [[, time], [, multiple]] = await compare({ theirs, ours }, body);
  printTable('Verifying 1 kB, against `stripe`', [
    ['`stripe`', 'Time of sealhook ÷ `stripe`'],
    [time, multiple],
  ]);
}

export async function run() {
  await printComparison('Time to verify and parse, as a multiple of the floor', BODIES, contendersFor);
  const batches = {
    '4 events, 1 kB': spektrBatch(4),
    '32 events, 8 kB': spektrBatch(32),
    '4,000 events, 1 MB': spektrBatch(4000),
  };
  await printComparison("Spektr batches, as a multiple of the vendor's recipe", batches, (body) => {
    const { headers, ours } = onScheme('spektr', body);
    return { recipe: { call: () => spektrRecipe(body, headers) }, sealhook: ours };
  });
  await printAgainstStripe();
}
