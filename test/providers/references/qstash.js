import { createHash } from 'node:crypto';
import jwt from 'jsonwebtoken';
import { seconds } from '../../support/signing.js';

export default {
  qstash: {
    stamp: seconds,
    signs: ['url'],
    headers({ key, id, ts, url, body, claims }) {
      const iat = Number(ts);
      const digest = createHash('sha256').update(body).digest('base64url');
      const all = {
        iss: 'Upstash',
        sub: url,
        iat,
        nbf: iat,
        exp: iat + 300,
        jti: id,
        body: digest,
        ...claims,
      };
      // As text, so that jsonwebtoken adds and checks no claim.
      return { 'upstash-signature': jwt.sign(JSON.stringify(all), key, { header: { typ: 'JWT' } }) };
    },
    unsigned: (id) => ({ 'upstash-message-id': id }),
    payload: { orderId: 'order_1' },
    type: undefined,
    sdk: {
      name: '@upstash/qstash',
      verify: ({ Receiver }, { headers, body, url }, key) =>
        new Receiver({ currentSigningKey: key, nextSigningKey: key }).verify({
          signature: headers['upstash-signature'],
          body,
          url,
        }),
    },
  },
};
