import type { Driver, FullDriver } from '../storage/driver.js';

/** A driver that was written for 8267e3d lacks some members. It works as an inbox without migration 3 does. */
export function fullDriver<Tx>(driver: Driver<Tx>): FullDriver<Tx> {
  const fallbacks: Pick<FullDriver, 'migration' | 'changeLocked' | 'transact'> = {
    migration: async () => ((await driver.isUpgraded()) ? 2 : 1),
    async changeLocked([select, ...values], plan) {
      let changed = 0;
      for (const [sql, ...own] of plan(await driver.read(select, values)))
        changed = await driver.write(sql, own);
      return changed;
    },
    // Before migration 3 it is used only for writes, which need not be atomic.
    async transact(start) {
      const steps = start();
      let step = steps.next();
      for (; !step.done; step = steps.next([])) await driver.write(step.value[0], step.value.slice(1));
      return step.value;
    },
  };
  if (driver.transact) return driver as FullDriver<Tx>;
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
