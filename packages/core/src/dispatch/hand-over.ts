import { randomUUID } from 'node:crypto';
import { bodyToKeep } from '../body/parse-body.js';
import { publish } from '../contract/channels.js';
import { WebhookError, type WebhookErrorCode } from '../contract/errors.js';
import type { Incoming, Seen } from '../contract/incoming.js';
import type { Proof } from '../contract/proof.js';
import type { Reading } from '../contract/reading.js';
import type {
  Accept,
  Arrival,
  ArrivingDelivery,
  InboxRoute,
  RouteInbox,
  Scoped,
} from '../contract/route-inbox.js';
import { delayDrain } from '../dedupe/drain.js';
import { eventKeys, formerKey, groupName, UNUSABLE } from '../dedupe/keys.js';
import { RouteScope } from '../dedupe/route-scope.js';
import { badOption } from '../lib/check-options.js';
import { describeError, warnSparingly } from '../lib/warn.js';
import type { Scheme } from '../scheme/compile-scheme.js';
import { readUnsigned } from './create-delivery.js';

/** What a wrong or missing secret does to a genuine delivery. */
const WRONG_SECRET: readonly WebhookErrorCode[] = ['signature_mismatch', 'unknown_key', 'secret_unavailable'];

interface HandOverOptions extends Pick<InboxRoute, 'parse' | 'schema' | 'eventId'> {
  readonly inbox?: RouteInbox | undefined;
  readonly store?: unknown;
  readonly whenStoreFails?: unknown;
  readonly on?: unknown;
  readonly scope?: unknown;
  readonly secret?: unknown;
}

/** One route's way of putting its events in an inbox. */
export class HandOver {
  readonly #scheme: Scheme;
  readonly #inbox: RouteInbox;
  readonly #route: InboxRoute;
  readonly #accept: Accept;
  readonly scope: RouteScope;

  constructor(scheme: Scheme, options: HandOverOptions, settings: () => object) {
    const { inbox, scope, parse, schema, eventId, secret } = options;
    if (typeof inbox?.attach !== 'function') {
      throw badOption('inbox', 'must be an inbox, such as the result of calling sqliteInbox()');
    }
    if (options.store !== undefined) {
      throw badOption('store', 'cannot go with "inbox", which leaves out repeats by itself');
    }
    if (options.whenStoreFails === 'deliver') {
      throw badOption('whenStoreFails', 'cannot go with "inbox", whose route has no handler to deliver to');
    }
    if (options.on !== undefined) {
      throw badOption('on', 'cannot go with "inbox"; give the handlers to inbox.work() instead');
    }
    this.#scheme = scheme;
    this.scope = new RouteScope(scheme, inbox, options);
    this.#inbox = inbox;
    const { name: provider, declaration: ordering } = scheme;
    this.#route = { provider, scope, parse, schema, eventId, ordering, secret, settings };
    this.#accept = inbox.attach(this.#route);
  }

  /** Resolves once the inbox has kept the request, if it keeps such requests. */
  async noteRefusal({ code }: WebhookError, incoming: Incoming, seen: Seen): Promise<void> {
    const body = !seen.isAuthentic && WRONG_SECRET.includes(code) ? seen.body : undefined;
    const place = await this.#placeOf(incoming, seen, body !== undefined);
    seen.scope = place?.scope;
    await this.#inbox.noteRefusal?.(this.#scheme.name, code, { route: this.#route, incoming, place, body });
  }

  // A `scope` function gets only those unverified requests that have come as far as a `secret` function does.
  async #placeOf(incoming: Incoming, seen: Seen, mayAsk: boolean): Promise<Scoped | undefined> {
    if (seen.scope === undefined && !mayAsk && !this.scope.isFixed) return undefined;
    try {
      const scope = seen.scope ?? (await this.scope.peek(incoming));
      return { scope, group: groupName(this.#scheme.name, scope) };
    } catch {
      // The function need not know what to do with a stranger's request.
      return undefined;
    }
  }

  /** Resolves to the number of new events once they are on disk, or throws `store_unavailable`. */
  async store(incoming: Incoming, proof: Proof, reading: Reading, seen: Seen): Promise<number> {
    if (reading.events.length === 0) return 0;
    const scope = await this.scope.find(incoming);
    seen.scope = scope;
    const delivery = arrivingDelivery(this.#scheme, scope, incoming, proof, reading, seen);
    const startedAt = performance.now();
    const letDrain = delayDrain(randomUUID());
    try {
      return await this.#accept(delivery);
    } catch (cause) {
      throw this.#unavailable(cause, performance.now() - startedAt);
    } finally {
      letDrain();
    }
  }

  #unavailable(cause: unknown, duration: number): WebhookError {
    const provider = this.#scheme.name;
    publish('sealhook:store-failure', { provider, code: 'store_unavailable', operation: 'accept', duration });
    warnSparingly(
      'SEALHOOK_INBOX_WRITE',
      `A ${provider} delivery could not be written to the inbox, and was answered 503: ${describeError(cause)}`,
    );
    return new WebhookError('store_unavailable', 'The inbox is unavailable', {
      cause,
      hint: "The write failed or took too long; see the error's cause. The delivery was not acknowledged, so a sender that retries will send it again.",
    });
  }
}

/** An authentic delivery, as an inbox takes it. */
export function arrivingDelivery(
  scheme: Scheme,
  scope: string | undefined,
  { headers, rest }: Incoming,
  proof: Proof,
  reading: Reading,
  { lookedUp }: Seen,
): ArrivingDelivery {
  return {
    scope,
    group: groupName(scheme.name, scope),
    arrivals: arrivalsOf(scheme, proof, reading),
    unsigned: readUnsigned(scheme, headers),
    wholeBody: () => bodyToKeep(proof),
    secretFrom: { lookedUp, rest },
  };
}

function arrivalsOf(scheme: Scheme, proof: Proof, reading: Reading): Arrival[] {
  const keys = eventKeys(scheme, proof, reading);
  return reading.events.map((event, index) => {
    const key = keys[index];
    const fault = reading.faults?.get(index);
    const sent = reading.beforeSchema?.[index] ?? event;
    const [parsed, aliases] = [sent.payload, scheme.aliasesOf(sent)];
    const ownKey = fault === undefined ? key : key && UNUSABLE + key;
    return { key: ownKey, formerKey: formerKey(reading, index), parsed, fault, aliases, ...event };
  });
}
