import { standard, standardKeys, standardLibrary, textKeys } from '../../support/signing.js';

const library = standardLibrary('webhook');
const withoutVersion = (secret) => secret.replace('v1,', '');

export default {
  'supabase-auth': {
    ...standard('webhook'),
    makeKeys(seed) {
      const { secret, key } = standardKeys(seed);
      return { ...textKeys(`v1,${secret}`), key };
    },
    payload: { metadata: { uuid: 'hook_1', name: 'send-email' }, user: { email: 'buyer@example.com' } },
    id: 'hook_1',
    type: 'send-email',
    sdk: {
      name: 'standardwebhooks',
      verify: (sdk, request, secret) => library.verify(sdk, request, withoutVersion(secret)),
      sign: (sdk, content, secret) => library.sign(sdk, content, withoutVersion(secret)),
    },
  },
};
