import { unescape as unescapeQuery } from 'node:querystring';
import {
  isUsualCredential,
  withoutCredentials,
  withoutField,
  withoutParameter,
} from '@sealhook/core/adapter';
import { redact } from '../lib/secret.js';
import type { Scheme } from '../provider/load-provider.js';
import type { Arrival } from './arrival.js';

/** A shorter secret turns up in other text by chance, and hiding it there would spoil a saved signature. */
const SHORTEST_HIDDEN = 8;

/** Whether a header, named in lower case, would let its reader pass for the sender. A signature would not. */
function isCredential({ credentialHeaders, signatureHeaders }: Scheme, name: string): boolean {
  if (credentialHeaders.includes(name)) return true;
  return isUsualCredential(name) && !signatureHeaders.includes(name);
}

/** Gives a function that takes these secrets out of text, also where a URL has encoded them. */
export function hiderOf(secrets: readonly unknown[]): (text: string) => string {
  const hidden = secrets.filter(
    (secret): secret is string => typeof secret === 'string' && secret.length >= SHORTEST_HIDDEN,
  );
  return (text) => redact(text, hidden);
}

/** A request without its credentials, right or wrong, and the names of what was left out. */
export function withoutSecrets(scheme: Scheme, arrival: Arrival): { safe: Arrival; omitted: string[] } {
  const { credentialParameter: parameter, credentialField: field } = scheme;
  // A proxy may repeat the URL in a header of its own, where it can be escaped once more.
  const repeatsToken = (value: string): boolean =>
    parameter !== undefined && unescapeQuery(unescapeQuery(value)).includes(`${parameter}=`);
  const names = arrival.rawHeaders
    .filter(([name, value]) => isCredential(scheme, name.toLowerCase()) || repeatsToken(value))
    .map(([name]) => name.toLowerCase());
  const url = withoutCredentials(arrival.url);
  const safe = {
    ...arrival,
    url: parameter === undefined ? url : withoutParameter(url, parameter),
    rawHeaders: arrival.rawHeaders.filter(([name]) => !names.includes(name.toLowerCase())),
    body: field === undefined ? arrival.body : bodyWithout(field, arrival.body),
  };
  return { safe, omitted: [...new Set([...names, parameter ?? [], field ?? []].flat())] };
}

/** Nothing is kept of a body in which the field cannot be found for certain. */
function bodyWithout(field: string, body: Buffer): Buffer {
  try {
    return withoutField(body, field) ?? Buffer.alloc(0);
  } catch {
    return Buffer.alloc(0);
  }
}
