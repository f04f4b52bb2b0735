// Triggers record every change to the events' table, and each must be one that the table of transitions allows.
import { describe, expect, test } from 'vitest';
import { STATES, TRANSITIONS } from '../../packages/inbox/src/transitions.ts';
import { countsBecome, gate, inboxKinds, route, setClock, stored, stripeEvent } from '../support/inboxes.js';

const provider = 'stripe';
const DAY_MS = 86_400_000;
const ONLY_ON_POSTGRESQL = ['markDone', 'closeMarked', 'forgetJob'];

const stateOf = (row) =>
  `CASE ${Object.entries(STATES)
    .map(
      ([name, { state, when = 'true' }]) =>
        `WHEN ${row}.state = '${state}' AND ${when.replace('event', row)} THEN '${name}'`,
    )
    .join(' ')} END`;

async function recordChanges(here) {
  const log = here.beside('changes');
  const columns = await here.sql(
    here.path
      ? "SELECT name FROM pragma_table_info('events')"
      : "SELECT attname AS name FROM pg_attribute WHERE attrelid = 'events'::regclass AND attnum > 0",
  );
  const changed = columns
    .map(({ name }) => `CASE WHEN old.${name} IS DISTINCT FROM new.${name} THEN '${name} ' ELSE '' END`)
    .join(' || ');
  const entries = {
    INSERT: `NULL, ${stateOf('new')}, ''`,
    UPDATE: `${stateOf('old')}, ${stateOf('new')}, ${changed}`,
    DELETE: `${stateOf('old')}, NULL, ''`,
  };
  await here.sql(`CREATE TABLE ${log} (was text, became text, changed text)`);
  for (const [action, entry] of Object.entries(entries)) {
    const [name, insert] = [`${log}_${action}`, `INSERT INTO ${log} VALUES (${entry});`];
    await here.sql(
      here.path
        ? `CREATE TRIGGER ${name} AFTER ${action} ON events BEGIN ${insert} END`
        : `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${insert} RETURN NULL; END $$;
          CREATE TRIGGER ${name} AFTER ${action} ON events FOR EACH ROW EXECUTE FUNCTION ${name}()`,
    );
  }
  return {
    read: () => here.sql(`SELECT DISTINCT * FROM ${log} WHERE changed NOT LIKE '%event_group%'`),
    /** Sets up what only a crash or an earlier release would leave. The change of group marks it as the test's. */
    stage: (id, assignments) =>
      here.sql(`UPDATE events SET event_group = event_group || '!', ${assignments} WHERE event_id = '${id}'`),
  };
}

function allows({ from, to, sets = [], clears = [] }, { was, became, changed }) {
  const starts = was === null ? from.length === 0 : from.includes(was);
  const ends = became === null ? to?.length === 0 : (to ?? [was]).includes(became);
  const allowed = ['', ...(to ? ['state'] : []), ...sets, ...clears];
  return starts && ends && changed.split(' ').every((column) => allowed.includes(column));
}

async function goThroughEveryState(here, { stage }) {
  const inbox = here.open(here.boss && { boss: here.boss });
  const send = route(inbox);
  const ids = ['holder', 'heir', 'stranger', 'failing', 'crashed', 'marked', 'erased', 'later'];
  for (const id of ids) await send(stripeEvent(id));
  for (const id of ['unwanted', 'wanted later']) await send(stripeEvent(id, { type: id }));
  await send('not JSON');
  await stage(
    'crashed',
    `state = 'running', attempts = 1, ${here.endedLease}, ticket = '${crypto.randomUUID()}'`,
  );
  await stage('stranger', "state = 'pending', due_at = NULL, lock_key = 'held by nobody'");
  await stage('erased', "event_key = 'r:i:erased'");
  await stage(
    'later',
    `due_at = ${Date.now() + DAY_MS}${here.boss ? `, ticket = '${crypto.randomUUID()}'` : ''}`,
  );
  await here.boss?.start().then((boss) => boss.createQueue(`${here.table}/${provider}`));

  const slow = gate();
  async function handler({ id }, { markDone }) {
    if (id === 'failing') throw new Error('no');
    if (id === 'marked' && here.pool) await markDone(here.pool);
    if (id === 'holder' || id === 'erased') await slow.opened;
  }
  const key = ({ id }) => (id === 'holder' || id === 'heir' ? 'shared' : undefined);
  const options = { provider, key, attempts: 2, backoff: 0.001, onError() {} };
  const worker = await inbox.work({ ...options, on: { 'invoice.paid': handler } });
  await countsBecome(inbox, { pending: 2, running: 2, done: 3, dead: 2, unhandled: 2 });
  // This renews the other leases too.
  await inbox.erase({ eventId: 'erased' });
  slow.open();
  await countsBecome(inbox, { pending: 1, done: 6, dead: 2, unhandled: 2 });
  await worker.stop();

  await stage('unwanted', 'unhandled_at = NULL');
  await stage('wanted later', `unhandled_at = ${Date.now() + DAY_MS}`);
  await inbox.work({ ...options, on: { 'wanted later': () => {} } });
  await expect.poll(async () => (await stored(inbox, 'wanted later')).state).toBe('done');
  await inbox.close();

  const owner = here.open({
    unhandledRetention: 86_400,
    deadRetention: 86_400,
    encryptionKey: Buffer.alloc(32),
  });
  await owner.replay({ eventId: 'failing' });
  await owner.reencrypt();
  for (const days of [4, 40]) {
    setClock(days * DAY_MS);
    await owner.prune();
  }
  await owner.remove({ state: 'dead' });
  await countsBecome(owner, { pending: 2 });
}

describe.each(inboxKinds)('$name', ({ place }) => {
  test('makes every transition, and no change that is not one', async () => {
    const here = await place();
    await here.open().counts();
    const changes = await recordChanges(here);
    await goThroughEveryState(here, changes);

    const seen = await changes.read();
    const transitions = Object.entries(TRANSITIONS);
    expect(seen.filter((change) => !transitions.some(([, one]) => allows(one, change)))).toEqual([]);
    const unused = transitions.filter(([, one]) => !seen.some((change) => allows(one, change)));
    expect(unused.map(([name]) => name)).toEqual(here.path ? ONLY_ON_POSTGRESQL : []);
  });
});
