import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import {
  buildWorkProDeliveries,
  githubDeliveries,
  paddleEvents,
  type RecoverySource,
  type StripeEventsOptions,
  stripeEvents,
} from '@sealhook/recover';
import { misuse } from '../lib/failure.js';
import { readVariable } from '../lib/variables.js';

export const DEFAULT_KEY_VARIABLE = 'SEALHOOK_API_KEY';

export interface SourceFlags {
  readonly endpoint: string;
  readonly keyEnv: string;
  readonly baseUrl?: string;
  readonly account?: string[];
  readonly anyApiVersion?: boolean;
}

export type SourceName = 'stripe' | 'github' | 'paddle' | 'buildworkpro';

const SOURCES: Record<SourceName, (key: string, flags: SourceFlags) => RecoverySource> = {
  stripe: (key, { endpoint, baseUrl, account, anyApiVersion }) =>
    stripeEvents({ client: stripeClient(key, baseUrl), endpoint, accounts: account, anyApiVersion }),
  github: (token, { endpoint, baseUrl }) => githubDeliveries({ token, hook: endpoint, baseUrl }),
  paddle: (apiKey, { endpoint, baseUrl }) => paddleEvents({ apiKey, endpoint, baseUrl }),
  buildworkpro: (apiKey, { endpoint, baseUrl }) => buildWorkProDeliveries({ apiKey, endpoint, baseUrl }),
};

export const SOURCE_NAMES: string[] = Object.keys(SOURCES);

export function sourceFor(name: SourceName, flags: SourceFlags): RecoverySource {
  if (name !== 'stripe' && (flags.account || flags.anyApiVersion)) {
    throw misuse('--account and --any-api-version are for stripe');
  }
  return SOURCES[name](
    readVariable(flags.keyEnv, '--key-env', "put the vendor's API key in it").trim(),
    flags,
  );
}

function stripeClient(key: string, baseUrl: string | undefined): StripeEventsOptions['client'] {
  const Stripe = loadStripe();
  if (baseUrl === undefined) return new Stripe(key);
  const { protocol, hostname, port, href, origin } = new URL(baseUrl);
  if (href !== `${origin}/`) throw misuse('for stripe, --base-url takes a scheme, a host and a port only');
  const isPlain = protocol === 'http:';
  return new Stripe(key, {
    protocol: isPlain ? 'http' : 'https',
    host: hostname,
    port: port || (isPlain ? 80 : 443),
  });
}

/** The app's own copy, or else one beside sealhook. */
function loadStripe(): new (key: string, config?: object) => StripeEventsOptions['client'] {
  for (const place of [resolve('package.json'), import.meta.url]) {
    try {
      return createRequire(place)('stripe');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw misuse(
    'recovering from Stripe needs the stripe package. Run this in your app\'s folder, or "npm install stripe"',
  );
}
