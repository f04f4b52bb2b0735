// Each vendor's side of its scheme, written without sealhook's code:
//
//   route(settings)  A new route's options. `settings` are laid over those of the provider's function.
//   request(parts)   A delivery. `at` is in epoch milliseconds, and `key` replaces the vendor's key.
//   key(owner)       What signs. With an owner, another key of the same kind.
//   event, proof     What sealhook should find in the delivery.
//   tolerance        The seconds allowed, where a time is signed.
//   sdk              The package that the provider's own tests compare it with.
import { createHash, createHmac, sign } from 'node:crypto';
import { crc32 } from 'node:zlib';
import * as providers from '@sealhook/providers';
import jwt from 'jsonwebtoken';
import { certificate, host, privateKey, publicJwk } from './keys.js';

export const HOOK_URL = 'https://example.com/hook?tenant=7';
export const HOUR = 3600;
export const DAY = 24 * HOUR;

export const sha256 = (text, encoding = 'hex') => createHash('sha256').update(text).digest(encoding);
export const seconds = (at) => Math.floor(at / 1000);

const rsaKey = (owner = 'vendor') => privateKey('rsa', owner);
const p256Key = (owner = 'vendor') => privateKey('p256', owner);
const sharedKey = (owner = 'vendor') => `a-secret-shared-with-the-${owner}`;
const defined = (fields) => JSON.parse(JSON.stringify(fields));

const post = (body, headers) => ({
  method: 'POST',
  url: HOOK_URL,
  headers: defined({ 'content-type': 'application/json', ...headers }),
  body,
});

/** As text, so that jsonwebtoken adds and checks no claim. */
const token = (claims, key, algorithm, header) =>
  jwt.sign(JSON.stringify(claims), key, { algorithm, header: { typ: 'JWT', ...header } });

export const paypal = {
  name: 'paypal',
  proof: 'sender',
  tolerance: 4 * DAY,
  event: { id: 'transmission-1', type: 'PAYMENT.CAPTURE.COMPLETED' },
  key: rsaKey,
  certificateUrl: 'https://api.paypal.com/v1/notifications/certs/CERT-360caa42-fca2a594',
  certificate: (parts) =>
    certificate({ name: 'messageverificationcerts.paypal.com', key: rsaKey(), ...parts }),
  route: (settings) => ({
    provider: providers.paypal({ webhookId: 'OURS', fetch: host(() => paypal.certificate()), ...settings }),
  }),
  request({
    at = Date.now(),
    key = rsaKey(),
    id = 'transmission-1',
    webhookId = 'OURS',
    keyAt = paypal.certificateUrl,
    body = '{"id":"WH-1","event_type":"PAYMENT.CAPTURE.COMPLETED","summary":"Zoë paid"}',
  } = {}) {
    const time = new Date(at).toISOString().replace(/\.\d+/, '');
    const signature = sign('sha256', Buffer.from([id, time, webhookId, crc32(body)].join('|')), key);
    return post(body, {
      'paypal-transmission-id': id,
      'paypal-transmission-time': time,
      'paypal-transmission-sig': signature.toString('base64'),
      'paypal-cert-url': keyAt,
      'paypal-auth-algo': 'SHA256withRSA',
    });
  },
};

export const TOPIC = 'arn:aws:sns:eu-west-1:123456789012:orders';

export const awsSns = {
  name: 'aws-sns',
  proof: 'fields',
  tolerance: DAY,
  event: { id: 'message-1', type: 'Notification' },
  sdk: { name: 'sns-validator' },
  key: rsaKey,
  certificateUrl: 'https://sns.eu-west-1.amazonaws.com/SimpleNotificationService-9c6465fa.pem',
  certificate: (parts) => certificate({ name: 'sns.amazonaws.com', key: rsaKey(), ...parts }),
  route: (settings) => ({
    provider: providers.awsSns({ topicArn: TOPIC, fetch: host(() => awsSns.certificate()), ...settings }),
  }),
  /** All of `fields` is signed, and none of `unsigned`. */
  request({ at = Date.now(), key = rsaKey(), version = '2', keyAt, fields, unsigned } = {}) {
    const message = defined({
      Type: 'Notification',
      MessageId: 'message-1',
      TopicArn: TOPIC,
      Subject: 'Paid',
      Message: '{"name":"Zoë 😀"}\nsecond line',
      Timestamp: new Date(at).toISOString(),
      ...fields,
    });
    const lines = Object.keys(message)
      .sort()
      .map((name) => `${name}\n${message[name]}\n`);
    const signature = sign(version === '1' ? 'sha1' : 'sha256', Buffer.from(lines.join('')), key);
    const envelope = {
      ...message,
      SignatureVersion: version,
      Signature: signature.toString('base64'),
      SigningCertURL: keyAt ?? awsSns.certificateUrl,
      ...unsigned,
    };
    return post(JSON.stringify(envelope, null, 2), { 'content-type': 'text/plain; charset=UTF-8' });
  },
};

export const ACCOUNT = 'push@ours.iam.gserviceaccount.com';
export const AUDIENCE = 'https://example.com/hook';

export const googlePubSub = {
  name: 'google-pubsub',
  proof: 'sender',
  tolerance: HOUR + 300,
  event: { id: '101', type: undefined },
  sdk: { name: 'google-auth-library' },
  key: rsaKey,
  keySet: (keys = { 'key-1': rsaKey() }, maxAge = HOUR) =>
    Response.json(
      { keys: Object.entries(keys).map(([kid, key]) => ({ ...publicJwk(key), kid })) },
      { headers: { 'cache-control': `public, max-age=${maxAge}, must-revalidate` } },
    ),
  route: (settings) => ({
    provider: providers.googlePubSub({
      serviceAccount: ACCOUNT,
      audience: AUDIENCE,
      fetch: host(() => googlePubSub.keySet()),
      ...settings,
    }),
  }),
  request({
    at = Date.now(),
    key = rsaKey(),
    keyAt = 'key-1',
    claims,
    body = '{"message":{"data":"aGk=","messageId":"101"},"subscription":"orders"}',
  } = {}) {
    const iat = seconds(at);
    const usual = { iss: 'https://accounts.google.com', aud: AUDIENCE, email: ACCOUNT, email_verified: true };
    const text = token({ ...usual, iat, exp: iat + HOUR, ...claims }, key, 'RS256', { kid: keyAt });
    return post(body, { authorization: `Bearer ${text}` });
  },
};

export const APP = { bundleId: 'com.example.app', environment: 'Production', appAppleId: 1234 };
export const LEAF_MARKER = '1.2.840.113635.100.6.11.1';

export const appleAppStore = {
  name: 'apple-app-store',
  proof: 'fields',
  tolerance: 7 * DAY,
  event: { id: 'uuid-1', type: 'SUBSCRIBED.INITIAL_BUY' },
  sdk: { name: '@apple/app-store-server-library' },
  key: p256Key,
  /** The leaf, the intermediate and the root, each with any changes that are given for it. */
  chain({ leaf, intermediate, root } = {}) {
    const [rootKey, middleKey] = [privateKey('p384', 'root'), p256Key('intermediate')];
    const byRoot = { issuer: 'Root', issuerKey: rootKey, isAuthority: true };
    return [
      {
        name: 'Leaf',
        key: p256Key(),
        issuer: 'Middle',
        issuerKey: middleKey,
        markers: [LEAF_MARKER],
        ...leaf,
      },
      { name: 'Middle', key: middleKey, ...byRoot, markers: ['1.2.840.113635.100.6.2.1'], ...intermediate },
      { name: 'Root', key: rootKey, ...byRoot, ...root },
    ].map((parts) => certificate(parts));
  },
  token(claims, { at = Date.now(), key = p256Key(), chain = appleAppStore.chain() } = {}) {
    const x5c = chain.map((pem) => pem.replace(/-----.*?-----|\s/g, ''));
    return token({ signedDate: at, ...claims }, key, 'ES256', { x5c });
  },
  route: (settings) => ({
    provider: providers.appleAppStore({ ...APP, rootCertificates: [appleAppStore.chain()[2]], ...settings }),
  }),
  request({ claims, ...signing } = {}) {
    const usual = { notificationType: 'SUBSCRIBED', subtype: 'INITIAL_BUY', notificationUUID: 'uuid-1' };
    const signedPayload = appleAppStore.token({ ...usual, data: APP, ...claims }, signing);
    return post(JSON.stringify({ signedPayload }));
  },
};

export const plaid = {
  name: 'plaid',
  proof: 'body',
  tolerance: 300,
  event: { id: undefined, type: 'ITEM.ERROR' },
  key: p256Key,
  /** The `key` in the answer of Plaid's API. */
  apiKey: (fields) => ({ ...publicJwk(p256Key()), alg: 'ES256', kid: 'key-1', expired_at: null, ...fields }),
  route: (settings) => ({ provider: providers.plaid(settings), secret: async () => plaid.apiKey() }),
  request({
    at = Date.now(),
    key = p256Key(),
    keyAt = 'key-1',
    claims,
    body = JSON.stringify({ webhook_type: 'ITEM', webhook_code: 'ERROR', item_id: 'item-1' }, null, 2),
  } = {}) {
    const usual = { iat: seconds(at), request_body_sha256: sha256(body) };
    return post(body, { 'plaid-verification': token({ ...usual, ...claims }, key, 'ES256', { kid: keyAt }) });
  },
};

export const netlify = {
  name: 'netlify',
  proof: 'body',
  event: { id: undefined, type: 'ready' },
  key: sharedKey,
  route: () => ({ provider: providers.netlify(), secret: sharedKey() }),
  request: ({ key = sharedKey(), claims, body = '{"id":"deploy-1","state":"ready"}' } = {}) =>
    post(body, {
      'x-webhook-signature': token({ iss: 'netlify', sha256: sha256(body), ...claims }, key, 'HS256'),
    }),
};

export const vonage = {
  name: 'vonage',
  proof: 'body',
  tolerance: 25 * HOUR,
  event: { id: 'message-1:delivered:noon', type: 'status.delivered' },
  sdk: { name: '@vonage/jwt' },
  key: sharedKey,
  route: () => ({ provider: providers.vonage(), secret: sharedKey() }),
  request({
    at = Date.now(),
    key = sharedKey(),
    claims,
    body = '{ "message_uuid": "message-1", "status": "delivered", "timestamp": "noon" }',
  } = {}) {
    const usual = {
      iat: seconds(at),
      jti: 'token-1',
      iss: 'Vonage',
      api_key: 'a1',
      payload_hash: sha256(body),
    };
    return post(body, { authorization: `Bearer ${token({ ...usual, ...claims }, key, 'HS256')}` });
  },
};

export const httpSignatures = {
  name: 'http-signatures',
  proof: 'body',
  tolerance: 300,
  event: { id: undefined, type: undefined },
  sdk: { name: 'http-message-signatures' },
  key: sharedKey,
  route: (settings) => ({
    provider: providers.httpSignatures({ algorithm: 'hmac-sha256', ...settings }),
    secret: sharedKey(),
  }),
  /** `covered` holds each component's value by its identifier. */
  request({
    at = Date.now(),
    key = sharedKey(),
    body = '{"id":"evt_1","type":"order.paid"}',
    digest = `sha-256=:${sha256(body, 'base64')}:`,
    covered = { '"@method"': 'POST', '"content-digest"': digest },
    parameters = `;created=${seconds(at)};keyid="key-1"`,
    label = 'sig1',
  } = {}) {
    const input = `(${Object.keys(covered).join(' ')})${parameters}`;
    const lines = Object.entries({ ...covered, '"@signature-params"': input }).map((line) => line.join(': '));
    return post(body, {
      'content-digest': digest,
      'signature-input': `${label}=${input}`,
      signature: `${label}=:${createHmac('sha256', key).update(lines.join('\n')).digest('base64')}:`,
    });
  },
};

export const fal = {
  name: 'fal',
  proof: 'body',
  tolerance: 300,
  event: { id: 'request-1', type: 'OK' },
  key: (owner = 'vendor') => privateKey('ed25519', owner),
  keySet: (keys = [fal.key('retired'), fal.key()]) => Response.json({ keys: keys.map(publicJwk) }),
  route: (settings) => ({
    provider: providers.fal({ userId: 'user-1', fetch: host(() => fal.keySet()), ...settings }),
  }),
  request({
    at = Date.now(),
    key = fal.key(),
    userId = 'user-1',
    body = '{"request_id":"request-1","status":"OK","payload":{"text":"Zoë"}}',
  } = {}) {
    const signed = `request-1\n${userId}\n${seconds(at)}\n${sha256(body)}`;
    return post(body, {
      'x-fal-webhook-request-id': 'request-1',
      'x-fal-webhook-user-id': userId,
      'x-fal-webhook-timestamp': `${seconds(at)}`,
      'x-fal-webhook-signature': sign(null, Buffer.from(signed), key).toString('hex'),
    });
  },
};

export const sharedToken = {
  name: 'shared-token',
  proof: 'sender',
  event: { id: 'evt_1', type: undefined },
  key: sharedKey,
  route: (settings) => ({
    provider: providers.sharedToken({
      name: 'shared-token',
      header: 'x-token',
      events: { id: 'id' },
      ...settings,
    }),
    secret: sharedKey(),
  }),
  request: ({ key = sharedKey(), body = '{"id":"evt_1"}' } = {}) => post(body, { 'x-token': key }),
};

export const senders = [
  appleAppStore,
  awsSns,
  fal,
  googlePubSub,
  httpSignatures,
  netlify,
  paypal,
  plaid,
  sharedToken,
  vonage,
];

/** The token in a sender's request. */
export const tokenIn = ({ headers, body }) =>
  /eyJ[\w-]+\.[\w-]+\.[\w-]+/.exec(JSON.stringify(headers) + body)[0];

/** The request with `text` replaced wherever it is. */
export const replacing = (request, text, other) =>
  JSON.parse(JSON.stringify(request).replaceAll(text, () => JSON.stringify(other).slice(1, -1)));

export const withHeaders = (request, headers) => ({
  ...request,
  headers: defined({ ...request.headers, ...headers }),
});
