import type { WebhookEvent } from '../contract/delivery.js';
import type { Handler } from '../contract/handlers.js';
import { badOption } from '../lib/check-options.js';
import { isObject } from '../lib/values.js';
import type { Scheme } from '../scheme/compile-scheme.js';

export type FindHandler<Context> = (
  type: string | undefined,
  aliases?: readonly string[],
) => Handler<WebhookEvent, Context> | undefined;

/**
 * Checks a map of handlers. A type then finds its exact key, else the longest `prefix.*`.
 * Failing that, each of its aliases does the same, and `'*'` comes last.
 */
export function routeByType<Context>(on: unknown, scheme?: Scheme, optionName = 'on'): FindHandler<Context> {
  if (!isObject(on) || Object.keys(on).length === 0) {
    throw badOption(
      optionName,
      "must be an object of handlers by event type, such as { 'invoice.paid': handler }",
    );
  }
  // A Map, so that a type such as "constructor" finds nothing inherited.
  const handlers = new Map<string, Handler<WebhookEvent, Context>>();
  for (const [key, handler] of Object.entries(on)) {
    if (typeof handler !== 'function') throw badOption(`${optionName}['${key}']`, 'must be a function');
    if (!/^([^*]+|([^*]+\.)?\*)$/.test(key)) {
      throw badOption(
        `${optionName}['${key}']`,
        "must be an event type, a prefix such as 'invoice.*', or '*'",
      );
    }
    handlers.set(key, handler.bind(on));
  }
  if (scheme?.declaration.events?.anyCase) {
    for (const [key, handler] of [...handlers]) {
      for (const spelling of [key.toLowerCase(), key.toUpperCase()]) {
        if (!handlers.has(spelling)) handlers.set(spelling, handler);
      }
    }
  }
  const patterns = [...handlers]
    .filter(([key]) => key.endsWith('.*'))
    .map(([key, handler]) => ({ prefix: key.slice(0, -1), handler }))
    .sort((one, other) => other.prefix.length - one.prefix.length);

  const find = (name: string) =>
    handlers.get(name) ?? patterns.find(({ prefix }) => name.startsWith(prefix))?.handler;

  return (type = '', aliases) => find(type) ?? aliases?.map(find).find(Boolean) ?? handlers.get('*');
}
