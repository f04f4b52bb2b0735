import type { UnverifiedRequest } from '@sealhook/core';
import { queryOf, quote, splitUrl } from '@sealhook/core/portable';
import { type InnerList, type Item, serializeInnerList, serializeItem } from 'structured-headers';
import { strictField, strictMember } from './structured-fields.js';

export type Message = Pick<UnverifiedRequest, 'method' | 'url' | 'header'>;

const FIELD_NAME = /^[a-z\d!#$%&'*+.^_`|~-]+$/;
const FIELD_PARAMETERS = ['', 'bs', 'key', 'key;sf', 'sf'];

// The path and query stay as they were sent. A URL parser would rewrite them, and the router does not.
const DERIVED = new Map<string, (message: Message) => string | undefined>([
  ['@method', ({ method }) => method],
  ['@target-uri', ({ url }) => url],
  ['@authority', ({ url }) => originOf(url)?.host],
  ['@scheme', ({ url }) => originOf(url)?.protocol.slice(0, -1)],
  ['@request-target', ({ url }) => pathOf(url) + queryOf(url)],
  ['@path', ({ url }) => pathOf(url)],
  ['@query', ({ url }) => queryOf(url) || '?'],
]);

/** The bytes that a signature with this input is made over. Undefined if the message lacks a component. */
export function signatureBase(input: InnerList, message: Message): Buffer | undefined {
  const lines = new Map<string, string>();
  for (const component of input[0]) {
    const identifier = serializeItem(component);
    const value = componentValue(component, message);
    if (value === undefined || /[\r\n\u0100-\uffff]/.test(value) || lines.has(identifier)) return undefined;
    lines.set(identifier, `${identifier}: ${value}\n`);
  }
  // Node gives each byte of a header as one character.
  return Buffer.from(
    `${[...lines.values()].join('')}"@signature-params": ${serializeInnerList(input)}`,
    'latin1',
  );
}

/** The first component that sealhook cannot be sure to write as the sender did, and why. */
export function findUnsupported([components]: InnerList, message: Message): string | undefined {
  const unknown = components.find((component) => !isKnown(component));
  if (unknown) return `${quote(serializeItem(unknown))}, which sealhook does not support`;
  const joined = components.find(
    ([name, parameters]) => parameters.has('bs') && message.header(name as string)?.includes(','),
  );
  return (
    joined &&
    `${quote(serializeItem(joined))}. If that header came on several lines, the server has joined them and they cannot be told apart`
  );
}

function isKnown([name, parameters]: Item): boolean {
  if (typeof name !== 'string') return false;
  const given = [...parameters.keys()].sort().join(';');
  if (name === '@query-param') return given === 'name';
  return DERIVED.has(name) ? given === '' : FIELD_NAME.test(name) && FIELD_PARAMETERS.includes(given);
}

function componentValue(component: Item, message: Message): string | undefined {
  if (!isKnown(component)) return undefined;
  const [name, parameters] = component as [string, Item[1]];
  if (name === '@query-param') return queryParameter(message.url, parameters.get('name'));
  if (name.startsWith('@')) return DERIVED.get(name)?.(message);
  const value = message.header(name)?.trim();
  if (value === undefined) return undefined;
  if (parameters.has('bs')) return `:${Buffer.from(value, 'latin1').toString('base64')}:`;
  if (parameters.has('key')) return strictMember(value, parameters.get('key') as string);
  return parameters.has('sf') ? strictField(value) : value;
}

/** A name that comes twice cannot be signed, since a handler might read the other value. */
function queryParameter(url: string, encodedName: unknown): string | undefined {
  const [only, second] = [...new URLSearchParams(queryOf(url))].filter(
    ([name]) => formEncode(name) === encodedName,
  );
  return only && !second ? formEncode(only[1]) : undefined;
}

function formEncode(text: string): string {
  return new URLSearchParams({ '': text }).toString().slice(1).replaceAll('+', '%20');
}

function originOf(url: string): URL | undefined {
  const { origin = '' } = splitUrl(url);
  return URL.canParse(origin) ? new URL(origin) : undefined;
}

function pathOf(url: string): string {
  return splitUrl(url).target.split('?', 1)[0] || '/';
}
