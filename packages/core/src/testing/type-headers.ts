import { parseBody } from '../body/parse-body.js';
import { badOption } from '../lib/check-options.js';
import { quote } from '../lib/values.js';
import { selectFirst } from '../scheme/compile-events.js';
import type { Scheme } from '../scheme/compile-scheme.js';

/**
 * The headers that give `body` the event type `type`. It asks the provider's own selector, which may join
 * a header to a field of the body, as in GitHub's `issues.opened`.
 */
export function typeHeaders(scheme: Scheme, bytes: Buffer, type: string): Record<string, string> {
  if (typeof type !== 'string' || !/^[ -~]+$/.test(type)) throw badOption('type', 'must be printable ASCII');
  const body = parseOrEmpty(scheme, bytes);
  const attempt = (value: string, mostHeaders: number) => {
    const headers: Record<string, string> = {};
    const header = (name: string): string | undefined => {
      if (Object.keys(headers).length < mostHeaders) headers[name] = value;
      return headers[name];
    };
    return { headers, found: selectFirst(scheme.events.types, body, { body, header })?.value };
  };
  // A selector may read further headers only to judge the first, so that one is also tried alone.
  const tries = [attempt(type.replace(/\.[^.]*$/, ''), Infinity), attempt(type, Infinity), attempt(type, 1)];
  // GitHub's `issues` is a fair way to ask for `issues.opened`.
  const isFamily = (found = ''): boolean => !type.includes('.') && found.startsWith(`${type}.`);
  const fitting = tries.find(({ found }) => found === type || isFamily(found));
  if (fitting) return fitting.headers;
  throw badOption(
    'type',
    `${quote(type)} is not this body's type. For ${scheme.name}, the body has to say it`,
  );
}

function parseOrEmpty(scheme: Scheme, bytes: Buffer): unknown {
  try {
    return parseBody({ scheme, parse: undefined }, bytes, {}) ?? {};
  } catch {
    return {};
  }
}
