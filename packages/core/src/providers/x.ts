import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { signedBody } from './shared/schemes.js';

export const x: Provider = builtInProvider({
  name: 'x',
  ...signedBody('x-twitter-webhooks-signature', { version: 'sha256', encoding: 'base64' }),
  events: {
    id: 'data.event_uuid',
    type: ['data.event_type', (payload) => Object.keys(payload).find((name) => /_events?$/.test(name))],
  },
  methods: ['POST', 'GET'],
  // The answer is signed just as a body is, so it is given only for a short token that cannot be an event.
  challenge: /[\w+/=-]{1,128}/,
  // The check may bring a signature of its own, which is not over a body.
  handshakeOnMismatch: true,
  async unsignedHandshake({ method, query, signChallenge }) {
    if (method !== 'GET') return undefined;
    const { signature } = await signChallenge(query.get('crc_token'), { encoding: 'base64' });
    return { json: { response_token: `sha256=${signature}` } };
  },
});

export function facts(): ProviderFacts {
  return {
    title: 'X (Account Activity and X Activity)',
    proof: 'body',
    secret: "The app's consumer secret, which the developer console also calls the API key secret.",
    retries: 'unconfirmed',
    handshake: 'A GET with `crc_token` gets the HMAC of that token, under the first of your secrets.',
    notes: [
      'An Account Activity delivery is one event with no id. Its type is the name of the field beside `for_user_id`, such as `tweet_create_events`, which holds an array, or `user_event`. An X Activity event has `data.event_uuid` and `data.event_type`.',
      'X repeats its check every hour or day, and stops delivering after a wrong answer. During a rotation, list first the secret that X has now.',
      "Anyone can ask for the check's answer. So only a token of up to 128 base64 or base64url characters is answered, and a body of that form is refused even with a good signature. The real token's form is unconfirmed.",
      "Give this secret to no other provider's route, which could take the answer for a signature.",
      'Answer within 10 seconds.',
    ],
    types: ['tweet_create_events', 'user_event', 'profile.update.bio'],
    sample(type, { numericId }) {
      const [id, user] = [`${numericId()}`, `${numericId()}`];
      if (type === 'user_event') return { body: { user_event: { revoke: { source: { user_id: user } } } } };
      if (type.endsWith('_events'))
        return { body: { for_user_id: user, [type]: [{ id_str: id, text: 'Hello' }] } };
      return { body: { data: { event_uuid: id, event_type: type, filter: { user_id: user }, payload: {} } } };
    },
  };
}
