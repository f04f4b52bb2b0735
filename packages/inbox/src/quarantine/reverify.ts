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
import { type Checker, checkKept, type SecondCheckParts } from './second-check.js';

export async function reverify(
  parts: SecondCheckParts,
  routes: Routes,
  options: ReverifyOptions,
): Promise<ReverifyResult> {
  checkKnownNames('options', options, ['provider', 'scope', 'secret']);
  const scope = checkScope(options.scope);
  const checker = checkerFor(routes, options, scope);
  const provider = checker.settings.scheme.name;
  await parts.driver.requireUpgrade('reverify', 3);
  const { checked, accepted, failure } = await checkKept(parts, checker, [
    'provider = ? AND event_group = ?',
    provider,
    groupName(provider, scope),
  ]);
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
  const name = typeof provider === 'string' ? provider : resolveProvider(provider).name;
  const route = routes.find(name, scope);
  const own = route?.settings?.() as Settings | undefined;
  if (own === undefined) return { settings: createSettings({ provider, secret }), route: undefined };
  return { settings: { ...own, keys: createKeySource(own.scheme, secret) }, route };
}
