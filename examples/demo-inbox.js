// A part of the demo: one event goes through service.js, whose CRM is down at first.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sign } from '@sealhook/core/testing';
import { sqliteInbox } from '@sealhook/sqlite';
import { startExample } from './start-example.js';

const PATIENCE_MS = 60_000;

/** Reads the service's inbox, as any other process can, until its one event is done. */
async function outcomeIn(path) {
  const inbox = sqliteInbox({ path, create: false });
  const deadline = Date.now() + PATIENCE_MS;
  while ((await inbox.counts()).done === 0 && Date.now() < deadline) await sleep(50);
  const outcome = await inbox.get('1');
  await inbox.close();
  return outcome;
}

/** `judge(answer, expected)` gives the text to print. */
export async function showInbox(judge) {
  const folder = mkdtempSync(join(tmpdir(), 'sealhook-demo-'));
  const [path, secret] = [join(folder, 'webhooks.db'), randomUUID()];
  const statuses = [503];
  const crm = http.createServer((_req, res) => res.writeHead(statuses.shift() ?? 200).end());
  await once(crm.listen(0, '127.0.0.1'), 'listening');
  const CRM_URL = `http://127.0.0.1:${crm.address().port}`;
  const service = startExample('service', { CRM_URL, INBOX_PATH: path, HOPAE_SECRET: secret });
  const step = (name, answer, expected) => console.log(`  ${name.padEnd(14)}${judge(answer, expected)}`);

  try {
    const origin = await service.listening;
    console.log(`\nexamples/service.js on ${origin}, with an inbox in SQLite`);
    const body = { eventId: 'evt_1', event: 'verification.completed', data: { verificationId: 'ver_1' } };
    const request = { method: 'POST', ...sign({ provider: 'hopae', secret, body }) };
    step('acknowledged', (await fetch(`${origin}/hooks/hopae`, request)).status, 200);

    const { state, history } = await outcomeIn(path);
    const [first, second] = history.map(({ error }) => (error ? `failed: ${error}` : 'succeeded'));
    step('attempt 1', first, 'failed: The CRM answered 503');
    step('attempt 2', second, 'succeeded');
    step('state', state, 'done');
  } finally {
    service.app.kill();
    await service.printed;
    crm.close();
    rmSync(folder, { recursive: true });
  }
}
