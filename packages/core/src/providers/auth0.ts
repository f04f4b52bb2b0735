import { valueAt } from '../lib/values.js';
import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { AUTHORIZATION_VALUE, TOKEN_IN_WORDS } from './shared/credentials.js';
import type { ProviderFacts } from './shared/facts.js';

export const auth0: VerifyingProvider = builtInProvider({
  name: 'auth0',
  ...AUTHORIZATION_VALUE,
  events: {
    batch: (body) => [body, valueAt(body, ['logs'])].find(Array.isArray),
    lines: true,
    id: 'log_id',
    type: 'data.type',
    rebatched: true,
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'Auth0 log streams',
    proof: 'sender',
    authentication: 'The secret itself, in `authorization`.',
    secret: "The custom webhook's whole authorization token, with `Bearer ` if you typed that.",
    retries: 'in rounds of 3; the stream pauses after 7 days',
    notes: [
      TOKEN_IN_WORDS,
      'Auth0 lets you leave the token out. sealhook refuses such requests.',
      'Each log entry is an event, whether the stream sends JSON lines or an array. A store knows it in another batch too. The type is the code in `data.type`, such as `s` for a login.',
      'The shape of the object format is unconfirmed. An object is read as one entry, or as the entries in its `logs`.',
    ],
    types: ['s', 'f'],
    sample(type, { id, isoTime, email }) {
      const log_id = id('900', 20);
      return { body: [{ log_id, data: { log_id, type, date: isoTime(), user_name: email } }] };
    },
  };
}
