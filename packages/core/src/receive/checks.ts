import { WebhookError } from '../contract/errors.js';
import type { Incoming } from '../contract/incoming.js';
import type { Proof } from '../contract/proof.js';
import { getFirstHeader, getHeader, isPrintableValue } from '../lib/headers.js';
import { queryOf } from '../lib/url.js';
import type { Awaitable } from '../lib/values.js';
import type { TemplateScheme, VerifyScheme } from '../scheme/compile-scheme.js';
import { missingHeader, missingParameter } from '../scheme/refusals.js';
import type { UnverifiedHead } from '../scheme/verify-declaration.js';
import type { RouteKey } from '../signature/key-source.js';
import { signableUrls } from '../signature/match-signature.js';
import { proveByFunction } from '../signature/prove-by-function.js';
import { proveByTemplate } from '../signature/prove-by-template.js';
import { readSeal } from '../signature/read-seal.js';
import { requestUrls } from './public-url.js';
import type { Settings } from './settings.js';

const NO_URL = [undefined] as const;

export type Prove = (body: Buffer) => Awaitable<Proof | undefined>;

/** One request's check, once its headers have passed. Both forms of provider have this shape. */
interface Check {
  /** The key that the request names, unverified. */
  readonly keyId: string | undefined;
  readonly maySignUrl: boolean;
  /** Notes in `seen` the URL that is checked, if one is. */
  withKeys(
    keys: readonly RouteKey[],
    publicUrl: string | undefined,
    seen: { url: string | undefined },
  ): Prove;
}

/** Refuses what the headers alone can show to be wrong, before the body is read or a secret looked up. */
export function startCheck(settings: Settings, incoming: Incoming): Check {
  const { scheme } = settings;
  return scheme.kind === 'template'
    ? startTemplateCheck(scheme, settings, incoming)
    : startFunctionCheck(scheme, settings, incoming);
}

export function headOf({
  method,
  target,
  headers,
}: Pick<Incoming, 'method' | 'target' | 'headers'>): UnverifiedHead {
  return { method, query: new URLSearchParams(queryOf(target)), header: (name) => getHeader(headers, name) };
}

function startTemplateCheck(scheme: TemplateScheme, settings: Settings, incoming: Incoming): Check {
  const seal = readSeal(scheme, incoming.headers, settings);
  return {
    keyId: seal.keyId,
    maySignUrl: scheme.signsUrl,
    withKeys(keys, publicUrl, seen) {
      const urls = scheme.signsUrl ? signableUrls(scheme, requestUrls(publicUrl, incoming)) : NO_URL;
      seen.url = urls[0];
      return (body) => proveByTemplate(scheme, seal, body, { keys, method: incoming.method, urls });
    },
  };
}

function startFunctionCheck(scheme: VerifyScheme, settings: Settings, incoming: Incoming): Check {
  const { signatureHeaders, credentialParameter } = scheme;
  if (signatureHeaders.length > 0 && getFirstHeader(incoming.headers, signatureHeaders) === undefined) {
    throw missingHeader(scheme, signatureHeaders[0]);
  }
  const head = headOf(incoming);
  if (credentialParameter !== undefined && !head.query.has(credentialParameter)) {
    throw missingParameter(scheme, credentialParameter);
  }
  const keyId = readKeyId(scheme, head);
  return {
    keyId,
    maySignUrl: true,
    withKeys(keys, publicUrl, seen) {
      // Only when asked for, since a verifier need not be given a URL that nothing signs.
      const url = (): string => (seen.url ??= requestUrls(publicUrl, incoming)[0] as string);
      return (body) => proveByFunction(scheme, body, { head, keys, keyId, freshness: settings, url });
    },
  };
}

export function readKeyId(scheme: VerifyScheme, head: UnverifiedHead): string | undefined {
  const keyId = scheme.declaration.keyId?.(head);
  if (keyId === undefined || isPrintableValue(keyId)) return keyId;
  throw new WebhookError('malformed_header', 'The key id must be 1 to 256 printable ASCII characters', {
    hint: `This is not how ${scheme.name} writes it. Check the route's provider.`,
  });
}
