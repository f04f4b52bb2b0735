import { scheduler } from 'node:timers/promises';
import type { ReverifyResult } from '../api/quarantine.js';
import {
  type ArrivingDelivery,
  arrivingDelivery,
  authenticate,
  badOption,
  type InboxRoute,
  nothingSeen,
  quote,
  readForInbox,
  type Settings,
  sha256,
  WebhookError,
  withTimeout,
} from '../core.js';
import { type IntakeParts, storeDelivery } from '../intake/store-delivery.js';
import {
  type Head,
  type KeptContent,
  type KeptRow,
  readContent,
  readKept,
} from '../storage/kept-requests.js';
import type { Sql } from '../storage/rows.js';
import { readText } from '../storage/text.js';
import { incomingOf } from './head.js';
import { watched } from './trial.js';

// The only way out of the quarantine. A kept request goes through the same `authenticate` and `readForInbox` as a
// delivery does, and only the clock is set back to when it came.

/** The app's `schema` may hang, and must not hold up every other request. */
const LONGEST_CHECK_MS = 15_000;

export interface Checker {
  /** With the keys to try. */
  readonly settings: Settings;
  /** Undefined in a process that does not have the route. */
  readonly route: InboxRoute | undefined;
}

export interface Checked extends ReverifyResult {
  /** Why a request could not be judged, or made into events, if one could not. It stays in the quarantine. */
  readonly failure: unknown;
}

interface Accepted {
  readonly row: KeptRow;
  readonly deliveries: readonly (readonly [ArrivingDelivery, Head])[];
}

/** Checks the kept requests that meet a condition, and stores the events of the authentic ones. */
export async function checkKept(
  parts: IntakeParts,
  checker: Checker,
  [where, ...values]: Sql,
): Promise<Checked> {
  // One object for all of them, since a warning is given sparingly only for the same settings.
  const settings = { ...checker.settings };
  let [checked, accepted] = [0, 0];
  let failure: unknown;
  for await (const rows of readKept(parts.driver, [`${where} AND expires_at > ?`, ...values, Date.now()])) {
    const authentic: Accepted[] = [];
    for (const row of rows) {
      parts.signal.throwIfAborted();
      await scheduler.yield();
      try {
        const content = readContent(parts.driver.keyring, row);
        const deliveries = await withTimeout(deliveriesOf(row, content, checker, settings), LONGEST_CHECK_MS);
        if (deliveries.length > 0) authentic.push({ row, deliveries });
      } catch (error) {
        failure ??= error;
      }
    }
    await admit(parts, checker, authentic);
    checked += rows.length;
    accepted += authentic.length;
  }
  return { checked, accepted, failure };
}

/** One for each time that this body came with a good signature. */
async function deliveriesOf(
  row: KeptRow,
  { heads, body }: KeptContent,
  checker: Checker,
  settings: Settings,
): Promise<Accepted['deliveries']> {
  const deliveries: [ArrivingDelivery, Head][] = [];
  for (const head of heads) {
    const read = new Set<string>();
    Object.assign(settings, asWhenItCame(checker, head), { scheme: watched(checker.settings.scheme, read) });
    const [incoming, seen] = [incomingOf(head, body, read), nothingSeen()];
    const proof = await authenticate(settings, incoming, seen).catch(unlessUndecided);
    if (proof === undefined) continue;
    if (checker.route === undefined) checkNeedsNoRoute(row, head);
    try {
      const reading = await readForInbox(settings, incoming, proof);
      const delivery = arrivingDelivery(settings.scheme, readText(row.scope), incoming, proof, reading, seen);
      checkNothingMissed(row, head, read);
      deliveries.push([withOwnKeys(delivery, row, head), head]);
    } catch (error) {
      // A time inside the body can show that it was stale.
      if (!(error instanceof WebhookError)) throw error;
    }
  }
  return deliveries;
}

/** A refusal is a verdict, and so is a `verify` function that throws at a stranger's bytes. A missing secret is none. */
function unlessUndecided(error: unknown): undefined {
  if (error instanceof WebhookError && error.status >= 500) throw error;
}

// Without it, the event could get another id or type than its delivery gets.
function checkNothingMissed({ provider }: KeptRow, { omitted = [] }: Head, read: ReadonlySet<string>): void {
  const missed = omitted.find((name) => read.has(name));
  if (missed === undefined) return;
  throw new Error(
    `sealhook: an authentic ${provider} request stays in the quarantine, because its provider reads ${quote(missed)}, which was left out as a possible credential. Name such a header in the provider's "unsigned" to have it kept.`,
  );
}

// A route's present `publicUrl` comes first, since a wrong one is refused just as a wrong secret is.
function asWhenItCame({ settings, route }: Checker, head: Head): Partial<Settings> {
  // Of a route whose scope is a function, it is not certain that it is the one that refused the request.
  const isOwn = route !== undefined && typeof route.scope !== 'function';
  const publicUrl = isOwn && typeof settings.publicUrl === 'string' ? settings.publicUrl : head.publicUrl;
  const { tolerance, limit } = isOwn ? settings : head;
  return { now: () => head.at, publicUrl, tolerance, limit };
}

// A worker can apply `schema` later. Without the other two, an event could get another key than its delivery gets.
function checkNeedsNoRoute({ provider }: KeptRow, { readers }: Head): void {
  const missing = readers.find((name) => name !== 'schema');
  if (missing === undefined) return;
  throw badOption(
    missing,
    `of the ${provider} route is needed to read an authentic request, which stays in the quarantine. Give the route the right secret, or call reverify in the process that has the route`,
  );
}

// An event that has no key would be stored twice if two instances checked its request at once, or one crashed half-way.
function withOwnKeys(delivery: ArrivingDelivery, { id, digest }: KeptRow, head: Head): ArrivingDelivery {
  const name = sha256([JSON.stringify([String(id), digest, head])], 'base64url');
  const arrivals = delivery.arrivals.map((arrival, index) => ({
    ...arrival,
    key: arrival.key ?? `q:${name}:${index}`,
  }));
  return { ...delivery, arrivals };
}

async function admit(
  { driver, onStored }: IntakeParts,
  checker: Checker,
  checked: readonly Accepted[],
): Promise<void> {
  if (checked.length === 0) return;
  // One may have been erased while it was being checked.
  const left = await driver.read(
    `SELECT id FROM {quarantine} WHERE id IN (${checked.map(({ row }) => Number(row.id))})`,
  );
  const authentic = checked.filter(({ row }) => left.some(({ id }) => Number(id) === Number(row.id)));
  if (authentic.length === 0) return;
  const { name: provider, declaration: ordering } = checker.settings.scheme;
  const route = checker.route ?? { provider, scope: undefined, ordering };
  const deliveries = authentic
    .flatMap((one) => one.deliveries)
    .filter(([{ arrivals }]) => arrivals.length > 0);
  await Promise.all(
    deliveries.map(async ([delivery, { readers }]) => {
      const needsSchema = (checker.route === undefined && readers.includes('schema')) || undefined;
      const stored = await storeDelivery(driver, route, delivery, { isReverified: true, needsSchema });
      if (stored > 0) onStored(provider, delivery.scope);
    }),
  );
  // A row that has got another head meanwhile stays, for the next check.
  const unchanged = authentic.map(({ row }) => `(id = ${Number(row.id)} AND serial = ${Number(row.serial)})`);
  await driver.write(`DELETE FROM {quarantine} WHERE ${unchanged.join(' OR ')}`);
}
