import {
  defineProvider,
  type Proved,
  type RequestToSign,
  type SignedRequest,
  type UnverifiedRequest,
  type VerifyDeclaration,
  type VerifyingProvider,
  WebhookError,
  type WebhookEvent,
} from '@sealhook/core';
import type { ProviderFacts } from '@sealhook/core/catalogue';
import { badOption, checkKnownNames } from '@sealhook/core/portable';
import { type BareItem, type InnerList, serializeDictionary } from 'structured-headers';
import { importPublicKey, TEST_KEY_ID } from '../keys/key-pairs.js';
import { expired } from '../lib/refusals.js';
import { toSeconds } from '../lib/tokens.js';
import { ALGORITHMS, type Algorithm, type HttpSignatureAlgorithm } from '../rfc9421/algorithms.js';
import { contentDigest, matchesBody } from '../rfc9421/content-digest.js';
import { type OfferedSignature, type Policy, readSignatures } from '../rfc9421/read-signatures.js';
import { findUnsupported, signatureBase } from '../rfc9421/signature-base.js';
import { watchUncoveredHeaders } from '../rfc9421/uncovered-headers.js';

export interface HttpSignaturesOptions
  extends Pick<VerifyDeclaration, 'events' | 'acknowledgement' | 'methods'> {
  /** The one algorithm of the route's keys. A request cannot choose another. */
  readonly algorithm: HttpSignatureAlgorithm;
  /** What a signature must cover beside `content-digest`: headers, or parts such as `'@path'`. */
  readonly components?: readonly string[] | undefined;
  /** Takes only the signature with this label. */
  readonly label?: string | undefined;
  /** Takes only signatures with this `tag` parameter. */
  readonly tag?: string | undefined;
}

const OPTION_NAMES = ['algorithm', 'components', 'label', 'tag', 'events', 'acknowledgement', 'methods'];

/** HTTP Message Signatures (RFC 9421). The route's `secret` is the sender's public key, or the shared secret. */
export function httpSignatures<Event extends WebhookEvent = WebhookEvent>(
  options: HttpSignaturesOptions,
): VerifyingProvider<Event> {
  checkKnownNames('options', options, OPTION_NAMES);
  const policy = checkPolicy(options);
  const algorithm = ALGORITHMS[options.algorithm];
  const { keyKind } = algorithm;
  const { events, acknowledgement, methods } = options;

  return defineProvider<Event>({
    name: 'http-signatures',
    header: 'signature',
    timestamp: { tolerance: 300 },
    events: events && watchUncoveredHeaders(events, policy.components),
    acknowledgement,
    methods,
    importKey: keyKind && ((secret) => importPublicKey(secret, keyKind)),
    generateKey: keyKind?.generate,
    // Where the signatures name different keys, as during a rotation, every key is tried.
    keyId(request) {
      const [first, ...others] = readSignatures(request, policy).map(({ keyId }) => keyId);
      return others.every((keyId) => keyId === first) ? first : undefined;
    },
    hints: {
      unknown_key:
        'A request whose signatures name different keys has no key id, so a "secret" function must then return all of your keys.',
    },
    verify(request) {
      const proved = verifyRequest(request, policy, algorithm);
      // A retry is signed afresh, so where events have an id, only their body goes with it.
      return proved && events?.id ? { ...proved, fingerprint: request.body } : proved;
    },
    sign: (request) => signRequest(request, policy, algorithm),
  });
}

function checkPolicy({ algorithm, components = [], label, tag }: HttpSignaturesOptions): Policy {
  if (!Object.hasOwn(ALGORITHMS, algorithm))
    throw badOption('algorithm', `must be one of ${Object.keys(ALGORITHMS).join(', ')}`);
  if (
    !Array.isArray(components) ||
    !components.every((name) => typeof name === 'string' && /^@?[a-z\d_-]+$/.test(name))
  ) {
    throw badOption('components', "must be a list of lower-case names, such as ['@method', 'content-type']");
  }
  for (const [option, value] of Object.entries({ label, tag })) {
    if (value !== undefined && (typeof value !== 'string' || value === ''))
      throw badOption(option, 'must be a non-empty string');
  }
  return { algorithm, components, label, tag };
}

function verifyRequest(request: UnverifiedRequest, policy: Policy, algorithm: Algorithm): Proved | undefined {
  if (!matchesBody(request.header('content-digest'), request.body)) return undefined;
  const hasExpired = ({ expires }: OfferedSignature): boolean => request.now > expires;
  const age = (signature: OfferedSignature): number =>
    hasExpired(signature) ? Number.MAX_VALUE : Math.abs(request.now - signature.created);
  // The freshest first, so that the first one that holds can decide.
  const signatures = readSignatures(request, policy).sort((a, b) => age(a) - age(b));
  for (const signature of signatures) {
    const base = signatureBase(signature.input, request);
    if (base === undefined) continue;
    const key = request.keys.find((candidate) => algorithm.verify(candidate, base, signature.bytes));
    if (key === undefined) continue;
    if (hasExpired(signature)) throw expired();
    // Two events can have one body and one time, and differ in a signed header.
    return { proof: 'body', key, time: signature.created, fingerprint: base };
  }
  const unsupported = signatures.map(({ input }) => findUnsupported(input, request)).find(Boolean);
  if (unsupported === undefined) return undefined;
  throw new WebhookError('unsupported_scheme', 'A signature covers a component that cannot be checked', {
    hint: `It covers ${unsupported}. Have the sender sign it in another form.`,
  });
}

function signRequest(
  { body, method, url = '', headers: given, timestamp, key, keyId = TEST_KEY_ID }: RequestToSign,
  policy: Policy,
  algorithm: Algorithm,
): SignedRequest {
  const { label = 'sig1', tag } = policy;
  const headers = {
    'content-type': 'application/json',
    ...(policy.components.includes('date') && { date: timestamp.toUTCString() }),
    ...given,
    'content-digest': contentDigest(body),
  };
  // The HTTP client sets the length.
  const known = new Map(Object.entries({ ...headers, 'content-length': `${body.length}` }));
  const parameters = new Map<string, BareItem>([
    ['created', toSeconds(timestamp)],
    ['keyid', keyId],
  ]);
  if (tag !== undefined) parameters.set('tag', tag);
  const names = new Set([...policy.components, 'content-digest']);
  const input: InnerList = [[...names].map((name) => [name, new Map()]), parameters];

  if (url === '' && policy.components.some((name) => name.startsWith('@') && name !== '@method')) {
    throw badOption('url', 'is required, because the signature covers a part of it');
  }
  const missing = policy.components.find((name) => !name.startsWith('@') && !known.has(name));
  if (missing !== undefined) {
    throw badOption(
      'headers',
      `must have ${missing}, which "components" names. If that holds the event's type, give "type"`,
    );
  }
  const base = signatureBase(input, { method, url, header: (name) => known.get(name) });
  if (base === undefined)
    throw badOption(
      'components',
      'names a part that cannot be signed, or a header whose value is not one line of Latin-1',
    );
  return {
    headers: {
      ...headers,
      'signature-input': serializeDictionary(new Map([[label, input]])),
      signature: `${label}=:${algorithm.sign(key, base).toString('base64')}:`,
    },
  };
}

export function facts(): ProviderFacts {
  return {
    title: 'HTTP Message Signatures (RFC 9421)',
    call: 'httpSignatures({ algorithm })',
    proof: 'body',
    authentication:
      'A signature by your one algorithm, in `signature`, that covers `content-digest` and has a `created` time.',
    secret:
      "The sender's public key, as PEM text or a JWK, or for `hmac-sha256` the shared secret. A record holds keys by `keyid`.",
    retries: "the sender's choice",
    notes: [
      "The standard does not say where an event's id and type are. Name them in the `events` option. If they are in headers, name those in `components` too, or they are open to change.",
      'If the sender signs the host or the path, set `publicUrl`. Without it, the host is whatever the request says.',
    ],
    types: [],
    sample: (_type, { id, isoTime }) => ({
      body: { id: id('evt_'), type: 'order.paid', created: isoTime() },
    }),
  };
}
