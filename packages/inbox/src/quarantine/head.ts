import {
  authenticate,
  findPublicUrl,
  getHeader,
  type HeaderInput,
  type Incoming,
  isUsualCredential,
  nothingSeen,
  type Scheme,
  type Settings,
  WebhookError,
  withoutCredentials,
} from '../core.js';
import type { Head } from '../storage/kept-requests.js';

// What the quarantine keeps of a request beside its body, and how that becomes a request again.

const NEVER_KEPT = /authorization|cookie/;
const ABOUT_THE_BODY = ['content-type', 'content-encoding'];

/** Whether the provider's own proof is a credential, with which a reader of the database could pass for the sender. */
export function provesByCredential(scheme: Scheme): boolean {
  const { credentialHeaders, credentialParameter, credentialField, signatureHeaders } = scheme;
  return (
    credentialHeaders.length > 0 ||
    (credentialParameter ?? credentialField) !== undefined ||
    signatureHeaders.some((name) => NEVER_KEPT.test(name))
  );
}

export async function headOf(settings: Settings, incoming: Incoming, at: number): Promise<Head> {
  const { scheme, tolerance, limit } = settings;
  const headers = keptHeaderNames(scheme, incoming.headers).flatMap((name) => {
    const value = getHeader(incoming.headers, name);
    return value === undefined ? [] : [[name, value] as const];
  });
  const readers = (['parse', 'schema', 'eventId'] as const).filter((name) => settings[name]);
  const head = { at, method: incoming.method, headers, tolerance, limit, readers };
  // A URL can hold a token of the app's own, so it is kept only where it may be needed.
  if (scheme.kind === 'template' && !scheme.signsUrl) return head;
  const publicUrl = await findPublicUrl(settings.publicUrl, incoming);
  const target = withoutCredentials(incoming.target);
  if (publicUrl !== undefined) return { ...head, target, publicUrl: withoutCredentials(publicUrl) };
  return { ...head, target, origin: originOf(incoming) };
}

/** The request as it came, for the route's own checks. Nothing of the framework's request is left. */
export function incomingOf({ method, headers, target = '', origin }: Head, body: Buffer): Incoming {
  return {
    request: undefined,
    headers: new Map(headers),
    method,
    target,
    origin: () => origin ?? '',
    readBody: () => ({ bytes: body }),
  };
}

/** The values that tell two events with the same body apart. */
export function idsIn(scheme: Scheme, { method, target, headers }: Head): unknown[] {
  const messageId = scheme.kind === 'template' ? (scheme.messageIdSource?.headers ?? []) : [];
  const names = [...messageId, ...scheme.events.ids.flatMap((id) => id.headers ?? [])];
  return [method, target, headers.filter(([name]) => names.includes(name))];
}

/**
 * What a `verify` function makes of a request when it has no key at all. A route that found no secret never called it,
 * and so has not seen whether the request is well formed and fresh. It also shows a fixed token that was not declared.
 */
export async function tryWithoutKeys(
  settings: Settings,
  head: Head,
  body: Buffer,
): Promise<'keep' | 'refuse' | 'credential'> {
  const { scheme } = settings;
  if (scheme.kind === 'template' || !scheme.takesSecret) return 'keep';
  let comparesToken = false;
  const keyEqualTo = (): undefined => {
    comparesToken = true;
  };
  const { declaration } = scheme;
  const verify: typeof declaration.verify = (request) =>
    declaration.verify(Object.assign(request, { keyEqualTo }));
  const keyless = { scheme: { ...scheme, declaration: { ...declaration, verify } }, keys: () => [] };
  const asItCame = { now: () => head.at, publicUrl: head.publicUrl };
  const refusal = await authenticate(
    { ...settings, ...keyless, ...asItCame },
    incomingOf(head, body),
    nothingSeen(),
  ).catch((error) => error);
  if (comparesToken) return 'credential';
  // A function that takes its first key for granted throws an error of its own.
  const mayPass =
    !(refusal instanceof WebhookError) || /^(signature_mismatch|unknown_key|overloaded)$/.test(refusal.code);
  return mayPass ? 'keep' : 'refuse';
}

// Proxies add credentials under any name. So only the headers that the provider names are kept, unless it has a
// function that can read others.
function keptHeaderNames(scheme: Scheme, headers: HeaderInput): string[] {
  const { ids, types } = scheme.events;
  const sources =
    scheme.kind === 'template'
      ? [scheme.timestampSource, scheme.messageIdSource, scheme.keyIdSource, scheme.algorithmSource]
      : [];
  const named = [
    ...ABOUT_THE_BODY,
    ...scheme.signatureHeaders,
    ...[...sources, ...ids, ...types].flatMap((source) => source?.headers ?? []),
    ...scheme.unsigned.flatMap(([, names]) => names),
  ];
  const others = mayReadAnyHeader(scheme) ? namesIn(headers).filter((name) => !isUsualCredential(name)) : [];
  return [...new Set([...named, ...others])].filter((name) => !NEVER_KEPT.test(name));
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
