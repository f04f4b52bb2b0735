import { badOption, checkKnownNames, checkSeconds } from '@sealhook/core/portable';

export const DAY = 86_400;

/** The options of every source. Times are in seconds. */
export interface SourceOptions {
  /** The time between scheduled passes. Default: an hour. */
  readonly every?: number | undefined;
  /** How long one request may take. Default: 30. */
  readonly timeout?: number | undefined;
}

export interface SourceSettings {
  readonly every: number;
  readonly timeout: number;
}

export function sourceSettings(options: SourceOptions, ownNames: readonly string[]): SourceSettings {
  checkKnownNames('options', options, [...ownNames, 'every', 'timeout']);
  const { every = 3600, timeout = 30 } = options;
  return { every: checkSeconds('every', every, DAY), timeout: checkSeconds('timeout', timeout, 3600) };
}

/** The value is never repeated, since a signing secret is easily given in place of an id. */
export function checkForm(name: string, value: unknown, form: RegExp, wanted: string): string {
  if (typeof value === 'string' && form.test(value)) return value;
  throw badOption(name, `must be ${wanted}`);
}

/** `fetch` would refuse any other character with an error that repeats the whole header. */
export function checkToken(name: string, value: unknown): string {
  const token = typeof value === 'string' ? value.trim() : value;
  return checkForm(name, token, /^[!-~]+$/, 'text that is not empty, and has no space or special character');
}
