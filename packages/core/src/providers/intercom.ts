import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const intercom: Provider = builtInProvider({
  name: 'intercom',
  ...signedBody('x-hub-signature', { version: 'sha1' }),
  algorithm: 'hmac-sha1',
  // The body's type is always notification_event.
  events: { id: 'id', type: 'topic' },
  methods: ['POST', 'HEAD'],
  unsignedHandshake: ({ method }) => (method === 'HEAD' ? {} : undefined),
  hints: {
    missing_header: 'Canvas Kit requests have X-Body-Signature in its place, and are not accepted here.',
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Intercom',
    proof: 'body',
    secret: "The app's client secret, under Basic information in the Developer Hub.",
    retries: 'once, after a minute',
    handshake: 'An unsigned HEAD gets an empty 200.',
    notes: [
      'Intercom tests a new endpoint with HEAD, so the route must take HEAD as well as POST.',
      'The type is the `topic`. Answer within five seconds.',
      'Canvas Kit requests are signed in another way, and are refused.',
    ],
    types: ['conversation.user.created'],
    sample: (type, { id, uuid, numericId, unixTime }) => ({
      body: {
        type: 'notification_event',
        id: `notif_${uuid()}`,
        topic: type,
        app_id: id('', 4),
        created_at: unixTime(),
        delivery_attempts: 1,
        data: { item: { type: 'conversation', id: `${numericId()}` } },
      },
    }),
  };
}
