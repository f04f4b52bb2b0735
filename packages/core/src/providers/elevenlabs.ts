import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';

export const elevenlabs: Provider = builtInProvider({
  name: 'elevenlabs',
  signature: { header: 'elevenlabs-signature', separator: ',', version: 'v0' },
  timestamp: { field: 't', tolerance: 1800 },
  signed: '{timestamp}.{body}',
  events: { type: 'type' },
});

export function facts(): ProviderFacts {
  return {
    title: 'ElevenLabs',
    proof: 'body',
    secret: 'The HMAC secret, shown once when you create the webhook.',
    retries: 'off by default; 5 times in 40 minutes',
    notes: [
      'Retries can be turned on only for `post_call_transcription`, and follow only 408, 429 or a 5xx.',
      "The default `tolerance` is that of ElevenLabs' SDK. It is unconfirmed that a retry is signed afresh; if the last one is refused as `stale_timestamp`, raise it to an hour.",
      'A `post_call_audio` event holds the whole recording, so raise `limit` if you subscribe to it.',
      'Events have no id, so a retry is handled again. Write handlers that are safe to run twice.',
    ],
    types: ['post_call_transcription'],
    sample: (type, { id, unixTime }) => ({
      body: {
        type,
        event_timestamp: unixTime(),
        data: {
          agent_id: id('agent_'),
          conversation_id: id('conv_'),
          status: 'done',
          transcript: [{ role: 'user', message: 'Hello' }],
        },
      },
    }),
  };
}
