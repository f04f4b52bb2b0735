import { WebhookError } from '../contract/errors.js';
import { badOption } from '../lib/check-options.js';
import { sha256 } from '../lib/digest.js';
import { isObject } from '../lib/values.js';
import { builtInProvider, type VerifyingProvider } from '../scheme/define-provider.js';
import type { RequestToSign, SignedRequest } from '../scheme/verify-declaration.js';
import type { ProviderFacts } from './shared/facts.js';
import { apostropheForms } from './shared/schemes.js';

const HEADER = 'upstash-signature';
const ISSUER = 'Upstash';
const STYLE = { encoding: 'base64url' } as const;
const LIFETIME_SECONDS = 300;

export const qstash: VerifyingProvider = builtInProvider({
  name: 'qstash',
  header: HEADER,
  timestamp: { tolerance: LIFETIME_SECONDS },
  // The token's jti is new for each attempt.
  events: { id: { header: 'upstash-message-id' }, anyShape: true, text: true, whenEmpty: () => null },
  unsigned: { retried: 'upstash-retried', scheduleId: 'upstash-schedule-id' },
  methods: ['POST', 'GET', 'PUT', 'PATCH', 'DELETE'],

  verify({ header, body, url, now, signedBy, checkTime }) {
    const [head = '', claims = '', signature, extra] = (header(HEADER) ?? '').split('.', 4);
    // The token never chooses the algorithm, and nothing in it is read before its signature holds.
    const key = extra === undefined && signedBy(`${head}.${claims}`, signature, STYLE);
    if (!key || readPart(head).alg !== 'HS256') return undefined;
    const { iss, sub, body: digest, nbf, iat = nbf, exp } = readPart(claims);
    if (iss !== ISSUER || !isAddressOf(url, sub)) return undefined;
    if (typeof digest !== 'string' || digest.replace(/=$/, '') !== sha256([body], 'base64url'))
      return undefined;

    const time = toMilliseconds(iat);
    checkTime(time);
    // A sender whose clock is a little ahead has the same time in both, which the tolerance allows.
    const isEarly = toMilliseconds(nbf) > Math.max(now, time);
    if (isEarly || !(now <= toMilliseconds(exp))) {
      throw new WebhookError('stale_timestamp', 'The token is not valid at this time', {
        hint: "Check this server's clock (NTP).",
      });
    }
    return { proof: 'body', key, time };
  },
});

function readPart(part: string): Record<string, unknown> {
  try {
    const fields: unknown = JSON.parse(Buffer.from(part, 'base64url').toString());
    return isObject(fields) ? fields : {};
  } catch {
    return {};
  }
}

/** One key signs for all of an account's routes. Only the signed URL is normalised, never the stranger's. */
function isAddressOf(url: string, subject: unknown): boolean {
  if (typeof subject !== 'string' || !URL.canParse(subject)) return false;
  return url === subject || apostropheForms(new URL(subject).href).includes(url);
}

function toMilliseconds(seconds: unknown): number {
  return typeof seconds === 'number' ? seconds * 1000 : Number.NaN;
}

export function sign({ body, url, timestamp, id, signature }: RequestToSign): SignedRequest {
  if (url === undefined) throw badOption('url', 'must be given and absolute, because qstash signs it');
  const iat = Math.floor(timestamp.getTime() / 1000);
  const claims = {
    iss: ISSUER,
    sub: url,
    iat,
    nbf: iat,
    exp: iat + LIFETIME_SECONDS,
    jti: id,
    body: sha256([body], 'base64url'),
  };
  const signed = [{ alg: 'HS256', typ: 'JWT' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return { headers: { [HEADER]: `${signed}.${signature(signed, STYLE)}` }, url };
}

export function facts(): ProviderFacts {
  return {
    title: 'Upstash QStash',
    proof: 'body',
    authentication: "An HS256 token in `upstash-signature`, which holds the URL and the body's SHA-256.",
    secret:
      'The current and the next signing key, as a list. Keys differ by region, so list those of each region that you use.',
    retries: '3 times in about 30 minutes, unless the publisher says otherwise',
    notes: [
      "The token must name this route's URL, or a message for one route would be good at every other. Behind a proxy, set `publicUrl`.",
      "Messages have no type, so handle them under `'*'`. The id is `Upstash-Message-Id`. Neither it nor the method is signed.",
      'The payload is any JSON value. A body that is not JSON is given as text, unless the route has `parse`, and a message with no body has the payload `null`.',
      'To stop the retries of a message, answer 489 with `Upstash-NonRetryable-Error: true` from a handler of your own.',
    ],
    types: [],
    sample: (_type, { id }) => ({ body: { task: 'send-receipt', orderId: id('order_') } }),
  };
}
