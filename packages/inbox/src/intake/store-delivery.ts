import type { Arrival, ArrivingDelivery, InboxRoute } from '../core.js';
import { declaredSubject, declaredVersion, RULES } from '../ordering/subjects.js';
import { errorText } from '../report/errors.js';
import { reportDead } from '../report/warnings.js';
import type { Driver, FullDriver } from '../storage/driver.js';
import { encryptNewRow } from '../storage/encrypted-rows.js';
import { type Annotations, storePayload } from '../storage/payloads.js';
import { ADDED, type NewRow, toRecord } from '../storage/rows.js';
import { storeText } from '../storage/text.js';

const HAS_KEY = 'SELECT id FROM {events} WHERE event_group = ? AND event_key = ?';

/** The inbox that new events go into. */
export interface IntakeParts {
  readonly driver: FullDriver;
  /** Aborted when the inbox closes. */
  readonly signal: AbortSignal;
  onStored(provider: string, scope: string | undefined): void;
}

/** How a delivery came. */
interface Origin extends Pick<Annotations, 'trace' | 'needsSchema' | 'mayNeedSchema'> {
  readonly isRecovered?: boolean | undefined;
  readonly isAdded?: boolean | undefined;
  readonly isReverified?: boolean | undefined;
}

/** Stores a delivery's events, and counts those that were new. */
export async function storeDelivery(
  driver: FullDriver,
  route: InboxRoute,
  delivery: ArrivingDelivery,
  origin: Origin,
): Promise<number> {
  const hasFormerKeys = delivery.arrivals.some(({ formerKey }) => formerKey !== undefined);
  const rows = toRows(route, hasFormerKeys ? await withFormerKeys(driver, delivery) : delivery, origin);
  const { keyring } = driver;
  if (keyring.firstId) await driver.requireUpgrade('encryptionKey', 3);
  const ids = await driver.insert(keyring.firstId ? rows.map((row) => encryptNewRow(keyring, row)) : rows);
  for (const [index, row] of rows.entries()) {
    const id = ids[index];
    if (id !== undefined && row.state === 'dead') reportDead(toRecord({ ...row, id, attempts: 0 }));
  }
  return ids.filter((id) => id !== undefined).length;
}

/**
 * An earlier release may have stored an event under another id. The event then gets that key, so that it is found to be
 * a repeat.
 */
async function withFormerKeys(driver: Driver, delivery: ArrivingDelivery): Promise<ArrivingDelivery> {
  const arrivals: Arrival[] = [];
  for (const arrival of delivery.arrivals) {
    const { formerKey: key } = arrival;
    const isStored = key !== undefined && (await driver.read(HAS_KEY, [delivery.group, key])).length > 0;
    arrivals.push(isStored ? { ...arrival, key } : arrival);
  }
  return { ...delivery, arrivals };
}

function toRows(route: InboxRoute, delivery: ArrivingDelivery, origin: Origin): NewRow[] {
  const { scope, group, arrivals, unsigned = {}, wholeBody } = delivery;
  const { ordering = {} } = route;
  const hasUnsigned = Object.values(unsigned).some((value) => value !== undefined);
  const receivedAt = Date.now();
  let hasKeptBody = false;

  function content(
    arrival: Arrival,
    annotations: Annotations,
  ): { type?: string | undefined; payload: string; cause: string | undefined } {
    try {
      return { type: arrival.type, payload: storePayload(arrival, route, annotations), cause: arrival.fault };
    } catch (error) {
      // Only the first such event keeps the whole body. Otherwise a batch would be stored once for each of its events.
      const parsed = hasKeptBody ? null : wholeBody();
      const where = hasKeptBody ? 'an earlier event of its batch has the body' : 'this is the whole body';
      hasKeptBody = true;
      const cause = `The payload cannot be stored (${errorText(error)}), so ${where}`;
      // It gets no type, so that a replay does not give the body to a handler that expects the event.
      return { payload: storePayload({ ...arrival, parsed, fault: cause }, route, {}), cause };
    }
  }

  return arrivals.map((arrival) => {
    // A provider's rules are written for the payload as it is sent.
    const asSent = { id: arrival.id, type: arrival.type, payload: arrival.parsed };
    const { type, payload, cause } = content(arrival, {
      unsigned: hasUnsigned ? unsigned : undefined,
      aliases: arrival.aliases?.length ? arrival.aliases : undefined,
      version: route.schema && declaredVersion(ordering, asSent),
      rules: route.schema && (ordering.subject ?? ordering.version) && RULES,
      trace: origin.trace,
      needsSchema: origin.needsSchema,
      mayNeedSchema: origin.mayNeedSchema,
    });
    return {
      provider: route.provider,
      scope: storeText(scope),
      event_group: group,
      event_key: arrival.key ?? null,
      event_id: storeText(arrival.id),
      type: storeText(type),
      state: cause === undefined ? 'pending' : 'dead',
      error: storeText(cause),
      payload,
      received_at: receivedAt,
      subject: declaredSubject(ordering, asSent, { scope, unsigned }),
      is_recovered: (origin.isRecovered && 1) || (origin.isAdded && ADDED) || null,
      is_reverified: origin.isReverified ? 1 : null,
      key_id: null,
    };
  });
}
