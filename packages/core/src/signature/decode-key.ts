import { createPublicKey, createSecretKey, type KeyObject } from 'node:crypto';
import { badOption } from '../lib/check-options.js';
import { decode } from '../lib/encodings.js';
import { isBytes, toBuffer } from '../lib/values.js';
import type { KeyForm, KeyType } from '../scheme/declaration.js';

const PEM = /-----BEGIN [A-Z ]+-----/;
const HTML_ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"' };

export interface Key {
  readonly type: KeyType;
  readonly object: KeyObject;
}

/** Turns PEM text or decoded bytes into one half of a key pair, or throws. */
export type ImportKey = (material: string | Buffer, type: KeyType) => KeyObject;

/** Removes the whitespace and quotes that a secret picks up when it is pasted. */
export function tidySecret(secret: string): string {
  const trimmed = secret.trim();
  return /^(["'`]).*\1$/s.test(trimmed) ? trimmed.slice(1, -1).trim() : trimmed;
}

export function looksPasted(secret: string | Uint8Array): boolean {
  if (typeof secret === 'string') return !PEM.test(secret) && tidySecret(secret) !== secret;
  // Bytes read from a text file, with the file's last line end.
  return /^[ -~]+\r?\n$/.test(toBuffer(secret).toString('latin1'));
}

/** Every key that `secret` stands for under `forms`; none if it fits no form. */
export function decodeKeys(
  forms: readonly KeyForm[],
  secret: string | Uint8Array,
  importKey: ImportKey = importPublicKey,
): Key[] {
  if (typeof secret !== 'string') return decodeBytes(forms, toBuffer(secret), importKey);
  const separator = forms[0]?.separator;
  if (separator && secret.includes(separator)) {
    const listed = tidySecret(secret)
      .split(separator)
      .map((one) => decodeKeys(forms, one, importKey));
    return listed.every((keys) => keys.length > 0) ? listed.flat() : [];
  }
  const keys: Key[] = [];
  for (const form of forms) {
    if (keys.length > 0 && !form.alongside) continue;
    const key = toKey(form, keyMaterial(form, secret), importKey);
    if (key && !keys.some(({ object }) => object.equals(key.object))) keys.push(key);
  }
  return keys;
}

// Bytes are the key itself, unless they are plainly a key's text read from a file.
function decodeBytes(forms: readonly KeyForm[], bytes: Buffer, importKey: ImportKey): Key[] {
  const text = bytes.toString();
  const tidy = tidySecret(text);
  const prefixes = forms.flatMap(({ prefix, privatePrefix }) => [prefix, privatePrefix]);
  if (!isAsymmetric(text) && !prefixes.some((prefix) => prefix && tidy.startsWith(prefix))) {
    for (const form of forms) {
      const key = toKey(form, bytes, importKey);
      if (key) return [key];
    }
  }
  return decodeKeys(forms, text, importKey);
}

function isAsymmetric(secret: string): boolean {
  const tidy = tidySecret(secret);
  return PEM.test(secret) || tidy.startsWith('whpk_') || isDerPublicKey(decodeBase64(tidy));
}

function isDerPublicKey(bytes: Buffer | undefined): boolean {
  // The shortest is Ed25519's, and each starts as an ASN.1 sequence.
  if (bytes === undefined || bytes.length < 44 || bytes[0] !== 0x30) return false;
  try {
    createPublicKey({ key: bytes, format: 'der', type: 'spki' });
    return true;
  } catch {
    return false;
  }
}

function keyMaterial(
  { encoding, prefix = '', type = 'hmac' }: KeyForm,
  secret: string,
): string | Buffer | undefined {
  // A public key must never become an HMAC key: anyone could sign with it.
  if (type === 'hmac' && isAsymmetric(secret)) return undefined;
  if (PEM.test(secret)) return tidySecret(secret).replaceAll('\\n', '\n');
  // Whitespace could be part of a text secret, but never of an encoded one.
  const isText = encoding === 'text' || encoding === 'html';
  const whole = isText ? secret : tidySecret(secret);
  if (!whole.startsWith(prefix)) return undefined;
  const text = whole.slice(prefix.length);
  if (isText) return Buffer.from(encoding === 'html' ? decodeEntities(text) : text);
  return encoding === 'hex' ? decode(text, 'hex') : decodeBase64(text);
}

// Unlike a signature, a made-up secret need not be canonical base64.
function decodeBase64(text: string): Buffer | undefined {
  return /^[A-Za-z0-9+/]+={0,2}$/.test(text) ? Buffer.from(text, 'base64') : undefined;
}

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:(amp|lt|gt|quot)|#0*39|#x0*27);/g,
    (_entity, name = '') => HTML_ENTITIES[name] ?? "'",
  );
}

function toKey(
  { type = 'hmac', derive }: KeyForm,
  material: string | Buffer | undefined,
  importKey: ImportKey,
): Key | undefined {
  if (material === undefined || material.length === 0) return undefined;
  if (type === 'hmac') {
    const bytes = toBuffer(material);
    return isDerPublicKey(bytes)
      ? undefined
      : { type, object: createSecretKey(derive ? derived(derive, bytes) : bytes) };
  }
  try {
    const object = importKey(material, type);
    const fits =
      type === 'ed25519'
        ? object.asymmetricKeyType === 'ed25519'
        : object.asymmetricKeyDetails?.namedCurve === 'prime256v1';
    return fits ? { type, object } : undefined;
  } catch {
    return undefined;
  }
}

function derived(derive: NonNullable<KeyForm['derive']>, secret: Buffer): Uint8Array {
  const key = derive(secret);
  // Anyone can sign with an empty key.
  if (isBytes(key) && key.length > 0) return key;
  throw badOption('derive', 'must return the bytes of the key');
}

function importPublicKey(material: string | Buffer, type: KeyType): KeyObject {
  if (typeof material === 'string') return createPublicKey(material);
  if (type === 'ed25519' && material.length === 32) {
    // A placeholder of zeros is a point of small order, under which signatures can be made without a key.
    if (material.subarray(1).every((byte) => byte === 0)) throw new RangeError('Weak key');
    return createPublicKey({
      key: { kty: 'OKP', crv: 'Ed25519', x: material.toString('base64url') },
      format: 'jwk',
    });
  }
  return createPublicKey({ key: material, format: 'der', type: 'spki' });
}
