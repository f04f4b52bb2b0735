import { types } from 'node:util';
import { badOption, checkNotAsync } from '../../lib/check-options.js';
import { usableId } from '../../lib/usable-id.js';
import type { VersionRow } from '../storage/driver.js';

// A stored version is its parts, with spaces between. A time is `t`, its seconds since the epoch, a dot and its
// fraction. A number is `n` and its digits.

/** A version from the future would outdate every real event until that time came. */
const MOST_SECONDS_AHEAD = 300;
const RFC_3339 = /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d:\d\d)(?:\.(\d{1,30}))?([Zz]|[+-]\d\d:\d\d)$/;

/** What a `latest` handler may do with an event. */
export type Standing = 'newest' | 'tied' | 'superseded';

/**
 * Undefined for a version that cannot be relied on, so that its event runs as tied.
 * It throws for a value that could never be a version, which is a mistake in the function that gave it.
 */
export function storeVersion(version: unknown): string | undefined {
  const given: unknown[] = Array.isArray(version) ? version : [checkNotAsync('version', version)];
  const parts = Array.from(given, storePart);
  return parts.length === 0 || parts.includes(undefined) ? undefined : parts.join(' ');
}

function storePart(part: unknown): string | undefined {
  if (part === undefined || part === null) return undefined;
  if (typeof part === 'bigint') return `n${part}`;
  if (typeof part === 'number') {
    return Number.isFinite(part) ? `n${Number.isInteger(part) ? BigInt(part) : part}` : undefined;
  }
  if (typeof part === 'string') return storeText(part);
  if (types.isDate(part)) return Number.isNaN(part.getTime()) ? undefined : storeText(part.toISOString());
  const losslessDigits = usableId(part);
  if (losslessDigits !== undefined) return `n${losslessDigits}`;
  throw badOption('version', 'must return a number, a bigint, a Date, RFC 3339 text or an array of those');
}

function storeText(time: string): string | undefined {
  const [, day, clock, fraction = '', zone = ''] = RFC_3339.exec(time) ?? [];
  const seconds = Date.parse(`${day}T${clock}${zone.toUpperCase()}`) / 1000;
  if (!(seconds >= 0 && seconds <= Date.now() / 1000 + MOST_SECONDS_AHEAD)) return undefined;
  return `t${seconds}.${fraction}`;
}

/** Zero where neither is known to be newer: they are equal, or differ in kind or in length only. */
function compare(one: string, other: string): number {
  const others = other.split(' ');
  for (const [index, part] of one.split(' ').entries()) {
    const otherPart = others[index];
    if (part[0] !== otherPart?.[0]) return 0;
    const [value, otherValue] = [magnitude(part), magnitude(otherPart as string)];
    if (value < otherValue) return -1;
    if (value > otherValue) return 1;
  }
  return 0;
}

function magnitude(part: string): number | bigint {
  const digits = part.slice(1);
  if (part[0] === 'n') return /^-?\d+$/.test(digits) ? BigInt(digits) : Number(digits);
  const [seconds, fraction = ''] = digits.split('.');
  return BigInt(seconds + fraction.padEnd(30, '0'));
}

/** `own` is the version that the event would set, and `newest` the one that is stored for its subject. */
export function standingOf(own: VersionRow | undefined, newest: VersionRow | undefined): Standing {
  if (own === undefined) return 'tied';
  if (newest === undefined) return 'newest';
  const order = compare(own.version, newest.version);
  if (order !== 0) return order > 0 ? 'newest' : 'superseded';
  // An event that is run again does not tie with itself.
  return newest.set_by === own.set_by ? 'newest' : 'tied';
}
