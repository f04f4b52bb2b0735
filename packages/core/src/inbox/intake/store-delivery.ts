import type { Arrival, ArrivingDelivery, InboxRoute } from '../../contract/inbox.js';
import { errorText, reportDead } from '../report/report.js';
import type { Backend } from '../storage/backend.js';
import { storePayload } from '../storage/payloads.js';
import { type NewRow, storeText, toRecord } from '../storage/rows.js';

/** Stores a delivery's events, and counts those that were new. */
export async function storeDelivery(
  backend: Backend<unknown>,
  route: InboxRoute,
  delivery: ArrivingDelivery,
): Promise<number> {
  const rows = toRows(route, delivery);
  const ids = await backend.insert(rows);
  for (const [index, row] of rows.entries()) {
    const id = ids[index];
    if (id !== undefined && row.state === 'dead') reportDead(toRecord({ ...row, id, attempts: 0 }));
  }
  return ids.filter((id) => id !== undefined).length;
}

function toRows(route: InboxRoute, { scope, group, arrivals, wholeBody }: ArrivingDelivery): NewRow[] {
  const receivedAt = Date.now();
  let hasKeptBody = false;

  function content(arrival: Arrival): {
    type?: string | undefined;
    payload: string;
    cause: string | undefined;
  } {
    try {
      return { type: arrival.type, payload: storePayload(arrival, route), cause: arrival.fault };
    } catch (error) {
      // Only once, or a batch would take up its size times its events.
      const parsed = hasKeptBody ? null : wholeBody();
      const where = hasKeptBody ? 'an earlier event of its batch has the body' : 'this is the whole body';
      hasKeptBody = true;
      const cause = `The payload cannot be stored (${errorText(error)}), so ${where}`;
      // It gets no type, so that a replay does not give the body to a handler that expects the event.
      return { payload: storePayload({ ...arrival, parsed, fault: cause }, route), cause };
    }
  }

  return arrivals.map((arrival) => {
    const { type, payload, cause } = content(arrival);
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
    };
  });
}
