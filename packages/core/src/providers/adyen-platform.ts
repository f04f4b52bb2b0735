import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const adyenPlatform: Provider = builtInProvider({
  name: 'adyen-platform',
  ...signedBody('hmacsignature', { encoding: 'base64' }),
  keys: [{ encoding: 'hex' }],
  // data.id names the resource, not the event. Classic platforms have eventType.
  events: { type: ['type', 'eventType'] },
  // Older endpoints need this text, and newer ones take any 2xx.
  acknowledgement: { status: 200, text: '[accepted]' },
  hints: {
    missing_header:
      "Generate an HMAC key for the webhook. Adyen's payment webhooks have no such header: use the adyen provider for them.",
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Adyen platform and management webhooks',
    proof: 'body',
    secret: "The webhook's HMAC key, in hex, under Developers, Webhooks. Test and live keys differ.",
    retries: 'for up to 30 days',
    notes: [
      'Payment webhooks are signed in another way, and need the `adyen` provider.',
      "The type is `type`, or a classic notification's `eventType`, such as `ACCOUNT_CREATED`.",
      'Events have no id, so a retry is handled again. Write handlers that are safe to run twice.',
      'The old key can stay in use for a while after a change, so list both.',
    ],
    types: ['balancePlatform.transfer.created'],
    sample: (type, { id, isoTime }) => ({
      body: {
        type,
        environment: 'test',
        timestamp: isoTime(),
        data: {
          balancePlatform: 'ExamplePlatform',
          id: id('', 8),
          status: 'received',
          amount: { currency: 'EUR', value: 4200 },
        },
      },
    }),
  };
}
