import { randomUUID } from 'node:crypto';
import { type ProviderFacts, sampleOf } from '@sealhook/core/catalogue';
import { misuse } from '../lib/failure.js';
import type { LoadedProvider, Scheme } from './load-provider.js';

const PLAIN_TYPE = 'sample';

/** A delivery that is not yet signed. */
export interface Draft {
  readonly body: string | object;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** The event's type, where signing has to put it in a header. */
  readonly type?: string | undefined;
}

/** A new sample event: the module's own, the catalogue's, or else the least that the declaration asks for. */
export function sampleFor({ name, scheme, facts, sample }: LoadedProvider, event: string | undefined): Draft {
  if (sample !== undefined) return { ...ownSample(sample, event), type: event };
  if (facts === undefined) return plainSample(scheme, event);
  const draft: Draft = sampleOf(facts, listedType(name, facts, event));
  // The catalogue cannot know of a header that the provider's settings name.
  const typeHeaders = scheme.events.types[0]?.headers;
  const lacksType = typeHeaders?.every((header) => draft.headers?.[header] === undefined);
  return lacksType ? plainSample(scheme, event) : draft;
}

function ownSample(sample: unknown, event: string | undefined): Draft {
  const draft = (typeof sample === 'function' ? sample(event) : sample) as Partial<Draft> | null | undefined;
  if (draft?.body === undefined) {
    throw misuse(
      "the module's sample must be { body, headers }, or a function of the type that returns that",
    );
  }
  const headers = Object.entries(draft.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
  return { body: draft.body, headers: Object.fromEntries(headers) };
}

function listedType(name: string, facts: ProviderFacts, event: string | undefined): string | undefined {
  const isListed = facts.types.some((type) => type.toLowerCase() === event?.toLowerCase());
  if (event !== undefined && facts.typesAreComplete && !isListed) {
    throw misuse(`--event for ${name} must be one of ${facts.types.join(', ')}`);
  }
  return event;
}

function plainSample({ declaration, events, timestampPath }: Scheme, event: string | undefined): Draft {
  const { id, type, batch } = declaration.events ?? {};
  const pathOf = (selectors: unknown, otherwise: string): string =>
    [selectors].flat().find((selector) => typeof selector === 'string') ?? otherwise;
  const payload = { data: { message: 'Hello', amount: 4200 } };
  put(payload, pathOf(id, 'id'), `evt_${randomUUID()}`);
  put(payload, pathOf(type, 'type'), event ?? PLAIN_TYPE);
  let body: object = payload;
  if (typeof batch === 'string') body = batch === '' ? [payload] : put({}, batch, [payload]);
  // Signing fills the time in, once the objects round it exist.
  if (timestampPath) put(body, timestampPath.join('.'), undefined);
  return { body, type: event ?? (events.types[0]?.headers && PLAIN_TYPE) };
}

function put(root: object, path: string, value: unknown): object {
  const names = path.split('.');
  const last = names.pop() as string;
  let holder = root as Record<string, unknown>;
  for (const name of names) {
    holder[name] ??= {};
    holder = holder[name] as Record<string, unknown>;
  }
  holder[last] = value;
  return root;
}
