import { isUtf8 } from 'node:buffer';
import { type ParsedUrlQueryInput, stringify } from 'node:querystring';
import type { InboxDetails } from '@sealhook/core';
import { isBytes, isObject, toBuffer } from '@sealhook/core/adapter';
import { Failure } from '../lib/failure.js';
import { toJson } from '../lib/output.js';
import {
  type LoadedProvider,
  loadToDescribe,
  PROVIDER_NAMES,
  type Scheme,
} from '../provider/load-provider.js';
import { inEnvelope } from './envelope.js';
import { type Advice, adviceFor } from './send-flags.js';

export interface StoredBody extends Advice {
  /** Bytes are a body just as it came. Text was written here, and is safe to print. */
  readonly body: string | Buffer;
}

/** The body that brings a stored event to a route again. */
export async function storedBody(details: InboxDetails): Promise<StoredBody> {
  const { id, provider, payload, error = '' } = details;
  if (payload === null && error.startsWith('The payload cannot be stored')) {
    throw new Failure(
      `event ${id} has no payload of its own; an earlier event of its batch has the whole body`,
    );
  }
  // The name comes from the database, so it must never be taken for the path of a module to run.
  const loaded: LoadedProvider | undefined = PROVIDER_NAMES.includes(provider)
    ? await loadToDescribe(provider)
    : undefined;
  if (isWholeBody(loaded?.scheme, details)) {
    const body = toBuffer(payload as string | Uint8Array);
    const { flags, notes } = adviceFor(loaded?.scheme, details, undefined);
    const refusal = isUtf8(body) ? [] : ['It is not UTF-8, so send --body will refuse it.'];
    return { body, flags, notes: ['This is the whole body, as the route kept it.', ...refusal, ...notes] };
  }
  const value = loaded ? inEnvelope(loaded, details) : payload;
  // Any envelope but a batch's is gone by the time that a route looks for events.
  const { flags, notes } = adviceFor(loaded?.scheme, details, loaded?.scheme.events.batch ? value : payload);
  const loss = isJsonValue(payload)
    ? []
    : ['The payload holds values that JSON lacks, so it will arrive changed.'];
  return {
    // With no indents, it stays within the limit that the first body met.
    body: isForm(loaded?.scheme, value) ? stringify(value) : toJson(value).replace(/\n */g, ''),
    flags,
    notes: [...loss, ...notes],
  };
}

/** Text is either a body that the route could not use, or a JSON string. The stored error tells which. */
function isWholeBody(scheme: Scheme | undefined, { payload, error = '' }: InboxDetails): boolean {
  if (typeof payload !== 'string') return isBytes(payload);
  const mayBeString = scheme === undefined || scheme.declaration.events?.anyShape;
  return mayBeString ? /^The (body|form|payload) /.test(error) : !/^Event \d+ is not an object/.test(error);
}

/** A route reads a form into an object with no prototype, and an inbox keeps it so. */
function isForm(scheme: Scheme | undefined, value: unknown): value is ParsedUrlQueryInput {
  const { form = 'payload' } = scheme?.declaration ?? {};
  if (form === 'payload' || !isObject(value) || Object.getPrototypeOf(value) !== null) return false;
  const isText = (inner: unknown): boolean => typeof inner === 'string';
  const isField = (inner: unknown): boolean =>
    Array.isArray(inner) ? inner.length > 1 && inner.every(isText) : isText(inner);
  return Object.keys(value).length > 0 && Object.values(value).every(isField);
}

/** A route's `schema` or `parse` may have made dates, maps and the like. */
function isJsonValue(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value !== 'object' || value === null) return true;
  const isPlain = [null, Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value));
  return isPlain && Object.values(value).every(isJsonValue);
}
