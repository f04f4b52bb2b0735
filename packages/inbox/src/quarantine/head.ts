import {
  findPublicUrl,
  getHeader,
  type HeaderInput,
  type Incoming,
  isUsualCredential,
  type Scheme,
  type Settings,
  withoutCredentials,
} from '../core.js';
import type { Head } from '../storage/kept-requests.js';

// What the quarantine keeps of a request beside its body, and how that becomes a request again.

/** Stands among the names of headers for the request's URL. */
export const URL_NAME = 'URL';

const NEVER_KEPT = /authorization|cookie/;
/** What gateways and hosts add, beyond the usual names. */
const MAY_BE_CREDENTIAL = /auth|key|credential|session|oidc|principal|bypass|verif|cert/;
const ABOUT_THE_BODY = ['content-type', 'content-encoding'];

/**
 * False where the proof is a credential, with which a reader of the database could pass for the sender. Also false for
 * a provider that finds its own keys, since it has no secret that could be wrong.
 */
export function canBeKept(scheme: Scheme): boolean {
  const { credentialHeaders, credentialParameter, credentialField, signatureHeaders, takesSecret } = scheme;
  const provesByCredential =
    credentialHeaders.length > 0 ||
    (credentialParameter ?? credentialField) !== undefined ||
    signatureHeaders.some((name) => NEVER_KEPT.test(name)) ||
    (scheme.kind === 'function' && scheme.declaration.fitsAnyBody);
  return takesSecret && !provesByCredential;
}

/** All that may have to be kept. `withOnlyNeeded` makes it fit to store. */
export async function wholeHeadOf(settings: Settings, incoming: Incoming, at: number): Promise<Head> {
  const { scheme, tolerance, limit } = settings;
  // Proxies add credentials under any name, so a provider that can read only the headers it names gets only those.
  const names = new Set([
    ...namedHeaders(scheme),
    ...(mayReadAnyHeader(scheme) ? namesIn(incoming.headers) : []),
  ]);
  const headers = [...names].flatMap((name) => {
    const value = getHeader(incoming.headers, name);
    return value === undefined ? [] : [[name, value] as const];
  });
  const readers = (['parse', 'schema', 'eventId'] as const).filter((name) => settings[name]);
  const head = { at, method: incoming.method, headers, tolerance, limit, readers };
  if (scheme.kind === 'template' && !scheme.signsUrl) return head;
  const publicUrl = await findPublicUrl(settings.publicUrl, incoming);
  const target = withoutCredentials(incoming.target);
  if (publicUrl !== undefined) return { ...head, target, publicUrl: withoutCredentials(publicUrl) };
  return { ...head, target, origin: originOf(incoming) };
}

/** Leaves out what may be a credential, unless the provider names it or was seen to read it. A URL can hold one too. */
export function withOnlyNeeded(scheme: Scheme, head: Head, read: ReadonlySet<string>): Head {
  const needed = new Set([...namedHeaders(scheme), ...read]);
  const isKept = (name: string): boolean =>
    !NEVER_KEPT.test(name) &&
    (needed.has(name) || !(isUsualCredential(name) || MAY_BE_CREDENTIAL.test(name)));
  const headers = head.headers.filter(([name]) => isKept(name));
  const omitted = head.headers.flatMap(([name]) => (isKept(name) ? [] : name));
  if (scheme.kind === 'template' || read.has(URL_NAME)) return { ...head, headers, omitted };
  const noUrl = { target: undefined, origin: undefined, publicUrl: undefined };
  return { ...head, ...noUrl, headers, omitted: [...omitted, URL_NAME] };
}

/** The request as it came, for the route's own checks. It adds to `read` the name of each header that they ask for. */
export function incomingOf(
  { method, headers, target = '', origin }: Head,
  body: Buffer,
  read: Set<string>,
): Incoming {
  const values = new Map(headers);
  function get(name: string): string | undefined {
    read.add(name);
    return values.get(name);
  }
  return {
    request: undefined,
    headers: { get },
    method,
    target,
    origin: () => origin ?? '',
    readBody: () => ({ bytes: body }),
  };
}

/** The values that tell two events with the same body apart. Where no id is declared, only the signature can. */
export function idsIn(scheme: Scheme, { method, target, headers }: Head): unknown[] {
  const { ids } = scheme.events;
  const messageId = scheme.kind === 'template' ? scheme.messageIdSource : undefined;
  const inHeaders = [messageId, ...ids].flatMap((id) => id?.headers ?? []);
  const hasOwnPlace = ids.length > 0 || inHeaders.length > 0;
  const names = hasOwnPlace ? inHeaders : scheme.signatureHeaders;
  return [method, target, headers.filter(([name]) => names.includes(name))];
}

function namedHeaders(scheme: Scheme): string[] {
  const { ids, types } = scheme.events;
  const sources =
    scheme.kind === 'template'
      ? [scheme.timestampSource, scheme.messageIdSource, scheme.keyIdSource, scheme.algorithmSource]
      : [];
  return [
    ...ABOUT_THE_BODY,
    ...scheme.signatureHeaders,
    ...[...sources, ...ids, ...types].flatMap((source) => source?.headers ?? []),
    ...scheme.unsigned.flatMap(([, names]) => names),
  ];
}

function mayReadAnyHeader({ kind, declaration: { events = {}, handshake } }: Scheme): boolean {
  const readers = [events.id, events.type, events.whenEmpty, handshake].flat();
  return kind === 'function' || readers.some((reader) => typeof reader === 'function');
}

function namesIn(headers: HeaderInput): string[] {
  const entries = Symbol.iterator in headers ? [...(headers as Iterable<[string]>)] : Object.entries(headers);
  return entries.map(([name]) => name.toLowerCase());
}

function originOf(incoming: Incoming): string | undefined {
  try {
    return withoutCredentials(incoming.origin());
  } catch {
    // A verifier need not be given a URL that nothing signs.
    return undefined;
  }
}
