import { RetryLater } from '@sealhook/core';

// A vendor's reply can hold a key or a signing secret, and so can a client's error. So the errors here are
// made of our own words and a status or a system's code, and have no `cause`.

const USUAL_WAIT = 60;
const LONGEST_WAIT = 86_400;

/** An error that is known to hold no secret. */
export class VendorError extends Error {
  override readonly name = 'VendorError';
}

export interface Vendor {
  readonly name: string;
  /** What the key must be allowed to do. */
  readonly permission: string;
  /** What to check when something is not found. */
  readonly whenNotFound: string;
}

export type HeaderReader = (name: string) => string | null | undefined;

/** The error for a reply whose status is not a success. `request` is its method and path. */
export function refusal(vendor: Vendor, request: string, status: number, header: HeaderReader): Error {
  if (status === 429 || (status === 503 && header('retry-after'))) return rateLimited(header);
  return new VendorError(`${vendor.name} answered ${status} to ${request}${adviceOn(status, vendor)}`);
}

function adviceOn(status: number, { permission, whenNotFound }: Vendor): string {
  if (status >= 300 && status < 400) return '. A redirect is never followed, since the key would go with it';
  if (status === 401) return '. The key is wrong, or has expired or been revoked';
  if (status === 403) return `. The key needs ${permission}`;
  if (status === 404) return `. ${whenNotFound}`;
  return '';
}

export function rateLimited(header: HeaderReader): RetryLater {
  const seconds = secondsToWait(header);
  return new RetryLater(Number.isNaN(seconds) ? USUAL_WAIT : Math.min(Math.max(seconds, 1), LONGEST_WAIT));
}

function secondsToWait(header: HeaderReader): number {
  const retryAfter = header('retry-after');
  // The vendor's times are read against its own clock.
  const now = Date.parse(header('date') ?? '') || Date.now();
  if (retryAfter)
    return /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - now) / 1000;
  if (header('x-ratelimit-remaining') !== '0') return Number.NaN;
  return Number(header('x-ratelimit-reset') || Number.NaN) - now / 1000;
}

/** The error for a request that got no whole reply. */
export function unreachable(vendor: Vendor, request: string, error: unknown): VendorError {
  return new VendorError(`${vendor.name} could not be reached for ${request}${systemCodeOf(error)}`);
}

/** Calls an option that is a function. It usually asks the vendor too, so its error is no safer. */
export async function callOption<Value>(name: string, option: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await option();
  } catch (error) {
    throw new VendorError(
      `The "${name}" function threw${systemCodeOf(error)}. Its error is left out, since it could hold a key`,
    );
  }
}

/** Such as " (ECONNREFUSED)", or nothing. */
function systemCodeOf(error: unknown): string {
  const { code, cause } = Object(error);
  const known = [code, cause?.code].find((each) => typeof each === 'string' && /^[A-Z_]{4,50}$/.test(each));
  return known === undefined ? '' : ` (${known})`;
}
