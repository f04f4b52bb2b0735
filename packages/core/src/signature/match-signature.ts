import { type Message, sha256 } from '../lib/digest.js';
import { ALGORITHMS } from '../scheme/algorithms.js';
import type { TemplateScheme } from '../scheme/compile-scheme.js';
import type { Algorithm } from '../scheme/declaration.js';
import { isChallenge } from './challenges.js';
import type { Key } from './decode-key.js';
import type { Seal } from './read-seal.js';
import { bodyHashIn, type SignedValues, signedMessage } from './signed-message.js';

/** Proof that a body is authentic: what was signed, and by which key. */
export interface Match<MatchedKey extends Key = Key> {
  readonly key: MatchedKey;
  readonly algorithm: Algorithm;
  readonly body: Buffer;
  readonly url: string | undefined;
  readonly message: Message;
}

export interface Candidates<MatchedKey extends Key> {
  readonly keys: readonly MatchedKey[];
  readonly method: string;
  /** `[undefined]` for a scheme that does not sign the URL. */
  readonly urls: readonly (string | undefined)[];
}

export function matchSignature<MatchedKey extends Key>(
  scheme: TemplateScheme,
  { signatures, timestamp, id, algorithm: algorithmName }: Seal,
  body: Buffer,
  { keys, method, urls }: Candidates<MatchedKey>,
): Match<MatchedKey> | undefined {
  const signed: SignedValues = { body, timestamp, id, algorithm: algorithmName, method, url: undefined };
  for (const url of urls) {
    signed.url = url;
    const message = signedMessage(scheme, signed);
    for (const { algorithm, values } of signatures) {
      const { keyType, verify } = ALGORITHMS[algorithm];
      const key = keys.find(({ type, object }) => type === keyType && verify(object, message, values));
      if (key && isChallenge(scheme, message)) return undefined;
      if (key && isBoundToUrl(scheme, body, url)) return { key, algorithm, body, url, message };
    }
  }
  return undefined;
}

// Both sides of this comparison are public, so it need not take constant time.
function isBoundToUrl(scheme: TemplateScheme, body: Buffer, url: string | undefined): boolean {
  const claimed = bodyHashIn(scheme, url);
  return claimed === undefined || claimed === sha256([body], 'hex');
}

/** Every spelling of `urls` that the provider may have signed. */
export function signableUrls(scheme: TemplateScheme, urls: readonly string[]): string[] {
  const { urlForms } = scheme.declaration;
  return [...new Set(urlForms ? urls.flatMap((url) => urlForms(url)) : urls)];
}
