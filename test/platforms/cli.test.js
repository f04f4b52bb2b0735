import { expect, test } from 'vitest';
import { FILLED, fill, flagsFor } from '../support/filled-inbox.js';
import { postgresPlace } from '../support/inboxes.js';
import { inApps, runNode, serve } from './harness.js';

const BIN = inApps('node_modules/sealhook/dist/cli.mjs');

test('the packed command lists an inbox, and serves every file of its page', async () => {
  const place = await postgresPlace();
  await fill(place);
  const words = (command) => [BIN, 'inbox', command, ...flagsFor(place), '--json'];
  expect(JSON.parse((await runNode(words('list'))).stdout).counts).toEqual(FILLED);

  const server = await serve((port) => [process.execPath, ...words('ui'), '--port', port]);
  await expect.poll(() => server.output).toContain('\n');
  const { url } = JSON.parse(server.output);
  const names = new Set(['']);
  for (const name of names) {
    const response = await fetch(url + name);
    expect(response.status, name).toBe(200);
    for (const [, linked] of (await response.text()).matchAll(/\?file=([\w.]+)/g)) names.add(linked);
  }
  expect([...names]).toEqual(expect.arrayContaining(['style.css', 'icon.svg', 'main.js']));
  expect((await (await fetch(`${url}api/events`)).json()).counts).toEqual(FILLED);
});
