import { X509Certificate } from 'node:crypto';
import https from 'node:https';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { memoryStore } from '@sealhook/core';
import { sign } from '@sealhook/core/testing';
import SnsValidator from 'sns-validator';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { refusalOf } from '../support/outcomes.js';
import { host, privateKey } from './support/keys.js';
import { forbidNetwork, outcome, serve, verify } from './support/routes.js';
import { awsSns, paypal, TOPIC, withHeaders } from './support/senders.js';

forbidNetwork();

describe.each([paypal, awsSns])("$name's certificate", (sender) => {
  const { route, request, certificate, certificateUrl } = sender;
  const { host: name, pathname: path } = new URL(certificateUrl);

  test.each([
    `http://${name}${path}`,
    `https://${name}.evil.invalid${path}`,
    `https://evil-${name}${path}`,
    `https://${name}@evil.invalid${path}`,
    `https://${name}\\@evil.invalid${path}`,
    `https://${name}:8443${path}`,
    `https://evil.invalid/?${certificateUrl}`,
    `${certificateUrl}?Action=Other`,
    `${certificateUrl}/../../other`,
    `${certificateUrl}%2f..`,
    `${certificateUrl}${'x'.repeat(200)}`,
    certificateUrl.replace(/[^/]+$/, '..'),
    'https://www.paypal.com/v1/notifications/certs/CERT-1',
    'https://api.paypal.com/v1/other',
    // An S3 bucket named "sns", and a region that is not the topic's.
    'https://sns.s3-us-west-2.amazonaws.com/SimpleNotificationService-1.pem',
    'https://sns.us-east-1.amazonaws.com/SimpleNotificationService-1.pem',
  ])('is not downloaded from %s', async (keyAt) => {
    const fetch = host(() => certificate());
    expect(await outcome(route({ fetch }), request({ keyAt }))).toBe('unknown_key');
    expect(fetch.asked).toEqual([]);
  });

  test('is not downloaded for a stale request', async () => {
    const fetch = host(() => certificate());
    expect(await outcome(route({ fetch }), request({ at: Date.UTC(2021, 0) }))).toBe('stale_timestamp');
    expect(fetch.asked).toEqual([]);
  });

  test('is not used after its end, though it is cached', async () => {
    const options = route({ fetch: host(() => certificate({ to: '300101000000Z' })) });
    const sentAt = (at) => outcome({ ...options, now: () => at }, request({ at }));
    expect([await sentAt(Date.UTC(2029, 0)), await sentAt(Date.UTC(2031, 0))]).toEqual([
      'verified',
      'unknown_key',
    ]);
  });

  test.each([
    ['has another name', () => ({ name: 'www.paypal.com' })],
    [
      'has a name that only starts well',
      () => ({ name: `${new X509Certificate(certificate()).subject.slice(3)}.evil.invalid` }),
    ],
    ['has expired', () => ({ to: '210101000000Z' })],
    ['is not valid yet', () => ({ from: '480101000000Z' })],
    ['has a short key', () => ({ key: privateKey('shortRsa') })],
    ['has a key that is not RSA', () => ({ key: privateKey('p256') })],
  ])('is refused if it %s', async (_name, changes) => {
    const fetch = host(() => certificate(changes()));
    expect(await outcome(route({ fetch }), request({ key: changes().key }))).toBe('unknown_key');
  });
});

/** `start`, then four bytes that give the whole the CRC-32 of `original`. */
function withSameCrc(original, start) {
  const rewind = (value) => (value & 0x80000000 ? ((value ^ 0xedb88320) << 1) | 1 : value << 1);
  let register = ~crc32(original);
  for (let bit = 0; bit < 32; bit++) register = rewind(register);
  const end = Buffer.alloc(4);
  end.writeInt32LE(register ^ ~crc32(start));
  return Buffer.concat([Buffer.from(start), end]);
}

describe('paypal', () => {
  const { route, request } = paypal;
  // The four bytes come after the JSON. A forger would put them in a string.
  const parse = (text) => JSON.parse(text.slice(0, text.indexOf('}') + 1));

  test("sign() gives the headers of the test's own signer", () => {
    const at = Date.now();
    const { body, headers } = request({ at });
    const keyId = paypal.certificateUrl.split('/').at(-1);
    const parts = { secret: paypal.key(), body, keyId, id: 'transmission-1', timestamp: new Date(at) };
    expect(sign({ ...route(), ...parts }).headers).toEqual(headers);
  });

  test.each(['THEIRS', 'WEBHOOK_ID'])('refuses a genuine event for the webhook %s', async (webhookId) => {
    expect(await outcome(route(), request({ webhookId }))).toBe('signature_mismatch');
  });

  test.each(['api', 'api-m', 'api.sandbox', 'api-m.sandbox'])(
    'downloads from %s.paypal.com',
    async (name) => {
      const keyAt = `https://${name}.paypal.com/v1/notifications/certs/CERT-1`;
      const fetch = host(() => paypal.certificate({ name: 'messageverificationcerts.sandbox.paypal.com' }));
      expect(await outcome(route({ fetch }), request({ keyAt }))).toBe('verified');
      expect(fetch.asked).toEqual([keyAt]);
    },
  );

  test.each(['SHA1withRSA', 'none', 'sha256withrsa'])('refuses the algorithm %s', async (algorithm) => {
    const sent = withHeaders(request(), { 'paypal-auth-algo': algorithm });
    expect(await outcome(route(), sent)).toBe('unsupported_scheme');
  });

  test('a body with the same CRC-32 passes, so only the sender counts as proved', async () => {
    const genuine = request();
    const body = withSameCrc(genuine.body, '{"id":"WH-2"}');
    const delivery = await verify({ ...route(), parse }, { ...genuine, body });
    expect(delivery).toMatchObject({ proof: 'sender', event: { payload: { id: 'WH-2' } } });
  });

  test.each([undefined, ({ payload }) => payload.id])(
    'such a body suppresses no other event, with eventId %s',
    async (eventId) => {
      const { post, handled } = serve({ ...route(), parse, store: memoryStore(), eventId });
      const captured = request();
      await post({ ...captured, body: withSameCrc(captured.body, '{"id":"WH-2","by":"forger"}') });
      await post(request({ id: 'transmission-2', body: '{"id":"WH-2","by":"PayPal"}' }));
      expect(handled.at(-1).payload.by).toBe('PayPal');
    },
  );

  test('with a store, a transmission that was handled brings no second body', async () => {
    const { post, handled } = serve({ ...route(), parse, store: memoryStore() });
    const genuine = request();
    await post(genuine);
    await post({ ...genuine, body: withSameCrc(genuine.body, '{"id":"WH-2"}') });
    expect(handled.map(({ payload }) => payload.id)).toEqual(['WH-1']);
  });

  test("with the payload's id as eventId, a retry under a new transmission id is a repeat", async () => {
    const { post, handled } = serve({
      ...route(),
      store: memoryStore(),
      eventId: ({ payload }) => payload.id,
    });
    expect([await post(request()), await post(request({ id: 'transmission-2' }))]).toEqual([200, 200]);
    expect(handled).toHaveLength(1);
  });

  test('a transmission whose handler failed can come again', async () => {
    const handler = vi.fn().mockRejectedValueOnce(new Error('down'));
    const { post } = serve({ ...route(), store: memoryStore(), on: { '*': handler } });
    const genuine = request();
    await post(genuine).catch(() => {});
    expect(await post(genuine)).toBe(200);
    expect(handler).toHaveBeenCalledTimes(2);
  });
});

describe('awsSns', () => {
  const { route, request } = awsSns;
  const SUBSCRIBE_URL = `https://sns.eu-west-1.amazonaws.com/?Action=ConfirmSubscription&Token=private-token`;
  const THEIR_TOPIC = TOPIC.replace('123456789012', '999999999999');

  const confirmation = (fields, rest) =>
    request({
      fields: {
        Type: 'SubscriptionConfirmation',
        Subject: undefined,
        Token: 'private-token',
        SubscribeURL: SUBSCRIBE_URL,
        ...fields,
      },
      ...rest,
    });

  /** A route, and the requests other than for a certificate that it has made. */
  function subscribing(settings, answer = () => '<ConfirmSubscriptionResponse/>') {
    const fetch = host((url) => (url.endsWith('.pem') ? awsSns.certificate() : answer()));
    const visited = () => fetch.asked.filter((url) => !url.endsWith('.pem'));
    return { ...serve(route({ fetch, ...settings })), visited };
  }

  test("Amazon's validator agrees about our messages and the test's", async () => {
    const get = vi.spyOn(https, 'get').mockImplementation((_url, respond) => {
      respond(Object.assign(Readable.from([awsSns.certificate()]), { statusCode: 200 }));
      return { on() {} };
    });
    onTestFinished(() => get.mockRestore());
    const validator = new SnsValidator();
    const validate = promisify(validator.validate).bind(validator);
    const ours = (body) => sign({ ...route(), secret: awsSns.key(), body });
    for (const { body } of [
      ours({ Subject: 'Zoë', Message: 'a\nb' }),
      ours({ orderId: 7 }),
      ours(confirmation().body),
      request({ version: '1' }),
      request({ fields: { Subject: undefined }, unsigned: { Subject: null } }),
      confirmation(),
    ]) {
      expect(await validate(body)).toHaveProperty('TopicArn', TOPIC);
      expect(await outcome(route({ confirmSubscriptions: false }), { headers: {}, body })).toBe('verified');
    }
    await expect(validate(request({ key: awsSns.key('stranger') }).body)).rejects.toThrow('invalid');
  });

  test("refuses another customer's genuine message, and downloads nothing for it", async () => {
    const fetch = host(() => awsSns.certificate());
    const sent = request({ fields: { TopicArn: THEIR_TOPIC } });
    expect(await outcome(route({ fetch }), sent)).toBe('signature_mismatch');
    expect(fetch.asked).toEqual([]);
  });

  test.each([
    ['arn:aws-cn:sns:cn-north-1:123456789012:a', 'sns.cn-north-1.amazonaws.com.cn'],
    ['arn:aws-us-gov:sns:us-gov-west-1:123456789012:a', 'sns.us-gov-west-1.amazonaws.com'],
    ['arn:aws-eusc:sns:eusc-de-east-1:123456789012:a', 'sns.eusc-de-east-1.amazonaws.eu'],
    ['arn:aws-iso:sns:us-iso-east-1:123456789012:a', 'sns.us-iso-east-1.c2s.ic.gov'],
    ['arn:aws-iso-b:sns:us-isob-east-1:123456789012:a', 'sns.us-isob-east-1.sc2s.sgov.gov'],
    ['arn:aws-iso-e:sns:eu-isoe-west-1:123456789012:a', 'sns.eu-isoe-west-1.cloud.adc-e.uk'],
    ['arn:aws-iso-f:sns:us-isof-south-1:123456789012:a', 'sns.us-isof-south-1.csp.hci.ic.gov'],
  ])('takes %s in a list, with its own host', async (TopicArn, name) => {
    const options = route({ topicArn: [TOPIC, TopicArn], fetch: host(() => awsSns.certificate({ name })) });
    const sentVia = (keyAt) => outcome(options, request({ fields: { TopicArn }, keyAt }));
    expect(await sentVia(`https://${name}/SimpleNotificationService-1.pem`)).toBe('verified');
    expect(await sentVia(awsSns.certificateUrl)).toBe('unknown_key');
  });

  test("one region's cached certificate does not sign for another's topic", async () => {
    const TopicArn = 'arn:aws-cn:sns:cn-north-1:123456789012:a';
    const fetch = host((url) => awsSns.certificate(url.includes('.cn/') && { key: awsSns.key('stranger') }));
    const options = route({ topicArn: [TOPIC, TopicArn], fetch });
    expect(await outcome(options, request())).toBe('verified');
    const sent = request({ fields: { TopicArn }, keyAt: 'https://sns.cn-north-1.amazonaws.com.cn/1.pem' });
    expect(await outcome(options, sent)).toBe('signature_mismatch');
  });

  test.each(['orders', 'arn:aws:sns:*:123456789012:a', 'arn:aws:sns:s3:123456789012:a'])(
    'throws for the topic %s',
    (topicArn) => {
      expect(() => route({ topicArn })).toThrow('"topicArn"');
    },
  );

  test.each(['3', 1, undefined])('refuses the signature version %j', async (SignatureVersion) => {
    expect(await outcome(route(), request({ unsigned: { SignatureVersion } }))).toBe('unsupported_scheme');
  });

  test('explains a raw delivery', async () => {
    const { hint } = await refusalOf(verify(route(), { headers: {}, body: '{"orderId":7}' }));
    expect(hint).toContain('raw message delivery');
  });

  test.each([
    ['the subject moved into the id', {}, { MessageId: 'message-1\nSubject\nPaid', Subject: undefined }],
    ['half a surrogate pair for U+FFFD', { Message: '\ufffd' }, { Message: '\ud800' }],
    ['a list for a text', { Message: 'a' }, { Message: ['a'] }],
  ])('refuses the same signed bytes with %s', async (_name, fields, unsigned) => {
    expect(await outcome(route(), request({ fields, unsigned }))).toBe('malformed_header');
  });

  test('a parser that takes the first of two equal names still gets the signed one', async () => {
    const genuine = request();
    const sent = { ...genuine, body: genuine.body.replace('{', '{"Message":"forged",') };
    const parse = vi.fn((text) => JSON.parse(text));
    await verify({ ...route(), parse }, sent);
    expect(parse.mock.calls[0][0]).not.toContain('forged');
  });

  test('unsigned fields and headers change neither the id nor the type, and make no new event', async () => {
    const { post, handled } = serve({ ...route(), store: memoryStore() });
    const headers = { 'x-amz-sns-message-id': 'message-2', 'x-amz-sns-message-type': 'Other' };
    await post(withHeaders(request({ unsigned: { MessageAttributes: { a: 1 } } }), headers));
    await post(request());
    await post(request({ fields: { MessageId: 'message-2' } }));
    expect(handled).toMatchObject([awsSns.event, { id: 'message-2' }]);
  });

  test('parses no more than 1 MiB before it is verified, whatever the limit', async () => {
    const sent = request({ unsigned: { padding: 'x'.repeat(1024 * 1024) } });
    expect(await outcome({ ...route(), limit: '50mb' }, sent)).toBe('body_too_large');
  });

  test.each([
    ['control characters', '\u0001', (body) => body],
    [
      'letters that a sender escapes',
      'Q',
      (body) => body.replace(/Q{1000,}/, (all) => '\\u0051'.repeat(all.length)),
    ],
  ])('takes the largest message of %s', async (_name, character, rewrite) => {
    const Message = character.repeat(256 * 1024);
    const sent = request({ fields: { Message } });
    const body = rewrite(sent.body);
    expect(body.length).toBeGreaterThan(6 * Message.length);
    expect((await verify(route(), { ...sent, body })).event.payload.Message).toBe(Message);
  });

  test('counts no more escapes than a message can have', async () => {
    const sent = request({ unsigned: { padding: '\u0001'.repeat(400 * 1024) } });
    expect(await outcome(route(), sent)).toBe('body_too_large');
  });

  test('leaves out of a notification the fields that only a confirmation signs', async () => {
    const kept = {
      MessageAttributes: { a: { Type: 'String', Value: '1' } },
      UnsubscribeURL: 'https://a.invalid',
    };
    const sent = request({ unsigned: { ...kept, SubscribeURL: SUBSCRIBE_URL, Token: 'forged' } });
    const { event, body } = await verify(route(), sent);
    expect(event).toMatchObject({ id: 'message-1', payload: { ...kept, Subject: 'Paid' } });
    for (const name of ['SubscribeURL', 'Token'])
      expect([name in event.payload, name in body]).toEqual([false, false]);
  });

  test.each(['SubscriptionConfirmation', 'UnsubscribeConfirmation'])(
    'leaves a subject out of a %s',
    async (Type) => {
      const sent = confirmation({ Type }, { unsigned: { Subject: 'forged' } });
      const { payload } = (await verify(route({ confirmSubscriptions: false }), sent)).event;
      expect(payload).toMatchObject({ SubscribeURL: SUBSCRIBE_URL, Token: 'private-token' });
      expect(payload).not.toHaveProperty('Subject');
    },
  );

  test('refuses unsigned fields that are nested too deeply to write', async () => {
    const genuine = request();
    const body = genuine.body.replace('{', `{"deep":${'['.repeat(10_000)}${']'.repeat(10_000)},`);
    expect(await outcome(route(), { ...genuine, body })).toBe('body_too_large');
  });

  test('confirms a subscription to its topic once, and runs no handler', async () => {
    const { post, handled, visited } = subscribing();
    expect([await post(confirmation()), await post(confirmation())]).toEqual([200, 200]);
    expect(visited()).toEqual([SUBSCRIBE_URL]);
    expect(handled).toEqual([]);
  });

  test.each([
    ["for another customer's topic", () => confirmation({ TopicArn: THEIR_TOPIC })],
    ['that is forged', () => confirmation({}, { key: awsSns.key('stranger') })],
    ['whose URL was changed', () => confirmation({}, { unsigned: { SubscribeURL: `${SUBSCRIBE_URL}2` } })],
    ['whose token was changed', () => confirmation({}, { unsigned: { Token: 'other' } })],
    ['whose URL is on another host', () => confirmation({ SubscribeURL: 'https://evil.invalid/?Action=A' })],
  ])('does not confirm one %s', async (_name, make) => {
    const { post, visited } = subscribing();
    expect(await post(make())).toBe(401);
    expect(visited()).toEqual([]);
  });

  test.each([
    ['UnsubscribeConfirmation', {}, () => confirmation({ Type: 'UnsubscribeConfirmation' })],
    ['Notification', {}, () => request({ unsigned: { SubscribeURL: SUBSCRIBE_URL } })],
    ['SubscriptionConfirmation', { confirmSubscriptions: false }, confirmation],
  ])('hands a %s to the handler with %j, and visits no URL', async (type, settings, make) => {
    const { post, handled, visited } = subscribing(settings);
    expect(await post(make())).toBe(200);
    expect(handled).toMatchObject([{ type }]);
    expect(visited()).toEqual([]);
  });

  test('a confirmation that fails is a 503 that holds no token, and is tried again', async () => {
    const answer = vi.fn(() => '').mockReturnValueOnce(new Response('', { status: 500 }));
    const { post, refusals } = subscribing({}, answer);
    expect([await post(confirmation()), await post(confirmation())]).toEqual([503, 200]);
    const [{ message, hint, cause }] = refusals;
    expect(`${message} ${hint} ${cause}`).not.toContain('private-token');
  });
});
