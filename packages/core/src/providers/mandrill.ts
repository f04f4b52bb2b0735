import { createHmac } from 'node:crypto';
import { badOption } from '../lib/check-options.js';
import { looksLikeJson } from '../lib/values.js';
import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import type { RequestToSign, SignedRequest } from '../scheme/verify-declaration.js';
import { FORM_HEADERS } from './shared/body-to-sign.js';
import type { ProviderFacts } from './shared/facts.js';
import { textAt } from './shared/ordering.js';
import { apostropheForms, dotted, undotted } from './shared/schemes.js';

const HEADER = 'x-mandrill-signature';
const FIELD = 'mandrill_events';
const STYLE = { algorithm: 'hmac-sha1', encoding: 'base64' } as const;

export const mandrill: VerifyingProvider = builtInProvider({
  name: 'mandrill',
  header: HEADER,
  // No id: `_id` names the email, which has many events.
  events: { batch: '', type: ['event', ({ type, action }) => dotted(type, action)] },
  subject: ({ payload }) => textAt(payload, '_id'),
  methods: ['POST', 'HEAD'],

  verify({ url, header, form, signedBy }) {
    const fields = form();
    const content = fields.get(FIELD);
    if (content === null) return undefined;
    const joined = joinFields(fields);
    for (const signedUrl of new Set(apostropheForms(url))) {
      // Nothing parts the signed values, so a captured text could be cut anew where an email quotes the field's name.
      const start = (signedUrl + joined).indexOf(`${FIELD}[`);
      const isFirstCut = start === -1 || start === (signedUrl + joinFields(fields, FIELD)).length;
      const key = isFirstCut && signedBy([signedUrl, joined], header(HEADER), STYLE);
      if (key) return { proof: 'body', key, content };
    }
    return undefined;
  },

  // Until the webhook exists, its check is signed with a key that everyone knows.
  handshakeOnMismatch: true,
  async unsignedHandshake({ method, url, header, form }) {
    if (method === 'HEAD') return {};
    if (form.size !== 1 || form.get(FIELD) !== '[]') return undefined;
    const known = createHmac('sha1', 'test-webhook').update(`${await url()}${FIELD}[]`);
    return header(HEADER) === known.digest('base64') ? {} : undefined;
  },
});

/** The names and values in the order of the names; with `before`, only those that come before that name. */
function joinFields(fields: URLSearchParams, before?: string): string {
  fields.sort();
  return [...fields].flatMap((field) => (before === undefined || field[0] < before ? field : [])).join('');
}

export function sign({ body, url, signature }: RequestToSign): SignedRequest {
  if (url === undefined) throw badOption('url', 'must be given and absolute, because mandrill signs it');
  const text = body.toString();
  const form = looksLikeJson(text) ? `${new URLSearchParams({ [FIELD]: text })}` : text;
  const signed = signature([url, joinFields(new URLSearchParams(form))], STYLE);
  return { headers: { ...FORM_HEADERS, [HEADER]: signed }, body: form, url };
}

export function facts(): ProviderFacts {
  return {
    title: 'Mailchimp Transactional (Mandrill)',
    proof: 'body',
    authentication: 'HMAC-SHA1 of `{url}{form}`, in `x-mandrill-signature`.',
    secret: "The webhook's key, under Settings, Webhooks.",
    retries: 'yes; schedule unconfirmed',
    handshake:
      'A HEAD gets an empty 200. So does an empty batch that is signed with the well-known key `test-webhook`, which is good for nothing else.',
    notes: [
      'The URL is signed exactly as you gave it, so a trailing slash matters. Behind a proxy, set `publicUrl`.',
      'Each entry of `mandrill_events` is an event, up to 1,000 of them. Its type is `event`. A sync event has its `type` and `action` instead, as in `blacklist.add` (unconfirmed).',
      'Events have no id, because `_id` names the email. A retry is handled again, so write handlers that are safe to run twice.',
      'An inbound email holds its attachments, so raise `limit` if you receive mail.',
    ],
    ordering: {
      subject: '`_id`, which names the email',
      version: 'none, since each event is a fact of its own',
    },
    types: ['send', 'open', 'hard_bounce', 'blacklist.add'],
    sample(event, { id, unixTime, email }) {
      const [type, action] = undotted(event);
      const [ts, _id] = [unixTime(), id('', 16)];
      return {
        body: [
          action
            ? { type, action, ts, reject: { email } }
            : { event, ts, _id, msg: { _id, email, subject: 'Hello' } },
        ],
      };
    },
  };
}
