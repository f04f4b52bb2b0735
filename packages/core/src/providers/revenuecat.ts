import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { AUTHORIZATION_VALUE, TOKEN_IN_WORDS } from './shared/credentials.js';
import type { ProviderFacts } from './shared/facts.js';

export const revenuecat: VerifyingProvider = builtInProvider({
  name: 'revenuecat',
  ...AUTHORIZATION_VALUE,
  events: { id: 'event.id', type: 'event.type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'RevenueCat',
    proof: 'sender',
    authentication: 'The secret itself, in `authorization`.',
    secret:
      "The whole authorization header value in the webhook's settings, with `Bearer ` if you typed that.",
    retries: '5 times, 5 to 80 minutes apart',
    notes: [
      TOKEN_IN_WORDS,
      'Answer within 60 seconds. Any status but 200 counts as a failure.',
      'Some integrations also get `X-RevenueCat-Webhook-Signature`. Its scheme is unconfirmed, and sealhook does not check it.',
    ],
    types: ['INITIAL_PURCHASE'],
    sample: (type, { id, uuid, unixTime }) => ({
      body: {
        api_version: '1.0',
        event: {
          id: uuid(),
          type,
          app_user_id: id('user_'),
          product_id: 'monthly',
          environment: 'SANDBOX',
          event_timestamp_ms: unixTime() * 1000,
        },
      },
    }),
  };
}
