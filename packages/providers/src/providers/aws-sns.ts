import { sign } from 'node:crypto';
import { defineProvider, type KeylessProvider, type WebhookEvent } from '@sealhook/core';
import type { ProviderFacts } from '@sealhook/core/catalogue';
import { badOption, checkKnownNames } from '@sealhook/core/portable';
import { SigningCertificates } from '../certificates/signing-certificates.js';
import { checkFetch, download, type Fetch } from '../keys/download.js';
import { KeyCache } from '../keys/key-cache.js';
import { checkSigningKey, RSA, TEST_KEY_ID } from '../keys/key-pairs.js';
import { decodeExactly, type Fields, fieldsOf, parseObject } from '../lib/decode.js';
import { malformed, someoneElses, unsupportedAlgorithm } from '../lib/refusals.js';
import { HOURS, requireTexts } from '../lib/settings.js';

export interface AwsSnsOptions {
  /** The topic, or topics, whose messages the route takes. */
  readonly topicArn: string | readonly string[] | undefined;
  /** With false, a `SubscriptionConfirmation` goes to your handler, and is not confirmed. Default: true. */
  readonly confirmSubscriptions?: boolean | undefined;
  /** Downloads Amazon's certificates and confirms subscriptions. Default: the global `fetch`. */
  readonly fetch?: Fetch | undefined;
}

export interface AwsSnsPayload {
  readonly Type: string;
  readonly MessageId: string;
  readonly TopicArn: string;
  readonly Timestamp: string;
  /** What was published, which is often JSON. */
  readonly Message: string;
  /** Only in a `Notification`. */
  readonly Subject?: string | null;
  /** Only in a confirmation. */
  readonly SubscribeURL?: string;
  /** Not signed. */
  readonly MessageAttributes?: Readonly<Record<string, { readonly Type: string; readonly Value: string }>>;
  readonly [unsigned: string]: unknown;
}

export type AwsSnsEvent = WebhookEvent<string, AwsSnsPayload>;

const CONFIRMATION_FIELDS = [
  'Message',
  'MessageId',
  'SubscribeURL',
  'Timestamp',
  'Token',
  'TopicArn',
  'Type',
];
const SIGNED_FIELDS = new Map<unknown, readonly string[]>([
  ['Notification', ['Message', 'MessageId', 'Subject', 'Timestamp', 'TopicArn', 'Type']],
  ['SubscriptionConfirmation', CONFIRMATION_FIELDS],
  ['UnsubscribeConfirmation', CONFIRMATION_FIELDS],
]);
const SOMETIMES_SIGNED = new Set([...SIGNED_FIELDS.values()].flat());
const HASH_BY_VERSION = new Map<unknown, 'sha1' | 'sha256'>([
  ['1', 'sha1'],
  ['2', 'sha256'],
]);
const DOMAIN_BY_PARTITION = new Map<unknown, string>([
  ['aws', 'amazonaws.com'],
  ['aws-us-gov', 'amazonaws.com'],
  ['aws-cn', 'amazonaws.com.cn'],
  ['aws-eusc', 'amazonaws.eu'],
  ['aws-iso', 'c2s.ic.gov'],
  ['aws-iso-b', 'sc2s.sgov.gov'],
  ['aws-iso-e', 'cloud.adc-e.uk'],
  ['aws-iso-f', 'csp.hci.ic.gov'],
]);
const TOPIC_ARN = /^arn:([a-z-]+):sns:([a-z]+(?:-[a-z]+)+-\d+):\d{12}:[\w.-]+$/;
const ANY_DOMAIN = [...DOMAIN_BY_PARTITION.values()].join('|').replaceAll('.', '\\.');
const CERTIFICATE_NAME = new RegExp(`^sns(?:[.-][a-z\\d]+)*\\.(?:${ANY_DOMAIN})$`);
// JSON may write each of a message's bytes as an escape.
const MAX_MESSAGE_BYTES = 256 * 1024;
const ARN_EXAMPLE = "a topic's ARN, such as arn:aws:sns:us-east-1:123456789012:orders";
const CONFIRMED_SECONDS = 60;

/** Amazon SNS subscriptions over HTTPS. Make it once, because it holds the certificates that it has downloaded. */
export function awsSns(options: AwsSnsOptions): KeylessProvider<AwsSnsEvent> {
  checkKnownNames('options', options, ['topicArn', 'confirmSubscriptions', 'fetch']);
  const topics = requireTexts('topicArn', options.topicArn, ARN_EXAMPLE);
  const endpoints = new Map<unknown, string>(topics.map((topic) => [topic, endpointOf(topic)]));
  const { confirmSubscriptions = true } = options;
  if (typeof confirmSubscriptions !== 'boolean')
    throw badOption('confirmSubscriptions', 'must be true or false');
  const fetch = checkFetch(options.fetch);
  const certificates = new SigningCertificates(fetch, CERTIFICATE_NAME);
  // So that replays of one confirmation cause few requests.
  const confirmations = new KeyCache<void>();

  return defineProvider<AwsSnsEvent>({
    name: 'aws-sns',
    keys: 'none',
    recipients: topics,
    // The time is that of publishing, and SNS never sends again what got a 401.
    timestamp: { tolerance: 24 * HOURS },
    events: { id: 'MessageId', idIsSigned: true, type: 'Type' },

    async verify(request) {
      const message = fieldsOf(request.json({ escapes: MAX_MESSAGE_BYTES }));
      const signed = signedText(message);
      const signature = decodeExactly(message.Signature, 'base64');
      if (signed === undefined || signature === undefined) {
        throw malformed(
          'The SNS message',
          'If the subscription has raw message delivery, turn that off: it removes the signature.',
        );
      }
      const hash = HASH_BY_VERSION.get(message.SignatureVersion);
      if (hash === undefined) throw unsupportedAlgorithm('signature version 1 or 2');
      const endpoint = endpoints.get(message.TopicArn);
      if (endpoint === undefined) throw someoneElses('topicArn', message.TopicArn);
      const time = Date.parse(message.Timestamp as string);
      request.checkTime(time);

      const url = message.SigningCertURL;
      const isSigned = await certificates.verify({ url, folders: [endpoint], hash, signed, signature, time });
      if (!isSigned) return undefined;
      // Written out again, so that no parser or charset can give the handler another reading of the body.
      const content = JSON.stringify(withoutMisplacedFields(message));
      return { proof: 'fields', time, content, fingerprint: signed };
    },

    // An UnsubscribeConfirmation has the same URL, where it would undo the unsubscribing.
    async handshake({ body }) {
      if (body.Type !== 'SubscriptionConfirmation' || !confirmSubscriptions) return undefined;
      const url = String(body.SubscribeURL);
      if (!url.startsWith(`${endpoints.get(body.TopicArn)}?`)) throw malformed('The SubscribeURL');
      await confirmations.get(url, () =>
        download(fetch, url, () => ({ value: undefined, seconds: CONFIRMED_SECONDS })),
      );
      return {};
    },

    generateKey: RSA.generate,
    sign({ body, id, timestamp, key, keyId = TEST_KEY_ID }) {
      const given = parseObject(body) ?? {};
      const message: Fields = {
        Type: 'Notification',
        MessageId: id,
        TopicArn: topics[0],
        ...('Message' in given ? given : { Message: body.toString() }),
        Timestamp: timestamp.toISOString(),
        SignatureVersion: '2',
      };
      const signed = signedText(message);
      if (signed === undefined)
        throw badOption('body', 'must have the fields of its SNS message type, as text');
      const Signature = sign('sha256', Buffer.from(signed), checkSigningKey(key, RSA)).toString('base64');
      const SigningCertURL = `${endpointOf(message.TopicArn as string)}SimpleNotificationService-${keyId}.pem`;
      return {
        headers: {
          'content-type': 'text/plain; charset=UTF-8',
          'x-amz-sns-message-type': message.Type as string,
        },
        body: JSON.stringify({ ...message, Signature, SigningCertURL }),
      };
    },
  });
}

/** The one host of the topic's region. A pattern for any region would also fit the hosts of S3 buckets. */
function endpointOf(topicArn: string): string {
  const [, partition, region] = TOPIC_ARN.exec(topicArn) ?? [];
  const domain = DOMAIN_BY_PARTITION.get(partition);
  if (domain === undefined) throw badOption('topicArn', `must be ${ARN_EXAMPLE}`);
  return `https://sns.${region}.${domain}/`;
}

/** Undefined unless the message has each field that its type signs. */
function signedText(message: Fields): string | undefined {
  const names = SIGNED_FIELDS.get(message.Type)?.filter(
    (name) => name !== 'Subject' || (message.Subject ?? null) !== null,
  );
  if (!names?.every((name) => hasOneReading(name, message[name]))) return undefined;
  return names.map((name) => `${name}\n${message[name]}\n`).join('');
}

/** A handler for several types would trust a field that SNS signs in one of them, so no other may carry it. */
function withoutMisplacedFields(message: Fields): Fields {
  const signed = SIGNED_FIELDS.get(message.Type) ?? [];
  const isInPlace = (name: string): boolean => signed.includes(name) || !SOMETIMES_SIGNED.has(name);
  return Object.fromEntries(Object.entries(message).filter(([name]) => isInPlace(name)));
}

/**
 * A line end outside the first field would let one signed text be cut into other fields.
 * Half of a surrogate pair has the same UTF-8 as U+FFFD, and could take its place.
 */
function hasOneReading(name: string, value: unknown): boolean {
  if (typeof value !== 'string' || /\p{Surrogate}/u.test(value)) return false;
  return name === 'Message' || !value.includes('\n');
}

export function facts(): ProviderFacts {
  return {
    title: 'Amazon SNS',
    call: 'awsSns({ topicArn })',
    proof: 'fields',
    signsId: true,
    authentication:
      "RSA-SHA1 or RSA-SHA256 of the message's main fields, under a certificate that is downloaded from the topic's region.",
    secret: 'None. `topicArn` names your topic, or a list of them.',
    retries: '3 times, 20 s apart, after a 429 or 5xx',
    handshake:
      'A signed `SubscriptionConfirmation` for your topic is confirmed, by a request to its `SubscribeURL`.',
    notes: [
      'A notification signs `Message`, `MessageId`, `Subject`, `Timestamp`, `TopicArn` and `Type`. `MessageAttributes` and `UnsubscribeURL` are not signed, so do not request that URL unchecked.',
      'A field that only another type of message signs, such as `SubscribeURL` in a notification, is left out of the payload.',
      'Leave raw message delivery off, because it removes the signature.',
      'By default SNS gives up after a minute. Give the subscription a longer delivery policy and a dead-letter queue.',
    ],
    types: ['Notification', 'UnsubscribeConfirmation'],
    typesAreComplete: true,
    sample: (type, { id, uuid }) => ({
      body: {
        Type: type,
        MessageId: uuid(),
        ...(type === 'Notification'
          ? { Subject: 'Order paid', Message: JSON.stringify({ orderId: id('order_') }) }
          : {
              Message: 'The subscription has ended.',
              Token: id(),
              SubscribeURL: 'https://sns.us-east-1.amazonaws.com/?Action=ConfirmSubscription',
            }),
      },
    }),
  };
}
