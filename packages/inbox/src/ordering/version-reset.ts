import { warn } from '../core.js';
import { placeholdersFor } from '../storage/dialect.js';
import type { Steps } from '../storage/driver.js';
import type { Row } from '../storage/rows.js';
import { subjectKeyOf } from './subjects.js';
import { unknownVersion } from './versions.js';

type Event = Pick<Row, 'id' | 'provider' | 'scope' | 'subject'>;

/** By its key, each subject that was reset, and what may keep it from ending right. */
export type Resets = Map<string, 'hasLaterEvent' | 'isRunning' | undefined>;

/**
 * Forgets the versions of the subjects of events that have just been replayed, newest first. A subject in `earlier` is
 * left alone, since what its handlers have stored after that reset is right.
 */
export function* resetVersionsOf(replayed: readonly Event[], earlier: Resets): Steps<Resets> {
  const newest = new Map<string, Event>();
  for (const event of replayed.toSorted((one, other) => Number(one.id) - Number(other.id))) {
    const key = event.subject && subjectKeyOf(event, event.subject);
    if (key && !earlier.has(key)) newest.set(key, event);
  }
  const keys = [...newest.keys()];
  const resets: Resets = new Map(keys.map((key) => [key, undefined]));
  if (keys.length === 0) return resets;
  const list = placeholdersFor(keys);
  yield [`DELETE FROM {versions} WHERE subject_key IN (${list})`, ...keys];

  const leftOut = (yield [
    `SELECT provider, scope, subject, max(id) AS id FROM {events} {by subject}
      WHERE subject IN (${list}) AND subject IS NOT NULL AND (state = 'done') IS TRUE GROUP BY provider, scope, subject`,
    ...[...newest.values()].map(({ subject }) => String(subject)),
  ]) as Event[];
  for (const event of leftOut) {
    const key = subjectKeyOf(event, String(event.subject));
    if (Number(event.id) < Number(newest.get(key)?.id ?? Infinity)) continue;
    // The app's data may be newer than anything that was replayed, so those events run as tied.
    const { version, set_by } = unknownVersion(key, Date.now());
    yield [
      'INSERT INTO {versions} (subject_key, version, set_by, set_at) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING',
      key,
      version,
      set_by,
      Date.now(),
    ];
    resets.set(key, 'hasLaterEvent');
  }

  const taken = yield [
    `SELECT lock_key FROM {events} {by locks} WHERE lock_key IN (${list}) AND lock_key IS NOT NULL AND state = 'running'
      UNION SELECT lock_key FROM {holds} WHERE lock_key IN (${list})`,
    ...keys,
    ...keys,
  ];
  for (const { lock_key } of taken) resets.set(String(lock_key), 'isRunning');
  return resets;
}

export function warnOfDoubtfulResets(resets: Resets): void {
  const advice = {
    hasLaterEvent: 'a later event that was not replayed, so the replayed ones run with isTied',
    isRunning:
      'a handler running, which may store its old version again. Repeat the replay when it has ended',
  };
  for (const [doubt, text] of Object.entries(advice)) {
    const count = [...resets.values()].filter((one) => one === doubt).length;
    if (count > 0)
      warn('SEALHOOK_RESET_INCOMPLETE', `Of the subjects whose versions were reset, ${count} had ${text}.`);
  }
}
