import { createHash } from 'node:crypto';
import { hmac } from '../../support/signing.js';

const XML =
  '<notification><timestamp type="datetime">2026-03-01T10:00:00Z</timestamp><kind>subscription_canceled</kind><subject><subscription><id>sub_1</id><transactions type="array"/></subscription></subject></notification>';

export default {
  braintree: {
    proof: 'fields',
    seal({ key, body }) {
      const bt_payload = `${Buffer.from(body).toString('base64')}\n`;
      const digest = hmac(createHash('sha1').update(key).digest(), bt_payload, 'hex', 'sha1');
      return `${new URLSearchParams({ bt_signature: `test-key|${digest}`, bt_payload })}`;
    },
    noted: (_body, note) =>
      XML.replace('</id>', () => `</id><note>${JSON.stringify(note).replaceAll('<', '&lt;')}</note>`),
    body: XML,
    id: undefined,
    type: 'subscription_canceled',
    sdk: {
      name: 'braintree',
      verify({ default: { BraintreeGateway, Environment } }, { body }, privateKey) {
        const account = {
          environment: Environment.Sandbox,
          merchantId: 'ours',
          publicKey: 'test-key',
          privateKey,
        };
        const form = new URLSearchParams(body);
        return new BraintreeGateway(account).webhookNotification.parse(
          form.get('bt_signature'),
          form.get('bt_payload'),
        );
      },
    },
  },
};
