import type { TraceCarrier } from '../api/tracer.js';
import {
  type Arrival,
  applySchema,
  badOption,
  type PayloadReaders,
  PermanentError,
  type SubjectContext,
  WebhookError,
} from '../core.js';
import { fromTagged, isPlainJson, toTagged } from './tagged-json.js';

/** What is stored beside a payload, and goes when it does. */
export interface Annotations {
  readonly unsigned?: SubjectContext['unsigned'] | undefined;
  readonly aliases?: readonly string[] | undefined;
  /** The provider's version of the event, where a `schema` may have dropped the fields that it is read from. */
  readonly version?: string | undefined;
  /** Set with a `schema`: the edition of the rules that gave the version and the row's subject. */
  readonly rules?: number | undefined;
  readonly trace?: TraceCarrier | undefined;
  /** The route's `schema` has yet to be applied to it. */
  readonly needsSchema?: true | undefined;
  /** It was recovered where no route is, so the worker's `schema`, if it has one, has yet to be applied. */
  readonly mayNeedSchema?: true | undefined;
}

/** The `payload` column (docs/reference/stored-formats.md). It has either `json` or `tagged`. */
export interface Envelope extends Annotations {
  readonly json?: unknown;
  readonly tagged?: unknown;
}

/** Throws if the payload cannot be stored in any form that gives it back unchanged. */
export function storePayload(
  { payload, parsed, fault }: Arrival,
  { parse, schema }: PayloadReaders,
  annotations: Annotations,
): string {
  function envelop(value: unknown, needsSchema = annotations.needsSchema): string {
    const content = isPlainJson(value) ? { json: value } : { tagged: toTagged(value, parse) };
    return JSON.stringify(Object.assign(content, annotations, { needsSchema }) satisfies Envelope);
  }

  if (fault) return envelop(parsed, schema && true);
  try {
    return envelop(payload);
  } catch (error) {
    // The schema made something that only the schema can make again.
    if (schema) return envelop(parsed, true);
    throw error;
  }
}

/** Takes what `decryptPayload` gives. */
export function readEnvelope(payload: string | null | undefined): Envelope | undefined {
  return typeof payload === 'string' ? JSON.parse(payload) : undefined;
}

function unwrap(envelope: Envelope, parse: CallableFunction): unknown {
  return 'tagged' in envelope ? fromTagged(envelope.tagged, parse) : envelope.json;
}

function missing(option: keyof PayloadReaders): never {
  throw badOption(option, `is needed to read this event's payload: give "work" the same one as the route`);
}

/** The payload that the route would have given its handler. */
export async function payloadToHandle(
  envelope: Envelope,
  { parse, schema }: PayloadReaders,
): Promise<unknown> {
  const payload = unwrap(envelope, parse ?? (() => missing('parse')));
  if (!envelope.needsSchema && !(envelope.mayNeedSchema && schema)) return payload;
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
export function payloadToShow(envelope: Envelope): unknown {
  return unwrap(envelope, (digits: string) => {
    const number = Number(digits);
    return /^-?\d+$/.test(digits) && !Number.isSafeInteger(number) ? BigInt(digits) : number;
  });
}
