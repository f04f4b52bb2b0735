import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const woocommerce: Provider = builtInProvider({
  name: 'woocommerce',
  ...signedBody('x-wc-webhook-signature', { encoding: 'base64' }),
  // WooCommerce decodes entities in its stored secret, and a user may have copied either form.
  keys: [{ encoding: 'html' }, { encoding: 'text', alongside: true }],
  // Different events in one second share a delivery id.
  // A topic that a plugin adds can have [] as its payload.
  events: { type: { header: 'x-wc-webhook-topic' }, anyShape: true },
  unsignedHandshake: ({ method, form }) =>
    method === 'POST' && /^webhook_id=\d+$/.test(form.toString()) ? { text: '' } : undefined,
});

export function facts(): ProviderFacts {
  return {
    title: 'WooCommerce',
    proof: 'body',
    secret: "The webhook's secret, under Settings, Advanced, Webhooks.",
    retries: 'never',
    handshake: 'An unsigned `webhook_id=…` gets an empty 200.',
    notes: [
      'Only SHA-256 signatures are accepted.',
      'The delivery id is not used, because different events in one second share it.',
      'The payload of a topic that a plugin adds can be `[]`, or any other JSON value.',
      'Several failures in a row disable the webhook.',
    ],
    types: ['order.created'],
    sample: (type, { numericId, email }) => ({
      headers: { 'x-wc-webhook-topic': type },
      body: { id: numericId(), status: 'processing', total: '42.00', billing: { email } },
    }),
  };
}
