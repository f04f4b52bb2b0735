// A worker that writes a note for each event with an ORM, on the app's own pool.
import { setTimeout as sleep } from 'node:timers/promises';
import { ORMS } from '../../../support/orms.js';
import { loadInbox, settings } from './parts.js';

const { inbox, pool } = (await loadInbox())();
const transaction = await ORMS[settings.orm](pool);

// The pauses give a kill a fair chance of falling on either side of the commit.
async function handle({ id }, { markDone }) {
  await transaction(async ({ write, db }) => {
    await write(id);
    await markDone(db);
    await sleep(5);
  });
  await sleep(10);
}

await inbox.work({ provider: 'spektr', on: { '*': handle }, ...settings.work });
