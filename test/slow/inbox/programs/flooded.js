// A route that is given forged requests only. It reports how much its heap grew after the first tenth.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { SECRET, spektr } from '../../../support/founding-five.js';
import { load, loadInbox, settings } from './parts.js';

const [{ createVerifier }, openInbox] = await Promise.all([load('core'), loadInbox()]);
const { inbox } = openInbox();
const verifier = createVerifier({ provider: 'spektr', secret: SECRET, tolerance: 3600, inbox });

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const startedAt = performance.now();
let before;
for (let n = 0; n < settings.count; n++) {
  if (n === settings.count / 10) before = heap();
  await verifier.handle(spektr(`{"results":[{"id":"${n}"}]}`, { secret: 'forged' })).catch(() => {});
  if (n % 20 === 0) await nextTurn();
}
const growth = heap() - before;
await inbox.close();
process.send({ growth, seconds: (performance.now() - startedAt) / 1000 });
