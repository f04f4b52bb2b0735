import type { LoadedProvider } from '../provider/load-provider.js';
import { readVariable } from './variables.js';

/** What a route would be given as its `secret`. Undefined for a provider that finds its own keys. */
export type RouteSecret = string | LoadedProvider['lookUpSecret'];

export interface SecretOptions {
  readonly secretEnv: string;
}

export function readSecret({ secretEnv }: SecretOptions): string {
  return readVariable(secretEnv, '--secret-env', 'put the signing secret in it');
}

export function readRouteSecret(
  { scheme, lookUpSecret }: LoadedProvider,
  options: SecretOptions,
): RouteSecret {
  return scheme.takesSecret ? (lookUpSecret ?? readSecret(options)) : undefined;
}

/** For text from someone else, who may echo anything. */
export function redact(text: string, secrets: readonly (string | undefined)[]): string {
  return secrets
    .flatMap((secret) => (secret ? spellingsOf(secret.trim()) : []))
    .reduce((rest, spelling) => rest.replaceAll(spelling, '[secret]'), text);
}

/** As it is, and as a URL or JSON would hold it. */
function spellingsOf(secret: string): string[] {
  const inForm = `${new URLSearchParams({ '': secret })}`.slice(1);
  return [...new Set([secret, encodeURIComponent(secret), inForm, JSON.stringify(secret).slice(1, -1)])];
}
