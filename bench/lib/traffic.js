import { sign } from '@sealhook/core/testing';
import { BODIES, eventId, SECRET } from './bodies.js';
import { TODAY } from './databases.js';
import { median, whole } from './measure.js';

export const provider = 'stripe';
export const TYPE = 'customer.subscription.updated';
export const CONCURRENCY = 10;
const SENDERS = 32;

const { data } = JSON.parse(BODIES['1 kB']);
const FIRST_CREATED = Math.floor(Date.now() / 1000) - 10_000_000;
let lastNumber = 0;

/** Signed deliveries of 1 kB. Each is about one of `objects`, and is newer than the one before. */
export function deliveries(count, objects = count) {
  return Array.from({ length: count }, () => {
    const n = ++lastNumber;
    const object = { ...data, id: `sub_${n % objects}` };
    const body = {
      id: eventId(n),
      object: 'event',
      type: TYPE,
      created: FIRST_CREATED + n,
      data: { object },
    };
    return sign({ provider, secret: SECRET, body });
  });
}

/** A function that takes a delivery, and resolves to its status. */
export function routeTo(inbox, options, { createVerifier } = TODAY) {
  const verifier = createVerifier({ provider, secret: SECRET, inbox, ...options });
  return async (request) => (await verifier.handle(request).catch((error) => verifier.replyTo(error))).status;
}

/** Counts the events that have reached the end of their handler. */
export function tally() {
  let count = 0;
  let waiter;
  return {
    add() {
      if (++count === waiter?.total) waiter.resolve();
    },
    /** Call it while nothing is under way. It resolves when that many more have been handled. */
    more: (events) =>
      new Promise((resolve) => {
        waiter = { total: count + events, resolve };
      }),
  };
}

/** Times `action`, and gives the CPU time that Node and the database's server took meanwhile. */
export async function timed({ serverCpuMs = () => Number.NaN }, action) {
  const [serverBefore, nodeBefore, startedAt] = [serverCpuMs(), process.cpuUsage(), performance.now()];
  await action();
  const seconds = (performance.now() - startedAt) / 1000;
  const { user, system } = process.cpuUsage(nodeBefore);
  return { seconds, nodeMs: (user + system) / 1000, serverMs: serverCpuMs() - serverBefore };
}

/** Sends each request until it is accepted, and measures up to the moment when `finish` resolves. */
export async function measureDelivery(database, accept, requests, finish) {
  const queue = requests.values();
  let refusals = 0;
  async function sender() {
    for (const request of queue) {
      for (let status = await accept(request); status !== 200; status = await accept(request)) {
        if (status !== 503 || ++refusals > requests.length * 3) throw new Error(`A delivery got ${status}`);
      }
    }
  }
  const { seconds, nodeMs, serverMs } = await timed(database, () =>
    Promise.all([finish(), ...Array.from({ length: SENDERS }, sender)]),
  );
  const { length } = requests;
  return {
    rate: length / seconds,
    node: (nodeMs * 1000) / length,
    server: (serverMs * 1000) / length,
    refusals,
  };
}

export const field = (samples, name) => samples.map((sample) => sample[name]);

export const RATE_COLUMNS = ['A second', "Node's µs an event", "PostgreSQL's µs an event", '503s'];

export function rateCells(samples) {
  const cells = ['rate', 'node', 'server'].map((name) => median(field(samples, name)));
  const refusals = field(samples, 'refusals').reduce((a, b) => a + b);
  return [...cells.map((value) => (Number.isNaN(value) ? '' : whole(value))), refusals];
}
