import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { BASIC_AUTHENTICATION, TOKEN_IN_WORDS } from './shared/credentials.js';
import type { ProviderFacts } from './shared/facts.js';

export const postmark: VerifyingProvider = builtInProvider({
  name: 'postmark',
  ...BASIC_AUTHENTICATION,
  // No id: MessageID names the email, which has many events.
  events: { type: ['RecordType', (payload) => payload.FromFull && 'Inbound'] },
});

export function facts(): ProviderFacts {
  return {
    title: 'Postmark',
    proof: 'sender',
    authentication: 'Basic authentication, in `authorization`.',
    secret:
      "`user:password`, as you put them in the webhook's URL: `https://user:password@example.com/hook`.",
    retries: 'inbound mail 10 times in about 10 hours',
    notes: [
      TOKEN_IN_WORDS,
      'The type is the `RecordType`. An inbound email that has none gets the type `Inbound`.',
      'An inbound email holds its attachments, so raise `limit` if you receive mail.',
      'Any status but 200 counts as a failure. A 403 stops the retries, and sealhook never sends one. The schedule for events other than inbound mail is unconfirmed.',
      'Events have no id, because `MessageID` names the email. A retry is handled again, so write handlers that are safe to run twice.',
    ],
    types: ['Delivery', 'Bounce', 'Open'],
    sample: (type, { uuid, email }) => ({
      body: {
        RecordType: type,
        MessageID: uuid(),
        MessageStream: 'outbound',
        Recipient: email,
        Metadata: {},
      },
    }),
  };
}
