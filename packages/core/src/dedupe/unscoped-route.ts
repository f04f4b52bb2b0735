import { WebhookError } from '../contract/errors.js';
import { badOption } from '../lib/check-options.js';
import { splitUrl } from '../lib/url.js';
import { warnSparingly } from '../lib/warn.js';
import type { Store } from './store.js';

/** All that is known of a provider's unscoped route in one store or inbox, over all its declarations. */
interface History {
  readonly marks: Set<string>;
  declarations: number;
  /** The path that a framework showed at start-up. */
  declaredPath?: string;
  /** The first path that had a delivery, and the declaration that served it. */
  first?: { readonly path: string; readonly by: number };
  /** The declaration that served last, and how many there were by then. */
  last?: { readonly by: number; readonly among: number };
}

// On the global object, so that it outlives a reload, and the ESM and CommonJS builds see each other's routes.
const HISTORIES = Symbol.for('sealhook.unscopedRouteHistories');
type Registry = { [HISTORIES]?: WeakMap<object, Map<string, History>> };

// With more declarations than this, a verifier is probably made for each request.
const USUAL_RELOADS = 5;

export type PlaceKind = 'store' | 'inbox';

/**
 * A route without a scope. It must be its provider's only one in the store or inbox, or events could be
 * suppressed. It may be declared again, as after a reload, so a second route is known by what differs:
 * its sender at once, and its path as soon as that shows.
 */
export class UnscopedRoute {
  readonly #provider: string;
  readonly #kind: PlaceKind;
  readonly #history: History;
  /** Which of the route's declarations this is, from 1. */
  readonly #number: number;
  #lastTarget: string | undefined;
  #hasWarnedOfPaths = false;

  /** Throws if a route for another sender already keeps this provider's records in the same place. */
  constructor(place: Pick<Store, 'location'>, kind: PlaceKind, provider: string, marks: readonly string[]) {
    this.#provider = provider;
    this.#kind = kind;
    const history = historyOf(place, provider);
    const isSameSender =
      marks.length === 0 ? history.marks.size === 0 : marks.some((mark) => history.marks.has(mark));
    if (history.declarations > 0 && !isSameSender) throw this.#secondRoute('secret or account');
    for (const mark of marks) history.marks.add(mark);
    this.#history = history;
    this.#number = ++history.declarations;
  }

  /** Throws if the route is declared on two paths. */
  declare(target: string): void {
    const path = pathOf(target);
    this.#history.declaredPath ??= path;
    if (path !== this.#history.declaredPath) throw this.#secondRoute('path');
  }

  /** Looks at an authentic delivery, since most frameworks do not show their routes at start-up. */
  notice(target: string): void {
    if (target !== this.#lastTarget) this.#checkPath(target);
    this.#lastTarget = target;
    if (this.#kind === 'store' && this.#history.declarations > 1) this.#checkIsAlone(target);
  }

  #checkPath(target: string): void {
    // A verifier need not be given a URL.
    if (target === '') return;
    const path = pathOf(target);
    this.#history.first ??= { path, by: this.#number };
    const { first } = this.#history;
    if (path === first.path) return;
    // With a store, each route has handlers of its own. An inbox has the event, whichever route took it.
    if (first.by !== this.#number && this.#kind === 'store') this.#refuse();
    if (this.#hasWarnedOfPaths) return;
    this.#hasWarnedOfPaths = true;
    this.#warn(
      `One ${this.#provider} route without a "scope" serves several paths, so an event that came to one is skipped at the others. Give each path its own webhook() and "scope", or set one "scope" if that is meant.`,
    );
  }

  /**
   * A declaration that a reload has replaced serves no more, so two that serve side by side are two routes.
   * Verifiers that are each used once, and show no path, could be any number of routes.
   */
  #checkIsAlone(target: string): void {
    const { last, declarations } = this.#history;
    this.#history.last = { by: this.#number, among: declarations };
    if (last === undefined || last.by === this.#number) return;
    const isReload = last.among < this.#number && (target !== '' || declarations <= USUAL_RELOADS);
    if (isReload) return;
    this.#warn(
      `Two ${this.#provider} routes without a "scope" seem to use one store, so an event handled by one is skipped by the other. Give each its own "scope", or both the same one if that is meant.`,
    );
  }

  #refuse(): never {
    const cause = this.#secondRoute('path');
    this.#warn(cause.message);
    throw new WebhookError('store_unavailable', 'The route needs a de-duplication scope', {
      cause,
      hint: cause.message,
    });
  }

  #warn(message: string): void {
    warnSparingly('SEALHOOK_SHARED_GUARD', message, this.#history);
  }

  #secondRoute(difference: string): TypeError {
    return badOption(
      'scope',
      `is required for a second ${this.#provider} route on one ${this.#kind}, or each could suppress the other's events. This one has another ${difference}. If each route has its own events or handlers, give it a scope of its own. If both take the same events to be handled once, give both the same scope: under two scopes, each event runs twice. If you only changed the first route, restart the process`,
    );
  }
}

function historyOf(place: Pick<Store, 'location'>, provider: string): History {
  const { connection, name } = place.location ?? { connection: place, name: '' };
  const registry = globalThis as Registry;
  registry[HISTORIES] ??= new WeakMap();
  const histories = registry[HISTORIES].get(connection) ?? new Map<string, History>();
  const route = `${provider} ${name}`;
  const history = histories.get(route) ?? { marks: new Set(), declarations: 0 };
  registry[HISTORIES].set(connection, histories.set(route, history));
  return history;
}

function pathOf(target: string): string {
  return splitUrl(target).target.replace(/\/?(\?.*)?$/s, '');
}
