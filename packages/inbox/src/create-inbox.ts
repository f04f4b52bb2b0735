import { add } from './admin/add.js';
import { erase, remove } from './admin/changes.js';
import { getDetails } from './admin/details.js';
import { checkHealth, uncheckable } from './admin/health.js';
import { counts, list } from './admin/list.js';
import { pause, resume } from './admin/pausing.js';
import { plan } from './admin/plan.js';
import { getQuarantined, listQuarantined } from './admin/quarantined.js';
import { reencrypt } from './admin/reencrypt.js';
import { replay } from './admin/replay.js';
import type { HealthOptions, InboxHealth } from './api/health.js';
import type { Inbox } from './api/inbox.js';
import type { WorkOnceOptions, WorkOptions } from './api/work.js';
import { type Backend, driverFor } from './compat/first-backend.js';
import { fullDriver } from './compat/second-driver.js';
import { checkKnownNames, noop, withTimeout } from './core.js';
import { PUT_BACK_MS } from './engine/shutdown.js';
import { checkScope, stopTimeoutMs } from './engine/work-settings.js';
import { WorkerPool } from './engine/worker-pool.js';
import { Upkeep } from './maintenance/upkeep.js';
import { reverify } from './quarantine/reverify.js';
import { Reception } from './reception.js';
import { recoverNow } from './recovery/recover.js';
import { type RecoveryParts, targetOf } from './recovery/target.js';
import { Tracers } from './report/tracers.js';
import { closed, Runner } from './runner.js';
import { readAudit } from './storage/audit.js';
import type { Claim, Driver } from './storage/driver.js';
import type { InboxSettings } from './storage/inbox-settings.js';
import { storeText } from './storage/text.js';

/** Puts together everything about an inbox that does not depend on its database. */
export function inboxOn<Tx>(given: Driver<Tx>, settings: InboxSettings): Inbox<Tx> {
  const driver = fullDriver(given, settings.keyring);
  const closeBegan = new AbortController();
  const onStored: RecoveryParts['onStored'] = (provider, scope) =>
    pool.wake({ provider, scope: storeText(scope) });
  const intake = { driver, signal: closeBegan.signal, onStored };
  const reception = new Reception(intake, settings);
  const { routes } = reception;
  const tracers = new Tracers();
  const pool = new WorkerPool(driver, routes, tracers, settings.leaseMs);
  const upkeep = new Upkeep(pool, routes, reception.refusals, settings);
  const recovery = { driver, routes, retentionMs: settings.retentionMs, onStored };
  const runner = new Runner(pool, upkeep, recovery);

  const calls = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;
  let isClosed = false;

  /** Runs a call that `close` must wait for. */
  async function whileOpen<Value>(call: () => Promise<Value>): Promise<Value> {
    if (isClosed) throw closed();
    const result = call();
    calls.add(result);
    return result.finally(() => calls.delete(result));
  }

  async function health(options: HealthOptions): Promise<InboxHealth> {
    await reception.flush();
    return checkHealth(driver, options, routes.providers.length === 0);
  }

  async function closeAfter(stopping: Promise<void>): Promise<void> {
    closeBegan.abort(closed());
    // Routes go on storing events for as long as handlers are finishing.
    await stopping;
    isClosed = true;
    await Promise.allSettled(calls);
    await reception.close();
    await driver.close();
  }

  return {
    location: driver.location,
    attach(route) {
      reception.add(route);
      return (delivery) => whileOpen(() => reception.accept(route, delivery, tracers.capture()));
    },
    noteRefusal: (...refusal) => isClosed || whileOpen(() => reception.refuse(...refusal)),
    trace: (tracer) => tracers.add(tracer),
    work: (options) => whileOpen(() => runner.work(options as unknown as WorkOptions)),
    workOnce: (options) => whileOpen(() => runner.workOnce(options as unknown as WorkOnceOptions)),
    pause: (which, options) =>
      whileOpen(() => pause(driver, routes, which, options).then(() => pool.heedPauses())),
    resume: (which, options) =>
      whileOpen(() => resume(driver, routes, which, options).finally(() => pool.heedPauses())),
    recover: (source, options = {}) =>
      whileOpen(async () => {
        checkKnownNames('options', options, ['since', 'scope', 'dryRun']);
        return recoverNow(targetOf(recovery, source, checkScope(options.scope)), options, closeBegan.signal);
      }),
    add: (events, options) => whileOpen(() => add(intake, routes, events, options)),
    reverify: (which, options) => whileOpen(() => reverify(intake, routes, which, options)),
    listQuarantined: (query) => whileOpen(() => listQuarantined(driver, query)),
    getQuarantined: (id) => whileOpen(() => getQuarantined(driver, id)),
    health: (options) =>
      whileOpen(async () => withTimeout(health(options ?? {}), settings.timeoutMs)).catch(uncheckable),
    list: (query) => whileOpen(() => list(driver, query)),
    get: (id) => whileOpen(() => getDetails(driver, id)),
    counts: () => whileOpen(() => counts(driver)),
    plan: (change, which) => whileOpen(() => plan(driver, change, which)),
    replay: (which, options) => whileOpen(() => replay(driver, which, options).finally(() => pool.poll())),
    remove: (which, options) => whileOpen(() => remove(driver, which, options)),
    erase: (which, options) =>
      whileOpen(() => erase(driver, which, options, (tickets) => pool.revoke(tickets))),
    audit: (query) => whileOpen(() => readAudit(driver, query)),
    reencrypt: () => whileOpen(() => reencrypt(driver, closeBegan.signal)),
    prune: () => whileOpen(() => upkeep.prune()),
    async close(options) {
      const timeoutMs = stopTimeoutMs(options);
      const stopping = runner.stopAll(timeoutMs);
      closing ??= closeAfter(stopping);
      // A database that is away must not keep the process past its time.
      await (timeoutMs === undefined
        ? closing
        : Promise.resolve(withTimeout(closing, timeoutMs + PUT_BACK_MS)).catch(noop));
    },
  };
}

/** An inbox on a back end of the first released form. */
export function createInbox<Tx, Held extends Claim>(
  backend: Backend<Tx, Held>,
  settings: InboxSettings,
): Inbox<Tx> {
  return inboxOn(driverFor(backend as unknown as Backend<Tx>), settings);
}
