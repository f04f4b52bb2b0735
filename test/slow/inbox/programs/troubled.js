// An app whose handlers fail or hang for as long as a file exists. An event's payload names the file.
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { webhook } from '@sealhook/express';
import express from 'express';
import { SECRET } from '../../../support/founding-five.js';
import { loadInbox, note, settings } from './parts.js';

const { inbox } = (await loadInbox())();

async function handle({ id, payload: { failsWhile, hangsWhile, failsOnce } }, { attempt }) {
  note('start', { id });
  while (hangsWhile && existsSync(hangsWhile)) await sleep(20);
  // Long enough for a monitor to look while the retry is running.
  if (failsWhile && existsSync(failsWhile)) await sleep(100).then(() => Promise.reject(new Error('down')));
  if (failsOnce && attempt === 1) throw new Error('not yet');
  note('end', { id });
}

const key = ({ payload }) => payload.hangsWhile;
if (settings.work) {
  await inbox.work({
    provider: 'spektr',
    timeout: 1,
    attempts: 1000,
    backoff: 0.01,
    key,
    on: { '*': handle },
  });
}

const app = express().set('env', 'test');
app.post('/', webhook({ provider: 'spektr', secret: SECRET, inbox, scope: 'acme' }));
const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
