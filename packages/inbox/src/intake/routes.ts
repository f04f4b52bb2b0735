import { type InboxRoute, type ProviderInput, resolveProvider } from '../core.js';

/** The routes of this process that store events in one inbox. */
export class Routes {
  readonly #byProvider = new Map<string, Map<string, InboxRoute>>();

  /** A route that is declared again, as when its module is reloaded, takes the earlier one's place. */
  add(route: InboxRoute): void {
    const routes = this.#byProvider.get(route.provider) ?? new Map<string, InboxRoute>();
    this.#byProvider.set(route.provider, routes.set(nameOf(route.scope), route));
  }

  get providers(): string[] {
    return [...this.#byProvider.keys()];
  }

  /** The one route that could have stored an event of this provider and scope. */
  find(provider: ProviderInput | string, scope: string | undefined): InboxRoute | undefined {
    const routes = this.#byProvider.get(
      typeof provider === 'string' ? provider : resolveProvider(provider).name,
    );
    const named = routes?.get(nameOf(scope));
    if (named || routes === undefined) return named;
    const byFunction = [...routes.values()].filter((route) => typeof route.scope === 'function');
    return byFunction.length === 1 ? byFunction[0] : undefined;
  }
}

function nameOf(scope: unknown): string {
  return `${typeof scope} ${scope}`;
}
