import { valueAt } from '../lib/values.js';
import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const meta: Provider = builtInProvider({
  name: 'meta',
  ...signedBody('x-hub-signature-256', { version: 'sha256' }),
  // An entry's id names the account, not the event.
  events: { batch: entriesOf, type: (_entry, { body }) => valueAt(body, ['object']) },
  methods: ['POST', 'GET'],
  unsignedHandshake({ method, query, requireToken }) {
    if (method !== 'GET' || query.get('hub.mode') !== 'subscribe') return undefined;
    requireToken(query.get('hub.verify_token'));
    return { text: query.get('hub.challenge') ?? '' };
  },
});

// A WhatsApp Flows request has none, and is one event.
function entriesOf(body: unknown): unknown[] | undefined {
  const entries = valueAt(body, ['entry']);
  return Array.isArray(entries) ? entries : undefined;
}

export function facts(): ProviderFacts {
  return {
    title: 'Meta and WhatsApp',
    proof: 'body',
    secret: 'The app secret, under App settings, Basic.',
    retries: 'for 36 hours; WhatsApp for 7 days',
    handshake: 'An unsigned GET gets its challenge, if its token equals your `verifyToken`.',
    notes: [
      'Each `entry` is an event, and may hold several messages.',
      '`verifyToken` is not the app secret, but a value that you choose.',
      'A WhatsApp Flows request is one event with no type, and its payload is still encrypted. It needs an encrypted answer of your own, so give it a route with a handler, and no store or inbox.',
    ],
    types: ['whatsapp_business_account'],
    sample(type, { id, numericId, unixTime }) {
      const message = {
        from: '15550100000',
        id: id('wamid.'),
        timestamp: `${unixTime()}`,
        type: 'text',
        text: { body: 'Hello' },
      };
      const change = { field: 'messages', value: { messaging_product: 'whatsapp', messages: [message] } };
      return { body: { object: type, entry: [{ id: `${numericId()}`, changes: [change] }] } };
    },
  };
}
