import type { Incoming } from '../contract/incoming.js';
import { badOption } from '../lib/check-options.js';
import { queryOf, splitUrl } from '../lib/url.js';
import { LOOKUP_TIMEOUT_MS, withTimeout } from '../lib/with-timeout.js';
import type { WebhookOptions } from './options.js';

export function checkPublicUrl(url: unknown): string {
  if (typeof url === 'string' && splitUrl(url).origin !== undefined && !/[\s#]/.test(url)) return url;
  throw badOption('publicUrl', "must be an absolute URL such as 'https://example.com/hooks/twilio'");
}

/** The route's `publicUrl` for this request, if it has one. */
export async function findPublicUrl(
  publicUrl: WebhookOptions['publicUrl'],
  { request, rest = [] }: Incoming,
): Promise<string | undefined> {
  if (typeof publicUrl !== 'function') return publicUrl;
  return checkPublicUrl(await withTimeout(publicUrl(request, ...rest), LOOKUP_TIMEOUT_MS));
}

export function requestUrls(publicUrl: string | undefined, incoming: Incoming): string[] {
  const { target } = splitUrl(incoming.target);
  if (publicUrl !== undefined) return publicUrls(publicUrl, target);
  // Only the origin is kept, so that a Host header cannot supply a path.
  return [(splitUrl(incoming.origin()).origin ?? '') + target];
}

/**
 * The URLs that the sender may have called. An origin takes the request's path; the request's query,
 * if it has one, is always kept as sent, so that a handler never reads an unsigned query.
 */
export function publicUrls(publicUrl: string, requestTarget: string): string[] {
  const { origin, target } = splitUrl(publicUrl);
  const query = queryOf(requestTarget);
  const path = target.slice(0, target.length - queryOf(target).length);
  const asGiven = `${origin}${path}${query || queryOf(target)}`;
  if (target !== '' && target !== '/') return [asGiven];
  const joined = origin + requestTarget;
  // At the root, only the option can say whether the URL was registered with a slash.
  return requestTarget === `/${query}` ? [joined, asGiven] : [joined];
}
