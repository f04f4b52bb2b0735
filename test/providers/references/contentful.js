import { hmac, milliseconds, sha256, textKeys } from '../../support/signing.js';

const TOPIC = 'ContentManagement.Entry.publish';

const pathOf = (url) => url.replace(/^https?:\/\/[^/]+/, '');
const ownHeaders = (id) => ({ 'x-contentful-idempotency-key': id, 'x-contentful-topic': TOPIC });

export default {
  contentful: {
    makeKeys: (seed = 'contentful') => textKeys(sha256(seed)),
    stamp: milliseconds,
    tolerance: 30,
    signs: ['id', 'url', 'method'],
    absent: Object.fromEntries(
      ['idempotency-key', 'topic', 'timestamp', 'signed-headers'].map((name) => [
        `x-contentful-${name}`,
        'signature_mismatch',
      ]),
    ),
    headers({ key, id, ts, url, method = 'POST', body }) {
      const headers = { ...ownHeaders(id), 'x-contentful-timestamp': ts, 'x-contentful-signed-headers': '' };
      const names = Object.keys(headers).sort();
      headers['x-contentful-signed-headers'] = names.join(',');
      const [path, query] = pathOf(url).split('?');
      const target = encodeURI(query ? `${path}?${encodeURIComponent(query)}` : path);
      const lines = [method, target, names.map((name) => `${name}:${headers[name]}`).join(';'), body];
      return { ...headers, 'x-contentful-signature': hmac(key, lines.join('\n')) };
    },
    signsType: true,
    ignoresHost: true,
    payload: { sys: { id: 'entry_1' } },
    type: TOPIC,
    sdk: {
      name: '@contentful/node-apps-toolkit',
      verify: ({ verifyRequest }, { method, url, headers, body }, secret) =>
        verifyRequest(secret, { method, path: pathOf(url), headers, body }),
      sign: ({ signRequest }, { url, id, body, date }, secret) => ({
        ...ownHeaders(id),
        ...signRequest(secret, { method: 'POST', path: pathOf(url), headers: ownHeaders(id), body }, +date),
      }),
    },
  },
};
