// Starts each example app, plays the five providers against it, and exits 0 only if every answer is right.
import { randomUUID } from 'node:crypto';
import { sign } from '@sealhook/core/testing';
import { showInbox } from './demo-inbox.js';
import { showSubscriptions } from './demo-subscriptions.js';
import { startExample } from './start-example.js';

const HOUR_MS = 3_600_000;

const BODIES = {
  spektr: (id) => ({
    results: [1, 2].map((n) => ({ id: `${id}_${n}`, eventType: 'process_run_end', data: {} })),
  }),
  hopae: (id) => ({ eventId: id, event: 'verification.completed', data: { status: 'completed' } }),
  buildworkpro: (id) => ({ id, type: 'bid.accepted', data: {} }),
  tekmerion: (id) => ({ delivery_record_id: id, notification_class: 'payment_finalized' }),
  approva: (id) => ({ id, eventType: 'approval_request.approved', payload: { status: 'approved' } }),
};

const secret = randomUUID();
const secrets = Object.fromEntries(
  Object.keys(BODIES).map((name) => [`${name.toUpperCase()}_SECRET`, secret]),
);

function deliveriesFrom(provider) {
  const signed = (id, timestamp) => sign({ provider, secret, body: BODIES[provider](id), timestamp });
  const original = signed('evt_2');
  return [
    [signed('evt_1'), '200'],
    [signed('evt_1'), '200'],
    [{ ...original, body: original.body.replace('evt_2', 'evt_3') }, '401 signature_mismatch'],
    [signed('evt_4', new Date(Date.now() - HOUR_MS)), '401 stale_timestamp'],
  ];
}

async function post(url, { headers, body }) {
  const response = await fetch(url, { method: 'POST', headers, body, signal: AbortSignal.timeout(10_000) });
  const text = await response.text();
  return text === '' ? `${response.status}` : `${response.status} ${JSON.parse(text).error}`;
}

function printRow(name, cells) {
  const widths = [9, 11, 24, 21, 0];
  console.log(
    `  ${name.padEnd(14)}${cells
      .map((cell, column) => `${cell} `.padEnd(widths[column]))
      .join('')
      .trimEnd()}`,
  );
}

const verdicts = [];
function judge(answer, expected) {
  verdicts.push(answer === expected);
  return answer === expected ? answer : `WRONG: ${answer}, not ${expected}`;
}

for (const framework of ['express', 'fastify', 'koa']) {
  const { app, listening, printed } = startExample(framework, secrets);
  const rows = {};
  try {
    const origin = await listening;
    console.log(`\nexamples/${framework}.js on ${origin}`);
    for (const provider of Object.keys(BODIES)) {
      rows[provider] = [];
      for (const [delivery, expected] of deliveriesFrom(provider)) {
        rows[provider].push(judge(await post(`${origin}/hooks/${provider}`, delivery), expected));
      }
    }
  } finally {
    app.kill();
  }
  printRow('', ['genuine', 'duplicate', 'altered', 'stale', 'events handled']);
  for (const [provider, cells] of Object.entries(rows)) {
    const handled = (await printed).split(`handled ${provider} `).length - 1;
    // Spektr's delivery is a batch of two.
    printRow(provider, [...cells, judge(handled, provider === 'spektr' ? 2 : 1)]);
  }
}

await showInbox(judge);
await showSubscriptions(judge);

const right = verdicts.filter(Boolean).length;
console.log(`\n${right} of ${verdicts.length} answers were right.`);
process.exitCode = right === verdicts.length ? 0 : 1;
