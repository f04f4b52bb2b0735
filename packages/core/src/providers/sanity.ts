import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';

export const sanity: Provider = builtInProvider({
  name: 'sanity',
  signature: { header: 'sanity-webhook-signature', separator: ',', version: 'v1', encoding: 'base64url' },
  // A delivery that has waited or is retried may keep its first signature.
  timestamp: { field: 't', format: 'milliseconds', tolerance: 3600 },
  signed: '{timestamp}.{body}',
  // The user's own projection shapes the body.
  events: { id: { header: 'idempotency-key' }, type: { header: 'sanity-operation' }, anyShape: true },
  methods: ['POST', 'PUT', 'PATCH', 'DELETE', 'GET'],
  hints: { empty_body: 'Use a projection that also yields something for a deletion.' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Sanity',
    proof: 'body',
    secret: "The secret that you typed in the webhook's settings.",
    retries: 'twice, 30 seconds apart',
    notes: [
      'The payload can be any JSON value. An empty body runs no handler and causes a warning, so use a projection that also yields something for a deletion.',
      'The default `tolerance` is an hour, because it is unconfirmed that a delayed or retried delivery is signed afresh.',
    ],
    types: ['update'],
    sample: (type, { uuid, isoTime }) => ({
      headers: { 'sanity-operation': type },
      body: { _id: uuid(), _type: 'post', _updatedAt: isoTime(), title: 'Opening hours' },
    }),
  };
}
