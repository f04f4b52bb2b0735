import { type InboxPool, poolSize } from './connections.js';

/** How many of a pool's connections handlers hold through `tx`, and who else needs one. */
interface Room {
  handlers: number;
  standbys: number;
  readonly waiting: (() => void)[];
}

// By pool, since several inboxes and workers can share one.
const rooms = new WeakMap<InboxPool, Room>();

function roomOf(pool: InboxPool): Room {
  const room = rooms.get(pool) ?? { handlers: 0, standbys: 0, waiting: [] };
  rooms.set(pool, room);
  return room;
}

function admit(pool: InboxPool, room: Room): void {
  // One is kept spare for a handler that uses the pool while it holds `tx`.
  const capacity = Math.max(1, poolSize(pool) - room.standbys - 1);
  for (; room.handlers < capacity && room.waiting.length > 0; room.handlers++) room.waiting.shift()?.();
}

/** Waits until a handler may hold a connection, and gives the function that makes room for the next. */
export async function enter(pool: InboxPool): Promise<() => void> {
  const room = roomOf(pool);
  await new Promise<void>((resolve) => {
    room.waiting.push(resolve);
    admit(pool, room);
  });
  return () => {
    room.handlers--;
    admit(pool, room);
  };
}

/** Says that an inbox has begun (1) or ceased (-1) to keep a standby connection. */
export function countStandby(pool: InboxPool, change: 1 | -1): void {
  const room = roomOf(pool);
  room.standbys += change;
  admit(pool, room);
}
