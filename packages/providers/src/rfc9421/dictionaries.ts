import { types } from 'node:util';
import { type Dictionary, type InnerList, type Item, parseDictionary } from 'structured-headers';

const MAX_LENGTH = 16 * 1024;

/** A structured header (RFC 9651). Undefined if it is absent or malformed. */
export function readStructured<Value>(
  header: string | undefined,
  parse: (text: string) => Value,
): Value | undefined {
  try {
    return header === undefined || header.length > MAX_LENGTH ? undefined : parse(header);
  } catch {
    return undefined;
  }
}

export function readDictionary(header: string | undefined): Dictionary | undefined {
  return readStructured(header, parseDictionary);
}

export function bytesOf(member: Item | InnerList | undefined): Buffer | undefined {
  return types.isAnyArrayBuffer(member?.[0]) ? Buffer.from(member[0]) : undefined;
}
