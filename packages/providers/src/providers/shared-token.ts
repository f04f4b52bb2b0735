import {
  defineProvider,
  type VerifyDeclaration,
  type VerifyingProvider,
  type WebhookEvent,
} from '@sealhook/core';
import type { ProviderFacts } from '@sealhook/core/catalogue';
import { BASIC_AUTHENTICATION, badOption, tokenIn, tokenInQuery } from '@sealhook/core/portable';

/** The parts of a declaration that say how a request is checked. Here, the token's location says that. */
const FIXED = [
  'verify',
  'sign',
  'signature',
  'signed',
  'timestamp',
  'keyId',
  'credential',
  'credentialParameter',
  'credentialField',
  'importKey',
  'generateKey',
  'sharedKeys',
  'recipients',
] as const;
// What RFC 9110 allows in the name of a header or of a scheme.
const HTTP_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

type Location =
  | {
      /** The header whose value is the token. */
      readonly header: string;
      /** The word before the token in that header, such as `'Bearer'`. */
      readonly scheme?: string;
      readonly basic?: false;
      readonly query?: never;
    }
  | {
      /** Basic authentication. The route's secret is `user:password`. */
      readonly basic: true;
      readonly header?: never;
      readonly scheme?: never;
      readonly query?: never;
    }
  | {
      /** The query parameter whose value is the token. */
      readonly query: string;
      readonly header?: never;
      readonly scheme?: never;
      readonly basic?: false;
    };

export type SharedTokenOptions<Event = WebhookEvent> = Location &
  Omit<VerifyDeclaration<Event>, (typeof FIXED)[number] | 'header' | 'keys'> & {
    readonly keys?: Exclude<VerifyDeclaration['keys'], 'none' | undefined>;
  };

/**
 * A sender that proves itself with a fixed value, which is the route's `secret`.
 *
 * @example
 * sharedToken({ name: 'asaas', header: 'asaas-access-token', events: { id: 'id', type: 'event' } });
 */
export function sharedToken<Event extends WebhookEvent = WebhookEvent>(
  options: SharedTokenOptions<Event>,
): VerifyingProvider<Event> {
  if (typeof options !== 'object' || options === null) throw badOption('options', 'must be an object');
  const { header, scheme, basic, query, ...common } = options;
  const fixed = FIXED.find((name) => name in common);
  if (fixed) throw badOption(fixed, 'is not for sharedToken; use defineProvider to check a request yourself');

  const check = checkAt(options);
  const hints = { ...check.hints, ...common.hints };
  const provider = defineProvider<Event>({ ...common, ...check, hints });
  const { takesSecret, credentialHeaders, unsigned, events } = provider.scheme;
  if (!takesSecret) throw badOption('keys', "cannot be 'none', since the token is the route's secret");
  const exposed = {
    unsigned: unsigned.flatMap(([, names]) => names),
    events: [...events.ids, ...events.types].flatMap(({ headers = [] }) => headers),
  };
  for (const [option, names] of Object.entries(exposed)) {
    if (names.some((name) => credentialHeaders.includes(name))) {
      throw badOption(
        option,
        "must not read the token's header, which would put the token in logs and records",
      );
    }
  }
  return provider;
}

function checkAt({
  header,
  scheme,
  basic,
  query,
}: Location): Omit<VerifyDeclaration, 'name' | 'subject' | 'version'> {
  if (basic !== undefined && typeof basic !== 'boolean') throw badOption('basic', 'must be true or false');
  if ([header, basic || undefined, query].filter((location) => location !== undefined).length !== 1) {
    throw badOption(
      'options',
      'must have exactly one of "header", "basic" and "query", to say where the token is',
    );
  }
  if (scheme !== undefined && header === undefined) throw badOption('scheme', 'needs "header"');
  if (basic) return BASIC_AUTHENTICATION;
  const hints = { signature_mismatch: 'The token in the request is not the secret.' };
  if (query !== undefined) {
    if (typeof query !== 'string' || query === '') throw badOption('query', 'must name a query parameter');
    return { ...tokenInQuery(query), hints };
  }
  checkHttpName('header', header, 'x-token');
  if (scheme !== undefined) checkHttpName('scheme', scheme, 'Bearer');
  const missing_header = 'Have the sender send the token in it, and check that no proxy drops the header.';
  return { ...tokenIn(header.toLowerCase(), scheme), hints: { ...hints, missing_header } };
}

function checkHttpName(option: string, name: unknown, example: string): asserts name is string {
  if (typeof name !== 'string' || !HTTP_NAME.test(name)) {
    throw badOption(option, `must be a name without spaces, such as '${example}'`);
  }
}

export function facts(): ProviderFacts {
  return {
    title: 'Any sender with a fixed token',
    call: 'sharedToken({ name, header })',
    proof: 'sender',
    authentication: 'The secret itself, in a header, in Basic authentication or in the query.',
    secret: 'The token that you gave the sender, or `user:password` with `basic`.',
    retries: "the sender's own",
    notes: [
      'Nothing is signed, so whoever sees one request can send any event. Use HTTPS.',
      'The [guide](../guides/shared-token.md) has the lines for Supabase database webhooks, Asaas, Xendit, Flutterwave, Brevo, Azure Event Grid, Grafana and Alertmanager.',
    ],
    types: [],
    sample: (_type, { id }) => ({ body: { id: id('evt_'), message: 'Hello' } }),
  };
}
