// One process with a route and a worker. On SIGTERM it shuts down as the docs say, and then has to exit by itself.
import express from 'express';
import { SECRET } from '../../../support/founding-five.js';
import { load, loadInbox, settings, workOptions } from './parts.js';

const [{ webhook }, openInbox] = await Promise.all([load('express'), loadInbox()]);
if (settings.waitToOpen) await new Promise((resolve) => process.once('message', resolve).send('loaded'));
const { inbox, disconnect } = openInbox();
if (settings.work) await inbox.work(workOptions);

const app = express().set('env', 'test');
app.post('/', webhook({ provider: 'spektr', secret: SECRET, inbox }));
app.get('/memory', (_req, res) => {
  globalThis.gc();
  res.json(process.memoryUsage());
});
const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));

process.once('SIGTERM', async () => {
  server.close();
  await inbox.close(settings.close);
  await disconnect();
  process.channel.unref();
});
