import type { VerifyDeclaration } from '@sealhook/core';
import { quote, warnSparingly } from '@sealhook/core/portable';

type Events = NonNullable<VerifyDeclaration['events']>;

// A function could take the header's name from the payload.
const MAX_WARNINGS = 16;

/**
 * Gives the same `events`, and warns once of each header that it reads and `components` does not require:
 * now where a selector names the header, and otherwise when a function first reads it.
 */
export function watchUncoveredHeaders(events: Events, components: readonly string[]): Events {
  const warnedOf = new Set<string>();

  function notice(header: string): void {
    const name = header.toLowerCase();
    const isCovered = name === 'content-digest' || components.includes(name);
    if (isCovered || warnedOf.has(name) || warnedOf.size >= MAX_WARNINGS) return;
    warnedOf.add(name);
    warnSparingly(
      'SEALHOOK_UNCOVERED_HEADER',
      `httpSignatures() reads the header ${quote(name)} in "events", but does not require a signature to cover it. Whoever has seen a request may be able to send it again as another event. Add the header to "components".`,
      // A source of its own, so that one header's warning does not hold back another's.
      {},
    );
  }

  const watch = (selectors: Events['id'] = []): NonNullable<Events['id']> =>
    [selectors].flat().map((selector) => {
      if (typeof selector === 'object') for (const name of [selector.header].flat()) notice(name);
      if (typeof selector !== 'function') return selector;
      return (payload, context) =>
        selector(payload, {
          ...context,
          header(name) {
            notice(name);
            return context.header(name);
          },
        });
    });

  return {
    ...events,
    ...(events.id && { id: watch(events.id) }),
    ...(events.type && { type: watch(events.type) }),
  };
}
