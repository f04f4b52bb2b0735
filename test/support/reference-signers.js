import { readdirSync } from 'node:fs';
import { HOOK_URL, textKeys } from './signing.js';

export * from './signing.js';

// Each file in providers/references exports, by provider name, schemes written without sealhook's code:
//
//   headers(parts)   The headers that a request needs. `parts` is { key, id, ts, url, method, body }.
//   seal(parts)      Where the signature is in the body: the body to send.
//   address(parts)   Where a signed value is in the query: the URL to call.
//   absent           By header, the refusal of a request without it, where that is not 'missing_header'.
//   readsJson        True where only a JSON body can pass.
//   unsigned(id)     The other headers that the vendor sends.
//   payload or body  A sample event: as a value, or as text or a function of `ts`. It must hold a "1".
//   id, type         What sealhook should find in it. The id is 'evt_1' unless given.
//   makeKeys(seed)   { secret, signingSecret, key }. Default: one text for all three.
//   stamp, tolerance How a time is written, where one is signed, and the seconds allowed. Default: 300.
//   signs            What else is signed: 'id', 'url' or 'method'.
//   signsType        True where the type is in a header that the signature covers.
//   ignoresHost      True where only the URL's path and query are signed.
//   noted(body, note) Where the body is not a JSON object: an unsealed one that holds `note`.
//   kept(body)       What a delivery keeps of the body, where that is not all of it.
//   proof            'body' unless given.
//   options(keys)    A route's options, where they are more than the name and the secret.
//   randomSignature  True where two signatures of one message differ.
//   sdk              The vendor's package: { name, from, verify(sdk, request, secret), sign(sdk, content, secret) }.
//                    `verify` refuses by throwing or by giving false. `sign` gives headers.

const FOLDER = new URL('../providers/references/', import.meta.url);
const files = await Promise.all(readdirSync(FOLDER).map((name) => import(new URL(name, FOLDER).href)));

function toReference(provider, scheme) {
  const { makeKeys = textKeys, stamp, signs = [], tolerance = 300, proof = 'body', sdk } = scheme;
  const { headers: required = () => ({}), unsigned = () => ({}), seal = ({ body }) => body } = scheme;
  const keys = makeKeys();
  const sample = scheme.body ?? JSON.stringify(scheme.payload);

  /** A request as the provider would send it. `at` is in epoch milliseconds; `headers` are laid on top. */
  function signed({ at = Date.now(), ts = stamp?.(at), body = sample, headers, ...given } = {}) {
    const parts = { key: keys.key, id: 'evt_1', url: HOOK_URL, method: 'POST', ts, ...given };
    const content = typeof body === 'function' ? body(ts) : body;
    const text = seal({ ...parts, body: typeof content === 'string' ? content : JSON.stringify(content) });
    return {
      headers: {
        'content-type': /^[{[]/.test(text) ? 'application/json' : 'application/x-www-form-urlencoded',
        ...required({ ...parts, body: text }),
        ...unsigned(parts.id),
        ...headers,
      },
      body: text,
      url: scheme.address?.(parts) ?? parts.url,
      method: parts.method,
    };
  }

  return {
    provider,
    ...keys,
    options: { provider, secret: keys.secret, ...scheme.options?.(keys) },
    otherKey: makeKeys('another-secret').key,
    stamp,
    signs,
    proof,
    signsType: scheme.signsType === true,
    ignoresHost: scheme.ignoresHost === true,
    noted: scheme.noted ?? ((body, note) => ({ ...JSON.parse(body), note })),
    kept: scheme.kept ?? ((body) => body),
    absent: scheme.absent ?? {},
    readsJson: scheme.readsJson === true || proof === 'fields' || scheme.seal !== undefined,
    randomSignature: scheme.randomSignature,
    tolerance: stamp && tolerance,
    required: Object.keys(required({ key: keys.key, id: '', ts: stamp?.(0), url: HOOK_URL, body: '' })),
    id: 'id' in scheme ? scheme.id : 'evt_1',
    type: scheme.type,
    sdk: sdk && { ...sdk, load: () => import(sdk.from ?? sdk.name) },
    signed,
  };
}

export const references = files
  .flatMap((file) => Object.entries(file.default))
  .map(([provider, scheme]) => toReference(provider, scheme))
  .sort((a, b) => (a.provider < b.provider ? -1 : 1));

export const reference = Object.fromEntries(references.map((row) => [row.provider, row]));

/** The request with the first "1" of its body changed, which leaves it well formed. */
export const withAlteredBody = (request) => ({ ...request, body: request.body.replace('1', '3') });
