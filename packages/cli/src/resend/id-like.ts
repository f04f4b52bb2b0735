import { randomInt, randomUUID } from 'node:crypto';

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;
const FEWEST_DIGITS = 15;

/** A random id with the old one's form, since a schema or a column may insist on it. */
export function idLike(old: unknown): string | number {
  if (typeof old !== 'string') return randomInt(1e9, 2 ** 31);
  if (UUID.test(old)) return old.replace(UUID, randomUUID());
  const [prefix = ''] = /^([a-z]+_)+/i.exec(old) ?? [];
  // Digits fit every alphabet that ids are written in, and a ULID starts with at most 7.
  const length = Math.max(old.length - prefix.length, FEWEST_DIGITS);
  return prefix + Array.from({ length }, () => randomInt(1, 8)).join('');
}
