import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  type KeyObject,
  randomBytes,
} from 'node:crypto';
import { badOption, isBytes, toBuffer } from '../core.js';

// All of the inbox's cryptography. Encrypted text is the key's id in quotes, and then the nonce, the ciphertext and the
// tag in base64. Nothing that is stored in clear starts with a quote, and an earlier release cannot parse it as JSON.

const CIPHER = 'aes-256-gcm';
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const ID_LENGTH = 8;

export const isEncrypted = (text: string): boolean => text.startsWith('"');

/** Undefined for text in clear. */
export const keyIdOf = (text: string): string | undefined => /^"([\da-f]{8})"/.exec(text)?.[1];

/** The keys of `encryptionKey`, or none. They are private, so printing an inbox cannot show them. */
export class Keyring {
  readonly #keys: ReadonlyMap<string, KeyObject>;
  /** Hex digits only, so they are safe to write into SQL. */
  readonly ids: readonly string[];
  /** The id of the key that encrypts. Undefined if the inbox stores in clear. */
  readonly firstId: string | undefined;

  constructor(given: readonly unknown[]) {
    this.#keys = new Map(given.map(readKey).map((key) => [idOf(key), key]));
    this.ids = [...this.#keys.keys()];
    this.firstId = this.ids[0];
  }

  /** `place` says where the text belongs. It is not stored with it, and must be the same to decrypt it. */
  encrypt(clear: string | Buffer, place: string): string {
    const key = this.#keys.get(this.firstId as string) as KeyObject;
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, key, nonce, { authTagLength: TAG_BYTES }).setAAD(
      Buffer.from(place),
    );
    const bytes = Buffer.concat([nonce, cipher.update(clear), cipher.final(), cipher.getAuthTag()]);
    return `"${this.firstId}"${bytes.toString('base64')}`;
  }

  /** Undefined if the key is not here, or if the text was changed or comes from another place. */
  decrypt(text: string, place: string): Buffer | undefined {
    const key = this.#keys.get(keyIdOf(text) ?? '');
    const encoded = text.slice(ID_LENGTH + 2);
    const bytes = Buffer.from(encoded, 'base64');
    // Node passes over stray characters in base64, so some changes would otherwise go unnoticed.
    if (!key || bytes.length < NONCE_BYTES + TAG_BYTES || bytes.toString('base64') !== encoded)
      return undefined;
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAAD(Buffer.from(place)).setAuthTag(bytes.subarray(-TAG_BYTES));
    try {
      return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
    } catch {
      return undefined;
    }
  }
}

function idOf(key: KeyObject): string {
  return createHmac('sha256', key).update('sealhook key id').digest('hex').slice(0, ID_LENGTH);
}

// No message here repeats any part of what was given.
function readKey(given: unknown, index: number, all: readonly unknown[]): KeyObject {
  const option = all.length > 1 ? `encryptionKey[${index}]` : 'encryptionKey';
  const text = typeof given === 'string' ? given.trim() : undefined;
  if (given === undefined || given === null || text === '') {
    throw badOption(option, 'is not set. Set its environment variable, or leave the key out');
  }
  if (isBytes(given) && toBuffer(given).length === KEY_BYTES) return createSecretKey(toBuffer(given));
  if (text && /^[\da-f]{64}$/i.test(text)) return createSecretKey(text, 'hex');
  if (text && /^[\w+/-]{43}=?$/.test(text)) return createSecretKey(text, 'base64');
  throw badOption(
    option,
    'must be 32 bytes, as bytes, hex or base64. Make one with "openssl rand -base64 32"',
  );
}
