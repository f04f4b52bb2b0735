// Everything at once, through faults. HISTORY_SEED picks other events and another order of faults.
import { expect, test } from 'vitest';
import { violationsOf } from './check.js';
import { recordHistory } from './record.js';
import { recordHealth } from './record-health.js';

const seed = Number(process.env.HISTORY_SEED ?? 1);

const FAULTS = {
  SQLite: ['kill', 'kill', 'kill', 'kill', 'freeze', 'freeze', 'freeze'],
  PostgreSQL: ['kill', 'kill', 'kill', 'freeze', 'freeze', 'cut', 'cut', 'silence', 'silence', 'restart'],
};

test.for(Object.keys(FAULTS))('on %s, every property holds', async (database, { annotate }) => {
  const history = await recordHistory({ database, faults: FAULTS[database], seed });
  expect(violationsOf(history)).toEqual({});

  const { acknowledged, changed, kept } = history;
  const pruned = acknowledged.length - kept - 1;
  expect(Math.min(changed.replay, changed.erase, pruned)).toBeGreaterThan(0);
  await annotate(
    `${acknowledged.length} events: ${changed.replay} replayed, ${changed.erase} erased, ${pruned} pruned`,
  );
});

test.each([
  [
    'nothing acknowledged is lost',
    'a failed event is marked done',
    'core',
    'state: isDead ? "dead" : "pending"',
    'state: "done"',
  ],
  [
    'no write is doubled',
    "a failed attempt's tx commits",
    'postgres',
    '(session) => session.query("ROLLBACK")',
    '(session) => session.query("COMMIT")',
  ],
  [
    'no key overlaps',
    'a taken key is given out',
    'core',
    'tickets.has(wanted) && tickets.get(wanted) !== ticket',
    'false',
  ],
  ['every subject ends at its newest version', 'an outdated event runs', 'core', 'order === -1', 'false'],
  [
    'only a poison event dies',
    'any crash is fatal',
    'core',
    'row.attempts >= attempts + blame.spareAttempts',
    'true',
  ],
])('the checker sees that "%s" fails when %s', async (property, _how, inPackage, find, replace) => {
  const mutant = { inPackage, find, replace };
  const history = await recordHistory({
    database: 'PostgreSQL',
    faults: ['kill', 'kill', 'kill'],
    seed,
    mutant,
  });
  expect(violationsOf(history)).toHaveProperty([property]);
});

test.each(Object.keys(FAULTS))(
  'on %s, health tells the truth through each trouble and after it',
  async (database) => {
    const history = await recordHealth({ database, seed });
    expect(history.periods).toHaveLength(8);
    expect(violationsOf(history)).toEqual({});
  },
);

test('the checker sees that health is wrong when a stuck handler is not noted', async () => {
  const mutant = {
    inPackage: 'core',
    find: 'this.#supervisor.isRunning && noteOverdue',
    replace: 'false && noteOverdue',
  };
  const history = await recordHealth({ database: 'SQLite', seed, mutant, only: ['stuck'], patienceMs: 3000 });
  expect(violationsOf(history)).toHaveProperty(['health is ok just while events get through']);
});
