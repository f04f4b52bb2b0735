import { WebhookError } from '../contract/errors.js';
import type { Incoming } from '../contract/incoming.js';
import { badOption } from '../lib/check-options.js';
import { usableId } from '../lib/values.js';
import { LOOKUP_TIMEOUT_MS, withTimeout } from '../lib/with-timeout.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import { senderMarks } from './sender-marks.js';
import type { Store } from './store.js';
import { UnscopedRoute } from './unscoped-route.js';

type ScopeFunction = (request: unknown, ...args: unknown[]) => unknown;

/** What keeps one route's or tenant's event ids apart from others in the same place. */
export class RouteScope {
  readonly #scope: string | ScopeFunction | undefined;
  /** Set when the route has no scope. */
  readonly unscoped: UnscopedRoute | undefined;

  /** `place` is the store or inbox. */
  constructor(
    scheme: Scheme,
    place: Pick<Store, 'location'>,
    {
      scope,
      secret,
      store,
    }: { readonly scope?: unknown; readonly secret?: unknown; readonly store?: unknown },
  ) {
    if (scope === undefined) {
      const hasSharedKeys = scheme.kind === 'function' && scheme.declaration.sharedKeys !== undefined;
      if (typeof secret === 'function' && !hasSharedKeys) {
        throw badOption(
          'scope',
          'is required with a "secret" function, or one tenant could suppress the events of another',
        );
      }
      const kind = place === store ? 'store' : 'inbox';
      this.unscoped = new UnscopedRoute(place, kind, scheme.name, senderMarks(scheme, secret));
    } else if (typeof scope !== 'function' && (typeof scope !== 'string' || scope.trim() === '')) {
      throw badOption('scope', 'must be a non-empty string or a function');
    }
    this.#scope = scope as string | ScopeFunction | undefined;
  }

  /** This request's scope, which `groupName` turns into its group. */
  async find(incoming: Incoming): Promise<string | undefined> {
    this.unscoped?.notice(incoming.target);
    return this.isFixed ? (this.#scope as string | undefined) : this.peek(incoming);
  }

  /** Whether every request has the same scope. */
  get isFixed(): boolean {
    return typeof this.#scope !== 'function';
  }

  /** As `find`, for a request that may be a stranger's and so must not count as one of the route's paths. */
  async peek({ request, rest = [] }: Incoming): Promise<string | undefined> {
    const scopeOf = this.#scope;
    if (typeof scopeOf !== 'function') return scopeOf;
    try {
      const scope = usableId(await withTimeout(scopeOf(request, ...rest), LOOKUP_TIMEOUT_MS));
      if (scope === undefined) throw badOption('scope', 'must return a non-empty string');
      return scope;
    } catch (cause) {
      throw new WebhookError('store_unavailable', 'The de-duplication scope could not be found', {
        cause,
        hint: `The "scope" function threw, took over ${LOOKUP_TIMEOUT_MS / 1000} s or returned nothing; see the error's cause.`,
      });
    }
  }
}
