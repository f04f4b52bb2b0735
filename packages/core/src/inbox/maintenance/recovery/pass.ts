import { publish } from '../../../contract/channels.js';
import type { ListedEvent, RecoverResult, RecoveryEndpoint, RecoveryQuery } from '../../api/recovery.js';
import { storeDelivery } from '../../intake/store-delivery.js';
import { prunedThrough } from '../../storage/deletions.js';
import { arrivalOf, checkKeysCanBeMade, routeFor } from './arrivals.js';
import { findMissing, firstReceivedAt } from './compare.js';
import { Redeliveries } from './redeliveries.js';
import { type Span, saveFloor } from './state.js';
import type { Target } from './target.js';
import { pagesOf } from './vendor.js';

/** Younger events are left to the sender, which may still be trying. */
export const SENDER_HAS_MS = 300_000;
/** The vendor's clock may be ahead of ours. */
const SKEW_MS = 60_000;
const LONGEST_RETRY_MS = 4 * 86_400_000;
const MOST_IDS_REMEMBERED = 50_000;

interface PassOptions {
  readonly signal: AbortSignal;
  readonly endpoint: RecoveryEndpoint;
  readonly isScheduled: boolean;
  readonly dryRun: boolean;
}

/** The inbox remembers every event since this time. An older one that it lacks may have been handled and pruned. */
export async function rememberedSince({ driver, retentionMs }: Target): Promise<number> {
  return Math.max(Date.now() - retentionMs, (await prunedThrough(driver)) + SKEW_MS);
}

/** One comparison of the vendor's list with the inbox, a page at a time. */
export class Pass {
  readonly #target: Target;
  readonly #options: PassOptions;
  readonly #redeliveries: Redeliveries;
  /** A vendor lists each attempt at an event, so the same id comes up again. */
  readonly #dealtWith = new Set<string>();
  readonly #startedAt = performance.now();
  #checked = 0;
  #missed = 0;
  #awaitedSince: number | undefined;

  constructor(target: Target, options: PassOptions) {
    this.#target = target;
    this.#options = options;
    this.#redeliveries = new Redeliveries(target, options.signal, options.isScheduled);
  }

  get result(): RecoverResult {
    return { checked: this.#checked, missed: this.#missed };
  }

  get failure(): unknown {
    return this.#redeliveries.failure;
  }

  /**
   * The vendor's time of the inbox's first event. What came before it was dealt with by something else.
   * Undefined if the list has none of the inbox's events, in which case it may be another account's.
   */
  async findFloor(horizon: number): Promise<number | undefined> {
    const target = this.#target;
    const firstReceived = await firstReceivedAt(target);
    if (firstReceived === undefined) return undefined;
    let floor = Infinity;
    // Saved as it is found, so that a pass that is cut short need not look again.
    const lower = async (events: readonly ListedEvent[]): Promise<void> => {
      const missing = new Set(await findMissing(target, events));
      const before = floor;
      for (const event of events)
        if (!missing.has(event)) floor = Math.min(floor, firstReceived, event.at.getTime());
      if (floor < before && !this.#options.dryRun) await saveFloor(target, floor);
    };

    let [listed, hasMore] = [0, false];
    for await (const { events, cursor } of pagesOf(
      target,
      this.#query({ since: horizon, until: Date.now() + SKEW_MS }),
    )) {
      [listed, hasMore] = [listed + events.length, cursor !== undefined];
      await lower(events);
      if (floor < Infinity) break;
    }
    if (floor === Infinity) {
      this.#checked = listed;
      return undefined;
    }
    // The first event can be older than its arrival by as long as a sender keeps trying.
    const span = { since: Math.max(horizon, firstReceived - LONGEST_RETRY_MS), until: floor };
    if (hasMore && span.since < span.until)
      for await (const { events } of pagesOf(target, this.#query(span))) await lower(events);
    return floor;
  }

  /** Gives the span as it stands after each page. It is finished once it has no cursor. */
  async *compare(span: Span): AsyncGenerator<Span & { readonly isFinished: boolean }> {
    let { cursor } = span;
    this.#awaitedSince = span.awaitedSince;
    for await (const page of pagesOf(this.#target, this.#query(span))) {
      const isWhole = await this.#comparePage(page.events, span);
      if (isWhole) cursor = page.cursor;
      yield {
        ...span,
        cursor,
        awaitedSince: this.#awaitedSince,
        isFinished: isWhole && cursor === undefined,
      };
      if (!isWhole) return;
    }
  }

  #query({ since, until, cursor }: Span): RecoveryQuery {
    const { endpoint, signal } = this.#options;
    return { since: new Date(since), until: new Date(until), cursor, endpoint, signal };
  }

  /** False if the pass has asked for all that it may, and has left some of the page. */
  async #comparePage(events: readonly ListedEvent[], { since, until }: Span): Promise<boolean> {
    const isInSpan = ({ at }: ListedEvent): boolean => at.getTime() >= since && at.getTime() <= until;
    const missing = await findMissing(this.#target, events);
    this.#checked += events.filter(isInSpan).length;
    if (missing.length === 0) return true;

    // Read after the comparison, in case an event was pruned just before it.
    const remembered = await rememberedSince(this.#target);
    for (const { id, isDelivered, payload } of missing)
      if (isDelivered && payload === undefined) this.#isNew(id);
    const missed = missing.filter(
      (one) => isInSpan(one) && one.at.getTime() >= remembered && this.#isNew(one.id),
    );
    if (this.#options.dryRun) {
      this.#missed += missed.length;
      return true;
    }
    await this.#store(missed.filter(({ payload }) => payload !== undefined));
    return this.#askFor(missed.filter(({ payload }) => payload === undefined));
  }

  #isNew(id: string): boolean {
    if (this.#dealtWith.has(id)) return false;
    // Attempts at one event are close together in a list, so the first ids can be forgotten.
    if (this.#dealtWith.size === MOST_IDS_REMEMBERED) this.#dealtWith.clear();
    this.#dealtWith.add(id);
    return true;
  }

  async #store(listed: readonly ListedEvent[]): Promise<void> {
    const target = this.#target;
    const { driver, provider, scope, group } = target;
    if (listed.length === 0) return;
    await checkKeysCanBeMade(target);
    const route = routeFor(target);
    const origin = {
      isRecovered: true,
      mayNeedSchema: target.route() || route.schema ? undefined : true,
    } as const;
    // Oldest first, as a sender would have.
    const sorted = [...listed].sort((one, other) => one.at.getTime() - other.at.getTime());
    const arrivals = await Promise.all(sorted.map((event) => arrivalOf(target, event)));
    await Promise.all(
      arrivals.map(async (arrival, index) => {
        const delivery = {
          scope,
          group,
          arrivals: [arrival],
          wholeBody: () => JSON.stringify(sorted[index]?.payload),
        };
        if ((await storeDelivery(driver, route, delivery, origin)) === 0) return;
        this.#missed++;
        this.#announce(arrival.id, arrival.type);
        target.onStored(provider, scope);
      }),
    );
  }

  async #askFor(listed: readonly ListedEvent[]): Promise<boolean> {
    for (const event of listed) {
      if (this.#redeliveries.isSpent) return false;
      this.#missed++;
      // The vendor sends nothing to an endpoint that it has turned off.
      const asking = this.#options.endpoint.isDisabled ? 'later' : await this.#redeliveries.ask(event);
      if (asking === 'first') this.#announce(event.id, undefined);
      if (asking !== 'givenUp')
        this.#awaitedSince = Math.min(this.#awaitedSince ?? Infinity, event.at.getTime());
    }
    return true;
  }

  #announce(eventId: string | undefined, type: string | undefined): void {
    const [{ provider }, duration] = [this.#target, performance.now() - this.#startedAt];
    publish('sealhook:missed', { provider, code: 'missed', duration, eventId, type });
  }
}
