/** A request, as far as the dashboard reads it. It never reads a body, so the app's parsers do not matter. */
export interface Visit {
  readonly method: string;
  /** The part of the path below the dashboard's own. */
  readonly name: string;
  readonly query: string;
  /** As the framework gives it: a proxy's word counts only if the app trusts that proxy. */
  readonly host: string | undefined;
  header(name: 'host' | 'origin' | 'sec-fetch-site'): string | undefined;
}

export function isReading(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

/**
 * A browser sends the user's cookies whichever page asks, and the app's CORS settings may let that page read the
 * answer. So this goes by two headers that no script can set. A proxy that the app trusts must overwrite
 * X-Forwarded-Host, which a script can set.
 */
export function isFromOwnPage({ method, host, header }: Visit): boolean {
  const site = header('sec-fetch-site');
  // `same-site` is not enough: it is also another port, or a subdomain with users' content.
  if (site !== undefined) return site === 'same-origin' || (site === 'none' && isReading(method));
  // Over plain HTTP there is only Origin. Browsers leave it out of a GET unless another origin could read the answer.
  const origin = header('origin');
  if (origin === undefined) return isReading(method);
  const originHost = /^https?:\/\/(.+)$/.exec(origin)?.[1];
  return originHost !== undefined && [host, header('host')].includes(originHost);
}
