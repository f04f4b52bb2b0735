import { hmac, seconds } from '../../support/signing.js';

export default {
  mailchimp: {
    stamp: seconds,
    headers: ({ key, ts, body }) => ({ 'x-mailchimp-signature': `t=${ts},v1=${hmac(key, `${ts}.${body}`)}` }),
    body: 'type=subscribe&data%5Bid%5D=a1&data%5Blist_id%5D=b2&data%5Bemail%5D=zo%C3%AB%40example.com',
    id: undefined,
    type: 'subscribe',
  },
};
