import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

// Events deliveries use the same names without the x-.
const header = (name: string): string[] => [`x-shopify-${name}`, `shopify-${name}`];

export const shopify: Provider = builtInProvider({
  name: 'shopify',
  ...signedBody(header('hmac-sha256'), { encoding: 'base64' }),
  // The event id header is shared by all the webhooks of one merchant action.
  events: {
    id: [{ header: header('webhook-id') }, 'action_run_id'],
    type: [flowActionHandle, { header: header('topic') }],
  },
  unsigned: { shopDomain: header('shop-domain') },
  // Flow takes a 202 to mean "send it again".
  acknowledgement: { status: 200 },
});

// Products and collections have a handle too.
function flowActionHandle(payload: Readonly<Record<string, unknown>>): unknown {
  return payload.action_run_id === undefined ? undefined : payload.handle;
}

export function facts(): ProviderFacts {
  return {
    title: 'Shopify',
    proof: 'body',
    secret: "The app's client secret. A webhook made in the shop's admin uses the key shown there.",
    retries: '8 times in 4 hours',
    notes: [
      'The shop is in `delivery.unsigned.shopDomain`. For XML bodies, supply `parse`.',
      'A Flow action has its `action_run_id` as its id and its `handle` as its type, both signed. Flow takes a 202 to mean "send it again", so answer 200.',
    ],
    types: ['orders/paid'],
    sample: (type, { numericId, email }) => ({
      headers: {
        'x-shopify-topic': type,
        'x-shopify-shop-domain': 'example.myshopify.com',
        'x-shopify-api-version': '2026-10',
      },
      body: { id: numericId(), email, financial_status: 'paid', total_price: '42.00', currency: 'EUR' },
    }),
  };
}
