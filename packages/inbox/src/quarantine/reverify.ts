import type { ChangeOptions } from '../api/audit.js';
import type { ReverifyOptions, ReverifyResult } from '../api/quarantine.js';
import {
  badOption,
  checkKnownNames,
  createKeySource,
  createSettings,
  groupName,
  isFromEnv,
  listVariables,
  readEnv,
  resolveProvider,
  type Settings,
} from '../core.js';
import { checkScope } from '../engine/work-settings.js';
import type { Routes } from '../intake/routes.js';
import type { IntakeParts } from '../intake/store-delivery.js';
import { AuditedChange, changeOptions } from '../storage/audit.js';
import { type Checker, checkKept } from './second-check.js';

export async function reverify(
  parts: IntakeParts,
  routes: Routes,
  options: ReverifyOptions,
  audited: ChangeOptions | undefined,
): Promise<ReverifyResult> {
  checkKnownNames('options', options, ['provider', 'scope', 'secret']);
  const scope = checkScope(options.scope);
  const checker = checkerFor(routes, options, scope);
  const { name: provider, takesSecret } = checker.settings.scheme;
  if (!takesSecret)
    throw badOption('provider', `${provider} has no secret, so the quarantine keeps nothing of it`);
  const change = new AuditedChange(parts.driver, 'reverify', { provider, scope }, changeOptions(audited));
  await parts.driver.requireUpgrade('reverify', 3);
  // Storing is a transaction of its own, so the entry goes first.
  await change.note(0);
  const { checked, accepted, failure } = await checkKept(parts, checker, [
    'provider = ? AND event_group = ?',
    provider,
    groupName(provider, scope),
  ]);
  await change.note(accepted);
  if (failure !== undefined) throw failure;
  return { checked, accepted };
}

function checkerFor(
  routes: Routes,
  { provider, secret }: ReverifyOptions,
  scope: string | undefined,
): Checker {
  if (typeof secret === 'function') {
    throw badOption(
      'secret',
      'cannot be a function here, since a kept request has nothing of your framework. Give what it would return',
    );
  }
  if (isFromEnv(secret) && readEnv(listVariables(secret), []).length === 0) {
    throw badOption('secret', 'is read from an environment variable that is not set');
  }
  const route = routes.find(provider, scope);
  const own = route?.settings?.() as Settings | undefined;
  if (own === undefined) return { settings: createSettings({ provider, secret }), route: undefined };
  const { scheme } = typeof provider === 'string' ? own : resolveProvider(provider);
  return { settings: { ...own, scheme, keys: createKeySource(scheme, secret) }, route };
}
