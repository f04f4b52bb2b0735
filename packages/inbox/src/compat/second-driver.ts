import type { Driver, FullDriver } from '../storage/driver.js';
import { Keyring } from '../storage/keyring.js';
import type { Sql } from '../storage/rows.js';

/** A driver that was written for 8267e3d lacks some members. It works as an inbox without migration 3 does. */
export function fullDriver<Tx>(driver: Driver<Tx>, keyring: Keyring = new Keyring([])): FullDriver<Tx> {
  if (driver.transact) return { ...driver, keyring } as FullDriver<Tx>;

  // It cannot lock rows, and its writes give only a count.
  async function run([sql, ...values]: Sql): Promise<Record<string, unknown>[]> {
    if (sql.startsWith('SELECT')) return driver.read(sql.replace('{forUpdate}', ''), values);
    return Array.from({ length: await driver.write(sql.replace(/ RETURNING id$/, ''), values) }, () => ({}));
  }
  const fallbacks: Pick<FullDriver, 'keyring' | 'migration' | 'transact'> = {
    keyring,
    migration: async () => ((await driver.isUpgraded()) ? 2 : 1),
    // Before migration 3, nothing relies on its being atomic.
    async transact(start) {
      const steps = start();
      let step = steps.next();
      while (!step.done) step = steps.next(await run(step.value));
      return step.value;
    },
  };
  async function requireUpgrade(feature: string, migration = 2): Promise<void> {
    if (migration > 2) throw new Error(`sealhook: this inbox has no ${feature}`);
    await driver.requireUpgrade(feature);
  }
  // It may be an instance of a class, whose methods must be called on the instance itself.
  return new Proxy(fallbacks, {
    get(_fallbacks, name) {
      if (name === 'requireUpgrade') return requireUpgrade;
      const member = Reflect.get(driver, name) ?? Reflect.get(fallbacks, name);
      return typeof member === 'function' ? member.bind(driver) : member;
    },
  }) as FullDriver<Tx>;
}
