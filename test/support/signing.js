import { createHash, createHmac, generateKeyPairSync } from 'node:crypto';
import { SECRET } from './founding-five.js';

// The parts that reference signers are built from: plain node:crypto, sharing nothing with sealhook's own signer.

export const HOOK_URL = 'https://hooks.example.com/hook?tenant=7';

export function hmac(key, text, encoding = 'hex', hash = 'sha256') {
  return createHmac(hash, key).update(text).digest(encoding);
}

export const sha256 = (text) => createHash('sha256').update(text).digest('hex');

// A set of keys: `secret` is for the route, `signingSecret` for sealhook's `sign`, and `key` for these signers.

export const textKeys = (secret = SECRET) => ({ secret, signingSecret: secret, key: secret });

export function standardKeys(seed = SECRET) {
  const key = createHash('sha256').update(seed).digest();
  return { ...textKeys(`whsec_${key.toString('base64')}`), key };
}

export function ed25519Keys() {
  const { publicKey, privateKey: key } = generateKeyPairSync('ed25519');
  // Not as a JWK, which can deadlock Node 20 if the key has just been generated.
  const hex = (half, type) => half.export({ format: 'der', type }).subarray(-32).toString('hex');
  return { secret: hex(publicKey, 'spki'), signingSecret: hex(key, 'pkcs8'), key, publicKey };
}

export function ecdsaKeys() {
  const { publicKey, privateKey: key } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  return {
    secret: publicKey.export({ format: 'der', type: 'spki' }).toString('base64'),
    signingSecret: key.export({ format: 'der', type: 'pkcs8' }).toString('base64'),
    key,
    publicKey,
  };
}

export const seconds = (at) => `${Math.floor(at / 1000)}`;
export const milliseconds = (at) => `${at}`;
export const rfc3339 = (at) => new Date(at).toISOString();

export const bodyOnly = (header, { label = '', encoding, hash } = {}) => ({
  headers: ({ key, body }) => ({ [header]: label + hmac(key, body, encoding, hash) }),
});

export const standard = (prefix) => ({
  makeKeys: standardKeys,
  stamp: seconds,
  signs: ['id'],
  headers: ({ key, id, ts, body }) => ({
    [`${prefix}-id`]: id,
    [`${prefix}-timestamp`]: ts,
    [`${prefix}-signature`]: `v1,${hmac(key, `${id}.${ts}.${body}`, 'base64')}`,
  }),
});

export const typed = (type) => ({ payload: { type, data: { id: 'obj_1' } }, type });

/** How to call `standardwebhooks` or `svix`. */
export const standardLibrary = (prefix) => ({
  verify: ({ Webhook }, { body, headers }, secret) => new Webhook(secret).verify(body, headers),
  sign: ({ Webhook }, { body, id, date }, secret) => ({
    [`${prefix}-id`]: id,
    [`${prefix}-timestamp`]: `${Math.floor(date / 1000)}`,
    [`${prefix}-signature`]: new Webhook(secret).sign(id, date, body),
  }),
});

export const toFetchRequest = ({ url, ...init }) => new Request(url, init);
