import type { InboxRoute, PayloadReaders } from '../contract/inbox.js';
import { noop } from '../lib/values.js';
import { warn } from '../lib/warn.js';
import { withTimeout } from '../lib/with-timeout.js';
import { Records } from './admin/records.js';
import type { Inbox, InboxWorker, WorkOptions } from './api/inbox.js';
import { storeDelivery } from './intake/store-delivery.js';
import { repeat } from './maintenance/repeat.js';
import type { Backend, Claim, Source } from './storage/backend.js';
import type { InboxSettings } from './storage/inbox-settings.js';
import { type WorkSettings, workSettings } from './work/work-settings.js';
import { Worker } from './work/worker.js';

const PRUNE_EVERY_MS = 60_000;
// So that a very large batch is not refused for ever for being slow.
const EXTRA_MS_PER_EVENT = 1;

interface Running extends InboxWorker {
  readonly source: Source;
  wake(): void;
}

/** Everything about an inbox that does not depend on its database. */
export function createInbox<Tx, Held extends Claim>(
  backend: Backend<Tx, Held>,
  settings: InboxSettings,
): Inbox<Tx> {
  const records = new Records(backend);
  const routes: InboxRoute[] = [];
  const workers = new Set<Running>();
  const calls = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;
  let isClosed = false;

  /** Runs a call that `close` must wait for. */
  async function whileOpen<Value>(call: () => Promise<Value>): Promise<Value> {
    if (isClosed) throw new Error('sealhook: the inbox is closed');
    const result = call();
    calls.add(result);
    return result.finally(() => calls.delete(result));
  }

  function wake(provider?: string): void {
    for (const worker of workers)
      if (provider === undefined || provider === worker.source.provider) worker.wake();
  }

  /** The worker's own `parse` and `schema`, or else those of the one route here that could have stored the event. */
  function readersFor(work: WorkSettings, scope: string | undefined): PayloadReaders {
    const ofProvider = routes.filter((route) => route.provider === work.source.provider);
    const named = ofProvider.filter((route) => route.scope === scope);
    const found = named.length > 0 ? named : ofProvider.filter((route) => typeof route.scope === 'function');
    const route = found.length === 1 ? found[0] : undefined;
    return { parse: work.parse ?? route?.parse, schema: work.schema ?? route?.schema };
  }

  async function work(options: WorkOptions): Promise<InboxWorker> {
    const work = workSettings(options);
    const { source } = work;
    const unwatch = (await backend.watch?.(source, () => wake(source.provider))) ?? noop;
    if (closing) {
      unwatch();
      throw new Error('sealhook: the inbox is closed');
    }
    warnOfOverlap(source, workers);
    const { leaseMs, payloadRetentionMs, retentionMs } = settings;
    const worker = new Worker({
      backend,
      settings: work,
      leaseMs,
      readersFor: (scope) => readersFor(work, scope),
    });
    const stops = [
      () => worker.stop(),
      repeat(leaseMs / 6, () => backend.sweep(source).then(() => worker.wake())),
      repeat(Math.min(PRUNE_EVERY_MS, payloadRetentionMs, retentionMs), (goOn) =>
        records.prune(settings, goOn),
      ),
    ];
    let stopping: Promise<void> | undefined;
    const stop = (): Promise<void> => {
      stopping ??= Promise.all(stops.map((stopOne) => stopOne())).then(() => {
        workers.delete(running);
        unwatch();
      });
      return stopping;
    };
    const running = { source, stop, wake: () => worker.wake() };
    workers.add(running);
    return { stop };
  }

  async function close(): Promise<void> {
    // Routes go on storing events for as long as handlers are finishing.
    await Promise.all([...workers].map((worker) => worker.stop()));
    isClosed = true;
    await Promise.allSettled(calls);
    await backend.close();
  }

  return {
    location: backend.location,
    attach(route) {
      routes.push(route);
      return (delivery) =>
        whileOpen(async () => {
          const timeoutMs = settings.timeoutMs + delivery.arrivals.length * EXTRA_MS_PER_EVENT;
          const stored = await withTimeout(storeDelivery(backend, route, delivery), timeoutMs);
          if (stored > 0) wake(route.provider);
          return stored;
        });
    },
    work: (options) => whileOpen(() => work(options as unknown as WorkOptions)),
    list: (query) => whileOpen(() => records.list(query)),
    get: (id) => whileOpen(() => records.get(id)),
    counts: () => whileOpen(() => records.counts()),
    replay: (which) => whileOpen(() => records.replay(which).finally(wake)),
    remove: (which) => whileOpen(() => records.remove(which)),
    prune: () => whileOpen(() => records.prune(settings)),
    close: () => (closing ??= close()),
  };
}

function warnOfOverlap({ provider, scope }: Source, workers: Iterable<Running>): void {
  const overlaps = ({ source }: Running): boolean =>
    source.provider === provider && (source.scope === null || scope === null || source.scope === scope);
  if (![...workers].some(overlaps)) return;
  warn(
    'SEALHOOK_INBOX_OVERLAP',
    `Two workers take the same ${provider} events, and each event goes to only one of them. Put all the handlers in one "on", or give each worker its own "scope".`,
  );
}
