// What must be true of any history, however its faults fell. Each function lists what it finds wrong.

const countBy = (items) =>
  items.reduce((counts, item) => counts.set(item, (counts.get(item) ?? 0) + 1), new Map());

/** An event that someone asked to erase may or may not have run. */
const mustRun = ({ acknowledged, erased }) =>
  acknowledged.filter(({ id, isPoison }) => !isPoison && !erased.includes(id));

function lost(history) {
  const written = new Set(history.writes.map(({ id }) => id));
  return mustRun(history).flatMap(({ id }) => (written.has(id) ? [] : id));
}

// Each replay allows one more write. So does each resend, since the first copy may have been pruned, but then the write
// is made for another row.
function doubled({ acknowledged, writes, replayed, resent }) {
  const [replays, resends] = [countBy(replayed), countBy(resent)];
  const inTransactions = acknowledged.filter(({ way }) => way !== 'plain');
  return inTransactions.flatMap(({ id }) => {
    const rows = countBy(writes.flatMap((write) => (write.id === id ? write.row : [])));
    const isOnce =
      rows.size <= 1 + (resends.get(id) ?? 0) && Math.max(...rows.values()) <= 1 + (replays.get(id) ?? 0);
    return isOnce ? [] : id;
  });
}

// A handler starts with at least a third of its lease left. One that is frozen for longer than that may have lost its
// locks, and one that was killed has no end.
function overlapping({ lines, leaseMs }) {
  const isSure = ({ ms }) => ms < leaseMs / 3;
  const endedInTime = new Set(
    lines.filter((line) => line.step === 'end' && isSure(line)).map(({ run }) => run),
  );
  const open = new Map();
  const found = [];
  for (const line of lines) {
    if (line.step === 'end') open.delete(line.run);
    if (line.step !== 'start' || !isSure(line)) continue;
    for (const other of open.values()) {
      if (other.locks.some((lock) => line.locks.includes(lock))) found.push(`${other.id} and ${line.id}`);
    }
    if (endedInTime.has(line.run)) open.set(line.run, line);
  }
  return found;
}

function stale(history) {
  const states = new Map(history.writes.map(({ subject, version }) => [subject, version]));
  const outdating = mustRun(history).filter(
    ({ data, created }) => data && !(states.get(data.object.id) >= created),
  );
  return [...new Set(outdating.map(({ data }) => data.object.id))];
}

function wronglyDeadOrAlive({ acknowledged, dead }) {
  return acknowledged.flatMap(({ id, isPoison }) => (dead.includes(id) === Boolean(isPoison) ? [] : id));
}

// In each period there is one trouble, which has outlasted the limits, or none.
function untrueHealth({ periods }) {
  return periods.flatMap(({ trouble, answers }) => {
    const untrue = answers.filter(({ ok, errors }) => (trouble ? ok || !errors.includes(trouble) : !ok));
    return untrue.map(({ errors }) => `[${errors}] while ${trouble ?? 'all is well'}`);
  });
}

const NOTHING = { acknowledged: [], resent: [], replayed: [], erased: [], writes: [], lines: [], dead: [] };

export const PROPERTIES = {
  'nothing acknowledged is lost': lost,
  'no write is doubled': doubled,
  'no key overlaps': overlapping,
  'every subject ends at its newest version': stale,
  'only a poison event dies': wronglyDeadOrAlive,
  'health is ok just while events get through': untrueHealth,
};

/** By each property that does not hold, its first few cases. */
export function violationsOf(history) {
  const found = Object.entries(PROPERTIES).map(([name, check]) => [
    name,
    check({ ...NOTHING, ...history }).slice(0, 5),
  ]);
  return Object.fromEntries(found.filter(([, cases]) => cases.length > 0));
}
