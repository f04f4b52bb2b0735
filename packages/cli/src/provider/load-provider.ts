import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Provider, providers, type SecretResolver } from '@sealhook/core';
import { catalogue as builtIn, type ProviderFacts } from '@sealhook/core/catalogue';
import { catalogue as configured } from '@sealhook/providers/catalogue';
import { misuse } from '../lib/failure.js';
import { type AnyProvider, EXAMPLES } from './configured.js';

export type Scheme = Provider['scheme'];

/** A provider, with what the command line knows beyond its declaration. */
export interface LoadedProvider {
  readonly name: string;
  readonly provider: AnyProvider;
  readonly scheme: Scheme;
  readonly facts?: ProviderFacts | undefined;
  /** A module's `sample` export. */
  readonly sample?: unknown;
  /** A module's `secret` export, which looks keys up for `verify` and `listen`. */
  readonly lookUpSecret?: SecretResolver<unknown> | undefined;
}

type Exports = Readonly<Record<string, unknown>>;

const catalogue = { ...builtIn, ...configured };

/** The built-in providers' names, and then those of the providers that are functions. */
export const PROVIDER_NAMES: readonly string[] = [...Object.keys(providers), ...Object.keys(configured)];

/** No provider's name has a dot, a colon or a slash of either kind. */
function isModulePath(text: string): boolean {
  return /[.:/\\]/.test(text);
}

/** Takes a provider's name, or the path of a module that exports a provider. */
export async function loadProvider(text: string): Promise<LoadedProvider> {
  const loaded = await loadToDescribe(text);
  const call = loaded.facts?.call;
  if (isModulePath(text) || call === undefined || call.endsWith('()')) return loaded;
  throw misuse(
    `${loaded.name} needs settings, so give the path of a module that has them: import { ${call.split('(')[0]} } from 'sealhook/providers'; export default ${call};`,
  );
}

/** The same, but a provider that needs settings gets made-up ones. */
export async function loadToDescribe(text: string): Promise<LoadedProvider> {
  if (isModulePath(text)) return fromModule(text);
  const name = text.toLowerCase();
  if (Object.hasOwn(providers, name)) return described(providers[name as keyof typeof providers]);
  // The function's own name, such as awsSns, counts too.
  const found = Object.entries(EXAMPLES).find(([known]) => [known, known.replaceAll('-', '')].includes(name));
  if (found) return described(found[1]());
  throw misuse(
    'there is no such provider. Run `sealhook providers` for the list, or give the path of a module, such as ./acme.mjs',
  );
}

function described(provider: AnyProvider): LoadedProvider {
  const { name, scheme } = provider;
  return { name, provider, scheme, facts: Object.hasOwn(catalogue, name) ? catalogue[name] : undefined };
}

async function fromModule(path: string): Promise<LoadedProvider> {
  const exports = await importFile(path);
  const named = exports.default ?? exports.provider;
  const found = isProvider(named) ? [named] : [...new Set(Object.values(exports).filter(isProvider))];
  if (found[0] === undefined) {
    throw misuse(`${path} exports no provider. End it with: export default defineProvider({ … })`);
  }
  if (found.length > 1) throw misuse(`${path} exports several providers. Make one its default export`);
  const { sample, secret } = exports;
  const lookUpSecret = typeof secret === 'function' ? (secret as SecretResolver<unknown>) : undefined;
  return { ...described(found[0]), sample, lookUpSecret };
}

async function importFile(path: string): Promise<Exports> {
  // Backslashes count as slashes everywhere, so that a script written on Windows runs elsewhere too.
  const file = path.startsWith('file:') ? fileURLToPath(path) : resolve(path.replaceAll('\\', '/'));
  if (!existsSync(file)) {
    throw misuse(
      /^https?:/i.test(path) ? 'give the provider first, and then the URL' : `there is no module at ${path}`,
    );
  }
  try {
    // As a URL, since `import` takes the C: of a Windows path for a protocol.
    const exports: Exports = await import(pathToFileURL(file).href);
    // CommonJS puts all its exports under `default`.
    const { default: inner } = exports;
    return typeof inner === 'object' && !isProvider(inner) ? { ...exports, ...inner } : exports;
  } catch (error) {
    throw misuse(`cannot load ${path}: ${error instanceof Error ? error.message : error}`);
  }
}

function isProvider(value: unknown): value is AnyProvider {
  return typeof value === 'object' && value !== null && 'scheme' in value && 'declaration' in value;
}
