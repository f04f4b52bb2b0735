import { newDatabase, postgresPlace, route, stripeEvent } from '../support/inboxes.js';
import { CREATE_NOTES } from '../support/orms.js';

let url;

/** An inbox with one waiting event, beside the app's empty tables. The tests of a file share the database. */
export async function inboxWithNotes() {
  url ??= await newDatabase();
  const here = await postgresPlace({ url });
  await here.sql(`DROP TABLE IF EXISTS notes, tags; ${CREATE_NOTES}`);
  const inbox = here.open();
  await route(inbox)(stripeEvent('evt_1'));
  return {
    here,
    inbox,
    notes: async () => (await here.sql('SELECT note FROM notes ORDER BY id')).map(({ note }) => note),
    work: (handler, options, on = inbox) =>
      on.work({ provider: 'stripe', backoff: 0.001, onError() {}, on: { '*': handler }, ...options }),
  };
}
