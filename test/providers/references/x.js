import { bodyOnly } from '../../support/signing.js';

export default {
  x: {
    ...bodyOnly('x-twitter-webhooks-signature', { label: 'sha256=', encoding: 'base64' }),
    payload: { for_user_id: '7', tweet_create_events: [{ id_str: '1' }] },
    id: undefined,
    type: 'tweet_create_events',
  },
};
