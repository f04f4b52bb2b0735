// Every state that an event can be in, and every way between two. Each statement that changes an event's row is built
// from this table, so it can start only from the states that are listed and change only the columns that are listed.
//
// The inbox uses a few words in one sense only:
// - An attempt is one worker's try at an event. Its ticket is a random token in the row, which all its writes must name.
// - A lease is how long an attempt keeps its event without a renewal.
// - A key is a lock that two events cannot have at once. (A delivery's key, in `event_key`, is what tells a repeat.)
// - A line is the events that wait for one key.
// - A hold is a row in a table of its own, which keeps a key taken when no running event's `lock_key` does.
// - A suspect is an event that was held by a process when it crashed.
// The earlier releases are named by their commits: 2f4ad33 had the first inbox, and 8267e3d added migration 2.

/** How each state is stored, in a row called `event`. The app is shown only the `state` column. */
export const STATES = {
  /** It waits until `due_at`, and then for a worker. */
  queued: { state: 'pending', when: 'event.lock_key IS NULL' },
  /** It waits for the key in `lock_key`, which another event has. */
  inLine: { state: 'pending', when: 'event.lock_key IS NOT NULL' },
  /** The attempt whose token is in `ticket` has it, for as long as that attempt renews its lease. */
  running: { state: 'running', when: undefined },
  /** Its handler has committed `markDone`, and has not been seen to return. */
  markedDone: { state: 'done', when: 'event.ticket IS NOT NULL' },
  done: { state: 'done', when: 'event.ticket IS NULL' },
  dead: { state: 'dead', when: undefined },
  unhandled: { state: 'unhandled', when: undefined },
} as const;

type State = keyof typeof STATES;

interface Transition {
  readonly from: readonly State[];
  /** Left out where the state stays as it is. It is empty where the row is deleted. */
  readonly to?: readonly State[];
  /** The columns that a statement may give a value. */
  readonly sets?: readonly string[];
  /** The columns that it always empties. */
  readonly clears?: readonly string[];
}

// A lease is kept in `started_at`, `attempted_at`, `due_at`, `booted_at` and `lease_ms`, and each database uses those
// in its own way (docs/reference/stored-formats.md).
export const TRANSITIONS = {
  /** A delivery's event is written. It is dead at once if its payload is unusable. */
  store: { from: [], to: ['queued', 'dead'] },

  // What a worker does. After the first two, each statement also names the attempt's ticket.

  /** A worker takes an event that is due. */
  claim: {
    from: ['queued'],
    to: ['running'],
    sets: [
      'attempts',
      'ticket',
      'due_since',
      'started_at',
      'attempted_at',
      'due_at',
      'booted_at',
      'lease_ms',
    ],
  },
  /** The worker that has finished with a key starts the first event in line for it. */
  inheritKey: {
    from: ['inLine'],
    to: ['running'],
    sets: [
      'attempts',
      'ticket',
      'due_since',
      'started_at',
      'attempted_at',
      'due_at',
      'booted_at',
      'lease_ms',
    ],
  },
  renew: { from: ['running', 'markedDone'], sets: ['started_at', 'due_at', 'booted_at'] },
  takeKey: { from: ['running'], sets: ['lock_key'] },
  /** Another event has one of its keys. The attempt is not counted. */
  joinLine: {
    from: ['running'],
    to: ['inLine'],
    sets: ['lock_key', 'attempts', 'started_at'],
    clears: ['ticket', 'due_at', 'booted_at'],
  },
  /** The attempt ends: it has succeeded, failed, found no handler, or been given back. */
  complete: {
    from: ['running'],
    to: ['queued', 'done', 'dead', 'unhandled'],
    sets: [
      'state',
      'attempts',
      'error',
      'history',
      'due_at',
      'finished_at',
      'subject',
      'is_superseded',
      'postponed_at',
      'unhandled_at',
      'is_suspect',
      'failing_since',
    ],
    clears: ['ticket', 'lock_key', 'due_since', 'started_at', 'attempted_at', 'booted_at', 'lease_ms'],
  },
  /** The handler's own transaction marks the event done. Holds keep its keys taken until the handler returns. */
  markDone: {
    from: ['running', 'markedDone'],
    to: ['markedDone'],
    sets: ['history', 'finished_at', 'subject', 'is_superseded'],
    clears: ['error', 'lock_key', 'is_suspect'],
  },
  /** That handler has returned. */
  closeMarked: {
    from: ['markedDone'],
    to: ['done'],
    clears: ['ticket', 'due_since', 'started_at', 'attempted_at', 'lease_ms', 'postponed_at'],
  },

  // What any worker does for the others.

  /** The key that it waits for is free, and any worker may claim it. */
  leaveLine: { from: ['inLine'], to: ['queued'], sets: ['due_at'], clears: ['lock_key'] },
  /** Its lease has ended. The rescuer gives it a new ticket, which shuts the old attempt out, and then completes it. */
  takeOver: {
    from: ['running'],
    sets: ['ticket', 'started_at', 'attempted_at', 'due_at', 'booted_at', 'lease_ms'],
  },
  /** An older instance had no handler for it, and a newer one has. */
  takeUp: { from: ['unhandled'], to: ['queued'], sets: ['due_at'], clears: ['unhandled_at'] },
  dropPayload: { from: ['markedDone', 'done'], sets: ['history'], clears: ['payload'] },
  dropDeadPayload: { from: ['dead'], sets: ['error', 'history'], clears: ['payload'] },
  pruneDone: { from: ['markedDone', 'done'], to: [] },
  pruneUnhandled: { from: ['unhandled'], to: [] },

  // What the inbox's owner does.

  replay: {
    from: ['queued', 'inLine', 'markedDone', 'done', 'dead', 'unhandled'],
    to: ['queued'],
    sets: ['due_at', 'failing_since'],
    clears: [
      'ticket',
      'lock_key',
      'started_at',
      'finished_at',
      'unhandled_at',
      'postponed_at',
      'is_superseded',
    ],
  },
  remove: { from: ['queued', 'inLine', 'markedDone', 'done', 'dead', 'unhandled'], to: [] },
  erase: {
    from: ['queued', 'inLine', 'running', 'markedDone', 'done', 'dead', 'unhandled'],
    to: ['done'],
    sets: ['is_erased', 'history', 'finished_at'],
    clears: ['payload', 'error', 'subject', 'ticket', 'lock_key', 'due_at', 'started_at'],
  },
  reencrypt: {
    from: ['queued', 'inLine', 'running', 'markedDone', 'done', 'dead', 'unhandled'],
    sets: ['payload', 'error', 'history', 'key_id'],
  },
  /** A recovered event that is replayed or erased gets its delivery's key, so that a late delivery is a repeat. */
  takeDeliveryKey: {
    from: ['queued', 'inLine', 'running', 'markedDone', 'done', 'dead', 'unhandled'],
    sets: ['event_key'],
  },

  // What earlier releases make necessary.

  /** 2f4ad33 leaves `unhandled_at` empty, so this fills it in. */
  dateUnhandled: { from: ['unhandled'], sets: ['unhandled_at'] },
  /** The pg-boss job that the ticket names has been deleted. */
  forgetJob: { from: ['queued'], clears: ['ticket'] },
} as const;

type Name = keyof typeof TRANSITIONS;
type Settable<Chosen extends Name> = (typeof TRANSITIONS)[Chosen] extends {
  sets: readonly (infer Column extends string)[];
}
  ? Column
  : never;

/** By column, the migration that added it. The rest have always been there. */
const ADDED_BY: Readonly<Record<string, number>> = {
  subject: 2,
  is_superseded: 2,
  is_erased: 2,
  attempted_at: 2,
  booted_at: 2,
  lease_ms: 2,
  postponed_at: 2,
  unhandled_at: 2,
  due_since: 3,
  is_suspect: 3,
  failing_since: 3,
  key_id: 3,
};

/** Says which columns the events' table has. */
export interface Layout {
  readonly migration: number;
  /** The columns that only the other database has. */
  readonly lacks?: readonly string[];
}

export interface Change<Chosen extends Name> {
  /** An SQL expression for each column. */
  readonly set?: { readonly [Column in Settable<Chosen>]?: string };
  /** A table to join, on PostgreSQL. */
  readonly from?: string;
  readonly where: string;
}

/**
 * The condition that a row is in a state from which this transition can start. IS TRUE keeps the planner from choosing
 * the index of states for it, which it would read whole whenever its statistics are out of date.
 */
export function canStart(name: Name): string {
  const conditions = TRANSITIONS[name].from.map((from) => {
    const { state, when } = STATES[from];
    return `event.state = '${state}'${when ? ` AND ${when}` : ''}`;
  });
  return `(${conditions.join(' OR ')}) IS TRUE`;
}

/** The UPDATE that makes a transition, on rows called `event`. It leaves out the columns that the table lacks. */
export function transition<Chosen extends Name>(
  name: Chosen,
  { migration, lacks = [] }: Layout,
  { set, from, where }: Change<Chosen>,
): string {
  const { to = [], clears = [] }: Transition = TRANSITIONS[name];
  const values = {
    ...(to.length === 1 && { state: `'${STATES[to[0] as State].state}'` }),
    ...set,
    ...Object.fromEntries(clears.map((column) => [column, 'NULL'])),
  };
  const assignments = Object.entries(values)
    .filter(([column]) => (ADDED_BY[column] ?? 1) <= migration && !lacks.includes(column))
    .map(([column, value]) => `${column} = ${value}`);
  return `UPDATE {events} AS event SET ${assignments.join(', ')} ${from ? `FROM ${from}` : ''}
    WHERE ${where} AND ${canStart(name)}`;
}
