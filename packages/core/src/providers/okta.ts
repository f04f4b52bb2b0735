import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { AUTHORIZATION_VALUE, TOKEN_IN_WORDS } from './shared/credentials.js';
import type { ProviderFacts } from './shared/facts.js';

export const okta: VerifyingProvider = builtInProvider({
  name: 'okta',
  ...AUTHORIZATION_VALUE,
  // The outer eventType is always com.okta.event_hook.
  events: { batch: 'data.events', id: 'uuid', type: 'eventType', rebatched: true },
  methods: ['POST', 'GET'],
  handshake({ method, header }) {
    const verification = header('x-okta-verification-challenge');
    return method === 'GET' && verification !== undefined ? { json: { verification } } : undefined;
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Okta event hooks',
    proof: 'sender',
    authentication: 'The secret itself, in `authorization`.',
    secret: "The hook's authentication secret, whole. Its authentication field must be `Authorization`.",
    retries: 'once, and not after a 4xx',
    handshake: 'A GET with the secret gets its `X-Okta-Verification-Challenge` back.',
    notes: [
      TOKEN_IN_WORDS,
      'Okta lets you leave the secret out. sealhook refuses such requests.',
      'Each entry of `data.events` is an event, with its own `uuid` and `eventType`. A store knows it in another batch too.',
      'Answer within 3 seconds. An inbox does that for you.',
    ],
    types: ['user.session.start', 'user.lifecycle.deactivate'],
    sample(eventType, { id, uuid, isoTime, email }) {
      const actor = { id: id('00u', 8), type: 'User', alternateId: email };
      const event = { uuid: uuid(), eventType, published: isoTime(), actor, outcome: { result: 'SUCCESS' } };
      return {
        body: {
          eventType: 'com.okta.event_hook',
          eventId: uuid(),
          eventTime: isoTime(),
          data: { events: [event] },
        },
      };
    },
  };
}
