import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { NEVER } from '../../support/clock.js';
import { spektr } from '../../support/founding-five.js';
import { send } from '../../support/http.js';
import { route, spektrEntry, temporaryPath } from '../../support/inboxes.js';

/** The same numbers in every run. */
export const randomBelow = (limit, count) =>
  fc.sample(fc.noBias(fc.nat(limit - 1)), { seed: 12, numRuns: count });

export const idsUpTo = (count, prefix = 'evt_') => Array.from({ length: count }, (_, n) => `${prefix}${n}`);

/** A route in the test's own process, as a function that stores an entry for each id. */
export function storerFor(inbox) {
  const deliver = route(inbox, { provider: 'spektr' });
  return async (ids, fieldsOf = () => ({})) => {
    expect(await deliver({ results: ids.map((id, n) => spektrEntry(id, fieldsOf(n))) })).toBe(200);
  };
}

/** Starts processes on one place's inbox. They share a ledger, and are killed when the test ends. */
export function instancesOn(here) {
  const ledger = temporaryPath('ledger');
  const all = [];
  writeFileSync(ledger, '');
  onTestFinished(() => Promise.all(all.map(({ kill }) => kill())));

  function launch({
    program = 'instance',
    options = { lease: NEVER, timeout: NEVER },
    work = {},
    forkOptions,
    ...rest
  } = {}) {
    const settings = JSON.stringify({ place: here.config, ledger, options, work, ...rest });
    const child = fork(join(import.meta.dirname, `programs/${program}.js`), [settings], {
      execArgv: ['--expose-gc', '--no-warnings'],
      ...forkOptions,
    });
    const exited = once(child, 'exit');
    // Unlike `exit`, this comes after the last message.
    const closed = once(child, 'close');
    const stopped = () => closed.then((ending) => Promise.reject(new Error(`An instance ended: ${ending}`)));
    const instance = {
      child,
      exited,
      message: async () => (await Promise.race([once(child, 'message'), stopped()]))[0],
      async listening() {
        instance.url = `http://127.0.0.1:${await instance.message()}/`;
        return instance;
      },
      /** Resolves to the status, or to `no answer`. */
      deliver: (...results) =>
        send(instance.url, spektr(JSON.stringify({ results }))).then(
          ({ status }) => status,
          () => 'no answer',
        ),
      kill() {
        child.kill('SIGKILL');
        return exited;
      },
    };
    all.push(instance);
    return instance;
  }

  const lines = () =>
    readFileSync(ledger, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));

  /** Several processes that have all loaded their code before any of them opens the inbox. */
  async function launchTogether(count, settings) {
    const several = Array.from({ length: count }, () => launch({ ...settings, waitToOpen: true }));
    await Promise.all(several.map(({ message }) => message()));
    for (const { child } of several) child.send('open');
    return several;
  }

  return {
    launch,
    launchTogether,
    start: (settings) => launch(settings).listening(),
    lines,
    /** The steps that handlers took for one key, such as "start end start end". */
    stepsOf: (key) =>
      lines()
        .flatMap(({ customer, step }) => (customer === key ? [step] : []))
        .join(' '),
    idsAt: (step) => lines().flatMap((line) => (line.step === step ? [line.id] : [])),
  };
}
