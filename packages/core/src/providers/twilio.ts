import { parse, stringify } from 'node:querystring';
import { withoutCredentials } from '../lib/url.js';
import type { Selector } from '../scheme/declaration.js';
import { builtInProvider, type Provider } from '../scheme/define-provider.js';
import type { ProviderFacts } from './shared/facts.js';
import { rankIn, textAt } from './shared/ordering.js';
import { apostropheForms } from './shared/schemes.js';

const SETTINGS = 'x-twilio-webhooks-signature-settings';
/** A status callback has no time, but a message only ever moves on through these. */
const MESSAGE_STEPS = [
  ['accepted', 'scheduled'],
  ['queued'],
  ['sending'],
  ['sent'],
  ['delivered', 'undelivered', 'failed', 'canceled'],
  ['read'],
];

export const twilio: Provider = builtInProvider({
  name: 'twilio',
  signature: { header: 'x-twilio-signature', encoding: 'base64' },
  algorithm: {
    header: SETTINGS,
    field: 'algorithm',
    optional: true,
    allow: { HMAC_SHA1: 'hmac-sha1', HMAC_SHA256: 'hmac-sha256' },
  },
  keyId: { header: SETTINGS, field: 'key', optional: true },
  signed: '{url}{form}',
  bodyHashParameter: 'bodySHA256',
  // Twilio drops credentials before it signs. Its SDK's signer, which tests use, keeps them.
  urlForms: (url) =>
    [withoutCredentials(url), url]
      .flatMap(withAndWithoutPort)
      .flatMap((form) => [...apostropheForms(form), withQueryReencoded(form)]),
  form: 'fields',
  events: {
    batch: (body) => (Array.isArray(body) ? body : undefined),
    // CallSid and MessageSid recur across status callbacks.
    id: [ofStreamedEvent('id'), { header: 'i-twilio-idempotency-token' }],
    type: ofStreamedEvent('type'),
  },
  subject: ({ payload }) => textAt(payload, 'MessageSid'),
  version: ({ payload }) => rankIn(MESSAGE_STEPS, textAt(payload, 'MessageStatus')),
  // Calls and messages need TwiML, and an answer without this Content-Type is Twilio's error 12300.
  acknowledgement: { status: 200, text: '<Response/>', headers: { 'content-type': 'text/xml' } },
  methods: ['POST', 'GET'],
});

// Event Streams posts an array of CloudEvents. In any other body, these names mean what the customer likes.
function ofStreamedEvent(field: string): Selector {
  return (payload, { body }) => (Array.isArray(body) ? payload[field] : undefined);
}

// Twilio's products differ in whether they sign the port.
function withAndWithoutPort(url: string): string[] {
  const [, scheme = '', host, port, rest] = /^(https?):\/\/([^/?]*?)(:\d+)?([/?].*|)$/is.exec(url) ?? [];
  if (host === undefined) return [url];
  const standardPort = scheme.toLowerCase() === 'https' ? ':443' : ':80';
  return [url, `${scheme}://${host}${port ? '' : standardPort}${rest}`];
}

function withQueryReencoded(url: string): string {
  return url.replace(
    /\?(.+)$/s,
    (_query, fields: string) => `?${stringify(parse(fields, '&', '=', { maxKeys: 0 }))}`,
  );
}

export function facts(): ProviderFacts {
  return {
    title: 'Twilio',
    proof: 'body',
    secret: "The account's auth token, on the console's first page.",
    retries: 'not after an error; Event Streams for 4 h',
    notes: [
      'With shared keys, give `secret` as a record by key id, with the auth token under a name such as `account`.',
      'The route takes forms, GET, and JSON whose URL ends in `bodySHA256`. Forms have no type.',
      'Twilio signs names and values with nothing between them. Whoever writes a message and captures its webhook can replay it with other fields, even another `From`. Fetch the message by its SID before you trust it.',
      'Each entry of an Event Streams delivery is an event, with its own signed id and type.',
      'A route that answers with its own TwiML should have no store and no inbox. A repeat would get the empty acknowledgement, which ends a call.',
      '`publicUrl` may hold a user name and password, which Twilio does not sign.',
    ],
    ordering: {
      subject: '`MessageSid`',
      version: 'how far `MessageStatus` has come, from `accepted` to `read`',
    },
    types: [],
    sample(type, { id, isoTime }) {
      const data = {
        AccountSid: id('AC', 16),
        MessageSid: id('SM', 16),
        From: '+15550100000',
        To: '+15550100001',
        Body: 'Hello',
        NumMedia: '0',
      };
      if (type === '') return { body: data };
      return { body: [{ specversion: '1.0', id: id('EZ', 16), type, time: isoTime(), data }] };
    },
  };
}
