import { describe, expect, test } from 'vitest';
import { countsBecome, gate, stored } from '../support/inboxes.js';
import { ORMS } from '../support/orms.js';
import { inboxWithNotes } from './notes.js';

describe.each(Object.entries(ORMS))('markDone in a transaction of %s', (_name, connect) => {
  test('counts only if that commits, and then for good', async () => {
    const { here, inbox, work, notes } = await inboxWithNotes();
    const transaction = await connect(here.pool);
    const worker = await work(async (_event, { attempt, markDone }) => {
      await transaction(async ({ write, db }) => {
        await write(`attempt ${attempt}`);
        await markDone(db);
        if (attempt === 1) throw new Error('before the commit');
      });
      throw new Error('after the commit');
    });
    await countsBecome(inbox, { done: 1 });
    await worker.stop();
    expect(await stored(inbox, 'evt_1')).toMatchObject({ state: 'done', attempts: 2 });
    expect(await notes()).toEqual(['attempt 2']);
  });

  test('keeps an attempt that has lost its event from committing', async () => {
    const { here, inbox, work, notes } = await inboxWithNotes();
    const transaction = await connect(here.pool);
    const [written, tookOver, outcome] = [gate(), gate(), gate()];
    await work(
      (_event, { markDone }) =>
        transaction(async ({ write, db }) => {
          await write('stale');
          written.open();
          await tookOver.opened;
          await markDone(db);
        }).then(outcome.open, outcome.open),
      { concurrency: 1 },
    );
    await written.opened;
    await here.expireLeases();
    const fresh = (_event, { markDone }) =>
      transaction(async ({ write, db }) => {
        await write('fresh');
        tookOver.open();
        await outcome.opened;
        await markDone(db);
      });
    await work(fresh, {}, here.open());
    expect((await outcome.opened)?.message).toMatch(/^sealhook:/);
    await countsBecome(inbox, { done: 1 });
    expect(await notes()).toEqual(['fresh']);
  });
});
