import { applySchema } from '../../body/apply-schema.js';
import { WebhookError } from '../../contract/errors.js';
import { type Arrival, type PayloadReaders, PermanentError } from '../../contract/inbox.js';
import { badOption } from '../../lib/check-options.js';
import { fromTagged, isPlainJson, toTagged } from './tagged-json.js';

/** Stored format, version 1 (docs/reference/stored-formats.md). It has either `json` or `tagged`. */
interface Envelope {
  readonly json?: unknown;
  readonly tagged?: unknown;
  /** The route's `schema` has yet to be applied to it. */
  readonly needsSchema?: true | undefined;
}

function envelop(value: unknown, { parse }: PayloadReaders, needsSchema?: true): string {
  const content = isPlainJson(value) ? { json: value } : { tagged: toTagged(value, parse) };
  return JSON.stringify({ ...content, needsSchema } satisfies Envelope);
}

/** Throws if the payload cannot be stored in any form that gives it back unchanged. */
export function storePayload({ payload, parsed, fault }: Arrival, route: PayloadReaders): string {
  if (fault) return envelop(parsed, route, route.schema && true);
  try {
    return envelop(payload, route);
  } catch (error) {
    // The schema made something that only the schema can make again.
    if (route.schema) return envelop(parsed, route, true);
    throw error;
  }
}

function unwrap(envelope: Envelope, parse: CallableFunction): unknown {
  return 'tagged' in envelope ? fromTagged(envelope.tagged, parse) : envelope.json;
}

function missing(option: keyof PayloadReaders): never {
  throw badOption(option, `is needed to read this event's payload: give "work" the same one as the route`);
}

/** The payload that the route would have given its handler. */
export async function payloadToHandle(stored: string, { parse, schema }: PayloadReaders): Promise<unknown> {
  const envelope: Envelope = JSON.parse(stored);
  const payload = unwrap(envelope, parse ?? (() => missing('parse')));
  if (!envelope.needsSchema) return payload;
  try {
    const [event] = await applySchema(schema ?? missing('schema'), [
      { id: undefined, type: undefined, payload },
    ]);
    return event?.payload;
  } catch (error) {
    throw error instanceof WebhookError ? new PermanentError(error.message, { cause: error }) : error;
  }
}

/** The payload as it is stored, for someone to look at. It needs none of the route's functions. */
export function payloadToShow(stored: string): unknown {
  return unwrap(JSON.parse(stored), (digits: string) => {
    const number = Number(digits);
    return /^-?\d+$/.test(digits) && !Number.isSafeInteger(number) ? BigInt(digits) : number;
  });
}
