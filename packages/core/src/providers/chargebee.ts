import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { BASIC_AUTHENTICATION, TOKEN_IN_WORDS } from './shared/credentials.js';
import type { ProviderFacts } from './shared/facts.js';

export const chargebee: VerifyingProvider = builtInProvider({
  name: 'chargebee',
  ...BASIC_AUTHENTICATION,
  async verify(request) {
    const proved = await BASIC_AUTHENTICATION.verify(request);
    if (!proved || proved.key === undefined) return undefined;
    // The state of the delivery is in the body, and changes on a retry.
    return { ...proved, fingerprint: request.body.toString().replace(/"webhook_status"\s*:\s*"\w*"/g, '') };
  },
  events: { id: 'id', type: 'event_type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Chargebee',
    proof: 'sender',
    authentication: 'Basic authentication, in `authorization`.',
    secret: "`user:password`, as you typed them for basic authentication in the webhook's settings.",
    retries: '7 times in about 3 days',
    notes: [TOKEN_IN_WORDS, 'A copy counts as a repeat if it differs only in `webhook_status`.'],
    types: ['subscription_created'],
    sample: (type, { id, unixTime, email }) => ({
      body: {
        id: id('ev_'),
        object: 'event',
        event_type: type,
        occurred_at: unixTime(),
        api_version: 'v2',
        webhook_status: 'scheduled',
        content: { subscription: { id: id(), status: 'active' }, customer: { id: id(), email } },
      },
    }),
  };
}
