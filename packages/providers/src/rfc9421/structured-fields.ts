import {
  isInnerList,
  parseList,
  serializeDictionary,
  serializeInnerList,
  serializeItem,
  serializeList,
} from 'structured-headers';
import { readDictionary, readStructured } from './dictionaries.js';

// The library reads 1.0 as the number 1, and writes that as the integer 1. A star in front makes such a decimal
// a token, which is written as it was read. Strings are passed over.
const WHOLE_DECIMAL = /%"[^"]*"?|"(?:[^"\\]|\\.)*"?|(?<=^|[\s,(=])(-?\d{1,12})\.0{1,3}(?![^\s,;)])/g;
const STARRED_DECIMAL = /%"[^"]*"?|"(?:[^"\\]|\\.)*"?|(?<=^|[\s,(=])\*(-?\d+\.0)(?![^\s,;)])/g;

/** A structured header of any type in its strict form, as `;sf` signs it. Undefined if it is malformed. */
export function strictField(header: string): string | undefined {
  return keepingDecimals(header, (text) => {
    // An item is written as a list of one is. What reads as both a list and a dictionary differs only in its
    // repeats, which a list keeps under the signature.
    const list = readStructured(text, parseList);
    if (list) return serializeList(list);
    const dictionary = readDictionary(text);
    return dictionary && serializeDictionary(dictionary);
  });
}

/** One member of a dictionary in its strict form, as `;key` signs it. */
export function strictMember(header: string, key: string): string | undefined {
  return keepingDecimals(header, (text) => {
    const member = readDictionary(text)?.get(key);
    return member && (isInnerList(member) ? serializeInnerList(member) : serializeItem(member));
  });
}

function keepingDecimals(header: string, rewrite: (text: string) => string | undefined): string | undefined {
  const withoutStars = (text: string): string =>
    text.replace(STARRED_DECIMAL, (all, decimal) => decimal ?? all);
  // A real token of that form would come out as a decimal.
  if (withoutStars(header) !== header) return rewrite(header);
  const strict = rewrite(
    header.replace(WHOLE_DECIMAL, (all, whole) => (whole ? `*${Number(whole)}.0` : all)),
  );
  return strict && withoutStars(strict);
}
