import type { ChangeOptions } from '../api/audit.js';
import type { PauseOptions, ResumeOptions } from '../api/work.js';
import { badOption, checkKnownNames, groupName, resolveProvider } from '../core.js';
import { checkScope } from '../engine/work-settings.js';
import type { Routes } from '../intake/routes.js';
import { AuditedChange, changeOptions } from '../storage/audit.js';
import type { FullDriver } from '../storage/driver.js';
import { storeText } from '../storage/text.js';

// A pause that is given again keeps its start, and gets the new end.
const PAUSE = `
  INSERT INTO {pauses} AS pause (event_group, provider, scope, paused_at, ends_at) VALUES (?, ?, ?, ?, ?)
  ON CONFLICT (event_group) DO UPDATE SET ends_at = excluded.ends_at,
    paused_at = CASE WHEN pause.ends_at <= excluded.paused_at THEN excluded.paused_at ELSE pause.paused_at END`;

const RESUME =
  'DELETE FROM {pauses} WHERE event_group = ? AND (ends_at IS NULL OR ends_at > ?) RETURNING provider';

const IS_KNOWN = `
  SELECT 1 FROM (SELECT 1 FROM {events} {by provider} WHERE provider = ? ORDER BY received_at LIMIT 1) AS stored
  UNION ALL SELECT 1 FROM {pauses} WHERE provider = ?`;

export async function pause(
  driver: FullDriver,
  routes: Routes,
  options: PauseOptions,
  audited: ChangeOptions | undefined,
): Promise<void> {
  checkKnownNames('options', options, ['provider', 'scope', 'until']);
  const { scope, until } = options;
  if (until !== undefined && !(until instanceof Date && until.getTime() > Date.now())) {
    throw badOption('until', 'must be a Date in the future, or be left out');
  }
  await driver.requireUpgrade('pause', 3);
  const provider = await providerName(driver, routes, options.provider);
  const group = groupName(provider, checkScope(scope));
  await new AuditedChange(driver, 'pause', { provider, scope, until }, changeOptions(audited)).commit(
    function* () {
      yield [PAUSE, group, provider, storeText(scope), Date.now(), until?.getTime() ?? null];
      return 1;
    },
  );
}

export async function resume(
  driver: FullDriver,
  routes: Routes,
  options: ResumeOptions,
  audited: ChangeOptions | undefined,
): Promise<boolean> {
  checkKnownNames('options', options, ['provider', 'scope']);
  await driver.requireUpgrade('resume', 3);
  const provider = await providerName(driver, routes, options.provider);
  const scope = checkScope(options.scope);
  const change = new AuditedChange(driver, 'resume', { provider, scope }, changeOptions(audited));
  const ended = await change.commit(function* () {
    return (yield [RESUME, groupName(provider, scope), Date.now()]).length;
  });
  return ended > 0;
}

// The app's own providers go by their names too. A misspelt name must not pause nothing in silence.
async function providerName(driver: FullDriver, routes: Routes, provider: unknown): Promise<string> {
  if (typeof provider === 'string') {
    const stored = storeText(provider);
    if (routes.providers.includes(provider) || (await driver.read(IS_KNOWN, [stored, stored])).length > 0)
      return provider;
  }
  return resolveProvider(provider).name;
}
