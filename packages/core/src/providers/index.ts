import { badOption } from '../lib/check-options.js';
import { quote } from '../lib/values.js';
import type { AnyProvider, Provider } from '../scheme/define-provider.js';
import * as builtIn from './built-in.js';

type Hyphenated<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : '';

export type BuiltInProviders = {
  readonly [Key in keyof typeof builtIn as Hyphenated<Key>]: (typeof builtIn)[Key];
};

export type ProviderName = keyof BuiltInProviders;

/** A built-in provider's name, or the result of `defineProvider`. */
export type ProviderInput = ProviderName | AnyProvider;

// With `Object.values(builtIn)`, every app's bundle would have a getter and a second name for each, which is over 1 kB.
// biome-ignore format: one to a line would take two screens.
const EVERY_ONE = [
  builtIn.adyen, builtIn.adyenPlatform, builtIn.airwallex, builtIn.anthropic, builtIn.approva, builtIn.asana,
  builtIn.auth0, builtIn.bitbucket, builtIn.box, builtIn.braintree, builtIn.buildworkpro, builtIn.calcom,
  builtIn.calendly, builtIn.chargebee, builtIn.checkout, builtIn.checkr, builtIn.clerk,
  builtIn.coinbaseCommerce, builtIn.contentful, builtIn.customerio, builtIn.discord, builtIn.discordEvents,
  builtIn.docusign, builtIn.dodo, builtIn.dropbox, builtIn.elevenlabs, builtIn.gitea, builtIn.github,
  builtIn.gitlab, builtIn.gitlabToken, builtIn.gocardless, builtIn.hopae, builtIn.hubspot, builtIn.intercom,
  builtIn.jira, builtIn.lemonsqueezy, builtIn.line, builtIn.linear, builtIn.mailchimp, builtIn.mailgun,
  builtIn.mandrill, builtIn.mercadopago, builtIn.meta, builtIn.microsoftGraph, builtIn.mollie, builtIn.mux,
  builtIn.notion, builtIn.okta, builtIn.onfido, builtIn.openai, builtIn.paddle, builtIn.pagerduty,
  builtIn.paystack, builtIn.persona, builtIn.polar, builtIn.postmark, builtIn.qstash, builtIn.razorpay,
  builtIn.replicate, builtIn.resend, builtIn.revenuecat, builtIn.revolut, builtIn.sanity, builtIn.sendgrid,
  builtIn.sentry, builtIn.shopify, builtIn.slack, builtIn.spektr, builtIn.square, builtIn.standardWebhooks,
  builtIn.stripe, builtIn.sumsub, builtIn.supabaseAuth, builtIn.svix, builtIn.tekmerion, builtIn.telegram,
  builtIn.telnyx, builtIn.twilio, builtIn.twitch, builtIn.typeform, builtIn.vercel, builtIn.veriff,
  builtIn.wise, builtIn.woocommerce, builtIn.workos, builtIn.x, builtIn.xero, builtIn.zendesk, builtIn.zoom,
];

/** The built-in providers, by name. */
export const providers = Object.freeze(
  Object.fromEntries(EVERY_ONE.map((provider) => [provider.name, provider])),
) as unknown as BuiltInProviders;

/** The providers that are functions, in a package of their own. */
const CALLS = [
  'appleAppStore({ bundleId, environment, appAppleId, rootCertificates })',
  'awsSns({ topicArn })',
  'fal({ userId })',
  'googlePubSub({ serviceAccount, audience })',
  'httpSignatures({ algorithm })',
  'netlify()',
  'paypal({ webhookId })',
  'plaid()',
  'sharedToken({ name, header })',
  'vonage()',
];

function refuseNameOfFunction(name: string): void {
  const letters = name.toLowerCase().replace(/[-_ ]/g, '');
  const call = CALLS.find((candidate) => candidate.toLowerCase().startsWith(`${letters}(`));
  if (call === undefined) return;
  throw badOption(
    'provider',
    `${quote(name)} is a function, not a name. Write import { ${call.split('(')[0]} } from 'sealhook/providers', and then provider: ${call}`,
  );
}

export function resolveProvider(provider: unknown): AnyProvider {
  if (typeof provider === 'string' && Object.hasOwn(providers, provider))
    return providers[provider as ProviderName];
  if (typeof provider === 'object' && provider !== null && 'scheme' in provider) return provider as Provider;
  if (typeof provider === 'string') refuseNameOfFunction(provider);
  const problem = typeof provider === 'string' ? `${quote(provider)} is unknown; it must` : 'must';
  throw badOption(
    'provider',
    `${problem} be the result of defineProvider() or one of ${Object.keys(providers).join(', ')}`,
  );
}
