import { type ArrivingDelivery, type InboxRoute, noop, type Refused, withTimeout } from './core.js';
import { KnownScopes } from './intake/known-scopes.js';
import { Refusals } from './intake/refusals.js';
import { Routes } from './intake/routes.js';
import { type IntakeParts, storeDelivery } from './intake/store-delivery.js';
import { WriteFailures } from './intake/write-failures.js';
import { Keeper } from './quarantine/keeper.js';
import { Retries } from './quarantine/retries.js';
import type { InboxSettings } from './storage/inbox-settings.js';
import type { Annotations } from './storage/payloads.js';

// So that a very large batch is not refused for ever for being slow.
const EXTRA_MS_PER_EVENT = 1;

/** All that an inbox does for its routes: with the deliveries that they accept, and the requests that they refuse. */
export class Reception {
  readonly routes: Routes = new Routes();
  readonly refusals: Refusals;
  readonly #parts: IntakeParts;
  readonly #timeoutMs: number;
  readonly #known: KnownScopes;
  readonly #writeFailures: WriteFailures;
  readonly #quarantine: { readonly keeper: Keeper; readonly retries: Retries } | undefined;

  constructor(parts: IntakeParts, { timeoutMs, quarantine }: InboxSettings) {
    const { driver } = parts;
    this.#parts = parts;
    this.#timeoutMs = timeoutMs;
    this.#known = new KnownScopes(driver);
    this.refusals = new Refusals(driver, this.#known);
    this.#writeFailures = new WriteFailures(driver);
    this.#quarantine = quarantine && {
      keeper: new Keeper(driver, quarantine, this.#known, this.refusals),
      retries: new Retries(parts),
    };
  }

  add(route: InboxRoute): void {
    this.routes.add(route);
    if (route.settings) this.#quarantine?.retries.onStart(route);
  }

  /** Counts the delivery's new events once they are on disk. */
  async accept(route: InboxRoute, delivery: ArrivingDelivery, trace: Annotations['trace']): Promise<number> {
    const storing = storeDelivery(this.#parts.driver, route, delivery, { trace });
    // A write that has taken too long can still succeed.
    storing.then((stored) => this.#onAccepted(route, delivery, stored), noop);
    try {
      return await withTimeout(storing, this.#timeoutMs + delivery.arrivals.length * EXTRA_MS_PER_EVENT);
    } catch (error) {
      this.#writeFailures.noteFailure();
      throw error;
    }
  }

  /** The route answers only after this, since a serverless host may freeze it then. It never rejects. */
  async refuse(provider: string, code: string, refused: Refused | undefined): Promise<void> {
    this.refusals.noteRefusal(provider, code, refused?.place);
    if (this.#quarantine === undefined || refused === undefined) return;
    const { keeper } = this.#quarantine;
    const keeping = keeper.keep(code, refused).catch((error) => keeper.fail(provider, error));
    await Promise.resolve(withTimeout(keeping, this.#timeoutMs)).catch(noop);
  }

  /** Writes what `health` needs to know of this process. It never rejects. */
  async flush(): Promise<void> {
    await Promise.all([this.refusals.flush(), this.#writeFailures.flush()]);
  }

  async close(): Promise<void> {
    await this.#quarantine?.retries.stopped();
    await this.flush();
  }

  #onAccepted(route: InboxRoute, delivery: ArrivingDelivery, stored: number): void {
    if (stored > 0) this.#parts.onStored(route.provider, delivery.scope);
    this.#known.add(delivery.group);
    this.refusals.noteAccepted(route.provider, delivery, stored === 0);
    this.#writeFailures.noteSuccess();
    if (route.settings) this.#quarantine?.retries.onAccepted(route, delivery);
  }
}
