import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import { TOKEN_IN_WORDS, tokenIn } from './shared/credentials.js';
import type { ProviderFacts } from './shared/facts.js';

export const telegram: VerifyingProvider = builtInProvider({
  name: 'telegram',
  ...tokenIn('x-telegram-bot-api-secret-token'),
  events: { id: 'update_id', type: (update) => Object.keys(update).find((field) => field !== 'update_id') },
  hints: { missing_header: 'Telegram sends it only if you gave setWebhook a secret_token.' },
});

export function facts(): ProviderFacts {
  return {
    title: 'Telegram bots',
    proof: 'sender',
    authentication: 'The secret itself, in `x-telegram-bot-api-secret-token`.',
    secret: "The `secret_token` that you gave to `setWebhook`. It is not the bot's token.",
    retries: 'until the update expires, mostly after a day',
    notes: [
      TOKEN_IN_WORDS,
      'The type is the name of the field beside `update_id`, such as `message` or `callback_query`.',
      "Telegram takes a `method` in your answer for a call to its Bot API, so never echo a request. sealhook's own answer is empty.",
    ],
    types: ['message'],
    sample: (type, { numericId, unixTime }) => ({
      body: {
        update_id: numericId(),
        [type]: {
          message_id: 12,
          date: unixTime(),
          chat: { id: numericId(), type: 'private' },
          text: 'Hello',
        },
      },
    }),
  };
}
